package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;

/**
 * A first front, drawn in one greedy climb from the cheapest patterns: the block whose next pattern buys most for its
 * price gets it, if people have the time. It needs no prices to be found first, so it is quick on any instance.
 */
public final class GreedyFront {
    private static final int PLANS = 200;

    /** A block is left as it is after this many of its patterns have found nobody with time. */
    private static final int MOST_REFUSALS = 4;

    private record Step(int block, int pattern, double ratio) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return ratio != other.ratio ? Double.compare(other.ratio, ratio) : Integer.compare(block, other.block);
        }
    }

    private final Decomposition decomposition;
    private final PatternTable[] tables;
    private final WorkingPlan plan;
    /** By crew, what a unit of its time is charged besides its wage, and by job type, the least that any crew asks. */
    private final double[] timeCost;

    private final double[] jobPrice;
    private final int[] chosen;
    private final int[] refusals;
    private final PriorityQueue<Step> steps = new PriorityQueue<>();

    /** {@code timeWeight} is how many times its wages and hiring a job's time counts, as against its parts. */
    public GreedyFront(Decomposition decomposition, double timeWeight) {
        this.decomposition = decomposition;
        tables = new PatternTable[decomposition.blocks.size()];
        for (int b = 0; b < tables.length; b++) {
            tables[b] = decomposition.table(b, decomposition.problem.dearest(), false);
        }
        plan = new WorkingPlan(decomposition, new SplittableRandom(1));
        Problem problem = decomposition.problem;
        timeCost = new double[problem.crews()];
        jobPrice = new double[problem.jobTypes()];
        Arrays.fill(jobPrice, Double.POSITIVE_INFINITY);
        double tickCost = (timeWeight - 1) * meanCostOfTick(problem);
        for (int r = 0; r < timeCost.length; r++) {
            timeCost[r] = (double) problem.hireCost(r) / (double) Math.max(1, problem.capacity(r))
                    + tickCost * (double) problem.times().unit(r);
            for (int t = 0; t < jobPrice.length; t++) {
                if (problem.canDo(t, r)) {
                    jobPrice[t] = Math.min(
                            jobPrice[t],
                            (double) problem.jobCost(t, r) + timeCost[r] * (double) problem.duration(t, r));
                }
            }
        }
        chosen = new int[tables.length];
        refusals = new int[tables.length];
    }

    /** Parts included, so that time has a price even where labour is free. */
    private static double meanCostOfTick(Problem problem) {
        double costs = 1;
        double ticks = 1;
        for (int t = 0; t < problem.jobTypes(); t++) {
            for (int r = 0; r < problem.crews(); r++) {
                costs += problem.canDo(t, r) ? (double) problem.jobCost(t, r) : 0;
                ticks += problem.canDo(t, r)
                        ? (double) problem.time(r, problem.duration(t, r)).ticks()
                        : 0;
            }
        }
        return costs / ticks;
    }

    /** Gives the block this pattern, or changes nothing and returns false. */
    private boolean take(int block, Pattern pattern) {
        plan.setPattern(block, pattern);
        boolean fits = plan.placeAll(timeCost, true);
        if (fits) {
            plan.commit();
        } else {
            plan.rollBack();
        }
        return fits;
    }

    /** Returns whether time or supplies ever stood in the way. */
    public boolean drawInto(IncumbentArchive archive, Run run) {
        for (int b = 0; b < tables.length; b++) {
            chosen[b] = tables[b].best(0, jobPrice, Long.MAX_VALUE);
            if (chosen[b] < 0 || !take(b, pattern(b))) {
                return true;
            }
            offer(b, Double.POSITIVE_INFINITY);
        }
        Incumbent last = plan.incumbent();
        archive.add(last);
        Problem problem = decomposition.problem;
        double logStride = (decomposition.top() - last.logReliability) / PLANS;
        double gained = 0;
        // Timed work may drop jobs from a proposal, so there a dearer one is still of use.
        long mostCost = run.options().goal() instanceof Goal.Budget budget
                        && !problem.instance().timed()
                ? problem.costWithin(budget.cost())
                : Long.MAX_VALUE;
        boolean refused = false;
        for (int taken = 1;
                !steps.isEmpty() && last.cost <= mostCost && (taken % 64 != 0 || !run.shouldStop());
                taken++) {
            Step step = steps.remove();
            Pattern next = tables[step.block].patterns.get(step.pattern);
            if (take(step.block, next)) {
                gained += next.logReliability() - pattern(step.block).logReliability();
                chosen[step.block] = step.pattern;
                offer(step.block, Double.POSITIVE_INFINITY);
            } else if (++refusals[step.block] < MOST_REFUSALS) {
                refused = true;
                offer(step.block, step.ratio);
            }
            if (gained > logStride || plan.workload.cost() - last.cost > problem.dearest() / PLANS) {
                last = plan.incumbent();
                archive.add(last);
                gained = 0;
            }
        }
        archive.add(plan.incumbent());
        return refused;
    }

    private Pattern pattern(int block) {
        return tables[block].patterns.get(chosen[block]);
    }

    /** Queues the block's best step among those whose ratio is under {@code ceiling}. */
    private void offer(int block, double ceiling) {
        PatternTable table = tables[block];
        double reached = table.logReliability(chosen[block]);
        double paid = -table.profit(chosen[block], 0, jobPrice);
        int best = -1;
        double most = 0;
        for (int p = 0; p < table.size(); p++) {
            double gain = table.logReliability(p) - reached;
            double ratio = gain > 0 ? gain / Math.max(-table.profit(p, 0, jobPrice) - paid, 1e-6) : 0;
            if (ratio > most && ratio < ceiling) {
                most = ratio;
                best = p;
            }
        }
        if (best >= 0) {
            steps.add(new Step(block, best, most));
        }
    }
}
