package org.pitstop.solver.auto.labeling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Sorting;

/** The newest {@link Layer}, with what only it needs: each label's loads, reduced cost and estimate, and the efficient labels' order. */
final class OpenLayer {
    final Layer layer = new Layer();
    final LoadTable loads;

    double[] reducedCost = new double[0];

    /** The labels that no other dominates, by load state and then by rising cost. */
    int[] efficient = new int[0];

    /** By load state, where its efficient labels begin. */
    int[] firstEfficient = new int[1];

    /** Labels of no more estimate than this are dropped. */
    double beamThreshold = Double.NEGATIVE_INFINITY;

    /** No plan from a label that was dropped beats the cutoff by more than this. */
    double droppedExcess;

    /** No label that was dropped has less reduced cost than this. */
    double droppedReducedCost = Double.POSITIVE_INFINITY;

    private final int width;
    private int[] state = new int[0];
    private double[] excess = new double[0];
    private double[] estimate = new double[0];

    /** Holds at most {@code width} labels. The layer before it, if any, says how large it is likely to be. */
    OpenLayer(int constraints, int width, @Nullable OpenLayer before) {
        loads = new LoadTable(constraints, before == null ? 0 : before.loads.size());
        this.width = width;
        resize(before == null ? 1 : 16 + before.layer.size * 3 / 2);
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
        } else if (layer.size == state.length) {
            resize(2 * state.length);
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

    private void resize(int wanted) {
        int capacity = Math.min(width, wanted);
        layer.resize(capacity);
        state = Arrays.copyOf(state, capacity);
        reducedCost = Arrays.copyOf(reducedCost, capacity);
        excess = Arrays.copyOf(excess, capacity);
        estimate = Arrays.copyOf(estimate, capacity);
    }

    private void halve() {
        beamThreshold = Math.max(beamThreshold, Sorting.median(estimate, layer.size));
        int ties = layer.size / 2;
        for (int i = 0; i < layer.size; i++) {
            ties -= estimate[i] > beamThreshold ? 1 : 0;
        }
        int kept = 0;
        for (int i = 0; i < layer.size; i++) {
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
                drop(reducedCost[i], excess[i]);
            }
        }
        layer.size = kept;
    }

    /** Finds the efficient labels, and chains the others to them. With {@code costOnly}, reliability does not count. */
    void close(boolean costOnly) {
        layer.resize(layer.size);
        layer.nextDominated = new int[layer.size];
        Arrays.fill(layer.nextDominated, Layer.NONE);
        int states = loads.size();
        int[] end = new int[states + 1];
        for (int i = 0; i < layer.size; i++) {
            end[state[i] + 1]++;
        }
        for (int s = 0; s < states; s++) {
            end[s + 1] += end[s];
        }
        efficient = new int[layer.size];
        for (int i = 0; i < layer.size; i++) {
            efficient[end[state[i]]++] = i;
        }
        firstEfficient = new int[states + 1];
        int[] scratch = new int[layer.size];
        for (int s = 0; s < states; s++) {
            int from = s == 0 ? 0 : end[s - 1];
            Sorting.sort(efficient, from, end[s], layer.cost, scratch);
            firstEfficient[s + 1] = keepEfficient(from, end[s], firstEfficient[s], costOnly);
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
        return firstEfficient[firstEfficient.length - 1];
    }

    int mostPromising() {
        int best = efficient[0];
        for (int i = 1; i < efficientCount(); i++) {
            best = estimate[efficient[i]] > estimate[best] ? efficient[i] : best;
        }
        return best;
    }
}
