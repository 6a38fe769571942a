package org.pitstop.solver.auto.primal;

import java.util.HashMap;
import java.util.Map;
import org.pitstop.solver.IntList;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.labeling.Arc;
import org.pitstop.solver.auto.labeling.Core;
import org.pitstop.solver.auto.labeling.Stage;
import org.pitstop.solver.auto.node.Ranges;

/** Remembers the ends of paths that have been explored, so that the same jobs reached another way are not tried again. */
final class ExploredPaths {
    private record Seen(long cost, double logReliability) {}

    private final Map<JobSet, Seen> seen = new HashMap<>();
    private final Problem problem;
    private final Core core;

    /** Crews of one whose time the labels count, and is all that matters: any path's jobs fit, and cost what it says. */
    private final boolean[] sureToFit;

    ExploredPaths(Problem problem, Ranges ranges, Core core) {
        this.problem = problem;
        this.core = core;
        sureToFit = new boolean[problem.crews()];
        for (int r = 0; r < sureToFit.length; r++) {
            sureToFit[r] = ranges.most(r) == 1
                    && ranges.curve(r) == null
                    && core.resources.counts(r)
                    && problem.pay(r).rises().isEmpty()
                    && problem.supplies().isEmpty()
                    && ranges.leastOverrun() == ranges.mostOverrun();
        }
    }

    /** Whether this label was reached before, from later arcs that pack alike and are no worse. */
    boolean seen(int done, int label, int[] path, long laterCost, double laterLog) {
        int crews = problem.crews();
        IntList key = new IntList();
        // Negative numbers in separate ranges keep the label, the stage and the hires apart from the jobs.
        key.add(Integer.MIN_VALUE + label);
        key.add(-1 - done);
        for (int s = done; s < path.length; s++) {
            Stage stage = core.stages.get(s);
            Arc arc = stage.arcs[path[s]];
            if (stage.crew != Stage.NONE) {
                key.add(-2 - path.length - ((int) arc.amount * crews + stage.crew));
            }
            for (int job : arc.jobs) {
                if (arc.replaced != Arc.NONE) {
                    key.add(problem.jobTypes() * crews + arc.replaced);
                }
                if (!sureToFit[job % crews] || problem.duration(job / crews, job % crews) == 0) {
                    key.add(job);
                }
            }
        }
        JobSet jobs = JobSet.of(key.toArray());
        Seen before = seen.get(jobs);
        if (before != null && before.cost <= laterCost && before.logReliability >= laterLog) {
            return true;
        }
        seen.put(jobs, new Seen(laterCost, laterLog));
        return false;
    }
}
