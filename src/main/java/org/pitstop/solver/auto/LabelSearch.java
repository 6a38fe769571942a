package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dynamic programming over the stages of a core, with each crew's work counted in total and not person by person. It
 * is exact while the labels fit its effort, and a beam search that bounds what it drops when they do not.
 */
final class LabelSearch {
    private static final int TRIES_PER_LABEL = 16;

    /** By stages done. There are fewer than the stages and one if the labels died out. */
    final List<Layer> layers = new ArrayList<>();

    private final Core core;
    private final Horizon horizon;
    private final double allowance;
    private final boolean costOnly;
    private final long[] loads;
    private Frontier frontier;
    private double lostExcess;
    private double lostLoss = Double.POSITIVE_INFINITY;

    /** Set by {@link #load}: the price of time made idle, and the worst and the total of the measures' losses to come. */
    private double idle;

    private double worst;
    private double total;

    LabelSearch(Core core, Horizon horizon, double allowance, boolean costOnly) {
        this.core = core;
        this.horizon = horizon;
        this.allowance = allowance;
        this.costOnly = costOnly;
        loads = new long[core.axes.size() - 1];
        frontier = new Frontier(loads.length, 1);
        frontier.add(
                frontier.loads.number(loads),
                Layer.NONE,
                Layer.NONE,
                0,
                core.settledLogReliability(),
                0,
                allowance,
                allowance);
        frontier.close(costOnly);
        layers.add(frontier.layer);
    }

    void run(Effort effort) {
        long left = effort.labels();
        int stages = core.stages.size();
        // Each label of the newest layer also holds a vector of loads.
        long widest = effort.labels() / (3 + loads.length / 4);
        for (int s = 0; s < stages; s++) {
            long width = Math.max(16, Math.min(widest, 3 * left / (stages - s + 2)));
            Frontier next = new Frontier(loads.length, (int) width);
            long tries = TRIES_PER_LABEL * width;
            for (int state = 0; state < frontier.loads.size(); state++) {
                long waiting = (long) frontier.leaderCount() - frontier.firstLeader[state];
                // Labels differ much in how many moves they can afford, so each may take several times its share.
                tries -= extend(s, state, next, Math.max(2, 4 * tries / (waiting + 3)));
            }
            lostExcess = Math.max(lostExcess, next.lostExcess);
            lostLoss = Math.min(lostLoss, next.lostLoss);
            if (next.layer.size == 0) {
                return;
            }
            next.close(costOnly);
            left -= next.layer.size;
            layers.add(next.layer);
            frontier = next;
        }
    }

    /** The most that a dropped label could clear the bar by, now that the line clears it by {@code gap} at most. */
    double lostExcess(double gap) {
        return Math.min(lostExcess, gap - lostLoss);
    }

    boolean finished() {
        return layers.size() == core.stages.size() + 1;
    }

    /** The leading labels of the last layer. */
    int[] leaders() {
        return Arrays.copyOf(frontier.leaders, frontier.leaderCount());
    }

    int mostPromising() {
        return frontier.mostPromising();
    }

    /** Tries up to {@code mostMoves} on each label of a load state, and returns the number of tries. */
    private long extend(int s, int state, Frontier next, long mostMoves) {
        int from = frontier.firstLeader[state];
        int to = frontier.firstLeader[state + 1];
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            leastLoss = Math.min(leastLoss, frontier.loss[frontier.leaders[i]]);
        }
        Stopped.check();
        Stage stage = core.stages.get(s);
        long tries = 0;
        for (int m = 0; from < to && m < stage.loss.length && leastLoss + stage.loss[m] < allowance; m++) {
            double loss = leastLoss + stage.loss[m];
            if (m == mostMoves || allowance - loss <= next.cutoff) {
                next.turnAway(loss, allowance - loss);
                break;
            }
            tries++;
            if (load(s, state, stage, m, allowance - loss)) {
                extendLabels(s, from, to, stage, m, next);
                tries += to - from - 1;
            }
        }
        return tries;
    }

    /** Works out the loads after a move. Returns whether they can be finished with less than {@code room} of loss. */
    private boolean load(int s, int state, Stage stage, int move, double room) {
        long[] limit = horizon.limit[s + 1];
        long[] floor = horizon.floor[s + 1];
        Outlook[] outlook = horizon.outlook[s + 1];
        idle = 0;
        worst = 0;
        total = 0;
        for (int axis = 1; axis <= loads.length; axis++) {
            long load = frontier.loads.load(state, axis - 1) + stage.use[axis][move];
            if (load > limit[axis]) {
                return false;
            }
            if (load < floor[axis]) {
                idle += core.axes.price[axis] * (floor[axis] - load);
                load = floor[axis];
            }
            double toCome = allowance - outlook[axis].at(load);
            worst = toCome > worst ? toCome : worst;
            if (idle + worst >= room) {
                return false;
            }
            total += toCome;
            loads[axis - 1] = load;
        }
        return true;
    }

    private void extendLabels(int s, int from, int to, Stage stage, int move, Frontier next) {
        Layer layer = frontier.layer;
        Outlook byCost = horizon.outlook[s + 1][0];
        long limit = horizon.limit[s + 1][0];
        int state = -1;
        for (int i = from; i < to; i++) {
            int label = frontier.leaders[i];
            long cost = layer.cost[label] + stage.use[0][move];
            if (cost > limit) {
                return;
            }
            double loss = frontier.loss[label] + stage.loss[move] + idle;
            double room = byCost.at(cost);
            double excess = (room < allowance - worst ? room : allowance - worst) - loss;
            if (excess <= 0) {
                continue;
            }
            double promise = room - loss - total;
            if (promise <= next.cutoff) {
                next.turnAway(loss + worst, excess);
                continue;
            }
            state = state < 0 ? next.loads.number(loads) : state;
            next.add(
                    state,
                    label,
                    move,
                    cost,
                    layer.logReliability[label] + stage.logReliability[move],
                    loss,
                    excess,
                    promise);
        }
    }
}
