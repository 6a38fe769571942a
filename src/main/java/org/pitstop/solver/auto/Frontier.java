package org.pitstop.solver.auto;

import java.util.Arrays;

/** The newest {@link Layer}, with what only it needs: each label's loads, loss and promise, and the leaders' order. */
final class Frontier {
    final Layer layer = new Layer();
    final LoadTable loads;

    double[] loss = new double[16];

    /** The labels that no other dominates, by load state and then by rising cost. */
    int[] leaders = new int[0];

    /** By load state, where its leaders begin. */
    int[] firstLeader = new int[1];

    /** Labels of no more promise than this are turned away. */
    double cutoff = Double.NEGATIVE_INFINITY;

    /** No plan from a label that was turned away clears the bar by more than this. */
    double lostExcess;

    /** No label that was turned away has less loss than this. */
    double lostLoss = Double.POSITIVE_INFINITY;

    private final int width;
    private int[] state = new int[16];
    private double[] excess = new double[16];
    private double[] promise = new double[16];

    /** Holds at most {@code width} labels. */
    Frontier(int measures, int width) {
        loads = new LoadTable(measures);
        this.width = width;
    }

    /** {@code excess} bounds what the label can come to; {@code promise} is a guess at it, for choosing among them. */
    void add(
            int loadState,
            int parent,
            int move,
            long cost,
            double logReliability,
            double labelLoss,
            double labelExcess,
            double labelPromise) {
        if (layer.size == width) {
            halve();
        } else if (layer.size == state.length) {
            grow();
        }
        int at = layer.size++;
        layer.parent[at] = parent;
        layer.move[at] = move;
        layer.cost[at] = cost;
        layer.logReliability[at] = logReliability;
        state[at] = loadState;
        loss[at] = labelLoss;
        excess[at] = labelExcess;
        promise[at] = labelPromise;
    }

    void turnAway(double labelLoss, double labelExcess) {
        lostExcess = Math.max(lostExcess, labelExcess);
        lostLoss = Math.min(lostLoss, labelLoss);
    }

    private void grow() {
        int capacity = Math.min(width, 2 * state.length);
        layer.resize(capacity);
        state = Arrays.copyOf(state, capacity);
        loss = Arrays.copyOf(loss, capacity);
        excess = Arrays.copyOf(excess, capacity);
        promise = Arrays.copyOf(promise, capacity);
    }

    private void halve() {
        cutoff = Math.max(cutoff, Sorting.median(promise, layer.size));
        int ties = layer.size / 2;
        for (int i = 0; i < layer.size; i++) {
            ties -= promise[i] > cutoff ? 1 : 0;
        }
        int kept = 0;
        for (int i = 0; i < layer.size; i++) {
            if (promise[i] > cutoff || (promise[i] == cutoff && ties-- > 0)) {
                layer.parent[kept] = layer.parent[i];
                layer.move[kept] = layer.move[i];
                layer.cost[kept] = layer.cost[i];
                layer.logReliability[kept] = layer.logReliability[i];
                state[kept] = state[i];
                loss[kept] = loss[i];
                excess[kept] = excess[i];
                promise[kept++] = promise[i];
            } else {
                turnAway(loss[i], excess[i]);
            }
        }
        layer.size = kept;
    }

    /** Finds the leaders, and chains the others to them. With {@code costOnly}, reliability does not count. */
    void close(boolean costOnly) {
        layer.resize(layer.size);
        layer.understudy = new int[layer.size];
        Arrays.fill(layer.understudy, Layer.NONE);
        int states = loads.size();
        int[] end = new int[states + 1];
        for (int i = 0; i < layer.size; i++) {
            end[state[i] + 1]++;
        }
        for (int s = 0; s < states; s++) {
            end[s + 1] += end[s];
        }
        leaders = new int[layer.size];
        for (int i = 0; i < layer.size; i++) {
            leaders[end[state[i]]++] = i;
        }
        firstLeader = new int[states + 1];
        int[] scratch = new int[layer.size];
        for (int s = 0; s < states; s++) {
            int from = s == 0 ? 0 : end[s - 1];
            Sorting.sort(leaders, from, end[s], layer.cost, scratch);
            firstLeader[s + 1] = keepLeaders(from, end[s], firstLeader[s], costOnly);
        }
    }

    /** Moves the leaders among {@code leaders[from..to)} down to {@code start}, and returns where they end. */
    private int keepLeaders(int from, int to, int start, boolean costOnly) {
        int next = start;
        for (int i = from; i < to; ) {
            int tie = i + 1;
            int best = leaders[i];
            for (; tie < to && layer.cost[leaders[tie]] == layer.cost[best]; tie++) {
                best = layer.logReliability[leaders[tie]] > layer.logReliability[best] ? leaders[tie] : best;
            }
            boolean leads = next == start
                    || (!costOnly && layer.logReliability[best] > layer.logReliability[leaders[next - 1]]);
            int leader = leads ? best : leaders[next - 1];
            for (; i < tie; i++) {
                if (leaders[i] != leader) {
                    layer.understudy[leaders[i]] = layer.understudy[leader];
                    layer.understudy[leader] = leaders[i];
                }
            }
            if (leads) {
                leaders[next++] = best;
            }
        }
        return next;
    }

    int leaderCount() {
        return firstLeader[firstLeader.length - 1];
    }

    int mostPromising() {
        int best = leaders[0];
        for (int i = 1; i < leaderCount(); i++) {
            best = promise[leaders[i]] > promise[best] ? leaders[i] : best;
        }
        return best;
    }
}
