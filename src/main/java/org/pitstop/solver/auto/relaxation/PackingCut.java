package org.pitstop.solver.auto.relaxation;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.packing.HiringCurve;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Finds weights for a mixed crew's jobs by which a relaxed solution is more than its people can hold. They are the duals
 * of the configuration LP of Gilmore and Gomory (1961). The cut's limit is then worked out exactly, by a knapsack for each
 * person, so it is valid whatever the weights.
 */
final class PackingCut {
    /** A crew with more time to spare than this share can nearly always hold its jobs. */
    private static final double MOST_SPARE = 0.25;

    private static final double LEAST_VIOLATION = 0.002;
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_LENGTHS = 64;

    /** Weights are rounded to the first of these scales that still cuts, since coarse weights keep labels few. */
    private static final int[] SCALES = {2, 3, 4, 6, 8, 12, 24, 48, 96};

    private final int[] lengths;
    private final double[] demand;
    private final int[] capacities;
    private final int[] people;

    private PackingCut(Map<Integer, Double> jobsByLength, HiringCurve curve) {
        lengths = jobsByLength.keySet().stream().mapToInt(length -> length).toArray();
        demand = jobsByLength.values().stream().mapToDouble(count -> count).toArray();
        int[] all = IntStream.range(0, curve.people()).map(curve::capacity).toArray();
        capacities = Arrays.stream(all).distinct().sorted().toArray();
        people = Arrays.stream(capacities)
                .map(capacity ->
                        (int) Arrays.stream(all).filter(own -> own == capacity).count())
                .toArray();
    }

    /** {@code jobs} is by type. Null if no cut was found. */
    static @Nullable Constraint separate(Problem problem, int crew, HiringCurve curve, double[] jobs) {
        Map<Integer, Double> jobsByLength = new TreeMap<>();
        double work = 0;
        for (int t = 0; t < jobs.length; t++) {
            if (jobs[t] > 1e-6) {
                jobsByLength.merge((int) problem.duration(t, crew), jobs[t], Double::sum);
                work += jobs[t] * (double) problem.duration(t, crew);
            }
        }
        if (work <= (1 - MOST_SPARE) * curve.capacityFrom(0) || jobsByLength.size() > MOST_LENGTHS) {
            return null;
        }
        PackingCut cut = new PackingCut(jobsByLength, curve);
        double[] duals = cut.duals();
        return duals == null ? null : cut.rounded(problem, crew, duals);
    }

    /** By length. Maximises the multiple of the jobs that can be held; null if that is all of them. */
    private double @Nullable [] duals() {
        int rows = 1 + lengths.length + capacities.length;
        double[] limits = new double[rows];
        double[] nothing = new double[rows + 1];
        nothing[0] = 1;
        Arrays.setAll(limits, row -> row > lengths.length ? people[row - 1 - lengths.length] : 0);
        RestrictedMaster master = new RestrictedMaster(limits, nothing);
        double[] multiple = new double[rows + 1];
        System.arraycopy(demand, 0, multiple, 1, demand.length);
        multiple[rows] = 1;
        master.add(multiple);
        for (int k = 0; k < lengths.length; k++) {
            for (int c = 0; c < capacities.length; c++) {
                int[] counts = new int[lengths.length];
                counts[k] = capacities[c] / lengths[k];
                master.add(column(counts, c));
            }
        }
        double[] duals = new double[lengths.length];
        boolean improves = true;
        for (int round = 0; improves && round < MOST_ROUNDS; round++) {
            Cancellation.check();
            if (master.solve() >= 1 - LEAST_VIOLATION) {
                return null;
            }
            Arrays.setAll(duals, k -> master.dual(1 + k));
            int[] last = new int[longest() + 1];
            knapsack(duals, last);
            improves = false;
            for (int c = 0; c < capacities.length; c++) {
                int[] counts = new int[lengths.length];
                for (int room = capacities[c]; last[room] >= 0; room -= lengths[last[room]]) {
                    counts[last[room]]++;
                }
                double[] column = column(counts, c);
                improves |= master.improves(column);
                master.add(column);
            }
        }
        return duals;
    }

    private double[] column(int[] counts, int capacity) {
        double[] column = new double[2 + lengths.length + capacities.length];
        for (int k = 0; k < counts.length; k++) {
            column[1 + k] = -counts[k];
        }
        column[1 + lengths.length + capacity] = 1;
        return column;
    }

    private int longest() {
        return capacities[capacities.length - 1];
    }

    /** The most weight that fits each amount of time. Fills in one job of each such filling, or -1 for none. */
    private double[] knapsack(double[] weights, int[] last) {
        double[] most = new double[last.length];
        Arrays.fill(last, -1);
        for (int room = 1; room < most.length; room++) {
            for (int k = 0; k < lengths.length && lengths[k] <= room; k++) {
                if (most[room - lengths[k]] + weights[k] > most[room]) {
                    most[room] = most[room - lengths[k]] + weights[k];
                    last[room] = k;
                }
            }
        }
        return most;
    }

    private @Nullable Constraint rounded(Problem problem, int crew, double[] duals) {
        double greatest = Arrays.stream(duals).max().orElse(0);
        double exact = violation(duals);
        for (int scale : SCALES) {
            double[] weights = Arrays.stream(duals)
                    .map(dual -> Math.floor(dual / greatest * scale + 0.2))
                    .toArray();
            if (greatest > 0 && violation(weights) > Math.max(LEAST_VIOLATION, exact / 2)) {
                // A job of any length weighs as much as the jobs that could take its place.
                double[] most = knapsack(weights, new int[longest() + 1]);
                long[] weight = new long[problem.jobTypes()];
                Arrays.setAll(weight, t ->
                        (long) most[(int) Math.max(0, Math.min(longest(), problem.duration(t, crew)))]);
                return Constraint.limited(crew, (long) held(most), weight);
            }
        }
        return null;
    }

    private double held(double[] most) {
        return IntStream.range(0, capacities.length)
                .mapToDouble(c -> people[c] * most[capacities[c]])
                .sum();
    }

    private double violation(double[] weights) {
        double asked = IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * demand[k])
                .sum();
        return asked / held(knapsack(weights, new int[longest() + 1])) - 1;
    }
}
