package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;

/**
 * Turns finished labels into plans. A label counts a crew's work in total, so its jobs may not pack into the people
 * hired. Then every other path that it stands for is tried, for as long as that path would still clear the bar.
 */
final class Harvest {
    /** Patching gives a near miss, so a few are enough. */
    private static final int MOST_PATCHES = 3;

    final List<Draft> drafts = new ArrayList<>();

    /** Crews that some finished label gave more work than all their hires could do. */
    final BitSet overbooked = new BitSet();

    private record Finish(int label, double excess) implements Comparable<Finish> {
        @Override
        public int compareTo(Finish other) {
            return Double.compare(other.excess, excess);
        }
    }

    private final Plant plant;
    private final Core core;
    private final LabelSearch search;
    private final Bar bar;
    private final Staffing staffing;
    private final Detours detours;
    private final Layer last;

    /** The move of each stage. */
    private final int[] path;

    private long steps;
    private int patches;
    private double unsettled;

    Harvest(Plant plant, Node node, Core core, LabelSearch search, Bar bar) {
        this.plant = plant;
        this.core = core;
        this.search = search;
        this.bar = bar;
        Effort effort = node.effort;
        staffing = new Staffing(plant, effort);
        detours = new Detours(plant.problem, node.hires, core);
        steps = effort.staffingSteps(plant.problem.components());
        last = search.layers.get(search.layers.size() - 1);
        path = new int[core.stages.size()];
    }

    /** The most by which a path that was neither staffed nor ruled out clears the bar. */
    double unsettled() {
        return unsettled;
    }

    /** When the labels died out in a beam: finishes the likeliest with the best moves, and patches what does not fit. */
    void salvage() {
        trace(search.layers.size() - 1, search.mostPromising());
        keep(staffing.staff(order()).patched());
    }

    void gather() {
        PriorityQueue<Finish> queue = new PriorityQueue<>();
        int[] finishes = search.leaders();
        for (int label : finishes) {
            queue.add(new Finish(label, excess(label)));
        }
        // The greatest gains first, as each plan found lessens what its neighbours would add.
        List<Integer> unpacked = new ArrayList<>();
        long reserve = steps / 2;
        while (!queue.isEmpty() && steps > (unpacked.isEmpty() ? 0 : reserve)) {
            Finish finish = queue.remove();
            double excess = excess(finish.label);
            if (excess > 0 && excess < finish.excess) {
                queue.add(new Finish(finish.label, excess));
            } else if (excess > 0) {
                trace(path.length, finish.label);
                if (staffPath() != Packing.Verdict.PACKED) {
                    unpacked.add(finish.label);
                }
            }
        }
        for (int label : unpacked) {
            if (!overbooked.isEmpty() || !explore(path.length, label, 0, 0)) {
                queue.add(new Finish(label, 0));
            }
        }
        for (Finish finish : queue) {
            unsettled = Math.max(unsettled, excess(finish.label));
        }
    }

    private double excess(int label) {
        return bar.excess(last.cost[label], last.logReliability[label]);
    }

    private void trace(int done, int label) {
        for (int s = done; s > 0; s--) {
            path[s - 1] = search.layers.get(s).move[label];
            label = search.layers.get(s).parent[label];
        }
    }

    /**
     * Tries every path through a leading label or its understudies, given the later moves and what they add. Returns
     * false if the steps ran out.
     */
    private boolean explore(int done, int leader, long laterCost, double laterLog) {
        if (done == 0) {
            if (staffPath() == Packing.Verdict.UNDECIDED) {
                unsettled = Math.max(unsettled, bar.excess(laterCost, core.settledLogReliability() + laterLog));
            }
            return true;
        }
        Layer layer = search.layers.get(done);
        if (layer.understudy[leader] != Layer.NONE) {
            steps -= path.length - done;
            if (detours.seen(done, leader, path, laterCost, laterLog)) {
                return true;
            }
        }
        Stage stage = core.stages.get(done - 1);
        for (int label = leader; label != Layer.NONE; label = layer.understudy[label]) {
            if (bar.excess(layer.cost[label] + laterCost, layer.logReliability[label] + laterLog) > 0) {
                int move = layer.move[label];
                path[done - 1] = move;
                if (--steps < 0
                        || !explore(
                                done - 1,
                                layer.parent[label],
                                laterCost + stage.use[0][move],
                                laterLog + stage.logReliability[move])) {
                    return false;
                }
            }
        }
        return true;
    }

    private Packing.Verdict staffPath() {
        Stopped.check();
        Roster roster = staffing.staff(order());
        steps -= roster.steps();
        for (int r = roster.overbooked.nextSetBit(0); r >= 0; r = roster.overbooked.nextSetBit(r + 1)) {
            overbooked.set(r, !core.countsTime(r));
        }
        if (roster.verdict() == Packing.Verdict.PACKED || patches++ < MOST_PATCHES) {
            keep(roster.patched());
        }
        return roster.verdict();
    }

    private void keep(@Nullable Draft draft) {
        if (draft != null) {
            drafts.add(draft);
            bar.raise(draft.cost, draft.logReliability);
        }
    }

    private Staffing.Order order() {
        Problem problem = plant.problem;
        byte[] choices = core.settledChoices.clone();
        int[] hired = new int[problem.crews()];
        int[] jobs = new int[problem.components()];
        int count = 0;
        for (int s = 0; s < path.length; s++) {
            Stage stage = core.stages.get(s);
            Move move = stage.moves[path[s]];
            if (move.pattern != null) {
                byte[] chosen = move.pattern.choices();
                System.arraycopy(
                        chosen, 0, choices, plant.blocks.get(stage.block).first(), chosen.length);
            } else if (stage.crew != Stage.NONE) {
                hired[stage.crew] = move.hired;
            }
            if (move.replaced == Move.NONE) {
                System.arraycopy(move.jobs, 0, jobs, count, move.jobs.length);
                count += move.jobs.length;
            }
        }
        for (int s = 0; s < path.length; s++) {
            Move move = core.stages.get(s).moves[path[s]];
            // A salvaged path may ask to transfer more jobs than there are.
            for (int j = 0, done = 0; move.replaced != Move.NONE && j < count && done < move.jobs.length; j++) {
                jobs[j] = jobs[j] == move.replaced ? move.jobs[done++] : jobs[j];
            }
        }
        return new Staffing.Order(choices, Arrays.copyOf(jobs, count), hired);
    }
}
