package org.pitstop.solver.auto.search;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.labeling.Core;
import org.pitstop.solver.auto.labeling.Labeling;
import org.pitstop.solver.auto.labeling.ResourceWindows;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.SolutionRecovery;
import org.pitstop.solver.auto.relaxation.LagrangianDual;
import org.pitstop.solver.auto.relaxation.LagrangianSolution;
import org.pitstop.solver.auto.support.Effort;

/** One piece of work on a node. It depends on nothing but the node and the cutoff, so threads cannot change its result. */
final class NodeProcessor implements Callable<NodeProcessor.Result> {
    /**
     * @param open what is left of the node: nothing if it is settled
     * @param exhausted whether another visit could do no more in the memory that there is
     */
    record Result(List<Incumbent> incumbents, List<Node> open, boolean exhausted) {}

    private static final int MOST_PRICINGS = 3;

    private final Decomposition decomposition;
    private final Node node;
    private final Cutoff cutoff;
    private final boolean oneBudget;
    private final long mostLabels;
    private List<Incumbent> incumbents = List.of();

    /** With {@code oneBudget}, only the top of the window is of interest, so it is never split. */
    NodeProcessor(Decomposition decomposition, Node node, Cutoff cutoff, boolean oneBudget, long mostLabels) {
        this.mostLabels = mostLabels;
        this.decomposition = decomposition;
        this.node = node.copy();
        this.cutoff = cutoff;
        this.oneBudget = oneBudget || node.seeksCheapest;
    }

    @Override
    public Result call() {
        LagrangianDual dual = new LagrangianDual(decomposition, node);
        LagrangianSolution solution = price(dual);
        if (solution == null) {
            return leaving();
        }
        cutoff.narrow(node.low, node.high);
        LinearBound bound = Objects.requireNonNull(solution.bound);
        double maxReducedCost = cutoff.widestGap(bound, node.low, node.high);
        if (maxReducedCost <= 0) {
            // Only the bound on unlisted patterns holds this node open.
            return divide(dual, false);
        }
        Effort effort = node.effort;
        Core core = new Core(decomposition, node, dual.tables, solution, maxReducedCost);
        Labeling search = new Labeling(
                core,
                new ResourceWindows(core, bound, cutoff, maxReducedCost, effort),
                maxReducedCost,
                node.seeksCheapest);
        search.run(effort);
        SolutionRecovery recovery = new SolutionRecovery(decomposition, node, core, search, cutoff);
        if (search.finished()) {
            recovery.gather();
        } else if (core.depth() < maxReducedCost || search.droppedExcess(maxReducedCost) > 0) {
            recovery.salvage();
        }
        incumbents = recovery.incumbents;

        double gap = cutoff.widestGap(bound, node.low, node.high);

        if (!dual.sampled()) {
            lowerBound(Math.max(gap - core.depth(), Math.max(search.droppedExcess(gap), recovery.unsettled())));
        }
        if (!node.trim(cutoff)) {
            return leaving();
        }
        if (!recovery.violated.isEmpty()) {
            recovery.violated.or(node.violated);
            node.violated = recovery.violated;
            return leaving(node);
        }
        return divide(dual, gap - core.depth() > Math.max(search.droppedExcess(gap), recovery.unsettled()));
    }

    private Result leaving(Node... open) {
        return new Result(incumbents, List.of(open), false);
    }

    /** Gives the node a new bound, and again if that cuts much of the window away. Null if nothing is left. */
    private @Nullable LagrangianSolution price(LagrangianDual dual) {
        for (int round = 1; ; round++) {
            long width = node.high - node.low;
            long budget = oneBudget ? node.high : node.high - width / 2;
            LagrangianSolution solution = dual.at(budget, cutoff.at(budget));
            if (solution.bound == null) {
                return null;
            }
            // What the old bound proved is kept as a bound on the excess.
            node.excess = Math.min(node.excess, cutoff.widestGap(node.bound, node.low, node.high));
            double intercept = solution.bound.intercept() + dual.unlisted();
            node.bound = new LinearBound(
                    node.seeksCheapest ? Math.min(intercept, node.bound.intercept()) : intercept,
                    solution.bound.slope());
            if (!node.trim(cutoff)) {
                return null;
            }
            if (round == MOST_PRICINGS || oneBudget || node.high - node.low >= 0.6 * width) {
                return solution;
            }
        }
    }

    private void lowerBound(double excess) {
        node.excess = Math.min(node.excess, excess);
        if (node.seeksCheapest) {
            node.bound = new LinearBound(
                    Math.min(node.bound.intercept(), cutoff.level(0) + excess * (1 + 1e-9) + Math.ulp(cutoff.level(0))),
                    0);
        }
    }

    private Result divide(LagrangianDual dual, boolean tooNarrow) {
        List<Node> parts = new Branching(decomposition, node, cutoff, dual)
                .branch(oneBudget, !incumbents.isEmpty(), tooNarrow, mostLabels);
        return parts.isEmpty() ? new Result(incumbents, List.of(node), true) : new Result(incumbents, parts, false);
    }
}
