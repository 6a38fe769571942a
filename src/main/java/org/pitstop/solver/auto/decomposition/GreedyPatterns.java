package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;

/** Good patterns of a wide block, from cheap to dear: each rung adds the upgrade that buys most for its price. */
final class GreedyPatterns {
    private GreedyPatterns() {}

    static List<Pattern> from(Problem problem, Block block, Pattern lowest, double[] jobPrice) {
        List<Pattern> steps = new ArrayList<>();
        byte[] choices = lowest.choices().clone();
        while (climb(problem, block, choices, jobPrice)) {
            steps.add(block.pattern(problem, choices.clone()));
        }
        return steps;
    }

    private static boolean climb(Problem problem, Block block, byte[] choices, double[] jobPrice) {
        double[][] rest = block.failuresOfRest(problem, choices);
        int spare = block.size() - block.required();
        double[] before = new double[spare + 1];
        before[0] = 1;
        int bestComponent = -1;
        int bestChoice = -1;
        double most = 0;
        for (int i = 0; i < choices.length; i++) {
            // Birnbaum's importance: the chance that the others leave no spare at all.
            double importance = 0;
            for (int j = 0; j <= spare; j++) {
                importance += before[j] * rest[i + 1][spare - j];
            }
            Choice[] all = problem.choices(block.first() + i);
            Choice now = all[choices[i]];
            for (int c = 0; c < all.length; c++) {
                double gain =
                        importance * (now.survival().fails() - all[c].survival().fails());
                double extra = PatternPricing.price(all[c], jobPrice) - PatternPricing.price(now, jobPrice);
                double ratio = extra > 0 ? gain / extra : Double.POSITIVE_INFINITY;
                if (gain > 0 && ratio > most) {
                    most = ratio;
                    bestComponent = i;
                    bestChoice = c;
                }
            }
            Survival survival = now.survival();
            for (int j = spare; j >= 0; j--) {
                before[j] = before[j] * survival.survives() + (j > 0 ? before[j - 1] * survival.fails() : 0);
            }
        }
        if (bestComponent >= 0) {
            choices[bestComponent] = (byte) bestChoice;
        }
        return bestComponent >= 0;
    }
}
