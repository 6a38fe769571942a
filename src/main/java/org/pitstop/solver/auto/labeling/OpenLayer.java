package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import org.pitstop.solver.Sorting;

/**
 * The newest {@link Layer}, with what only it needs: each label's loads, reduced cost and estimate, and the efficient
 * labels' order. Two of these serve all the stages in turn, since fresh memory costs as much as filling it.
 */
final class OpenLayer {

    final Layer layer = new Layer();
    final LoadTable loads;

    double[] reducedCost = new double[0];

    /** The labels that no other dominates, by load state and then by rising cost. */
    int[] efficient = new int[0];

    /** By load state, where its efficient labels begin. */
    int[] firstEfficient = new int[1];

    /** Labels of no more estimate than this are dropped. */
    double beamThreshold;

    /** No plan from a label that was dropped beats the cutoff by more than this. */
    double droppedExcess;

    /** No label that was dropped has less reduced cost than this. */
    double droppedReducedCost;

    private int width;

    private int[] state = new int[0];
    private int[] scratch = new int[0];
    private double[] excess = new double[0];
    private double[] estimate = new double[0];

    OpenLayer(int constraints) {
        loads = new LoadTable(constraints);
    }

    /**
     * Empties it, to hold {@code mostLabels} labels at most.
     *
     * @param mostEver at any stage, so that it takes no more memory than the effort allows
     * @param mostOffered no more than this will be added
     * @param expectedStates about how many different loads they have
     */
    void open(int mostLabels, long mostEver, long mostOffered, int expectedStates) {
        long needed = Math.min(mostLabels, mostOffered);
        if (state.length < needed) {
            allocate((int) Math.min(mostEver, Math.max(needed, 2L * state.length)));
        }
        width = mostLabels;
        layer.size = 0;
        loads.clear(expectedStates);
        beamThreshold = Double.NEGATIVE_INFINITY;
        droppedExcess = 0;
        droppedReducedCost = Double.POSITIVE_INFINITY;
    }

    /** {@code excess} bounds what the label can come to; {@code estimate} is a guess at it, for choosing among them. */
    void add(
            int loadState,
            int parent,
            int arc,
            long cost,
            double logReliability,
            double labelReducedCost,
            double labelExcess,
            double labelEstimate) {
        if (layer.size == width) {
            halve();
        }
        int at = layer.size++;
        layer.parent[at] = parent;
        layer.arc[at] = arc;
        layer.cost[at] = cost;
        layer.logReliability[at] = logReliability;
        state[at] = loadState;
        reducedCost[at] = labelReducedCost;
        excess[at] = labelExcess;
        estimate[at] = labelEstimate;
    }

    void drop(double labelReducedCost, double labelExcess) {
        droppedExcess = Math.max(droppedExcess, labelExcess);
        droppedReducedCost = Math.min(droppedReducedCost, labelReducedCost);
    }

    private void allocate(int capacity) {
        layer.resize(capacity);
        state = new int[capacity];
        reducedCost = new double[capacity];
        excess = new double[capacity];
        estimate = new double[capacity];
        efficient = new int[capacity];
        scratch = new int[capacity];
    }

    /** The beam: keeps the half of the labels with the best estimates. */
    private void halve() {
        int size = layer.size;
        beamThreshold = Math.max(beamThreshold, Sorting.median(estimate, size));
        int ties = size / 2;
        for (int i = 0; i < size; i++) {
            ties -= estimate[i] > beamThreshold ? 1 : 0;
        }
        int kept = 0;
        double mostExcess = droppedExcess;
        double leastReducedCost = droppedReducedCost;
        for (int i = 0; i < size; i++) {
            if (estimate[i] > beamThreshold || (estimate[i] == beamThreshold && ties-- > 0)) {
                layer.parent[kept] = layer.parent[i];
                layer.arc[kept] = layer.arc[i];
                layer.cost[kept] = layer.cost[i];
                layer.logReliability[kept] = layer.logReliability[i];
                state[kept] = state[i];
                reducedCost[kept] = reducedCost[i];
                excess[kept] = excess[i];
                estimate[kept++] = estimate[i];
            } else {
                mostExcess = excess[i] > mostExcess ? excess[i] : mostExcess;
                leastReducedCost = reducedCost[i] < leastReducedCost ? reducedCost[i] : leastReducedCost;
            }
        }
        drop(leastReducedCost, mostExcess);
        layer.size = kept;
    }

    /** Finds the efficient labels, and chains the others to them. With {@code costOnly}, reliability does not count. */
    void close(boolean costOnly) {
        Arrays.fill(layer.nextDominated, 0, layer.size, Layer.NONE);
        groupByState();
        int from = 0;
        int kept = 0;
        for (int s = 0; s < loads.size(); s++) {
            int to = firstEfficient[s];
            firstEfficient[s] = kept;
            Sorting.sort(efficient, from, to, layer.cost, scratch);
            kept = keepEfficient(from, to, kept, costOnly);
            from = to;
        }
        firstEfficient[loads.size()] = kept;
    }

    /** A counting sort of all the labels into {@link #efficient}. It leaves in {@link #firstEfficient} where each state ends. */
    private void groupByState() {
        int states = loads.size();
        if (firstEfficient.length <= states) {
            firstEfficient = new int[2 * states];
        }
        int[] next = firstEfficient;
        Arrays.fill(next, 0, states + 1, 0);
        for (int i = 0; i < layer.size; i++) {
            next[state[i] + 1]++;
        }
        for (int s = 0; s < states; s++) {
            next[s + 1] += next[s];
        }
        for (int i = 0; i < layer.size; i++) {
            efficient[next[state[i]]++] = i;
        }
    }

    /** Moves the efficient labels among {@code efficient[from..to)} down to {@code start}, and returns where they end. */
    private int keepEfficient(int from, int to, int start, boolean costOnly) {
        int next = start;
        for (int i = from; i < to; ) {
            int tie = i + 1;
            int best = efficient[i];
            for (; tie < to && layer.cost[efficient[tie]] == layer.cost[best]; tie++) {
                best = layer.logReliability[efficient[tie]] > layer.logReliability[best] ? efficient[tie] : best;
            }
            boolean leads = next == start
                    || (!costOnly && layer.logReliability[best] > layer.logReliability[efficient[next - 1]]);
            int dominant = leads ? best : efficient[next - 1];
            for (; i < tie; i++) {
                if (efficient[i] != dominant) {
                    layer.nextDominated[efficient[i]] = layer.nextDominated[dominant];
                    layer.nextDominated[dominant] = efficient[i];
                }
            }
            if (leads) {
                efficient[next++] = best;
            }
        }
        return next;
    }

    int efficientCount() {
        return firstEfficient[loads.size()];
    }

    int mostPromising() {
        int best = efficient[0];
        for (int i = 1; i < efficientCount(); i++) {
            best = estimate[efficient[i]] > estimate[best] ? efficient[i] : best;
        }
        return best;
    }
}
