package org.pitstop.solver.auto.labeling;

import java.util.List;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.LinearBound;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.auto.support.Effort;

/** What the stages still to come can do for a label, on every resource. Each array is by stages done, then by resource. */
public final class ResourceWindows {
    final CompletionBound[][] completion;

    /** A label that has used more cannot be finished. */
    final long[][] limit;

    /** A label that has used less of a constraint is sure to leave the difference idle, so it may as well have used this. */
    final long[][] floor;

    public ResourceWindows(Core core, LinearBound bound, Cutoff cutoff, double maxReducedCost, Effort effort) {
        List<Stage> stages = core.stages;
        int count = stages.size();
        int resources = core.resources.size();
        completion = new CompletionBound[count + 1][resources];
        limit = new long[count + 1][resources];
        floor = new long[count + 1][resources];
        limit[count][0] = cutoff.high();
        int size = effort.tableSize(count);
        for (int resource = 0; resource < resources; resource++) {
            Cancellation.check();
            long[] least = new long[count + 1];
            long[] most = new long[count + 1];
            for (int s = 0; s < count; s++) {
                least[s + 1] = least[s] + stages.get(s).least[resource];
                most[s + 1] = most[s] + stages.get(s).most[resource];
            }
            completion[count][resource] = resource == 0
                    ? CompletionBound.ofCost(bound, cutoff, least[count], most[count], size)
                    : CompletionBound.ofIdleTime(maxReducedCost, core.resources.price[resource], least[count], size);
            for (int s = count - 1; s > 0; s--) {
                Stage stage = stages.get(s);
                limit[s][resource] = limit[s + 1][resource] - stage.least[resource];
                floor[s][resource] = floor[s + 1][resource] - stage.most[resource];
                long mostUsed = resource == 0 ? most[s] : Math.max(most[s], floor[s][resource]);
                completion[s][resource] = completion[s + 1][resource].before(stage, resource, least[s], mostUsed, size);
            }
        }
    }
}
