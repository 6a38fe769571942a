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
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/** The plans and the bounds that the solves of one run have given so far. Thread-safe. */
final class Findings {
    /** A step of the ceiling ends this far below the next possible cost. */
    private static final double STEP_MARGIN = 1.5e-4;

    private final Problem problem;
    private final Run run;
    private final List<Plan> plans = new ArrayList<>();
    /** No plan within the budget has a smaller loss. */
    private final NavigableMap<Long, Double> leastLoss = new TreeMap<>();

    /** They stand in for the plans that SCIP has not reached, and have no part in a proof. */
    private final List<Plan> first;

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
                double cost = steps.isEmpty()
                        ? problem.amount(entry.getKey())
                        : problem.amount(entry.getKey() + 1) - STEP_MARGIN;
                steps.addFirst(new Ceiling.Step(cost, Math.min(1, Math.nextUp(Math.exp(-loss)))));
            }
        }
        return run.partial(
                Front.of(Stream.concat(front().plans().stream(), first.stream()).toList()),
                new Ceiling(List.copyOf(steps)));
    }
}
