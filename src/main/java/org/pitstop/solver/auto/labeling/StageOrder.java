package org.pitstop.solver.auto.labeling;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.solver.Sorting;

/**
 * Orders a core's stages so that labels stay few. All the stages that touch a resource go together, the rarest resource first:
 * before them it is the same in every label, and after them it is forgotten. Within such a group coarse decisions come
 * first, so that the fine ones can make the plan fit.
 */
final class StageOrder {
    private StageOrder() {}

    static List<Stage> of(List<Stage> stages, double[] price) {
        double[] keys = new double[stages.size()];
        for (int s = 0; s < keys.length; s++) {
            keys[s] = -stages.get(s).span(price);
        }
        List<Stage> ordered = new ArrayList<>();
        List<Stage> rest = new ArrayList<>();
        int[] touching = new int[price.length];
        for (int s : Sorting.order(keys)) {
            Stage stage = stages.get(s);
            (stage.arcs.length == 1 ? ordered : rest).add(stage);
            tally(touching, stage, 1);
        }
        for (int resource = rarest(touching); resource > 0; resource = rarest(touching)) {
            List<Stage> later = new ArrayList<>();
            for (Stage stage : rest) {
                if (stage.touches(resource)) {
                    ordered.add(stage);
                    tally(touching, stage, -1);
                } else {
                    later.add(stage);
                }
            }
            rest = later;
        }
        ordered.addAll(rest);
        return ordered;
    }

    private static void tally(int[] touching, Stage stage, int change) {
        for (int resource = 1; resource < touching.length; resource++) {
            touching[resource] += stage.touches(resource) ? change : 0;
        }
    }

    /** 0 if no resource but cost is touched any more. */
    private static int rarest(int[] touching) {
        int rarest = 0;
        for (int resource = 1; resource < touching.length; resource++) {
            rarest = touching[resource] > 0 && (rarest == 0 || touching[resource] < touching[rarest])
                    ? resource
                    : rarest;
        }
        return rarest;
    }
}
