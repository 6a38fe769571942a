package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.solver.Pattern;

/**
 * A block's patterns, as a table of them all and one of those that the cheapest plan can need.
 *
 * @param completeUpTo no pattern that could cost this or less is missing
 */
record BlockPatterns(PatternTable all, PatternTable minimal, long completeUpTo) {
    static BlockPatterns of(Decomposition decomposition, Block block, List<Pattern> patterns, long completeUpTo) {
        List<Pattern> minimal = new ArrayList<>();
        for (Pattern pattern : patterns) {
            if (block.isMinimal(pattern)) {
                minimal.add(pattern);
            }
        }
        // The whole tree is priced each time, so a table that shortlists or samples stand in for stays out of it.
        boolean shares = !block.wide() && patterns.size() < decomposition.tuning.longTable();
        return new BlockPatterns(
                shares
                        ? PatternTable.sharing(decomposition.jobSets, patterns, decomposition.leastJobCost)
                        : new PatternTable(patterns, decomposition.leastJobCost),
                new PatternTable(minimal, decomposition.leastJobCost),
                completeUpTo);
    }

    PatternTable table(boolean seeksCheapest) {
        return seeksCheapest ? minimal : all;
    }
}
