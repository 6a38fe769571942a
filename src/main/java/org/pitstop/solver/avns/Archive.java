package org.pitstop.solver.avns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.Thinning;
import org.pitstop.solver.milp.Roster;
import org.pitstop.solver.milp.Staffing;

/** The front that the search has so far, with its hypervolume and each plan's distance from the ideal point. */
final class Archive {
    /** In components, summed over plans: about 100 MB. A front that outgrows it is thinned by half. */
    private static final int MOST_KEPT = 20_000_000;

    /** In components, summed over plans: what can be evaluated afresh at the end of a run, and in a hurry. */
    private static final int MOST_RETURNED = 2_000_000;

    private static final int MOST_RETURNED_IN_A_HURRY = 200_000;

    /** One assignment model may take this share of the time limit, or a second if that is more. */
    private static final double STAFFING_SHARE = 0.02;

    private final Problem problem;
    private final Run run;
    private ParetoArchive<Solution> front = new ParetoArchive<>();
    private long entries;
    private long measuredAt = -1;
    private long restaffedAt;
    private double hypervolume;
    private double[] distances = new double[0];
    private double nearest;

    Archive(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    boolean isEmpty() {
        return front.size() == 0;
    }

    /** How many plans have ever entered. */
    long entries() {
        return entries;
    }

    /** Returns the feasible draft's place in the front, or null if it has none. */
    @Nullable
    Solution offer(Draft draft) {
        double logReliability = draft.logReliability();
        if (!front.accepts(draft.cost(), logReliability)) {
            return null;
        }
        Solution solution = draft.snapshot();
        front.add(draft.cost(), logReliability, solution);
        entries++;
        if (front.size() > plansIn(MOST_KEPT)) {
            ParetoArchive<Solution> thinned = new ParetoArchive<>();
            for (int i : spread(front.size() / 2)) {
                thinned.add(front.cost(i), front.logReliability(i), front.item(i));
            }
            front = thinned;
        }
        return solution;
    }

    void carryOn(Front start, Draft draft) {
        for (Plan plan : start.plans()) {
            if (run.shouldStop()) {
                return;
            }
            draft.load(c -> problem.choiceOf(c, plan.actionIndex(c)), plan::personIndex);
            offer(draft);
        }
    }

    /** Section 3.5: gives each plan that has entered since the last call the cheapest people for its actions. */
    void restaff(Staffing staffing, Draft draft, BooleanSupplier stop) {
        double turn = Math.max(1, STAFFING_SHARE * (run.seconds() + run.secondsLeft()));
        // From the cheap end, because a plan that gets cheaper displaces only plans that have had their turn.
        for (int i = 0; restaffedAt != entries && i < front.size(); i++) {
            Solution solution = front.item(i);
            if (solution.restaffed) {
                continue;
            }
            if (stop.getAsBoolean()) {
                return;
            }
            solution.restaffed = true;
            int[] chosen = solution.chosen();
            Roster roster = staffing.cheapest(chosen, turn, stop).roster();
            if (roster != null && roster.cost() < front.cost(i)) {
                int[] people = roster.assign(chosen);
                draft.load(c -> chosen[c], c -> people[c]);
                Solution cheaper = offer(draft);
                if (cheaper != null) {
                    cheaper.restaffed = true;
                }
                i = front.lastWithin(roster.cost());
            }
        }
        restaffedAt = entries;
    }

    /** Up to no reliability and the dearest conceivable plan. */
    double hypervolume() {
        measure();
        return hypervolume;
    }

    /** Draws a plan with a chance in proportion to its distance from the ideal point, to the power of minus focus. */
    Solution select(double focus, SplittableRandom random) {
        measure();
        while (true) {
            int i = random.nextInt(front.size());
            if (distances[i] <= nearest || random.nextDouble() < StrictMath.pow(nearest / distances[i], focus)) {
                return front.item(i);
            }
        }
    }

    /** The ideal point has no cost and no risk. Each axis is measured in the front's worst value on it. */
    private void measure() {
        if (measuredAt == entries) {
            return;
        }
        measuredAt = entries;
        int size = front.size();
        double mostRisk = Math.max(Double.MIN_NORMAL, -Math.expm1(front.logReliability(0)));
        double mostCost = (double) Math.max(1, front.cost(size - 1));
        distances = new double[size];
        nearest = Double.POSITIVE_INFINITY;
        hypervolume = 0;
        for (int i = 0; i < size; i++) {
            double risk = -Math.expm1(front.logReliability(i));
            double across = front.cost(i) / mostCost;
            distances[i] = Math.sqrt(risk / mostRisk * (risk / mostRisk) + across * across);
            nearest = Math.min(nearest, distances[i]);
            hypervolume += (1 - risk) * ((i + 1 < size ? front.cost(i + 1) : problem.dearest()) - front.cost(i));
        }
    }

    Outcome outcome(boolean hurry) {
        Set<Integer> places = new TreeSet<>();
        Goal goal = run.options().goal();
        if (goal instanceof Goal.WholeFront) {
            int most = Math.min(Outcome.MOST_UNPROVED_PLANS, plansIn(hurry ? MOST_RETURNED_IN_A_HURRY : MOST_RETURNED));
            Arrays.stream(spread(most)).forEach(places::add);
        } else {
            int near = goal instanceof Goal.Target target
                    ? (int) IntStream.range(0, front.size())
                            .filter(i -> front.logReliability(i) < Reliability.leastLog(target.reliability()))
                            .count()
                    : front.lastWithin(problem.costWithin(((Goal.Budget) goal).cost()));
            IntStream.rangeClosed(near - 1, near + 1)
                    .filter(i -> i >= 0 && i < front.size())
                    .forEach(places::add);
        }
        List<Plan> plans = new ArrayList<>(run.options().start().plans());
        places.forEach(i -> plans.add(front.item(i).plan(problem)));
        return run.partial(Front.of(plans), Ceiling.NONE);
    }

    private int plansIn(int components) {
        return Math.max(10, components / Math.max(1, problem.components()));
    }

    private int[] spread(int most) {
        double[] costs = new double[front.size()];
        double[] reliabilities = new double[costs.length];
        Arrays.setAll(costs, i -> (double) front.cost(i));
        Arrays.setAll(reliabilities, i -> Math.exp(front.logReliability(i)));
        return Thinning.keep(costs, reliabilities, most);
    }
}
