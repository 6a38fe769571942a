package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.solver.Pattern;

/**
 * A block's patterns, as a menu of them all and one of those that the cheapest plan can need.
 *
 * @param completeUpTo no pattern that could cost this or less is missing
 */
record Offer(Menu all, Menu minimal, long completeUpTo) {
    static Offer of(Plant plant, Block block, List<Pattern> patterns, long completeUpTo) {
        List<Pattern> minimal = new ArrayList<>();
        for (Pattern pattern : patterns) {
            if (block.isMinimal(plant.problem, pattern)) {
                minimal.add(pattern);
            }
        }
        return new Offer(new Menu(patterns, plant.leastJobCost), new Menu(minimal, plant.leastJobCost), completeUpTo);
    }

    Menu menu(boolean seeksCheapest) {
        return seeksCheapest ? minimal : all;
    }
}
