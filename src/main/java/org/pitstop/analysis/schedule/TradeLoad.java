package org.pitstop.analysis.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;

/** The resource histogram of one trade. Somebody with several trades is there for each of them. */
public record TradeLoad(String trade, List<Level> levels) {
    /** How many are at work in the trade, and how many who have it are on shift. */
    public record Level(Period period, int atWork, int there) {}

    /** For each trade that the plan uses, in the order of the crews. */
    public static List<TradeLoad> of(Plan plan) {
        Instance instance = plan.instance();
        // By trade and time, the change in the number at work and in the number there.
        Map<String, SortedMap<Long, int[]>> changes = new HashMap<>();
        for (ScheduledStep step : plan.schedule().steps()) {
            List<Period> worked = Period.worked(instance, step);
            for (Seat seat : step.team()) {
                count(changes.computeIfAbsent(seat.trade(), trade -> new TreeMap<>()), worked, 0, 1);
            }
        }
        Map<String, SortedMap<Long, int[]>> used = new LinkedHashMap<>();
        for (int row = 0; row < instance.crew().size(); row++) {
            Crew crew = instance.crew().get(row);
            for (String trade : crew.trades()) {
                SortedMap<Long, int[]> own = changes.get(trade);
                if (own != null) {
                    count(
                            own,
                            Period.within(
                                    instance.calendar(row),
                                    0,
                                    instance.horizon().ticks()),
                            1,
                            crew.count());
                    used.put(trade, own);
                }
            }
        }
        return used.entrySet().stream()
                .map(trade -> new TradeLoad(trade.getKey(), levels(trade.getValue())))
                .toList();
    }

    public int mostAtWork() {
        return levels.stream().mapToInt(Level::atWork).max().orElse(0);
    }

    public int mostThere() {
        return levels.stream().mapToInt(Level::there).max().orElse(0);
    }

    private static void count(SortedMap<Long, int[]> changes, List<Period> periods, int which, int people) {
        for (Period period : periods) {
            changes.computeIfAbsent(period.from(), time -> new int[2])[which] += people;
            changes.computeIfAbsent(period.to(), time -> new int[2])[which] -= people;
        }
    }

    private static List<Level> levels(SortedMap<Long, int[]> changes) {
        List<Level> levels = new ArrayList<>();
        long from = 0;
        int atWork = 0;
        int there = 0;
        for (Map.Entry<Long, int[]> change : changes.entrySet()) {
            if (change.getValue()[0] != 0 || change.getValue()[1] != 0) {
                if (atWork > 0 || there > 0) {
                    levels.add(new Level(new Period(from, change.getKey()), atWork, there));
                }
                from = change.getKey();
                atWork += change.getValue()[0];
                there += change.getValue()[1];
            }
        }
        return levels;
    }
}
