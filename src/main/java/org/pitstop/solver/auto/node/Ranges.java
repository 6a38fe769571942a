package org.pitstop.solver.auto.node;

import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Decomposition;

/** What branching has left open: for each crew the least and the most people hired, and the steps of overrun. */
public final class Ranges {
    private final Problem problem;
    private final int[] least;
    private final int[] most;
    private final long leastOverrun;
    private final long mostOverrun;
    private final long[] capacity;

    private Ranges(Problem problem, int[] least, int[] most, long leastOverrun, long mostOverrun) {
        this.problem = problem;
        this.least = least;
        this.most = most;
        this.leastOverrun = leastOverrun;
        this.mostOverrun = mostOverrun;
        capacity = new long[least.length];
        for (int r = 0; r < capacity.length; r++) {
            capacity[r] = problem.times().capacity(r, mostOverrun);
        }
    }

    /** Every possibility. People and overrun that cost nothing may as well all be there. */
    static Ranges any(Decomposition decomposition) {
        Problem problem = decomposition.problem;
        int[] least = new int[problem.crews()];
        int[] most = new int[problem.crews()];
        for (int r = 0; r < most.length; r++) {
            most[r] = decomposition.pools.people(r).length;
            least[r] = problem.hireCost(r) == 0 ? most[r] : 0;
        }
        long overrun = problem.times().overrunSteps();
        return new Ranges(problem, least, most, problem.overrunCost() == 0 ? overrun : 0, overrun);
    }

    public int least(int crew) {
        return least[crew];
    }

    public int most(int crew) {
        return most[crew];
    }

    public long leastOverrun() {
        return leastOverrun;
    }

    public long mostOverrun() {
        return mostOverrun;
    }

    /** The relaxation pays for the least overrun, and has the time of the most. */
    public long overrunCost() {
        return leastOverrun * problem.overrunCost();
    }

    public long capacity(int crew) {
        return capacity[crew];
    }

    public boolean canDo(int jobType, int crew) {
        long duration = problem.duration(jobType, crew);
        return duration != Problem.CANNOT
                && duration <= capacity[crew]
                && (duration > 0 || problem.leastOverrun(jobType) <= mostOverrun);
    }

    /** Whether any job can count against the constraint. */
    public boolean inPlay(Constraint constraint) {
        return constraint.crew == Constraint.EVERY_CREW || most[constraint.crew] > 0;
    }

    public Ranges with(int crew, int newLeast, int newMost) {
        Ranges narrower = new Ranges(problem, least.clone(), most.clone(), leastOverrun, mostOverrun);
        narrower.least[crew] = newLeast;
        narrower.most[crew] = newMost;
        return narrower;
    }

    public Ranges withOverrun(long newLeast, long newMost) {
        return new Ranges(problem, least, most, newLeast, newMost);
    }
}
