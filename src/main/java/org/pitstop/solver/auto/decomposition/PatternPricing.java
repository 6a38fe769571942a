package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.auto.support.Effort;
import org.pitstop.solver.auto.support.Sorting;

/** For a block with too many patterns to list: good patterns at given prices, and a bound on what any is worth. */
public final class PatternPricing {
    /** No pattern is worth more than {@code bound}. There are no patterns only if none can be staffed. */
    public record Found(List<Pattern> patterns, double bound) {}

    private final Decomposition decomposition;
    private final Problem problem;
    private final Block block;

    public PatternPricing(Decomposition decomposition, Block block) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        this.block = block;
    }

    /** The cheapest pattern, the most reliable, and a ladder between them. */
    List<Pattern> anchors() {
        double[] cost =
                Arrays.stream(decomposition.leastJobCost).asDoubleStream().toArray();
        Pattern cheapest = Objects.requireNonNull(cheapest(cost));
        List<Pattern> anchors = new ArrayList<>(List.of(cheapest, mostReliable(cost)));
        anchors.addAll(GreedyPatterns.from(problem, block, cheapest, cost));
        return anchors;
    }

    /** With a weight of 0, reliability does not count. {@code known} is the best pattern so far, if there is one. */
    public Found at(double[] jobPrice, double weight, Effort effort, @Nullable Pattern known) {
        Pattern cheapest = cheapest(jobPrice);
        if (cheapest == null) {
            return new Found(List.of(), Double.NEGATIVE_INFINITY);
        }
        List<Pattern> patterns = new ArrayList<>(List.of(cheapest));
        if (weight == 0) {
            patterns.addAll(neighbours(cheapest));
            return new Found(patterns, -price(cheapest, jobPrice));
        }
        Pattern top = mostReliable(jobPrice);
        Pattern guide = known == null ? top : known;
        // A pattern that spends more than this is worth less than one already in hand.
        double mostSpent = top.logReliability()
                - Math.max(profit(guide, jobPrice), Math.max(profit(top, jobPrice), profit(cheapest, jobPrice)));
        FailureTable table =
                new FailureTable(problem, block, jobPrice, Math.max(0, mostSpent), guide, effort.bucketsPerComponent());
        patterns.add(top);
        patterns.add(guide);
        patterns.addAll(table.patterns());
        patterns.addAll(neighbours(
                Collections.max(patterns, Comparator.comparingDouble(pattern -> profit(pattern, jobPrice)))));
        return new Found(patterns, table.bound());
    }

    private static double profit(Pattern pattern, double[] jobPrice) {
        return pattern.logReliability() - price(pattern, jobPrice);
    }

    private static double price(Pattern pattern, double[] jobPrice) {
        double price = 0;
        for (int type : pattern.jobTypes()) {
            price += jobPrice[type];
        }
        return price;
    }

    static double price(Choice choice, double[] jobPrice) {
        return choice.isJob() ? jobPrice[choice.jobType()] : 0;
    }

    /** The mandatory jobs and the cheapest repairs that let the block start; null if they cannot be staffed. */
    private @Nullable Pattern cheapest(double[] jobPrice) {
        byte[] starting = new byte[block.size()];
        double[] prices = new double[block.size()];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
        byte[] choices = new byte[block.size()];
        for (int i = 0; i < choices.length; i++) {
            Choice[] all = problem.choices(block.first() + i);
            for (int c = 0; c < all.length; c++) {
                if (all[c].starts() && price(all[c], jobPrice) < prices[i]) {
                    prices[i] = price(all[c], jobPrice);
                    starting[i] = (byte) c;
                }
            }
            choices[i] = all[0].starts() ? starting[i] : 0;
        }
        for (int i : Sorting.order(prices)) {
            if (block.surplus(problem, choices) < 0) {
                choices[i] = starting[i];
            }
        }
        Pattern pattern = block.pattern(problem, choices);
        return block.surplus(problem, choices) >= 0 && Double.isFinite(price(pattern, jobPrice)) ? pattern : null;
    }

    private Pattern mostReliable(double[] jobPrice) {
        byte[] choices = new byte[block.size()];
        for (int i = 0; i < choices.length; i++) {
            Choice best = null;
            Choice[] all = problem.choices(block.first() + i);
            for (int c = 0; c < all.length; c++) {
                if (Double.isFinite(price(all[c], jobPrice))
                        && (best == null
                                || !best.starts()
                                || all[c].survival().log() > best.survival().log())) {
                    best = all[c];
                    choices[i] = (byte) c;
                }
            }
        }
        return block.pattern(problem, choices);
    }

    /** Every pattern that differs in one component. */
    private List<Pattern> neighbours(Pattern centre) {
        List<Pattern> neighbours = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
            Cancellation.check();
            for (int choice : Patterns.usefulChoices(problem, block.first() + i)) {
                byte[] choices = centre.choices().clone();
                choices[i] = (byte) choice;
                if (choice != centre.choices()[i] && block.surplus(problem, choices) >= 0) {
                    neighbours.add(block.pattern(problem, choices));
                }
            }
        }
        return neighbours;
    }
}
