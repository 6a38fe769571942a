package org.pitstop.solver.auto.labeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.auto.support.Effort;

/**
 * The labelling algorithm: dynamic programming over the stages of a core, as for a shortest path with resource
 * constraints. Each crew's work is counted in total, and not person by person. It is exact while the labels fit its
 * effort, and a beam search that bounds what it drops when they do not.
 */
public final class Labeling {
    /** Extensions tried for each label that a layer may hold. More drops fewer arcs unseen, and takes longer. */
    private static final int TRIES_PER_LABEL = 16;

    /** The least width of the beam. A narrower one saves little, and dies out more often. */
    private static final int NARROWEST = 16;

    /** By stages done. There are fewer than the stages and one if the labels died out. */
    public final List<Layer> layers = new ArrayList<>();

    private final Core core;
    private final ResourceWindows windows;
    private final double maxReducedCost;
    private final boolean costOnly;
    private final long[] loads;
    private OpenLayer open;
    private double droppedExcess;
    private double droppedReducedCost = Double.POSITIVE_INFINITY;

    /** Set by {@link #extendLoads}: the price of what is left unused; and of the reduced costs to come, the worst and the sum. */
    private double idle;

    private double worst;
    private double total;

    public Labeling(Core core, ResourceWindows windows, double maxReducedCost, boolean costOnly) {
        this.core = core;
        this.windows = windows;
        this.maxReducedCost = maxReducedCost;
        this.costOnly = costOnly;
        loads = new long[core.resources.size() - 1];
        open = new OpenLayer(loads.length);
        open.open(1, 1, 1, 1);
        open.add(
                open.loads.number(loads),
                Layer.NONE,
                Layer.NONE,
                0,
                core.settledLogReliability(),
                0,
                maxReducedCost,
                maxReducedCost);
        open.close(costOnly);
        layers.add(open.layer.trimmed());
    }

    public void run(Effort effort) {
        long left = effort.labels();
        int stages = core.stages.size();
        // Each label of the newest layer also holds a vector of loads.
        long widest = Math.max(NARROWEST, effort.labels() / (3 + loads.length / 4));
        OpenLayer next = new OpenLayer(loads.length);
        for (int s = 0; s < stages; s++) {
            long width = Math.max(NARROWEST, Math.min(widest, 3 * left / (stages - s + 2)));
            next.open(
                    (int) width,
                    widest,
                    (long) open.efficientCount() * core.stages.get(s).arcs.length,
                    open.loads.size());
            extendAll(s, next, TRIES_PER_LABEL * width);
            droppedExcess = Math.max(droppedExcess, next.droppedExcess);
            droppedReducedCost = Math.min(droppedReducedCost, next.droppedReducedCost);
            if (next.layer.size == 0) {
                return;
            }
            next.close(costOnly);
            left -= next.layer.size;
            layers.add(next.layer.trimmed());
            OpenLayer spent = open;
            open = next;
            next = spent;
        }
    }

    private void extendAll(int s, OpenLayer next, long tries) {
        int efficient = open.efficientCount();
        for (int state = 0; state < open.loads.size(); state++) {
            long waiting = (long) efficient - open.firstEfficient[state];
            // Labels differ much in how many arcs they can afford, so each may take several times its share.
            tries -= extend(s, state, next, Math.max(2, 4 * tries / (waiting + 3)));
        }
    }

    /** The most that a dropped label could beat the cutoff by, now that the bound beats it by {@code gap} at most. */
    public double droppedExcess(double gap) {
        return Math.min(droppedExcess, gap - droppedReducedCost);
    }

    public long labelsMade() {
        long made = 0;
        for (Layer layer : layers) {
            made += layer.size;
        }
        return made;
    }

    public boolean finished() {
        return layers.size() == core.stages.size() + 1;
    }

    /** The efficient labels of the last layer. */
    public int[] efficient() {
        return Arrays.copyOf(open.efficient, open.efficientCount());
    }

    public int mostPromising() {
        return open.mostPromising();
    }

    /** Tries up to {@code mostArcs} on each label of a load state, and returns the number of tries. */
    private long extend(int s, int state, OpenLayer next, long mostArcs) {
        int from = open.firstEfficient[state];
        int to = open.firstEfficient[state + 1];
        double leastReducedCost = Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            leastReducedCost = Math.min(leastReducedCost, open.reducedCost[open.efficient[i]]);
        }
        Cancellation.check();
        Stage stage = core.stages.get(s);
        if (stage.covered != Stage.NONE) {
            int arc = stage.arcCovering(open.loads.load(state, stage.covered - 1));
            if (arc != Stage.NONE
                    && extendLoads(s, state, stage, arc, maxReducedCost - leastReducedCost - stage.reducedCost[arc])) {
                extendLabels(s, from, to, stage, arc, next);
            }
            return (long) to - from;
        }
        long tries = 0;
        for (int m = 0;
                from < to && m < stage.reducedCost.length && leastReducedCost + stage.reducedCost[m] < maxReducedCost;
                m++) {
            double reducedCost = leastReducedCost + stage.reducedCost[m];
            if (m == mostArcs || maxReducedCost - reducedCost <= next.beamThreshold) {
                next.drop(reducedCost, maxReducedCost - reducedCost);
                break;
            }
            tries++;
            if (extendLoads(s, state, stage, m, maxReducedCost - reducedCost)) {
                extendLabels(s, from, to, stage, m, next);
                tries += to - from - 1;
            }
        }
        return tries;
    }

    /** Works out the loads after an arc. Returns whether they can be finished with less than {@code room} of reduced cost. */
    private boolean extendLoads(int s, int state, Stage stage, int arc, double room) {
        long paid = stage.paidFor == Stage.NONE ? 0 : stage.arcs[arc].amount;
        if (paid > 0 && paid > open.loads.load(state, stage.paidFor - 1)) {
            return false;
        }
        long[] limit = windows.limit[s + 1];
        long[] floor = windows.floor[s + 1];
        CompletionBound[] completion = windows.completion[s + 1];
        idle = 0;
        worst = 0;
        total = 0;
        for (int resource = 1; resource <= loads.length; resource++) {
            long load = open.loads.load(state, resource - 1) + stage.use[resource][arc];
            if (load > limit[resource]) {
                return false;
            }
            if (load < floor[resource]) {
                idle += core.resources.price[resource] * (floor[resource] - load);
                load = floor[resource];
            }
            double toCome = maxReducedCost - completion[resource].at(load);
            worst = toCome > worst ? toCome : worst;
            if (idle + worst >= room) {
                return false;
            }
            total += toCome;
            loads[resource - 1] = load;
        }
        return true;
    }

    /**
     * Extends the efficient labels of one load state by one arc. Keep this and {@link #extendLoads} whole: Java inlines a method of
     * under 325 bytes, and the one large method that results takes it a sixth of a short solve to compile.
     */
    private void extendLabels(int s, int from, int to, Stage stage, int arc, OpenLayer next) {
        int[] efficient = open.efficient;
        long[] costs = open.layer.cost;
        double[] logReliabilities = open.layer.logReliability;
        double[] reducedCosts = open.reducedCost;
        long arcCost = stage.use[0][arc];
        double arcLogReliability = stage.logReliability[arc];
        double arcReducedCost = stage.reducedCost[arc];
        CompletionBound byCost = windows.completion[s + 1][0];
        long limit = windows.limit[s + 1][0];
        ReliabilityBound reliability = windows.reliability;
        double roomByLoads = maxReducedCost - worst;
        int state = -1;
        for (int i = from; i < to; i++) {
            int label = efficient[i];
            long cost = costs[label] + arcCost;
            if (cost > limit) {
                return;
            }
            double reducedCost = reducedCosts[label] + arcReducedCost + idle;
            double room = byCost.at(cost);
            double excess = (room < roomByLoads ? room : roomByLoads) - reducedCost;
            double logReliability = logReliabilities[label] + arcLogReliability;
            if (excess <= 0
                    || (reliability != null && !reliability.allows(s + 1, logReliability, reducedCost, worst))) {
                continue;
            }
            double estimate = room - reducedCost - total;
            if (estimate <= next.beamThreshold) {
                next.drop(reducedCost + worst, excess);
                continue;
            }
            state = state < 0 ? next.loads.number(loads) : state;
            next.add(state, label, arc, cost, logReliability, reducedCost, excess, estimate);
        }
    }
}
