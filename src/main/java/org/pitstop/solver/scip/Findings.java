package org.pitstop.solver.scip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.CeilingSteps;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/** The plans and the bounds that the solves of one run have given so far. Thread-safe. */
final class Findings {
    private final Problem problem;
    private final Run run;
    private final List<Plan> plans = new ArrayList<>();

    /** No plan within the budget has a smaller loss. */
    private final NavigableMap<Long, Double> leastLoss = new TreeMap<>();

    /** They stand in for the plans that SCIP has not reached, and have no part in a proof. */
    private final List<Plan> first;

    /** By a loss, the least that a plan with no more loss costs. */
    private final NavigableMap<Double, Long> leastCost = new TreeMap<>();

    private double fractionDone;

    Findings(Menu menu, Run run) {
        this.problem = menu.problem();
        this.run = run;
        first = new FirstPlans(menu).find(run::shouldStop);
        leastLoss.put(problem.dearest(), menu.leastLoss() * (1 - Reliability.TOLERANCE));
    }

    synchronized void add(Plan plan) {
        plans.add(plan);
    }

    synchronized void bound(long budget, double loss) {
        leastLoss.merge(budget, loss, Math::max);
    }

    synchronized void costAtLeast(long cost, double mostLoss) {
        leastCost.merge(mostLoss, cost, Math::max);
    }

    synchronized void advance(double fraction) {
        fractionDone += fraction;
    }

    synchronized double fractionDone() {
        return fractionDone;
    }

    /** Of equal plans the same one is kept, in whatever order the threads found them. */
    synchronized Front front() {
        List<Plan> all = new ArrayList<>(plans);
        all.sort(Comparator.comparingDouble(Plan::cost).thenComparing(Findings::compareJobs));
        all.addAll(run.options().start().plans());
        return Front.of(all);
    }

    private static int compareJobs(Plan a, Plan b) {
        int order = 0;
        for (int c = 0; order == 0 && c < a.instance().components().size(); c++) {
            order = a.actionIndex(c) != b.actionIndex(c)
                    ? a.actionIndex(c) - b.actionIndex(c)
                    : a.personIndex(c) - b.personIndex(c);
        }
        return order;
    }

    synchronized Outcome soFar() {
        Deque<Ceiling.Step> steps = new ArrayDeque<>();
        double loss = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Long, Double> entry : leastLoss.descendingMap().entrySet()) {
            if (entry.getValue() > loss) {
                loss = entry.getValue();
                double cost =
                        steps.isEmpty() ? problem.amount(entry.getKey()) : CeilingSteps.reach(problem, entry.getKey());
                steps.addFirst(new Ceiling.Step(cost, Math.min(1, Math.nextUp(Math.exp(-loss)))));
            }
        }
        Front all =
                Front.of(Stream.concat(front().plans().stream(), first.stream()).toList());
        return run.partial(
                all,
                new Ceiling(List.copyOf(steps)),
                costFloor(run.options().goal().select(all)));
    }

    private double costFloor(Front answer) {
        if (answer.isEmpty()) {
            return 0;
        }
        double loss = -(run.options().goal() instanceof Goal.Target target
                ? Reliability.leastLog(target.reliability())
                : answer.get(0).logReliability());
        long floor = leastCost.tailMap(loss, true).values().stream().reduce(0L, Math::max);
        for (Map.Entry<Long, Double> entry : leastLoss.entrySet()) {
            floor = entry.getValue() > loss * (1 + Reliability.TOLERANCE) ? Math.max(floor, entry.getKey() + 1) : floor;
        }
        return Math.min(problem.amount(floor), answer.get(0).cost());
    }
}
