package org.pitstop.solver.auto.support;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What a search has done, and where its time went. Thread-safe. */
public final class Counters {
    public enum Count {
        NODES("nodes processed"),
        WINDOW_SPLITS("branches on the budget"),
        HIRE_SPLITS("branches on hires"),
        PATTERN_SPLITS("branches on patterns"),
        OVERRUN_SPLITS("branches on the overrun"),
        LABELS("labels made"),
        PACKINGS("packings tried"),
        FAILED_PACKINGS("packings failed"),
        LOCAL_MOVES("moves of local search"),
        SCHEDULES("schedules built"),
        SCHEDULE_MOVES("moves on schedules"),
        EXACT_CALLS("calls of CP-SAT");

        private final String label;

        Count(String label) {
            this.label = label;
        }
    }

    public enum Phase {
        DECOMPOSITION,
        GREEDY_FRONT,
        RELAXATION,
        FIXING,
        LABELLING,
        RECOVERY,
        LOCAL_SEARCH,
        BRANCHING,
        SCHEDULING,
        EXACT_CALLS
    }

    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);

    public synchronized void add(Count count, long more) {
        counts.put(count, counts.getOrDefault(count, 0L) + more);
    }

    /** Books the time since {@code started}, a {@link System#nanoTime}, and returns the time now. */
    public synchronized long end(Phase phase, long started) {
        long now = System.nanoTime();
        nanos.put(phase, nanos.getOrDefault(phase, 0L) + now - started);
        return now;
    }

    /** By label. Times are summed over the threads. */
    public synchronized Map<String, Long> labelled() {
        Map<String, Long> all = new LinkedHashMap<>();
        for (Map.Entry<Count, Long> count : counts.entrySet()) {
            all.put(count.getKey().label, count.getValue());
        }
        for (Map.Entry<Phase, Long> time : nanos.entrySet()) {
            all.put(
                    "ms in " + time.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    time.getValue() / 1_000_000);
        }
        return all;
    }
}
