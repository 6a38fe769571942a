package org.pitstop.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/** Picks the plans of a dense front that are worth keeping. */
public final class Thinning {
    private Thinning() {}

    public static Front thin(Front front, int most) {
        if (front.size() <= most) {
            return front;
        }
        double[] costs = front.plans().stream().mapToDouble(Plan::cost).toArray();
        double[] reliabilities =
                front.plans().stream().mapToDouble(Plan::reliability).toArray();
        return Front.of(Arrays.stream(keep(costs, reliabilities, most))
                .mapToObj(front::get)
                .toList());
    }

    /**
     * The places of at most {@code most} points, both ends among them, such that the most reliability lost at any
     * budget is about as small as it can be.
     */
    public static int[] keep(double[] costs, double[] reliabilities, int most) {
        int size = costs.length;
        if (size <= most) {
            return IntStream.range(0, size).toArray();
        }
        if (most == 1) {
            return new int[] {0};
        }
        // Cost counts a little too, so that the flat end of a front still has plans to click.
        double[] along = new double[size];
        double rise = Math.max(reliabilities[size - 1] - reliabilities[0], Double.MIN_NORMAL);
        for (int i = 0; i < size; i++) {
            along[i] = (reliabilities[i] - reliabilities[0]) / rise
                    + 0.25 * (costs[i] - costs[0]) / (costs[size - 1] - costs[0]);
        }
        double tooFine = 0;
        double enough = 2;
        for (int round = 0; round < 30; round++) {
            double spacing = (tooFine + enough) / 2;
            if (spaced(along, spacing).length > most) {
                tooFine = spacing;
            } else {
                enough = spacing;
            }
        }
        return spaced(along, enough);
    }

    private static int[] spaced(double[] along, double spacing) {
        int[] kept = new int[along.length];
        int count = 1;
        for (int i = 1; i < along.length; i++) {
            if (i == along.length - 1 || along[i] - along[kept[count - 1]] > spacing) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
