package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.pitstop.model.Ceiling;

/** Draws a ceiling from bounds at whole budgets, with steps at, between and just before the plans that are shown. */
public final class CeilingSteps {
    /** The contract keeps a step this far below the plan that follows it. */
    private static final double CLEARANCE = 1e-4;

    private static final int EVEN_STEPS = 512;
    private static final int PARTS_BETWEEN_PLANS = 3;

    /** Log reliabilities that no plan exceeds. */
    public interface Bounds {
        /** The least budget that {@link #at} speaks of. */
        long first();

        /** The greatest. */
        long last();

        /** At any cost. */
        double top();

        /** For rising budgets. */
        double[] at(long[] budgets);
    }

    private CeilingSteps() {}

    /** The highest amount that buys no plan beyond this budget, and keeps clear of the next cost if it can. */
    public static double reach(Problem problem, long budget) {
        double own = problem.amount(budget);
        double next = problem.amount(budget + 1);
        // At a huge price the clearance rounds away, and two costs can even be the same double.
        double below = Math.min(next - CLEARANCE * (1 + 1e-6), Math.nextDown(next));
        return own < next ? Math.max(own, below) : below;
    }

    /** {@code shown} are the rising costs of the plans. */
    public static Ceiling over(Problem problem, long[] shown, Bounds bounds) {
        long[] budgets = budgets(problem, shown, bounds.first(), bounds.last());
        double[] logs = bounds.at(budgets);
        List<Ceiling.Step> steps = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < budgets.length; i++) {
            double cost = reach(problem, budgets[i]);
            while (next < shown.length && shown[next] <= budgets[i]) {
                next++;
            }
            if (next == shown.length || cost <= problem.amount(shown[next]) - CLEARANCE * (1 - 1e-6)) {
                add(steps, cost, Math.exp(logs[i]));
            }
        }
        if (steps.isEmpty() || steps.get(steps.size() - 1).cost() < problem.amount(problem.dearest())) {
            add(steps, problem.amount(problem.dearest()), Math.exp(bounds.top()));
        }
        return new Ceiling(steps);
    }

    private static void add(List<Ceiling.Step> steps, double cost, double reliability) {
        int last = steps.size() - 1;
        if (last >= 0
                && (steps.get(last).reliability() >= reliability
                        || steps.get(last).cost() >= cost)) {
            Ceiling.Step merged = steps.remove(last);
            steps.add(new Ceiling.Step(Math.max(cost, merged.cost()), Math.max(reliability, merged.reliability())));
        } else {
            steps.add(new Ceiling.Step(cost, reliability));
        }
    }

    private static long[] budgets(Problem problem, long[] shown, long first, long last) {
        long clearance = 1 + problem.costWithin(CLEARANCE);
        long[] all = new long[(PARTS_BETWEEN_PLANS + 2) * shown.length + EVEN_STEPS + 2];
        int count = 0;
        for (int i = 0; i < shown.length; i++) {
            count = spread(
                    shown[i], i + 1 < shown.length ? shown[i + 1] - 1 : shown[i], PARTS_BETWEEN_PLANS, all, count);
            all[count++] = shown[i] - clearance;
        }
        if (shown.length > 0) {
            count = spread(shown[0], shown[shown.length - 1], EVEN_STEPS, all, count);
        }
        all[count++] = last;
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        Sorting.sort(order, 0, count, all, new int[count]);
        long[] budgets = new long[count];
        int kept = 0;
        for (int place : order) {
            if (all[place] >= first && all[place] <= last && (kept == 0 || all[place] > budgets[kept - 1])) {
                budgets[kept++] = all[place];
            }
        }
        return Arrays.copyOf(budgets, kept);
    }

    /** Both ends, and the points that cut the range into so many parts. */
    public static LongStream evenly(long from, long to, int parts) {
        return Arrays.stream(grid(from, to, parts));
    }

    /** The same in an array. */
    public static long[] grid(long from, long to, int parts) {
        long[] points = new long[parts + 1];
        spread(from, to, parts, points, 0);
        return points;
    }

    /** Writes those points from {@code at} on, and returns where they end. */
    private static int spread(long from, long to, int parts, long[] points, int at) {
        for (int i = 0; i < parts; i++) {
            points[at + i] = Math.min(to, from + (long) ((double) (to - from) * i / parts));
        }
        points[at + parts] = to;
        return at + parts + 1;
    }
}
