package org.pitstop.analysis.whatif;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/**
 * One make-up of the people hired, and how often a front uses it.
 *
 * @param members how many of each crew, in the order of the crews; those with nobody hired are left out
 * @param share of the front's plans that hire this many people
 */
public record Team(Map<String, Integer> members, int plans, double share) {
    public int headCount() {
        return headCount(members);
    }

    /** By head count, then the commonest first. */
    static List<Team> on(Front front) {
        Map<Map<String, Integer>, Integer> uses = new LinkedHashMap<>();
        front.plans().forEach(plan -> uses.merge(members(plan), 1, Integer::sum));
        Map<Integer, Long> bySize =
                front.plans().stream().collect(Collectors.groupingBy(Plan::headCount, Collectors.counting()));
        return uses.entrySet().stream()
                .map(use -> new Team(
                        use.getKey(),
                        use.getValue(),
                        (double) use.getValue() / bySize.getOrDefault(headCount(use.getKey()), 1L)))
                .sorted(Comparator.<Team>comparingInt(Team::headCount).thenComparingInt(team -> -team.plans))
                .toList();
    }

    private static Map<String, Integer> members(Plan plan) {
        BitSet hired = new BitSet();
        if (plan.instance().timed()) {
            plan.schedule().steps().forEach(step -> step.team().forEach(seat -> hired.set(seat.person())));
        } else {
            IntStream.range(0, plan.instance().components().size())
                    .map(plan::personIndex)
                    .filter(p -> p != Plan.NOTHING)
                    .forEach(hired::set);
        }
        Map<String, Integer> members = new LinkedHashMap<>();
        hired.stream()
                .forEach(p ->
                        members.merge(plan.instance().people().get(p).crew().name(), 1, Integer::sum));
        return Collections.unmodifiableMap(members);
    }

    private static int headCount(Map<String, Integer> members) {
        return members.values().stream().mapToInt(Integer::intValue).sum();
    }
}
