package org.pitstop.solver.auto;

import java.util.List;

/** What the stages still to come can do for a label, on every axis. Each array is by stages done, then by axis. */
final class Horizon {
    final Outlook[][] outlook;

    /** A label that has used more cannot be finished. */
    final long[][] limit;

    /** A label that has used less of a measure is sure to leave the difference idle, so it may as well have used this. */
    final long[][] floor;

    Horizon(Core core, Line line, Bar bar, double allowance, Effort effort) {
        List<Stage> stages = core.stages;
        int count = stages.size();
        int axes = core.axes.size();
        outlook = new Outlook[count + 1][axes];
        limit = new long[count + 1][axes];
        floor = new long[count + 1][axes];
        limit[count][0] = bar.high();
        int size = effort.tableSize(count);
        for (int axis = 0; axis < axes; axis++) {
            Stopped.check();
            long[] least = new long[count + 1];
            long[] most = new long[count + 1];
            for (int s = 0; s < count; s++) {
                least[s + 1] = least[s] + stages.get(s).least[axis];
                most[s + 1] = most[s] + stages.get(s).most[axis];
            }
            outlook[count][axis] = axis == 0
                    ? Outlook.ofCost(line, bar, least[count], most[count], size)
                    : Outlook.ofIdleTime(allowance, core.axes.price[axis], least[count], size);
            for (int s = count - 1; s > 0; s--) {
                Stage stage = stages.get(s);
                limit[s][axis] = limit[s + 1][axis] - stage.least[axis];
                floor[s][axis] = floor[s + 1][axis] - stage.most[axis];
                long mostUsed = axis == 0 ? most[s] : Math.max(most[s], floor[s][axis]);
                outlook[s][axis] = outlook[s + 1][axis].before(stage, axis, least[s], mostUsed, size);
            }
        }
    }
}
