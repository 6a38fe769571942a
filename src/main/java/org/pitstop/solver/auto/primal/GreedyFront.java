package org.pitstop.solver.auto.primal;

import java.util.PriorityQueue;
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
        plan = new WorkingPlan(decomposition, timeWeight);
        chosen = new int[tables.length];
        refusals = new int[tables.length];
    }

    /** Returns whether people's time ever stood in the way. */
    public boolean drawInto(IncumbentArchive archive, Run run) {
        for (int b = 0; b < tables.length; b++) {
            chosen[b] = tables[b].best(0, plan.jobPrice, Long.MAX_VALUE);
            if (chosen[b] < 0 || !plan.take(decomposition.blocks.get(b), pattern(b))) {
                return true;
            }
            offer(b, Double.POSITIVE_INFINITY);
        }
        Incumbent last = incumbent();
        archive.add(last);
        Problem problem = decomposition.problem;
        double logStride = (decomposition.top() - last.logReliability) / PLANS;
        double gained = 0;
        boolean refused = false;
        for (int taken = 1; !steps.isEmpty() && (taken % 64 != 0 || !run.shouldStop()); taken++) {
            Step step = steps.remove();
            Pattern next = tables[step.block].patterns.get(step.pattern);
            if (plan.take(decomposition.blocks.get(step.block), next)) {
                gained += next.logReliability() - pattern(step.block).logReliability();
                chosen[step.block] = step.pattern;
                offer(step.block, Double.POSITIVE_INFINITY);
            } else if (++refusals[step.block] < MOST_REFUSALS) {
                refused = true;
                offer(step.block, step.ratio);
            }
            if (gained > logStride || plan.cost() - last.cost > problem.dearest() / PLANS) {
                last = incumbent();
                archive.add(last);
                gained = 0;
            }
        }
        archive.add(incumbent());
        return refused;
    }

    private Pattern pattern(int block) {
        return tables[block].patterns.get(chosen[block]);
    }

    /** Queues the block's best step among those whose ratio is under {@code ceiling}. */
    private void offer(int block, double ceiling) {
        PatternTable table = tables[block];
        double reached = table.logReliability(chosen[block]);
        double paid = -table.profit(chosen[block], 0, plan.jobPrice);
        int best = -1;
        double most = 0;
        for (int p = 0; p < table.size(); p++) {
            double gain = table.logReliability(p) - reached;
            double ratio = gain > 0 ? gain / Math.max(-table.profit(p, 0, plan.jobPrice) - paid, 1e-6) : 0;
            if (ratio > most && ratio < ceiling) {
                most = ratio;
                best = p;
            }
        }
        if (best >= 0) {
            steps.add(new Step(block, best, most));
        }
    }

    private Incumbent incumbent() {
        double logReliability = 0;
        for (int b = 0; b < tables.length; b++) {
            logReliability += tables[b].logReliability(chosen[b]);
        }
        return plan.incumbent(logReliability);
    }
}
