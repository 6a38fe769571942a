package org.pitstop.solver.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.solver.Pay;
import org.pitstop.solver.Problem;
import org.pitstop.solver.SupplyLimit;
import org.pitstop.solver.TimeLimits;

/**
 * The people's side of a model, equations (17) to (20) of Lima (2022): who is hired, and how many jobs of each type
 * each person does. Counting like jobs, and hiring each crew in order, removes most of the symmetry.
 */
public final class CrewModel {
    /** Who is hired moves the bound most, so it is settled before anything else. */
    public static final int HIRING_PRIORITY = 2;

    private static final int NONE = -1;

    /** Larger coefficients are scaled down to this, which keeps the solver's arithmetic sound. */
    private static final double LARGEST_COEFFICIENT = 1e5;

    private final Problem problem;
    private final int[] hired;
    /** By job type, then person. */
    private final int[][] jobs;
    /** Time at a higher rate, extra supplies and the overrun, each with the cost of a unit. */
    private final List<Milp.Term> extras = new ArrayList<>();

    private final int overrun;

    /**
     * @param most the most jobs of each type that can be asked for
     * @param costWeight the objective's coefficient for one unit of cost
     */
    public CrewModel(Milp model, Problem problem, int[] most, double costWeight) {
        this.problem = problem;
        hired = new int[problem.people()];
        jobs = new int[most.length][hired.length];
        Arrays.fill(hired, NONE);
        for (int[] row : jobs) {
            Arrays.fill(row, NONE);
        }
        overrun = problem.overrunCost() == 0
                ? NONE
                : extra(model, (double) problem.times().overrunSteps(), problem.overrunCost(), costWeight);
        for (int crew = 0; crew < problem.crews(); crew++) {
            int first = problem.firstPerson(crew);
            int useful = usefulPeople(crew, most);
            for (int p = first; p < first + useful; p++) {
                addPerson(model, p, most, costWeight);
                if (p > first) {
                    Milp.Row inOrder = model.atMost(0);
                    inOrder.add(hired[p], 1);
                    inOrder.add(hired[p - 1], -1);
                }
            }
        }
        for (SupplyLimit supply : problem.supplies()) {
            addSupply(model, supply, most, costWeight);
        }
    }

    private int extra(Milp model, double upper, long cost, double costWeight) {
        int variable = model.integer(upper, costWeight * (double) cost);
        extras.add(new Milp.Term(variable, (double) cost));
        return variable;
    }

    private void addSupply(Milp model, SupplyLimit supply, int[] most, double costWeight) {
        Milp.Row use = model.atMost((double) supply.limit());
        double total = 0;
        for (int type = 0; type < most.length; type++) {
            total += (double) most[type] * (double) supply.use()[type];
            for (int variable : jobs[type]) {
                if (variable != NONE) {
                    use.add(variable, (double) supply.use()[type]);
                }
            }
        }
        if (supply.extraCost() != SupplyLimit.FORBIDDEN) {
            use.add(extra(model, total, supply.extraCost(), costWeight), -1);
        }
    }

    /** The person's time beyond {@code free} is at most {@code perUnit} times the variable. */
    private void addExcess(Milp model, int person, double free, int variable, double perUnit) {
        int crew = problem.crewOf(person);
        Milp.Row row = model.atMost(0);
        row.add(hired[person], -free);
        row.add(variable, -perUnit);
        for (int type = 0; type < jobs.length; type++) {
            if (jobs[type][person] != NONE) {
                row.add(jobs[type][person], (double) problem.duration(type, crew));
            }
        }
    }

    /** At a flat rate, two people of one crew whose work would fit one are never needed, so all but one are over half full. */
    private int usefulPeople(int crew, int[] most) {
        double work = 0;
        long count = 0;
        for (int type = 0; type < most.length; type++) {
            if (problem.canDo(type, crew)) {
                work += (double) most[type] * problem.duration(type, crew);
                count += most[type];
            }
        }
        long enough = work <= problem.capacity(crew) ? 1 : (long) (2 * work / problem.capacity(crew)) + 1;
        boolean flat = problem.pay(crew).rises().isEmpty() && overrun == NONE;
        return (int) Math.min(problem.count(crew), flat ? Math.min(count, enough) : count);
    }

    private void addPerson(Milp model, int person, int[] most, double costWeight) {
        int crew = problem.crewOf(person);
        long capacity = problem.capacity(crew);
        double scale = scaleFor(capacity);
        hired[person] = model.integer(1, costWeight * problem.hireCost(crew), HIRING_PRIORITY);
        Milp.Row time = model.atMost(0);
        time.add(hired[person], -scale * capacity);
        for (int type = 0; type < most.length; type++) {
            if (most[type] > 0 && problem.canDo(type, crew)) {
                long duration = problem.duration(type, crew);
                long room = duration == 0 ? most[type] : Math.min(most[type], capacity / duration);
                jobs[type][person] = model.integer((double) room, costWeight * problem.jobCost(type, crew));
                time.add(jobs[type][person], scale * duration);
                // The time row alone cannot tell a very short job from none.
                if (duration <= capacity / 1000) {
                    Milp.Row onlyIfHired = model.atMost(0);
                    onlyIfHired.add(jobs[type][person], 1);
                    onlyIfHired.add(hired[person], (double) -room);
                }
            }
        }
        for (Pay.Rise rise : problem.pay(crew).rises()) {
            addExcess(model, person, (double) rise.from(), extra(model, (double) capacity, rise.rate(), costWeight), 1);
        }
        TimeLimits times = problem.times();
        if (overrun != NONE && times.capacity(crew, 0) < capacity) {
            double unit = (double) times.unit(crew);
            addExcess(
                    model,
                    person,
                    (double) problem.instance().breakLength().ticks() / unit,
                    overrun,
                    (double) times.overrunStep().ticks() / unit);
        }
    }

    /** The factor that brings whole numbers up to {@code largest} into a solver's range. A power of two, so exact. */
    public static double scaleFor(long largest) {
        return largest <= LARGEST_COEFFICIENT ? 1 : Math.scalb(1.0, Math.getExponent(LARGEST_COEFFICIENT / largest));
    }

    /** Adds the number of jobs of this type that are done. */
    public void addJobs(Milp.Row row, int type) {
        for (int variable : jobs[type]) {
            if (variable != NONE) {
                row.add(variable, 1);
            }
        }
    }

    /** Adds the whole cost, times a scale. */
    public void addCost(Milp.Row row, double scale) {
        extras.forEach(extra -> row.add(extra.variable(), scale * extra.coefficient()));
        for (int p = 0; p < hired.length; p++) {
            if (hired[p] != NONE) {
                row.add(hired[p], scale * problem.hireCost(problem.crewOf(p)));
            }
            for (int type = 0; type < jobs.length; type++) {
                if (jobs[type][p] != NONE) {
                    row.add(jobs[type][p], scale * problem.jobCost(type, problem.crewOf(p)));
                }
            }
        }
    }

    public Roster read(MilpResult result) {
        int[][] people = new int[jobs.length][];
        for (int type = 0; type < jobs.length; type++) {
            IntStream.Builder doers = IntStream.builder();
            for (int p = 0; p < hired.length; p++) {
                for (int n = jobs[type][p] == NONE ? 0 : result.whole(jobs[type][p]); n > 0; n--) {
                    doers.add(p);
                }
            }
            people[type] = doers.build().toArray();
        }
        return new Roster(problem, people);
    }
}
