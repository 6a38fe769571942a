package org.pitstop.solver.auto.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.relaxation.LagrangianDual;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Effort;

/** What becomes of a node that a visit left open: its window, overrun, hires or patterns are split, or it gets more effort. */
final class Branching {
    /** A window is uneven if its bound beats the cutoff this many times more in one of its parts than in another. */
    private static final double UNEVEN = 3;

    private static final int PARTS = 8;

    /** The factors by which effort grows, slowly when the node is split and fast when it is not. */
    private static final double SPLIT_DEEPER = 1.1;

    private static final double FRUITLESS_SPLIT_DEEPER = 1.3;
    private static final double SPLIT_BROADER = 1.2;
    private static final double DEEPER = 6;
    private static final double BROADER = 4;

    /** No split mends the coarse price front of a wide tree, and nodes share the finer ones, so its effort grows faster. */
    private static final double TREE_DEEPER = 1.5;

    /** Labels pay for a mixed crew in full, so it is split only if it holds the bound up by this share of the gap. */
    private static final double WORTH_A_SPLIT = 0.05;

    /** A block is branched on once a visit takes so many first efforts, if its mixture spans this share of the gap. */
    private static final long EFFORTS_BEFORE_PATTERN_SPLIT = 20;

    private static final double LEAST_SPREAD = 0.25;

    /** The two parts must close this share of the gap between them. More forgoes splits that pay a level or two further down. */
    private static final double LEAST_CLOSED = 0.1;

    private final Decomposition decomposition;
    private final Node node;
    private final Cutoff cutoff;
    private final LagrangianDual dual;

    Branching(Decomposition decomposition, Node node, Cutoff cutoff, LagrangianDual dual) {
        this.decomposition = decomposition;
        this.node = node;
        this.cutoff = cutoff;
        this.dual = dual;
    }

    /**
     * The nodes that replace this one; none if nothing more can be done within {@code mostLabels}.
     *
     * @param fruitful whether the visit found plans
     * @param tooNarrow whether it was short of arcs rather than of labels
     * @param overruns whether some plan needed more overrun than the node pays for
     */
    List<Node> branch(boolean oneBudget, boolean fruitful, boolean tooNarrow, boolean overruns, long mostLabels) {
        boolean canSplit = !oneBudget && node.low < node.high;
        boolean manySteps = cutoff.stepAt(node.high) - cutoff.stepAt(node.low) > PARTS;
        boolean window = canSplit && ((fruitful && manySteps) || isUneven() || bends());
        HireSplit hires = HireSplit.best(
                decomposition.problem, node.ranges, dual, WORTH_A_SPLIT * widestGap() / node.prices.money());
        boolean overrun = overrunMatters(overruns, hires);
        boolean splits = window || overrun || hires != null;
        List<Node> byPatterns = splits ? List.of() : splitPatterns(oneBudget);
        splits |= !byPatterns.isEmpty();
        Effort spent = node.effort;
        node.effort = splits && dual.tables.hasSampledTree()
                ? spent.deeper(TREE_DEEPER, mostLabels)
                : tooNarrow
                        ? spent.broader(splits ? SPLIT_BROADER : BROADER, mostLabels)
                        : spent.deeper(
                                splits ? (fruitful ? SPLIT_DEEPER : FRUITLESS_SPLIT_DEEPER) : DEEPER, mostLabels);
        if (window) {
            return splitWindow();
        }
        if (overrun) {
            return splitOverrun();
        }
        if (hires != null) {
            return splitHires(hires.crew(), hires.fewer());
        }
        if (!byPatterns.isEmpty()) {
            decomposition.counters.add(Counters.Count.PATTERN_SPLITS, 1);
            byPatterns.forEach(part -> part.effort = node.effort);
            return byPatterns;
        }
        if (node.effort.exceeds(spent)) {
            return List.of(node);
        }
        return canSplit ? splitWindow() : List.of();
    }

    /**
     * Strong branching: the two parts, if their own bounds are clearly lower, and otherwise none. Where blocks are many or
     * alike, another takes the block's place in the mixture, and a split only doubles the work.
     */
    private List<Node> splitPatterns(boolean oneBudget) {
        // A trial takes longer the more blocks there are, and on one budget there are few other nodes to work on
        // meanwhile.
        long efforts = Math.max(EFFORTS_BEFORE_PATTERN_SPLIT, oneBudget ? decomposition.blocks.size() : 0);
        if (node.seeksCheapest || node.effort.labels() < efforts * decomposition.tuning.firstEffort()) {
            return List.of();
        }
        PatternSplit split = PatternSplit.best(decomposition, dual, LEAST_SPREAD * widestGap());
        if (split == null) {
            return List.of();
        }
        List<Node> parts = split.apply(decomposition, node, dual.tables.byBlock[split.block()]);
        long budget = oneBudget ? node.high : node.high - (node.high - node.low) / 2;
        double closed = 0;
        for (Node part : parts) {
            closed += Math.max(0, node.bound.at(budget) - ownBound(part.copy(), budget));
            if (closed >= LEAST_CLOSED * widestGap()) {
                return parts;
            }
        }
        return List.of();
    }

    /** The bound at the budget of a copy of the node, which is changed. */
    private double ownBound(Node trial, long budget) {
        trial.effort = dual.tables.hasSampledTree() ? node.effort.coarse() : node.effort;
        LinearBound own = new LagrangianDual(decomposition, trial).solveAt(budget, cutoff.at(budget)).bound;
        return own == null ? Double.NEGATIVE_INFINITY : own.at(budget);
    }

    private boolean isUneven() {
        long part = (node.high - node.low + 1) / PARTS;
        double narrowest = part == 0 ? cutoff.narrowestGap(node.bound, node.low, node.high) : Double.POSITIVE_INFINITY;
        for (int i = 0; part > 0 && i < PARTS; i++) {
            long from = node.low + i * part;
            narrowest = Math.min(
                    narrowest, cutoff.widestGap(node.bound, from, i + 1 < PARTS ? from + part - 1 : node.high));
        }
        return widestGap() > UNEVEN * narrowest;
    }

    /** Whether the least budget of a wide window has a bound of its own that is much lower there. */
    private boolean bends() {
        if (node.high - node.low <= node.low / PARTS) {
            return false;
        }
        Node cheapEnd = node.copy();
        cheapEnd.high = node.low;

        return node.bound.at(node.low) - ownBound(cheapEnd, node.low) > widestGap() / 2;
    }

    private double widestGap() {
        return cutoff.widestGap(node.bound, node.low, node.high);
    }

    /** In the middle, or at a step of the cutoff near it. */
    private List<Node> splitWindow() {
        decomposition.counters.add(Counters.Count.WINDOW_SPLITS, 1);
        long width = node.high - node.low;
        long middle = node.high - width / 2;
        long step = cutoff.start(cutoff.stepAt(middle + width / 8));
        Node dearer = node.copy();
        dearer.low = step > node.low + width / 4 ? step : middle;
        node.high = dearer.low - 1;
        return List.of(node, dearer);
    }

    /** Whether the time that the node has without paying for it is wanted, and is worth more than a fraction of a hire. */
    private boolean overrunMatters(boolean overruns, @Nullable HireSplit hires) {
        long steps = node.ranges.mostOverrun() - node.ranges.leastOverrun();
        Problem problem = decomposition.problem;
        return steps > 0
                && (overruns || dual.overruns())
                && (hires == null || steps * problem.overrunCost() > problem.hireCost(hires.crew()) / 2);
    }

    /** First into none and some, since most plans have none. */
    private List<Node> splitOverrun() {
        decomposition.counters.add(Counters.Count.OVERRUN_SPLITS, 1);
        long least = node.ranges.leastOverrun();
        long most = node.ranges.mostOverrun();
        long middle = least == 0 ? 0 : least + (most - least) / 2;
        Node longer = node.copy();
        longer.ranges = node.ranges.withOverrun(middle + 1, most);
        node.ranges = node.ranges.withOverrun(least, middle);
        node.prices = node.prices.within(decomposition, node.ranges);
        return List.of(node, longer);
    }

    private List<Node> splitHires(int crew, int fewer) {
        decomposition.counters.add(Counters.Count.HIRE_SPLITS, 1);
        Node more = node.copy();
        more.ranges = node.ranges.with(crew, fewer + 1, node.ranges.most(crew));
        node.ranges = node.ranges.with(crew, node.ranges.least(crew), fewer);
        return List.of(node, more);
    }
}
