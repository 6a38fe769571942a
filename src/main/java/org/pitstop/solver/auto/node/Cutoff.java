package org.pitstop.solver.auto.node;

import java.util.Arrays;
import org.pitstop.model.Reliability;

/** What a plan's objective must exceed to improve on the incumbents: a rising staircase over a window of cost. */
public final class Cutoff {
    private final boolean seeksCheapest;
    private long[] starts;
    private double[] levels;
    private int steps;
    private long high;

    /** A flat cutoff from {@code low} to {@code high}, to be raised. */
    public Cutoff(long low, long high, double level) {
        this(false, low, high, level);
    }

    private Cutoff(boolean seeksCheapest, long low, long high, double level) {
        this.seeksCheapest = seeksCheapest;
        this.high = high;
        starts = new long[] {low, 0};
        levels = new double[] {level, 0};
        steps = 1;
    }

    /** Cleared by any plan that costs at most {@code high}, when the objective is minus the cost. */
    public static Cutoff anyPlanWithin(long high) {
        return new Cutoff(true, 0, high, levelForCost(high));
    }

    private static double levelForCost(long high) {
        return Math.nextDown(-0.5 - high);
    }

    /** The level that a plan of this log reliability sets for others. */
    static double levelOf(double logReliability) {
        return Math.max(logReliability * (1 - Reliability.TOLERANCE), Reliability.LOG_ZERO);
    }

    public long high() {
        return high;
    }

    public int steps() {
        return steps;
    }

    public long start(int step) {
        return starts[step];
    }

    public long end(int step) {
        return step + 1 < steps ? starts[step + 1] - 1 : high;
    }

    public double level(int step) {
        return levels[step];
    }

    /** Costs below the window belong to its first step, since its first budget can buy them. */
    public int stepAt(long cost) {
        int found = Arrays.binarySearch(starts, 0, steps, cost);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The last step that a plan of this objective beats, or -1. */
    public int lastStepBelow(double objective) {
        int found = Arrays.binarySearch(levels, 0, steps, objective);
        return found >= 0 ? found - 1 : -found - 2;
    }

    public double at(long cost) {
        return levels[stepAt(cost)];
    }

    /** By how much a plan beats the cutoff: 0 or less if it does not. */
    public double excess(long cost, double objective) {
        if (cost > high) {
            return Double.NEGATIVE_INFINITY;
        }
        return seeksCheapest ? (high - cost) + 0.5 : objective - at(cost);
    }

    /** The most by which the bound beats the cutoff from {@code from} to {@code to}. */
    public double widestGap(LinearBound bound, long from, long to) {
        double widest = Double.NEGATIVE_INFINITY;
        for (int step = stepAt(from); step < steps && starts[step] <= to; step++) {
            widest = Math.max(widest, bound.at(Math.min(to, end(step))) - levels[step]);
        }
        return widest;
    }

    /** The least by which the bound beats the cutoff from {@code from} to {@code to}. */
    public double narrowestGap(LinearBound bound, long from, long to) {
        double narrowest = Double.POSITIVE_INFINITY;
        for (int step = stepAt(from); step < steps && starts[step] <= to; step++) {
            narrowest = Math.min(narrowest, bound.at(Math.max(from, starts[step])) - levels[step]);
        }
        return narrowest;
    }

    /** Keeps only the part from {@code low} to {@code newHigh}. */
    public void narrow(long low, long newHigh) {
        int first = stepAt(low);
        steps = stepAt(newHigh) + 1 - first;
        System.arraycopy(starts, first, starts, 0, steps);
        System.arraycopy(levels, first, levels, 0, steps);
        starts[0] = low;
        high = newHigh;
    }

    /** Takes account of a feasible plan. */
    public void raise(long cost, double logReliability) {
        if (seeksCheapest) {
            high = Math.min(high, cost - 1);
            levels[0] = levelForCost(high);
            return;
        }
        double level = levelOf(logReliability);
        int step = stepAt(cost);
        if (cost > high || level <= levels[step]) {
            return;
        }
        int at = cost <= starts[step] ? step : step + 1;
        int covered = at;
        while (covered < steps && levels[covered] <= level) {
            covered++;
        }
        if (steps == starts.length) {
            starts = Arrays.copyOf(starts, 2 * steps);
            levels = Arrays.copyOf(levels, 2 * steps);
        }
        long start = Math.max(cost, starts[0]);
        System.arraycopy(starts, covered, starts, at + 1, steps - covered);
        System.arraycopy(levels, covered, levels, at + 1, steps - covered);
        starts[at] = start;
        levels[at] = level;
        steps += at + 1 - covered;
    }
}
