package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pitstop.solver.Choice;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.packing.Packing;
import org.pitstop.solver.auto.support.Effort;

/** Gives each job of a path to a person of its crew. It remembers packings, as neighbouring paths share many. */
final class CrewAssignment {
    /**
     * @param jobs each is {@code jobType * crews + crew}, and together they are the jobs of the choices
     * @param hired by crew
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Order(byte[] choices, int[] jobs, int[] hired) {}

    private final Decomposition decomposition;
    private final Problem problem;
    private final Effort effort;
    private final Map<JobSet, Packing> packings = new HashMap<>();

    CrewAssignment(Decomposition decomposition, Effort effort) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        this.effort = effort;
    }

    PlanRepair staff(Order order) {
        int crews = problem.crews();
        int[] jobs = order.jobs();
        Arrays.sort(jobs);
        int[] counts = new int[crews];
        for (int job : jobs) {
            counts[job % crews]++;
        }
        PlanRepair roster = new PlanRepair(decomposition, order.choices());
        int[] componentOf = components(order.choices(), jobs);
        for (int r = 0; r < crews; r++) {
            if (counts[r] == 0) {
                continue;
            }
            int[] components = new int[counts[r]];
            long[] lengths = new long[counts[r]];
            int[] key = new int[counts[r] + 1];
            for (int j = 0, at = 0; at < components.length; j++) {
                if (jobs[j] % crews == r) {
                    components[at] = componentOf[j];
                    lengths[at] = problem.duration(jobs[j] / crews, r);
                    key[at++] = jobs[j];
                }
            }
            key[counts[r]] = -1 - order.hired()[r];
            JobSet signature = JobSet.of(key);
            Packing packing = packings.get(signature);
            if (packing == null) {
                packing =
                        Packing.of(lengths, order.hired()[r], problem.capacity(r), effort.packingSteps(lengths.length));
                packings.put(signature, packing);
                roster.spend(packing.steps());
            }
            roster.add(r, components, packing);
        }
        return roster;
    }

    /** For each of the sorted jobs, a component whose choice is of its type. */
    private int[] components(byte[] choices, int[] jobs) {
        int[] next = new int[problem.jobTypes()];
        for (int j = jobs.length - 1; j >= 0; j--) {
            next[jobs[j] / problem.crews()] = j;
        }
        int[] componentOf = new int[jobs.length];
        for (int c = 0; c < choices.length; c++) {
            Choice choice = problem.choices(c)[choices[c]];
            if (choice.isJob()) {
                componentOf[next[choice.jobType()]++] = c;
            }
        }
        return componentOf;
    }
}
