package org.pitstop.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One part of a job, done by one team from start to end; or a wait, such as curing, in which nobody works.
 *
 * @param durations by the trade that may lead, the time that passes
 * @param people how many of the leading trade it takes
 * @param with by trade, who else is needed throughout
 * @param unbroken whether it may not pause between shifts
 * @param waitTime how long the wait is, or null if this is work
 */
public record Step(
        String name,
        Map<String, WorkTime> durations,
        int people,
        Map<String, Integer> with,
        boolean unbroken,
        @Nullable WorkTime waitTime) {
    public Step {
        durations = Collections.unmodifiableMap(new LinkedHashMap<>(durations));
        with = Collections.unmodifiableMap(new LinkedHashMap<>(with));
    }

    /** Work for one person. */
    public Step(String name, Map<String, WorkTime> durations) {
        this(name, durations, 1, Map.of(), false, null);
    }

    public static Step waiting(String name, WorkTime time) {
        return new Step(name, Map.of(), 1, Map.of(), false, time);
    }

    public boolean isWait() {
        return waitTime != null;
    }

    /** How many of each trade the team has under this leading trade, which comes first. */
    public Map<String, Integer> seats(String lead) {
        Map<String, Integer> seats = new LinkedHashMap<>();
        seats.put(lead, people);
        with.forEach((trade, count) -> seats.merge(trade, count, Integer::sum));
        seats.values().removeIf(count -> count == 0);
        return seats;
    }

    /** The time that passes with this team, without pauses; null if its first seat's trade may not lead. */
    public @Nullable WorkTime length(List<Seat> team) {
        return waitTime != null || team.isEmpty()
                ? waitTime
                : durations.get(team.get(0).trade());
    }
}
