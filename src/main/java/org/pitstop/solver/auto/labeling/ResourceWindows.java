package org.pitstop.solver.auto.labeling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.support.Cancellation;

/** The completion bounds, and the least and most that a label may have used of each resource. Each array is by stages done, then by resource. */
public final class ResourceWindows {
    /** With fewer labels than this for each stage, a bound on reliability takes longer to make than it saves. */
    private static final long LABELS_WORTH_A_BOUND = 100;

    final CompletionBound[][] completion;

    /** A label that has used more cannot be finished. */
    final long[][] limit;

    /** A label that has used less of a constraint is sure to leave the difference idle, so it may as well have used this. */
    final long[][] floor;

    /** Null if only cost counts, or no constraint has a price: the bound on cost then says the same. */
    final @Nullable ReliabilityBound reliability;

    public ResourceWindows(Core core, Node node, LinearBound bound, Cutoff cutoff, double maxReducedCost) {
        List<Stage> stages = core.stages;
        int count = stages.size();
        int resources = core.resources.size();
        completion = new CompletionBound[count + 1][resources];
        limit = new long[count + 1][resources];
        floor = new long[count + 1][resources];
        limit[count][0] = cutoff.high();
        int size = node.effort.tableSize(count);
        boolean priced = false;
        for (int resource = 0; resource < resources; resource++) {
            Cancellation.check();
            double price = core.resources.price[resource];
            priced |= resource > 0 && price > 0;
            long[] least = new long[count + 1];
            long[] most = new long[count + 1];
            for (int s = 0; s < count; s++) {
                least[s + 1] = least[s] + stages.get(s).least[resource];
                most[s + 1] = most[s] + stages.get(s).most[resource];
            }
            completion[count][resource] = resource == 0
                    ? CompletionBound.ofCost(bound, cutoff, least[count], most[count], size)
                    : CompletionBound.ofIdleTime(maxReducedCost, price, least[count], size);
            for (int s = count - 1; s > 0; s--) {
                Stage stage = stages.get(s);
                limit[s][resource] = limit[s + 1][resource] - stage.least[resource];
                floor[s][resource] = floor[s + 1][resource] - stage.most[resource];
                long mostUsed = resource == 0 ? most[s] : Math.max(most[s], floor[s][resource]);
                completion[s][resource] = completion[s + 1][resource].before(
                        stage.use[resource],
                        stage.least[resource],
                        stage.most[resource],
                        stage.reducedCost,
                        least[s],
                        mostUsed,
                        size);
            }
        }
        reliability = priced && !node.seeksCheapest && node.effort.labels() >= LABELS_WORTH_A_BOUND * count
                ? new ReliabilityBound(core, bound, cutoff, maxReducedCost, size)
                : null;
    }
}
