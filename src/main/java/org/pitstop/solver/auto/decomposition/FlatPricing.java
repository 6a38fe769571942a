package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.support.Effort;

/** Prices a wide block that is k out of n components, from its {@link FailureTable}. */
final class FlatPricing implements PatternPricing {
    private final Problem problem;
    private final Block block;
    private final long[] leastJobCost;

    FlatPricing(Problem problem, Block block, long[] leastJobCost) {
        this.problem = problem;
        this.block = block;
        this.leastJobCost = leastJobCost;
    }

    @Override
    public boolean heedsBudget() {
        return false;
    }

    @Override
    public Found anchors() {
        JobPrices costs = new JobPrices(problem, leastJobCost);
        Pattern cheapest = Objects.requireNonNull(costs.cheapest(block));
        Pattern top = mostReliable(costs);
        List<Pattern> anchors = new ArrayList<>(List.of(cheapest, top));
        anchors.addAll(GreedyPatterns.from(block, cheapest, costs));
        return new Found(anchors, top.logReliability());
    }

    @Override
    public Found at(double[] jobPrice, double weight, double mostPrice, Effort effort, @Nullable Pattern known) {
        JobPrices prices = new JobPrices(problem, jobPrice);
        Pattern cheapest = prices.cheapest(block);
        if (cheapest == null) {
            return Found.NONE;
        }
        if (weight == 0) {
            return Found.around(problem, block, cheapest, -prices.of(cheapest));
        }
        Pattern top = mostReliable(prices);
        Pattern guide = known == null ? top : known;
        // A pattern that spends more than this has less profit than one already in hand.
        double mostSpent = top.logReliability()
                - Math.max(prices.profit(guide), Math.max(prices.profit(top), prices.profit(cheapest)));
        FailureTable table =
                new FailureTable(problem, block, prices, Math.max(0, mostSpent), guide, effort.bucketsPerComponent());
        List<Pattern> patterns = new ArrayList<>(List.of(cheapest, top, guide));
        patterns.addAll(table.patterns());
        patterns.addAll(
                block.neighbours(problem, Collections.max(patterns, Comparator.comparingDouble(prices::profit))));
        return new Found(patterns, table.bound());
    }

    private Pattern mostReliable(JobPrices prices) {
        byte[] choices = new byte[block.size()];
        for (int i = 0; i < choices.length; i++) {
            Choice best = null;
            Choice[] all = block.choices(i);
            for (int c = 0; c < all.length; c++) {
                if (Double.isFinite(prices.of(all[c]))
                        && (best == null
                                || !best.starts()
                                || all[c].survival().log() > best.survival().log())) {
                    best = all[c];
                    choices[i] = (byte) c;
                }
            }
        }
        return block.pattern(choices);
    }
}
