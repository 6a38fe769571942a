package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.model.KOutOfN;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;

/** Good patterns of a wide block, from cheap to dear: each adds the upgrade that buys most for its price. */
final class GreedyPatterns {
    private GreedyPatterns() {}

    static List<Pattern> from(Block block, Pattern lowest, JobPrices prices) {
        List<Pattern> steps = new ArrayList<>();
        byte[] choices = lowest.choices().clone();
        while (climb(block, choices, prices)) {
            steps.add(block.pattern(choices.clone()));
        }
        return steps;
    }

    private static boolean climb(Block block, byte[] choices, JobPrices prices) {
        double[][] rest = block.failuresOfRest(choices);
        int spare = block.spare();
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
            Choice[] all = block.choices(i);
            Choice now = all[choices[i]];
            for (int c = 0; c < all.length; c++) {
                double gain =
                        importance * (now.survival().fails() - all[c].survival().fails());
                double extra = prices.of(all[c]) - prices.of(now);
                double ratio = extra > 0 ? gain / extra : Double.POSITIVE_INFINITY;
                if (gain > 0 && ratio > most) {
                    most = ratio;
                    bestComponent = i;
                    bestChoice = c;
                }
            }
            KOutOfN.addMember(before, now.survival().survives(), now.survival().fails());
        }
        if (bestComponent >= 0) {
            choices[bestComponent] = (byte) bestChoice;
        }
        return bestComponent >= 0;
    }
}
