package org.pitstop.model;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each component's prices and times in arrays, since a front adds them up for thousands of plans. Thread-safe. */
final class ActionTable {
    static final long NOT_QUALIFIED = -1;

    /** By component, then action. Components with one action set share a row. */
    private final Entry[][] entries;

    private final List<Crew> crew;

    /** By component, then action + 1: whether its state and its rules permit that. */
    private final boolean[][] permitted;

    private static final class Entry {
        final Action action;
        final long parts;

        /** By crew. Made when first needed, since a large file has many crews and many actions. */
        volatile long @Nullable [] ticks;

        Entry(Action action) {
            this.action = action;
            parts = action.partsCost().tenThousandths();
        }
    }

    ActionTable(List<Component> components, ActionSet[] setOfComponent, List<Crew> crew) {
        permitted = new boolean[setOfComponent.length][];
        this.crew = crew;
        entries = new Entry[setOfComponent.length][];
        IdentityHashMap<ActionSet, Entry[]> rows = new IdentityHashMap<>();
        for (int c = 0; c < entries.length; c++) {
            List<Action> actions = setOfComponent[c].actions();
            Entry[] row = rows.get(setOfComponent[c]);
            if (row == null) {
                row = new Entry[actions.size()];
                for (int a = 0; a < row.length; a++) {
                    row[a] = new Entry(actions.get(a));
                }
                rows.put(setOfComponent[c], row);
            }
            entries[c] = row;
            permitted[c] = new boolean[row.length + 1];
            permitted[c][0] = !components.get(c).mandatory();
            for (int a = 0; a < row.length; a++) {
                permitted[c][a + 1] = components.get(c).allows(row[a].action);
            }
        }
    }

    /** Of an action, or of {@link Plan#NOTHING}. */
    boolean permits(int component, int action) {
        return permitted[component][action + 1];
    }

    /** In ten-thousandths. */
    long parts(int component, int action) {
        return entries[component][action].parts;
    }

    /** {@link Action#duration} in ticks, or {@link #NOT_QUALIFIED}. */
    long ticks(int component, int action, int crewRow) {
        Entry entry = entries[component][action];
        long[] ticks = entry.ticks;
        if (ticks == null) {
            ticks = new long[crew.size()];
            for (int r = 0; r < ticks.length; r++) {
                WorkTime time = entry.action.duration(crew.get(r));
                ticks[r] = time == null ? NOT_QUALIFIED : time.ticks();
            }
            entry.ticks = ticks;
        }
        return ticks[crewRow];
    }
}
