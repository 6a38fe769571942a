package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pitstop.solver.Pay;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.packing.HiringCurve;

/**
 * Crew rows that take the same time over every job, but differ in pay or in hours: the named people of one trade. The
 * relaxation sees one crew that is paid the lowest rate, and that is hired by the unit of time along a {@link
 * HiringCurve}. That is a lower bound on their cost, with one constraint in place of one for each person.
 */
public final class MixedCrew {
    /** Of one curve, in people times units of time. More pools larger crews, and takes memory and time at each node. */
    private static final double MOST_CELLS = 2e6;

    private static final double MOST_TIME = 50_000;

    /** The curves of all crews, and a plan's own cost, then add up within a long. */
    private static final double MOST_COST = 0x1p55;

    /** The row that stands for all. Its people can work longest, so they can do every job that the others can. */
    public final int leader;

    /** By rising rate, so that those who should be kept busiest come first. Read only. */
    public final int[] people;

    /** By how much the lowest rate is below the leader's. */
    final long discount;

    private final Problem problem;

    /** By place in {@link #people}: the rate, less the lowest. */
    private final long[] premium;

    private final Map<List<Long>, HiringCurve> curves = new ConcurrentHashMap<>();

    /** {@code rates} is by row, each less the leader's. */
    private MixedCrew(Problem problem, int leader, Map<Integer, Long> rates) {
        this.problem = problem;
        this.leader = leader;
        discount = -Collections.min(rates.values());
        Comparator<Map.Entry<Integer, Long>> byRate = Map.Entry.comparingByValue();
        List<Integer> sorted = new ArrayList<>();
        List<Long> premiums = new ArrayList<>();
        for (Map.Entry<Integer, Long> row :
                rates.entrySet().stream().sorted(byRate).toList()) {
            for (int i = 0; i < problem.count(row.getKey()); i++) {
                sorted.add(problem.firstPerson(row.getKey()) + i);
                premiums.add(row.getValue() + discount);
            }
        }
        people = sorted.stream().mapToInt(person -> person).toArray();
        premium = premiums.stream().mapToLong(rate -> rate).toArray();
    }

    /** Those that join different rows, of mostly one person each. */
    static List<MixedCrew> find(Problem problem, int[] poolOf) {
        List<Integer> rows = new ArrayList<>();
        for (int row = 0; row < problem.instance().crew().size(); row++) {
            if (problem.count(row) > 0) {
                rows.add(row);
            }
        }
        rows.sort((one, other) -> Long.compare(problem.capacity(other), problem.capacity(one)));
        List<MixedCrew> found = new ArrayList<>();
        while (rows.size() > 1) {
            int leader = rows.remove(0);
            Map<Integer, Long> rates = new LinkedHashMap<>(Map.of(leader, 0L));
            for (int row : rows) {
                OptionalLong rate = rateOver(problem, leader, row);
                if (rate.isPresent()) {
                    rates.put(row, rate.getAsLong());
                }
            }
            rows.removeAll(rates.keySet());
            Set<Integer> pools = new HashSet<>();
            double people = 0;
            double time = 0;
            for (int row : rates.keySet()) {
                pools.add(poolOf[row]);
                people += problem.count(row);
                time += (double) problem.count(row) * (double) problem.capacity(row);
            }
            int different = pools.size();
            boolean small = time <= MOST_TIME && people * time / 2 <= MOST_CELLS;
            if (different > 1 && people <= 2.0 * (double) different && small && costsFit(problem, rates)) {
                found.add(new MixedCrew(problem, leader, rates));
            }
        }
        return found;
    }

    /** A curve prices all of everybody's time, which may be far more than any plan takes. */
    private static boolean costsFit(Problem problem, Map<Integer, Long> rates) {
        double lowest = (double) Collections.min(rates.values());
        double most = 0;
        for (Map.Entry<Integer, Long> row : rates.entrySet()) {
            Pay pay = problem.pay(row.getKey());
            double rate = (double) row.getValue() - lowest + (double) pay.topRate();
            most += problem.count(row.getKey())
                    * ((double) pay.hiring() + rate * (double) problem.capacity(row.getKey()));
        }
        return most < MOST_COST;
    }

    /** The row's rate less the leader's, if the row does just those of the leader's jobs that it has time for. */
    private static OptionalLong rateOver(Problem problem, int leader, int row) {
        OptionalLong rate = OptionalLong.empty();
        for (int t = 0; t < problem.jobTypes(); t++) {
            long time = problem.duration(t, leader);
            if (problem.canDo(t, row) && problem.duration(t, row) <= problem.capacity(row)) {
                if (time == 0 || time != problem.duration(t, row)) {
                    return OptionalLong.empty();
                }
                long more = problem.jobCost(t, row) - problem.jobCost(t, leader);
                rate = OptionalLong.of(rate.orElse(more / time));
                if (more % time != 0 || more / time != rate.getAsLong()) {
                    return OptionalLong.empty();
                }
            } else if (problem.canDo(t, leader) && time <= problem.capacity(row)) {
                return OptionalLong.empty();
            }
        }
        return problem.times().unit(row) == problem.times().unit(leader) ? rate : OptionalLong.empty();
    }

    /** By place in {@link #people}: the rate, less the lowest. */
    public long premium(int place) {
        return premium[place];
    }

    /** If the break may overrun by so many steps. */
    public HiringCurve curve(long overrun) {
        List<Long> capacities = Arrays.stream(people)
                .mapToObj(person -> problem.times().capacity(problem.crewOf(person), overrun))
                .toList();
        return curves.computeIfAbsent(capacities, this::newCurve);
    }

    private HiringCurve newCurve(List<Long> capacities) {
        long[][] pay = new long[people.length][];
        for (int i = 0; i < pay.length; i++) {
            Pay terms = problem.pay(problem.crewOf(people[i]));
            pay[i] = new long[capacities.get(i).intValue() + 1];
            for (int load = 1; load < pay[i].length; load++) {
                pay[i][load] = terms.hiring() + premium[i] * load + terms.surcharge(load);
            }
        }
        return new HiringCurve(pay);
    }
}
