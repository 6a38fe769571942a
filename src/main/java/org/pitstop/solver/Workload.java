package org.pitstop.solver;

import org.pitstop.model.Plan;
import org.pitstop.model.Structure;

/**
 * Who works how long, what is used up, and what it all costs, as jobs come and go. Every solver costs its plans here.
 * Nobody may be given more than {@link #fits}.
 */
public final class Workload {
    private static final long UNKNOWN = -1;

    private final Problem problem;
    private final long[] load;
    private final int[] jobs;
    private final long[] used;

    /** By job type, where there can be an overrun. */
    private final int[] count;

    private long cost;
    private long overrun;

    public Workload(Problem problem) {
        this.problem = problem;
        load = new long[problem.people()];
        jobs = new int[load.length];
        used = new long[problem.supplies().size()];
        count = new int[problem.times().overrunSteps() > 0 ? problem.jobTypes() : 0];
    }

    public long cost() {
        return cost + overrun() * problem.overrunCost();
    }

    public long costWithoutOverrun() {
        return cost;
    }

    public long load(int person) {
        return load[person];
    }

    public boolean isHired(int person) {
        return jobs[person] > 0;
    }

    /** The fewest steps by which the break must overrun. */
    public long overrun() {
        if (overrun == UNKNOWN) {
            overrun = 0;
            for (int p = 0; p < load.length; p++) {
                overrun = Math.max(overrun, problem.times().overrunFor(problem.crewOf(p), load[p]));
            }
            for (int t = 0; problem.instance().timed() && t < count.length; t++) {
                overrun = Math.max(overrun, count[t] > 0 ? problem.leastOverrun(t) : 0);
            }
        }
        return overrun;
    }

    public boolean fits(int jobType, int person) {
        return hasTime(jobType, person) && hasSupplies(jobType);
    }

    /** Whether the person is qualified, and has the time. */
    public boolean hasTime(int jobType, int person) {
        int crew = problem.crewOf(person);
        return problem.canDo(jobType, crew) && load[person] + problem.duration(jobType, crew) <= problem.capacity(crew);
    }

    public boolean hasSupplies(int jobType) {
        for (int s : problem.suppliesOf(jobType)) {
            SupplyLimit supply = problem.supplies().get(s);
            if (!supply.allows(used[s] + supply.use()[jobType])) {
                return false;
            }
        }
        return true;
    }

    /** What giving the person this job would add to the cost, apart from supplies, which are the same for anybody. */
    public long extraCost(int jobType, int person) {
        int crew = problem.crewOf(person);
        long time = problem.duration(jobType, crew);
        long extra = problem.jobCost(jobType, crew) + extraPay(person, time);
        return count.length == 0
                ? extra
                : extra
                        + problem.overrunCost()
                                * Math.max(0, problem.times().overrunFor(crew, load[person] + time) - overrun());
    }

    /** The hiring and the surcharge that one more job of this length would add. */
    public long extraPay(int person, long time) {
        Pay pay = problem.pay(problem.crewOf(person));
        return (jobs[person] == 0 ? pay.hiring() : 0)
                + pay.surcharge(load[person] + time)
                - pay.surcharge(load[person]);
    }

    public void add(int jobType, int person) {
        book(jobType, person, 1);
    }

    public void remove(int jobType, int person) {
        book(jobType, person, -1);
    }

    /** Adds the job (sign 1) or removes it (sign -1). */
    public void book(int jobType, int person, int sign) {
        int crew = problem.crewOf(person);
        bookTime(person, problem.duration(jobType, crew), sign);
        cost += sign * problem.jobCost(jobType, crew);
        for (int s : problem.suppliesOf(jobType)) {
            SupplyLimit supply = problem.supplies().get(s);
            cost -= supply.cost(used[s]);
            used[s] += sign * supply.use()[jobType];
            cost += supply.cost(used[s]);
        }
        if (count.length > 0) {
            count[jobType] += sign;
            noteOverrun(problem.leastOverrun(jobType), sign);
        }
    }

    /**
     * Counts the component's job in (sign 1) or out (sign -1) of {@code jobsInside}, which is by subsystem. Access is paid for
     * with the first job inside, and no longer once the last has gone.
     */
    public void bookAccess(int component, int sign, int[] jobsInside) {
        Structure structure = problem.instance().structure();
        for (int s = problem.instance().subsystemOf(component); s != Structure.SYSTEM; s = structure.parent(s)) {
            jobsInside[s] += sign;
            int access = problem.subtree(s).accessType();
            if (access != Plan.NOTHING && jobsInside[s] == Math.max(0, sign)) {
                book(access, problem.nobody(), sign);
            }
        }
    }

    /** Gives the person a seat in a step of timed work (sign 1), or takes it back (sign -1). */
    public void bookSeat(int person, long time, int sign) {
        bookTime(person, time, sign);
        cost += sign * time * problem.rate(problem.crewOf(person));
    }

    private void bookTime(int person, long time, int sign) {
        if (sign < 0) {
            load[person] -= time;
            jobs[person]--;
        }
        cost += sign * extraPay(person, time);
        if (count.length > 0) {
            noteOverrun(problem.times().overrunFor(problem.crewOf(person), load[person] + time), sign);
        }
        if (sign > 0) {
            load[person] += time;
            jobs[person]++;
        }
    }

    private void noteOverrun(long needed, int sign) {
        if (needed > 0 && overrun != UNKNOWN && needed >= overrun) {
            overrun = sign > 0 ? needed : UNKNOWN;
        }
    }
}
