package org.pitstop.solver.auto.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pitstop.solver.CeilingSteps;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;

/** What is proved so far: at each budget, the highest of the cutoff and the bounds of the nodes that are open there. */
public final class DualBounds implements CeilingSteps.Bounds {
    private static final int SAMPLES = 128;

    private final Decomposition decomposition;
    private final CutoffPolicy policy;
    private final List<Node> open;

    DualBounds(Decomposition decomposition, CutoffPolicy policy, List<Node> open) {
        this.decomposition = decomposition;
        this.policy = policy;
        this.open = open;
    }

    public boolean isClosed() {
        return open.isEmpty();
    }

    @Override
    public long first() {
        return policy.firstCutoffCost();
    }

    @Override
    public long last() {
        return policy.mostCost();
    }

    @Override
    public double top() {
        return decomposition.top();
    }

    @Override
    public double[] at(long[] budgets) {
        Cutoff cutoff = policy.cutoff(first(), last());
        double[] levels = new double[budgets.length];
        Arrays.setAll(levels, i -> cutoff.at(budgets[i]));
        double[] bounds = levels.clone();
        for (Node node : open) {
            int found = Arrays.binarySearch(budgets, node.low);
            for (int i = found < 0 ? -found - 1 : found;
                    !node.seeksCheapest && i < budgets.length && budgets[i] <= node.high;
                    i++) {
                bounds[i] = Math.max(bounds[i], node.ceiling(budgets[i], levels[i]));
            }
        }
        // A smaller budget buys no more than a larger one.
        double least = top();
        for (int i = bounds.length - 1; i >= 0; i--) {
            least = Math.min(least, bounds[i]);
            bounds[i] = least;
        }
        return bounds;
    }

    /** No plan that beats the cutoff costs less than this, or than {@code known} if that is less. */
    public long costFloor(long known) {
        long floor = known;
        for (Node node : open) {
            floor = Math.min(floor, node.seeksCheapest ? (long) Math.ceil(-node.bound.intercept()) : node.low);
        }
        return Math.max(0, floor);
    }

    /** The mean of ceiling minus cutoff, from a few budgets between two costs. */
    double roughGap(long from, long to) {
        long[] budgets = CeilingSteps.grid(from, to, (int) Math.max(0, Math.min(SAMPLES, to - from)));
        double[] bounds = at(budgets);
        Cutoff cutoff = policy.cutoff(from, to);
        double sum = 0;
        for (int i = 0; i < budgets.length; i++) {
            sum += Math.exp(bounds[i]) - Math.exp(cutoff.at(budgets[i]));
        }
        return sum / budgets.length;
    }

    /** The share of the costs between these two at which some node is open. */
    double openShare(long from, long to) {
        long[] budgets = CeilingSteps.grid(from, to, 8 * SAMPLES);
        BitSet covered = new BitSet();
        for (Node node : open) {
            int found = Arrays.binarySearch(budgets, node.low);
            for (int i = Math.max(0, found < 0 ? -found - 2 : found);
                    i < budgets.length && budgets[i] <= node.high;
                    i++) {
                covered.set(i);
            }
        }
        return (double) covered.cardinality() / budgets.length;
    }
}
