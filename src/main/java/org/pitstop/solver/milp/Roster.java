package org.pitstop.solver.milp;

import org.pitstop.model.Plan;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Workload;

/** How many jobs of each type each person does, with the exact cost. */
public final class Roster {
    private final Problem problem;
    /** For each job type, the person of each of its jobs. */
    private final int[][] people;

    private final long cost;
    private final boolean fits;

    Roster(Problem problem, int[][] people) {
        this.problem = problem;
        this.people = people;
        Workload workload = new Workload(problem);
        boolean fitting = true;
        for (int type = 0; type < people.length; type++) {
            for (int person : people[type]) {
                fitting &= workload.fits(type, person);
                workload.add(type, person);
            }
        }
        cost = workload.cost();
        fits = fitting;
    }

    public long cost() {
        return cost;
    }

    /** Whether it keeps to every limit by exact arithmetic, which a solver's tolerance does not promise. */
    public boolean fits() {
        return fits;
    }

    /** The person for each component, given choices that imply the jobs of this roster. */
    public int[] assign(int[] chosen) {
        int[] taken = new int[people.length];
        int[] assigned = new int[chosen.length];
        for (int c = 0; c < chosen.length; c++) {
            Choice choice = problem.choices(c)[chosen[c]];
            assigned[c] = choice.isJob() ? people[choice.jobType()][taken[choice.jobType()]++] : Plan.NOTHING;
        }
        return assigned;
    }
}
