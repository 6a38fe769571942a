package org.pitstop.solver.auto.search;

import java.util.ArrayList;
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
import org.pitstop.solver.auto.primal.Annealing;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.SolutionRecovery;
import org.pitstop.solver.auto.relaxation.LagrangianDual;
import org.pitstop.solver.auto.relaxation.LagrangianSolution;
import org.pitstop.solver.auto.support.Counters;

/**
 * One visit to a node: steps 4 to 8 of docs/auto.md. It depends on nothing but its task, so threads cannot change its
 * result.
 */
final class NodeProcessor implements Callable<NodeProcessor.Result> {
    /**
     * @param open what is left of the node: nothing if it is settled
     * @param exhausted whether another visit could do no more in the memory that there is
     */
    record Result(List<Incumbent> incumbents, List<Node> open, boolean exhausted) {}

    /** Solving the dual again for a narrowed window lowers the bound, at the cost of another solve. */
    private static final int MOST_DUAL_SOLVES = 3;

    /** Results are taken in order, so a longer local search would leave the other threads idle. */
    private static final long MOST_MOVES = 200_000;

    /** A move that rates a whole tree again takes about as long as this many others. */
    private static final int TREE_MOVE_COST = 8;

    /** Labels cope with this many linking constraints. More would save local search its time, and find plans later. */
    private static final int FEW_CONSTRAINTS = 6;

    /** From this many first efforts for each block on, any node gets local search. Fewer slows the solves that need none. */
    private static final long HARD_EFFORTS_PER_BLOCK = 6;

    private final Decomposition decomposition;
    private final Counters counters;
    private final Node node;
    private final Cutoff cutoff;
    private final @Nullable Incumbent nearby;
    private final boolean oneBudget;
    private final long mostLabels;
    private final LagrangianDual dual;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private long clock;

    /** With {@code oneBudget}, only the top of the window is of interest, so it is never split. */
    NodeProcessor(Decomposition decomposition, NodeQueue.Task task, boolean oneBudget, long mostLabels) {
        this.decomposition = decomposition;
        this.mostLabels = mostLabels;
        counters = decomposition.counters;
        node = task.node().copy();
        cutoff = task.cutoff();
        nearby = task.nearby();
        this.oneBudget = oneBudget || node.seeksCheapest;
        dual = new LagrangianDual(decomposition, node);
    }

    @Override
    public Result call() {
        clock = System.nanoTime();
        counters.add(Counters.Count.NODES, 1);
        LagrangianSolution solution = relax();
        end(Counters.Phase.RELAXATION);
        if (solution == null) {
            return leaving();
        }
        cutoff.narrow(node.low, node.high);
        LinearBound bound = Objects.requireNonNull(solution.bound);
        double maxReducedCost = gap(bound);
        if (maxReducedCost <= 0) {
            // Only the bound on unlisted patterns holds this node open.
            return branch(false, false);
        }
        Core core = new Core(decomposition, node, dual.tables.subproblem(), solution, maxReducedCost);
        end(Counters.Phase.FIXING);
        Labeling labeling = label(core, bound, maxReducedCost);
        end(Counters.Phase.LABELLING);
        SolutionRecovery recovery = recover(core, labeling, maxReducedCost);
        end(Counters.Phase.RECOVERY);
        if (staysOpenAfterBounding(bound, core, labeling, recovery)) {
            improve(solution, gap(bound), recovery.greatestGain());
        }
        if (!staysOpenAfterBounding(bound, core, labeling, recovery)) {
            return leaving();
        }
        if (!recovery.violated.isEmpty()) {
            recovery.violated.or(node.violated);
            node.violated = recovery.violated;
            return leaving(node);
        }
        double gap = gap(bound);
        return branch(
                gap - core.depth() > Math.max(labeling.droppedExcess(gap), recovery.unsettled()), recovery.overruns());
    }

    /** Gives the node a new bound, and again if that cuts much of the window away. Null if nothing is left. */
    private @Nullable LagrangianSolution relax() {
        for (int round = 1; ; round++) {
            long width = node.high - node.low;
            long budget = oneBudget ? node.high : node.high - width / 2;
            LagrangianSolution solution = dual.solveAt(budget, cutoff.at(budget));
            if (solution.bound == null) {
                return null;
            }
            // What the old bound proved is kept as a bound on the excess.
            node.excess = Math.min(node.excess, gap(node.bound));
            double intercept = solution.bound.intercept() + dual.tables.unlisted();
            node.bound = new LinearBound(
                    node.seeksCheapest ? Math.min(intercept, node.bound.intercept()) : intercept,
                    solution.bound.slope());
            if (!node.trim(cutoff)) {
                return null;
            }
            if (round == MOST_DUAL_SOLVES || oneBudget || (double) (node.high - node.low) >= 0.6 * (double) width) {
                return solution;
            }
        }
    }

    private Labeling label(Core core, LinearBound bound, double maxReducedCost) {
        ResourceWindows windows = new ResourceWindows(core, node, bound, cutoff, maxReducedCost);
        Labeling labeling = new Labeling(core, windows, maxReducedCost, node.seeksCheapest);
        labeling.run(node.effort);
        counters.add(Counters.Count.LABELS, labeling.labelsMade());
        return labeling;
    }

    private SolutionRecovery recover(Core core, Labeling labeling, double maxReducedCost) {
        SolutionRecovery recovery = new SolutionRecovery(decomposition, node, core, labeling, cutoff);
        if (labeling.finished()) {
            recovery.recover();
        } else if (core.depth() < maxReducedCost || labeling.droppedExcess(maxReducedCost) > 0) {
            recovery.salvage();
        }
        incumbents.addAll(recovery.incumbents);
        return recovery;
    }

    /**
     * Any plan still unseen was left out of the core, dropped from the beam or left unstaffed, and each of these is
     * bounded. Returns whether the node stays open.
     */
    private boolean staysOpenAfterBounding(LinearBound bound, Core core, Labeling labeling, SolutionRecovery recovery) {
        if (!dual.tables.sampled() && node.trim(cutoff)) {
            double gap = gap(bound);
            double excess = Math.max(gap - core.depth(), Math.max(labeling.droppedExcess(gap), recovery.unsettled()));
            node.excess = Math.min(node.excess, excess);
            if (node.seeksCheapest && leastCostExcess(excess) < node.bound.intercept()) {
                node.bound = new LinearBound(leastCostExcess(excess), 0);
            }
        }
        return node.trim(cutoff);
    }

    private double leastCostExcess(double excess) {
        return cutoff.level(0) + excess * (1 + 1e-9) + Math.ulp(cutoff.level(0));
    }

    /** Local search gets more of the effort for as long as it gains more than the labels do. */
    private void improve(LagrangianSolution solution, double gap, double labelGain) {
        long moves = Math.min(MOST_MOVES, node.effort.moves()) / (dual.tables.hasSampledTree() ? TREE_MOVE_COST : 1);
        if (!labelsMayMissPlans()) {
            node.effort = node.effort.afterLocalSearch(false);
        } else if (nearby != null && gap > 0 && moves >= decomposition.blocks.size()) {
            Annealing annealing = new Annealing(decomposition, node, dual.tables.byBlock, solution, cutoff, gap);
            annealing.run(nearby, moves);
            incumbents.addAll(annealing.incumbents);
            counters.add(Counters.Count.LOCAL_MOVES, moves);
            end(Counters.Phase.LOCAL_SEARCH);
            node.effort = node.effort.afterLocalSearch(annealing.greatestGain() > Math.max(labelGain / 2, gap / 16));
        }
    }

    /** With few constraints, plain crews and no wide tree, labels find better plans sooner, until a node proves hard. */
    private boolean labelsMayMissPlans() {
        return decomposition.constraints.basic().size() > FEW_CONSTRAINTS
                || decomposition.pools.hasMixed()
                || dual.tables.hasSampledTree()
                || node.effort.labels()
                        >= HARD_EFFORTS_PER_BLOCK * decomposition.blocks.size() * decomposition.tuning.firstEffort();
    }

    private Result branch(boolean tooNarrow, boolean overruns) {
        List<Node> parts = new Branching(decomposition, node, cutoff, dual)
                .branch(oneBudget, !incumbents.isEmpty(), tooNarrow, overruns, mostLabels);
        end(Counters.Phase.BRANCHING);
        return parts.isEmpty() ? new Result(incumbents, List.of(node), true) : new Result(incumbents, parts, false);
    }

    private double gap(LinearBound bound) {
        return cutoff.widestGap(bound, node.low, node.high);
    }

    private Result leaving(Node... open) {
        return new Result(incumbents, List.of(open), false);
    }

    private void end(Counters.Phase phase) {
        clock = counters.end(phase, clock);
    }
}
