package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Sorting;

/** One decision of a {@link Core}: its arcs by rising reduced cost, with what each adds to a label. */
public final class Stage {
    public static final int NONE = -1;

    /** The block whose pattern is chosen here, or {@link #NONE}. */
    public final int block;

    /** The crew that is hired here, or {@link #NONE}. */
    public final int crew;

    /** The resource whose excess is paid for here, or {@link #NONE}. */
    final int paidFor;

    /** The resource whose load is hired here, from a mixed crew, or {@link #NONE}. */
    final int covered;

    public final Arc[] arcs;
    final double[] reducedCost;
    public final double[] logReliability;

    /** By resource, then arc. */
    public final long[][] use;

    final long[] least;
    final long[] most;

    /** Where a load is covered: by hires beyond the fewest, the arc or {@link #NONE}. */
    private final int[] arcOfHires;

    Stage(Resources resources, int block, int crew, List<Arc> options) {
        this.block = block;
        this.crew = crew;
        arcs = byReducedCost(options);
        paidFor = arcs[0].exceeded == Arc.NONE ? NONE : resources.of(arcs[0].exceeded);
        reducedCost = new double[arcs.length];
        logReliability = new double[arcs.length];
        use = new long[resources.size()][arcs.length];
        for (int m = 0; m < arcs.length; m++) {
            Arc arc = arcs[m];
            reducedCost[m] = arc.reducedCost;
            logReliability[m] = arc.pattern == null ? 0 : arc.pattern.logReliability();
            resources.add(arc, crew, use, m);
        }
        least = new long[use.length];
        most = new long[use.length];
        for (int resource = 0; resource < use.length; resource++) {
            least[resource] = least(use[resource]);
            most[resource] = most(use[resource]);
        }
        covered = crew != NONE && resources.isMixed(crew) ? resources.of(crew) : NONE;
        arcOfHires = new int[covered == NONE ? 0 : (int) (most[covered] - least[covered] + 1)];
        Arrays.fill(arcOfHires, NONE);
        for (int m = 0; covered != NONE && m < arcs.length; m++) {
            arcOfHires[(int) (most[covered] - use[covered][m])] = m;
        }
    }

    private static Arc[] byReducedCost(List<Arc> options) {
        double[] keys = new double[options.size()];
        for (int m = 0; m < keys.length; m++) {
            keys[m] = options.get(m).reducedCost;
        }
        int[] order = Sorting.order(keys);
        Arc[] sorted = new Arc[order.length];
        for (int m = 0; m < sorted.length; m++) {
            sorted[m] = options.get(order[m]);
        }
        return sorted;
    }

    static long least(long[] amounts) {
        long least = Long.MAX_VALUE;
        for (long amount : amounts) {
            least = amount < least ? amount : least;
        }
        return least;
    }

    static long most(long[] amounts) {
        long most = Long.MIN_VALUE;
        for (long amount : amounts) {
            most = amount > most ? amount : most;
        }
        return most;
    }

    /** The arc that hires just enough for the load, or {@link #NONE}. Hiring more would only cost more. */
    int arcCovering(long load) {
        long beyond = Math.max(0, load + most[covered]);
        return beyond < arcOfHires.length ? arcOfHires[(int) beyond] : NONE;
    }

    boolean touches(int resource) {
        return least[resource] < most[resource];
    }

    /** How much the arcs differ in what they use, at the price of each resource. */
    double span(double[] price) {
        double span = 0;
        for (int resource = 0; resource < use.length; resource++) {
            span += price[resource] * (most[resource] - least[resource]);
        }
        return span;
    }
}
