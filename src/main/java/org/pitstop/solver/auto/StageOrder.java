package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.List;

/**
 * Orders a core's stages so that labels stay few. All the stages that touch an axis go together, the rarest axis first:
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
            (stage.moves.length == 1 ? ordered : rest).add(stage);
            tally(touching, stage, 1);
        }
        for (int axis = rarest(touching); axis > 0; axis = rarest(touching)) {
            List<Stage> later = new ArrayList<>();
            for (Stage stage : rest) {
                if (stage.touches(axis)) {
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
        for (int axis = 1; axis < touching.length; axis++) {
            touching[axis] += stage.touches(axis) ? change : 0;
        }
    }

    /** 0 if no axis but cost is touched any more. */
    private static int rarest(int[] touching) {
        int rarest = 0;
        for (int axis = 1; axis < touching.length; axis++) {
            rarest = touching[axis] > 0 && (rarest == 0 || touching[axis] < touching[rarest]) ? axis : rarest;
        }
        return rarest;
    }
}
