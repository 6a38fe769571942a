package org.pitstop.solver.scip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.MilpSolver;
import org.pitstop.solver.milp.Roster;
import org.pitstop.solver.milp.Staffing;

/**
 * Answers the two questions of the epsilon-constraint method. SCIP works to tolerances, so each of its answers is
 * worked out again exactly, and counts as proved only if it then meets SCIP's own bound. An answer that a tolerance let
 * in is excluded and the question is asked again; a model that was scaled for the wrong loss is scaled again.
 */
final class Oracle {
    /** Below this, a scaled loss is too near SCIP's tolerances for a relative 1e-11 to be seen. */
    private static final double LEAST_SCALED_LOSS = PlanModel.SCALED_LOSS / 10;

    private static final double SMALLEST_LOSS = 1e-290;
    private static final int MOST_ROUNDS = 200;

    /** A plan with its pattern for each subsystem, and whether no staffing of those patterns is cheaper. */
    record Point(Plan plan, long cost, List<Integer> picks, boolean cheapestStaffing) {
        double loss() {
            return 0.0 - plan.logReliability();
        }
    }

    /**
     * What came of one question.
     *
     * @param proved whether the point is the best; with no point, whether there is none
     */
    record Answer(@Nullable Point point, boolean proved) {}

    private final Menu menu;
    private final Problem problem;
    private final MilpSolver solver;
    private final Staffing staffing;
    private final Findings findings;
    private final Run run;

    Oracle(Menu menu, MilpSolver solver, Findings findings, Run run) {
        this.menu = menu;
        this.problem = menu.problem();
        this.solver = solver;
        this.staffing = new Staffing(problem, solver);
        this.findings = findings;
        this.run = run;
    }

    /** The most reliable plan within the budget. {@code dearer} is the answer to a higher budget, if there is one. */
    Answer mostReliable(long budget, @Nullable Point dearer, double seconds) {
        double deadline = run.seconds() + seconds;
        List<List<Integer>> excluded = new ArrayList<>();
        if (dearer != null && dearer.cheapestStaffing() && dearer.cost() > budget && dearer.cost() > 1e5) {
            excluded.add(dearer.picks());
        }
        double typical = dearer != null ? dearer.loss() : menu.leastLoss();
        Point best = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            typical = Math.max(typical, SMALLEST_LOSS);
            PlanModel model = PlanModel.mostReliable(
                    menu, budget, typical, best == null ? Double.POSITIVE_INFINITY : best.loss());
            excluded.forEach(model::exclude);
            MilpResult result = solve(model, deadline);
            if (!result.hasSolution()) {
                return new Answer(best, result.end() == MilpResult.End.INFEASIBLE);
            }
            double bound = menu.leastLoss() + Math.max(0, result.bound()) * typical / PlanModel.SCALED_LOSS;
            Point point = point(model, result, deadline);
            boolean within = point != null && point.cost() <= budget;
            if (point != null && within && (best == null || point.loss() < best.loss())) {
                best = point;
            }
            double loss = best == null ? Double.POSITIVE_INFINITY : best.loss();
            findings.bound(budget, Math.min(bound, loss) * (1 - 1e-9) - 1e-9 * typical);
            boolean sharp = loss * PlanModel.SCALED_LOSS >= LEAST_SCALED_LOSS * typical;
            if (loss == 0 || (sharp && bound >= loss * (1 - Reliability.TOLERANCE / 10))) {
                return new Answer(best, true);
            }
            if (result.end() != MilpResult.End.OPTIMAL
                    || (!within && !staffed(model, result, deadline).proved())) {
                break;
            }
            // These patterns are now settled: either they are the best so far, or they are out of reach.
            excluded.add(model.picks(result));
            typical = best == null ? typical : loss;
        }
        return new Answer(best, false);
    }

    /** The cheapest plan that is at least this reliable. */
    Answer cheapest(double reliability, double seconds) {
        double mostLoss = reliability <= 0 ? Double.POSITIVE_INFINITY : -Reliability.leastLog(reliability);
        return cheapest(mostLoss, plan -> plan.reaches(reliability), seconds);
    }

    /** The cheapest plan that is as reliable as this one. */
    Answer cheapestLike(Point point, double seconds) {
        double log = point.plan().logReliability();
        return cheapest(
                log <= Reliability.LOG_ZERO ? Double.POSITIVE_INFINITY : point.loss(),
                plan -> !Reliability.better(log, plan.logReliability()),
                seconds);
    }

    private Answer cheapest(double mostLoss, Predicate<Plan> reliableEnough, double seconds) {
        double deadline = run.seconds() + seconds;
        List<List<Integer>> excluded = new ArrayList<>();
        Point best = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            PlanModel model = PlanModel.cheapest(menu, mostLoss);
            excluded.forEach(model::exclude);
            MilpResult result = solve(model, deadline);
            if (!result.hasSolution()) {
                return new Answer(best, result.end() == MilpResult.End.INFEASIBLE);
            }
            if (excluded.isEmpty()) {
                findings.costAtLeast(Staffing.leastCost(problem, result), mostLoss);
            }
            Point point = point(model, result, deadline);
            if (point != null && reliableEnough.test(point.plan()) && (best == null || point.cost() < best.cost())) {
                best = point;
            }
            if (best != null && Staffing.noneCheaper(problem, best.cost(), result)) {
                return new Answer(best, true);
            }
            if (result.end() != MilpResult.End.OPTIMAL
                    || !staffed(model, result, deadline).proved()) {
                break;
            }
            excluded.add(model.picks(result));
        }
        return new Answer(best, false);
    }

    private MilpResult solve(PlanModel model, double deadline) {
        return solver.solve(model.milp(), deadline - run.seconds(), this::reportAndPoll);
    }

    private Staffing.Answer staffed(PlanModel model, MilpResult result, double deadline) {
        return staffing.cheapest(menu.choices(model.picks(result)), deadline - run.seconds(), this::reportAndPoll);
    }

    /** The solution's patterns with the cheapest people found for them, or null if they do not fit the break. */
    private @Nullable Point point(PlanModel model, MilpResult result, double deadline) {
        Roster roster = model.roster(result);
        boolean cheapest = false;
        if (result.end() == MilpResult.End.OPTIMAL) {
            Staffing.Answer answer = staffed(model, result, deadline);
            Roster other = answer.roster();
            if (other != null && (!roster.fits() || other.cost() <= roster.cost())) {
                roster = other;
                cheapest = answer.proved();
            }
        }
        if (!roster.fits()) {
            return null;
        }
        List<Integer> picks = model.picks(result);
        int[] chosen = menu.choices(picks);
        Plan plan = problem.plan(chosen, roster.assign(chosen));
        findings.add(plan);
        return new Point(plan, roster.cost(), picks, cheapest);
    }

    private boolean reportAndPoll() {
        run.report(findings::fractionDone, findings::soFar);
        return run.shouldStop();
    }
}
