package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.support.Effort;

/** The pricing problem of a wide block: good patterns at given job prices, and a bound on the profit of any. */
public interface PatternPricing {
    /** No pattern's profit exceeds {@code bound}. The cheapest comes first; there is none only if none can be staffed. */
    record Found(List<Pattern> patterns, double bound) {
        static final Found NONE = new Found(List.of(), Double.NEGATIVE_INFINITY);

        /** For when only the price counts: the cheapest pattern and its neighbours. */
        static Found around(Problem problem, Block block, Pattern cheapest, double bound) {
            List<Pattern> patterns = new ArrayList<>(List.of(cheapest));
            patterns.addAll(block.neighbours(problem, cheapest));
            return new Found(patterns, bound);
        }
    }

    /** Good patterns from the cheapest to the most reliable, with a bound on the log reliability of any. */
    Found anchors();

    /**
     * Solves the pricing problem.
     *
     * @param weight of log reliability in the profit: 0 or 1
     * @param mostPrice no plan of the node pays more for the block's jobs
     * @param known the best pattern so far, if there is one
     */
    Found at(double[] jobPrice, double weight, double mostPrice, Effort effort, @Nullable Pattern known);

    /** Whether the bound falls with {@code mostPrice}, so that dearer patterns are best left out of the sample. */
    boolean heedsBudget();
}
