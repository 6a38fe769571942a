package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.labeling.Arc;
import org.pitstop.solver.auto.labeling.Core;
import org.pitstop.solver.auto.labeling.Labeling;
import org.pitstop.solver.auto.labeling.Layer;
import org.pitstop.solver.auto.labeling.Stage;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.packing.Packing;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.auto.support.Effort;

/**
 * Turns finished labels into plans. A label counts a crew's work in total, so its jobs may not pack into the people
 * hired. Then every other path that it stands for is tried, for as long as that path would still beat the cutoff.
 */
public final class SolutionRecovery {
    /** Patching gives a near miss, so a few are enough. */
    private static final int MOST_PATCHES = 3;

    public final List<Incumbent> incumbents = new ArrayList<>();

    /** Crews that some finished label gave more work than all their hires could do. */
    public final BitSet violated = new BitSet();

    private record Finish(int label, double excess) implements Comparable<Finish> {
        @Override
        public int compareTo(Finish other) {
            return Double.compare(other.excess, excess);
        }
    }

    private final Decomposition decomposition;
    private final Core core;
    private final Labeling search;
    private final Cutoff cutoff;
    private final CrewAssignment staffing;
    private final ExploredPaths explored;
    private final Layer last;

    /** The arc of each stage. */
    private final int[] path;

    private long steps;
    private int patches;
    private double unsettled;

    public SolutionRecovery(Decomposition decomposition, Node node, Core core, Labeling search, Cutoff cutoff) {
        this.decomposition = decomposition;
        this.core = core;
        this.search = search;
        this.cutoff = cutoff;
        Effort effort = node.effort;
        staffing = new CrewAssignment(decomposition, effort);
        explored = new ExploredPaths(decomposition.problem, node.ranges, core);
        steps = effort.staffingSteps(decomposition.problem.components());
        last = search.layers.get(search.layers.size() - 1);
        path = new int[core.stages.size()];
    }

    /** The most by which a path that was neither staffed nor ruled out beats the cutoff. */
    public double unsettled() {
        return unsettled;
    }

    /** When the labels died out in a beam: finishes the likeliest with the best arcs, and patches what does not fit. */
    public void salvage() {
        trace(search.layers.size() - 1, search.mostPromising());
        keep(staffing.staff(order()).patched());
    }

    public void gather() {
        PriorityQueue<Finish> queue = new PriorityQueue<>();
        int[] finishes = search.efficient();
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
            if (!violated.isEmpty() || !explore(path.length, label, 0, 0)) {
                queue.add(new Finish(label, 0));
            }
        }
        for (Finish finish : queue) {
            unsettled = Math.max(unsettled, excess(finish.label));
        }
    }

    private double excess(int label) {
        return cutoff.excess(last.cost[label], last.logReliability[label]);
    }

    private void trace(int done, int label) {
        for (int s = done; s > 0; s--) {
            path[s - 1] = search.layers.get(s).arc[label];
            label = search.layers.get(s).parent[label];
        }
    }

    /**
     * Tries every path through a efficient label or its dominated labels, given the later arcs and what they add. Returns
     * false if the steps ran out.
     */
    private boolean explore(int done, int dominant, long laterCost, double laterLog) {
        if (done == 0) {
            if (staffPath() == Packing.Verdict.UNDECIDED) {
                unsettled = Math.max(unsettled, cutoff.excess(laterCost, core.settledLogReliability() + laterLog));
            }
            return true;
        }
        Layer layer = search.layers.get(done);
        if (layer.nextDominated[dominant] != Layer.NONE) {
            steps -= path.length - done;
            if (explored.seen(done, dominant, path, laterCost, laterLog)) {
                return true;
            }
        }
        Stage stage = core.stages.get(done - 1);
        for (int label = dominant; label != Layer.NONE; label = layer.nextDominated[label]) {
            if (cutoff.excess(layer.cost[label] + laterCost, layer.logReliability[label] + laterLog) > 0) {
                int arc = layer.arc[label];
                path[done - 1] = arc;
                if (--steps < 0
                        || !explore(
                                done - 1,
                                layer.parent[label],
                                laterCost + stage.use[0][arc],
                                laterLog + stage.logReliability[arc])) {
                    return false;
                }
            }
        }
        return true;
    }

    private Packing.Verdict staffPath() {
        Cancellation.check();
        PlanRepair roster = staffing.staff(order());
        steps -= roster.steps();
        for (int r = roster.violated.nextSetBit(0); r >= 0; r = roster.violated.nextSetBit(r + 1)) {
            violated.set(r, !core.countsTime(r));
        }
        if (roster.verdict() == Packing.Verdict.PACKED || patches++ < MOST_PATCHES) {
            keep(roster.patched());
        }
        return roster.verdict();
    }

    private void keep(@Nullable Incumbent incumbent) {
        if (incumbent != null) {
            incumbents.add(incumbent);
            cutoff.raise(incumbent.cost, incumbent.logReliability);
        }
    }

    private CrewAssignment.Order order() {
        Problem problem = decomposition.problem;
        byte[] choices = core.settledChoices.clone();
        int[] hired = new int[problem.crews()];
        int[] jobs = new int[problem.components()];
        int count = 0;
        for (int s = 0; s < path.length; s++) {
            Stage stage = core.stages.get(s);
            Arc arc = stage.arcs[path[s]];
            if (arc.pattern != null) {
                byte[] chosen = arc.pattern.choices();
                System.arraycopy(
                        chosen,
                        0,
                        choices,
                        decomposition.blocks.get(stage.block).first(),
                        chosen.length);
            } else if (stage.crew != Stage.NONE) {
                hired[stage.crew] = arc.hired;
            }
            if (arc.replaced == Arc.NONE) {
                System.arraycopy(arc.jobs, 0, jobs, count, arc.jobs.length);
                count += arc.jobs.length;
            }
        }
        for (int s = 0; s < path.length; s++) {
            Arc arc = core.stages.get(s).arcs[path[s]];
            // A salvaged path may ask to transfer more jobs than there are.
            for (int j = 0, done = 0; arc.replaced != Arc.NONE && j < count && done < arc.jobs.length; j++) {
                jobs[j] = jobs[j] == arc.replaced ? arc.jobs[done++] : jobs[j];
            }
        }
        return new CrewAssignment.Order(choices, Arrays.copyOf(jobs, count), hired);
    }
}
