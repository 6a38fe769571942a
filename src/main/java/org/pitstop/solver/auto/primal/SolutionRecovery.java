package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.auto.decomposition.Constraint;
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

/**
 * Turns finished labels into plans. A label counts a crew's work in total, so its jobs may not pack into the people
 * hired, or may cost more when they do. Then every other path that it stands for is tried, for as long as that path
 * would still beat the cutoff.
 */
public final class SolutionRecovery {
    /** Repair gives a near miss, so a few are enough. */
    private static final int MOST_REPAIRS = 3;

    public final List<Incumbent> incumbents = new ArrayList<>();
    /** Constraints that the labels did not count, and were wrong about. */
    public final BitSet violated = new BitSet();

    private record Finish(int label, double excess) implements Comparable<Finish> {
        @Override
        public int compareTo(Finish other) {
            return Double.compare(other.excess, excess);
        }
    }

    private final Decomposition decomposition;
    private final Node node;
    private final Core core;
    private final Labeling labeling;
    private final Cutoff cutoff;
    private final CrewAssignment assignment;
    private final ExploredPaths explored;
    private final Layer last;
    /** The arc of each stage. */
    private final int[] path;

    private long steps;
    private int repairs;
    private double unsettled;
    private double greatestGain;
    private boolean overruns;

    public SolutionRecovery(Decomposition decomposition, Node node, Core core, Labeling labeling, Cutoff cutoff) {
        this.decomposition = decomposition;
        this.node = node;
        this.core = core;
        this.labeling = labeling;
        this.cutoff = cutoff;
        assignment = new CrewAssignment(decomposition, node);
        explored = new ExploredPaths(decomposition.problem, node.ranges, core);
        steps = node.effort.staffingSteps(decomposition.problem.components());
        last = labeling.layers.get(labeling.layers.size() - 1);
        path = new int[core.stages.size()];
    }

    /** The most by which a path that was neither staffed nor ruled out beats the cutoff. */
    public double unsettled() {
        return unsettled;
    }

    /** The most by which a plan that was found beat the cutoff. */
    public double greatestGain() {
        return greatestGain;
    }

    /** Whether some plan needed more overrun than its label paid for. */
    public boolean overruns() {
        return overruns;
    }

    /** When the labels died out in a beam: finishes the likeliest with the best arcs, and repairs what does not fit. */
    public void salvage() {
        trace(labeling.layers.size() - 1, labeling.mostPromising());
        keep(staffPath().incumbent());
    }

    public void recover() {
        PriorityQueue<Finish> queue = new PriorityQueue<>();
        for (int label : labeling.efficient()) {
            queue.add(new Finish(label, excess(label)));
        }
        // The greatest gains first, as each plan found lessens what its neighbours would add.
        List<Integer> unmet = new ArrayList<>();
        long reserve = steps / 2;
        while (!queue.isEmpty() && steps > (unmet.isEmpty() ? 0 : reserve)) {
            Finish finish = queue.remove();
            double excess = excess(finish.label);
            if (excess > 0 && excess < finish.excess) {
                queue.add(new Finish(finish.label, excess));
            } else if (excess > 0) {
                trace(path.length, finish.label);
                tryPath();
                if (excess(finish.label) > 0) {
                    unmet.add(finish.label);
                }
            }
        }
        for (int label : unmet) {
            if (!violated.isEmpty() || overruns || !explore(path.length, label, 0, 0)) {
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
            path[s - 1] = labeling.layers.get(s).arc[label];
            label = labeling.layers.get(s).parent[label];
        }
    }

    /**
     * Tries every path through an efficient label or those that it dominates, given the later arcs and what they add.
     * Returns false if the steps ran out.
     */
    private boolean explore(int done, int efficient, long laterCost, double laterLog) {
        if (done == 0) {
            CrewAssignment.Staffed staffed = tryPath();
            if (staffed.verdict() != Packing.Verdict.IMPOSSIBLE) {
                unsettled = Math.max(
                        unsettled,
                        cutoff.excess(laterCost + staffed.unevenPay(), core.settledLogReliability() + laterLog));
            }
            return true;
        }
        Layer layer = labeling.layers.get(done);
        if (layer.nextDominated[efficient] != Layer.NONE) {
            steps -= path.length - done;
            if (explored.seen(done, efficient, path, laterCost, laterLog)) {
                return true;
            }
        }
        Stage stage = core.stages.get(done - 1);
        for (int label = efficient; label != Layer.NONE; label = layer.nextDominated[label]) {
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

    private CrewAssignment.Staffed tryPath() {
        Cancellation.check();
        CrewAssignment.Staffed staffed = staffPath();
        steps -= staffed.steps();
        for (int m = 0; m < decomposition.constraints.basic().size(); m++) {
            Constraint constraint = node.prices.constraints.get(m);
            if (!core.resources.counts(m)
                    && node.ranges.inPlay(constraint)
                    && core.resources.misjudges(m, staffed.excess(constraint))) {
                violated.set(m);
            }
        }
        if (staffed.verdict() == Packing.Verdict.PACKED || repairs++ < MOST_REPAIRS) {
            keep(staffed.incumbent());
            overruns |= staffed.overrun() > node.ranges.leastOverrun();
        }
        return staffed;
    }

    private void keep(@Nullable Incumbent incumbent) {
        if (incumbent != null) {
            incumbents.add(incumbent);
            greatestGain = Math.max(greatestGain, cutoff.excess(incumbent.cost, incumbent.logReliability));
            cutoff.raise(incumbent.cost, incumbent.logReliability);
        }
    }

    private CrewAssignment.Staffed staffPath() {
        Pattern[] patterns = core.bestPatterns.clone();
        int[] hired = new int[decomposition.problem.crews()];
        IntList all = new IntList();
        for (int s = 0; s < path.length; s++) {
            Stage stage = core.stages.get(s);
            Arc arc = stage.arcs[path[s]];
            if (arc.pattern != null) {
                patterns[stage.block] = arc.pattern;
            } else if (stage.crew != Stage.NONE) {
                hired[stage.crew] = (int) arc.amount;
            }
            if (arc.replaced == Arc.NONE) {
                all.addAll(arc.jobs);
            }
        }
        int[] jobs = all.toArray();
        for (int s = 0; s < path.length; s++) {
            Arc arc = core.stages.get(s).arcs[path[s]];
            // A salvaged path may ask to transfer more jobs than there are.
            for (int j = 0, done = 0; arc.replaced != Arc.NONE && j < jobs.length && done < arc.jobs.length; j++) {
                jobs[j] = jobs[j] == arc.replaced ? arc.jobs[done++] : jobs[j];
            }
        }
        return assignment.staff(patterns, jobs, hired);
    }
}
