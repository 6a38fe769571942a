package org.pitstop.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pitstop.model.Action;
import org.pitstop.model.Price;
import org.pitstop.model.State;

/**
 * One level of maintenance.
 *
 * @param when {@link #FAILED} or {@link #WORKING}, once it is valid
 * @param durations by the crew's {@linkplain Names#keys key}; a crew that is not listed is not qualified
 */
public record ActionRow(RowId id, String name, String when, Cell ageFactor, Map<String, Cell> durations, Cell partsCost)
        implements Row {
    public static final String FAILED = "failed";
    public static final String WORKING = "working";

    public ActionRow {
        Map<String, Cell> listed = new LinkedHashMap<>(durations);
        listed.values().removeIf(Cell::isBlank);
        durations = Collections.unmodifiableMap(listed);
    }

    public static ActionRow of(Action action) {
        Map<String, Cell> durations = new LinkedHashMap<>();
        action.durations().forEach((crew, time) -> durations.put(crew, Cell.of(time.decimal())));
        return new ActionRow(
                RowId.next(),
                action.name(),
                action.when() == State.FAILED ? FAILED : WORKING,
                Cell.of(action.ageFactor()),
                durations,
                action.partsCost().equals(Price.ZERO)
                        ? Cell.blank()
                        : Cell.of(action.partsCost().decimal()));
    }

    /** The same values in a row of its own. */
    public ActionRow copy() {
        return new ActionRow(RowId.next(), name, when, ageFactor, durations, partsCost);
    }

    public Cell duration(String crew) {
        return durations.getOrDefault(crew, Cell.blank());
    }

    public ActionRow withDuration(String crew, Cell time) {
        Map<String, Cell> changed = new LinkedHashMap<>(durations);
        changed.put(crew, time);
        return withDurations(changed);
    }

    public ActionRow withName(String value) {
        return new ActionRow(id, value, when, ageFactor, durations, partsCost);
    }

    public ActionRow withWhen(String value) {
        return new ActionRow(id, name, value, ageFactor, durations, partsCost);
    }

    public ActionRow withAgeFactor(Cell value) {
        return new ActionRow(id, name, when, value, durations, partsCost);
    }

    public ActionRow withDurations(Map<String, Cell> value) {
        return new ActionRow(id, name, when, ageFactor, value, partsCost);
    }

    public ActionRow withPartsCost(Cell value) {
        return new ActionRow(id, name, when, ageFactor, durations, value);
    }
}
