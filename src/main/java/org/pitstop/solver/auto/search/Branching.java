package org.pitstop.solver.auto.search;

import java.util.List;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.relaxation.LagrangianDual;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Effort;

/** What becomes of a node that a visit left open: its window, hires or overrun are split, or it gets more effort. */
final class Branching {
    /** A window is uneven if its bound beats the cutoff this many times more in one of its parts than in another. */
    private static final double UNEVEN = 3;

    private static final int PARTS = 8;

    /** The factors by which effort grows, slowly when the node is split and fast when it is not. */
    private static final double SPLIT_DEEPER = 1.1;

    private static final double SPLIT_BROADER = 1.2;
    private static final double DEEPER = 6;
    private static final double BROADER = 4;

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
        int crew = mostFractionalCrew();
        boolean overrun = overrunMatters(overruns, crew);
        boolean splits = window || overrun || crew >= 0;
        Effort spent = node.effort;
        node.effort = tooNarrow
                ? spent.broader(splits ? SPLIT_BROADER : BROADER, mostLabels)
                : spent.deeper(splits ? SPLIT_DEEPER : DEEPER, mostLabels);
        if (window) {
            return splitWindow();
        }
        if (overrun) {
            return splitOverrun();
        }
        if (crew >= 0) {
            return splitHires(crew);
        }
        if (node.effort.exceeds(spent)) {
            return List.of(node);
        }
        return canSplit ? splitWindow() : List.of();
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
        LinearBound own = new LagrangianDual(decomposition, cheapEnd).at(node.low, cutoff.at(node.low)).bound;
        return own == null || node.bound.at(node.low) - own.at(node.low) > widestGap() / 2;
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
    private boolean overrunMatters(boolean overruns, int crew) {
        long steps = node.ranges.mostOverrun() - node.ranges.leastOverrun();
        Problem problem = decomposition.problem;
        return steps > 0
                && (overruns || dual.overruns())
                && (crew < 0 || steps * problem.overrunCost() > problem.hireCost(crew) / 2);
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

    private List<Node> splitHires(int crew) {
        decomposition.counters.add(Counters.Count.HIRE_SPLITS, 1);
        int fewer = (int) dual.hired(crew);
        Node more = node.copy();
        more.ranges = node.ranges.with(crew, fewer + 1, node.ranges.most(crew));
        node.ranges = node.ranges.with(crew, node.ranges.least(crew), fewer);
        return List.of(node, more);
    }

    /** The crew whose fraction of a person is of greatest profit, or -1. */
    private int mostFractionalCrew() {
        int best = -1;
        double most = 0;
        for (int r = 0; r < decomposition.problem.crews(); r++) {
            double hired = dual.hired(r);
            double fraction = Math.abs(hired - Math.rint(hired));
            boolean inside = hired > node.ranges.least(r) && hired < node.ranges.most(r);
            if (inside && fraction > 1e-3 && fraction * decomposition.problem.hireCost(r) > most) {
                most = fraction * decomposition.problem.hireCost(r);
                best = r;
            }
        }
        return best;
    }
}
