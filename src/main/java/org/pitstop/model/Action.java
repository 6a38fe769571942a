package org.pitstop.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One level of maintenance. It multiplies the component's age by {@code ageFactor} and leaves it working.
 *
 * @param durations by crew name; a crew that is not listed is not qualified
 */
public record Action(String name, State when, double ageFactor, Map<String, WorkTime> durations, Price partsCost) {
    public Action {
        durations = Collections.unmodifiableMap(new LinkedHashMap<>(durations));
    }

    /** How long the crew takes, or null if it is not qualified. */
    public @Nullable WorkTime duration(Crew crew) {
        return durations.get(crew.name());
    }
}
