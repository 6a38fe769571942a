package org.pitstop.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An action for either state is stored as two, side by side, and edited as one. */
public final class EitherState {
    public static final String EITHER = "either";

    private EitherState() {}

    /** Each such pair as its first action, with {@link #EITHER} for its state. */
    public static List<ActionRow> joined(List<ActionRow> actions) {
        List<ActionRow> rows = new ArrayList<>();
        int at = 0;
        while (at < actions.size()) {
            boolean pair = startsPair(actions, at);
            rows.add(pair ? actions.get(at).withWhen(EITHER) : actions.get(at));
            at += pair ? 2 : 1;
        }
        return rows;
    }

    /** The way back. The second of a pair keeps the identity that it had among the {@code stored} actions. */
    public static List<ActionRow> parted(List<ActionRow> rows, List<ActionRow> stored) {
        Map<RowId, ActionRow> seconds = new HashMap<>();
        IntStream.range(0, stored.size())
                .filter(at -> startsPair(stored, at))
                .forEach(at -> seconds.put(stored.get(at).id(), stored.get(at + 1)));
        List<ActionRow> actions = new ArrayList<>();
        for (ActionRow row : rows) {
            if (row.when().equals(EITHER)) {
                ActionRow second = row.withWhen(ActionRow.WORKING).copy();
                ActionRow old = seconds.getOrDefault(row.id(), second);
                actions.add(row.withWhen(ActionRow.FAILED));
                actions.add(old.withName(row.name())
                        .withValues(old.values().sameAs(second.values()) ? old.values() : second.values()));
            } else {
                actions.add(row);
            }
        }
        return actions;
    }

    /** The row under which an action is shown. */
    public static RowId shownAs(List<ActionRow> actions, RowId action) {
        return IntStream.range(1, actions.size())
                .filter(at -> actions.get(at).id().equals(action) && startsPair(actions, at - 1))
                .mapToObj(at -> actions.get(at - 1).id())
                .findFirst()
                .orElse(action);
    }

    private static boolean startsPair(List<ActionRow> actions, int at) {
        ActionRow first = actions.get(at);
        return at + 1 < actions.size()
                && first.when().equals(ActionRow.FAILED)
                && first.name().equals(actions.get(at + 1).name())
                && first.withWhen(ActionRow.WORKING)
                        .values()
                        .sameAs(actions.get(at + 1).values());
    }
}
