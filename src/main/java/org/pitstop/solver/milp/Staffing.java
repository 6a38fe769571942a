package org.pitstop.solver.milp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Problem;

/** Finds the cheapest people for given actions, and remembers the answer for each multiset of jobs. Thread-safe. */
public final class Staffing {
    /** With a total above this many units of money, a solver's arithmetic cannot tell one unit from the next. */
    private static final double LARGEST_EXACT_COST = 1e12;

    /** About 100 MB of remembered answers. */
    private static final long MOST_REMEMBERED_JOBS = 5_000_000;

    /**
     * The people for one multiset of jobs.
     *
     * @param roster the cheapest found that fits the break, if any
     * @param proved whether none is cheaper; with no roster, whether none exists
     */
    public record Answer(@Nullable Roster roster, boolean proved) {}

    private final Problem problem;
    private final MilpSolver solver;
    private final Map<JobSet, Answer> known = new ConcurrentHashMap<>();

    public Staffing(Problem problem, MilpSolver solver) {
        this.problem = problem;
        this.solver = solver;
    }

    /** Staffs a place in {@link Problem#choices} for each component. */
    public Answer cheapest(int[] chosen, double seconds, BooleanSupplier stop) {
        JobSet jobs = problem.jobsOf(chosen);
        Answer answer = known.get(jobs);
        if (answer == null) {
            answer = solve(jobs, seconds, stop);
            if ((long) known.size() * (chosen.length + 4L * problem.jobTypes()) > MOST_REMEMBERED_JOBS) {
                known.clear();
            }
            known.put(jobs, answer);
        }
        return answer;
    }

    private Answer solve(JobSet jobs, double seconds, BooleanSupplier stop) {
        int[] counts = new int[problem.jobTypes()];
        if (jobs.types().length == 0) {
            return new Answer(new Roster(problem, new int[counts.length][0]), true);
        }
        for (int type : jobs.types()) {
            counts[type]++;
        }
        Milp model = new Milp();
        CrewModel crew = new CrewModel(model, problem, counts, costWeight(problem));
        for (int type = 0; type < counts.length; type++) {
            if (counts[type] > 0) {
                crew.addJobs(model.exactly(counts[type]), type);
            }
        }
        MilpResult result = solver.solve(model, seconds, stop);
        if (!result.hasSolution()) {
            return new Answer(null, result.end() == MilpResult.End.INFEASIBLE);
        }
        Roster roster = crew.read(result);
        return roster.fits()
                ? new Answer(roster, noneCheaper(problem, roster.cost(), result))
                : new Answer(null, false);
    }

    /** The coefficient for one unit of cost in an objective: 1 where it can be, so that the solver sees whole steps. */
    public static double costWeight(Problem problem) {
        return problem.dearest() <= 1e8 ? 1 : 1.0 / (1 << 14);
    }

    /** What the bound of a model whose objective is cost proves, less the solver's tolerance. */
    public static long leastCost(Problem problem, MilpResult result) {
        return (long) Math.max(0, Math.ceil(result.bound() / costWeight(problem) * (1 - 1e-6) - 0.5));
    }

    /** Whether the bound of a model whose objective is cost rules out everything below this cost. */
    public static boolean noneCheaper(Problem problem, long cost, MilpResult result) {
        return problem.dearest() <= LARGEST_EXACT_COST && result.bound() / costWeight(problem) > cost - 0.5;
    }
}
