package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Step;
import org.pitstop.model.WorkTime;

/**
 * Tells whether other inputs would call for other jobs, without solving again. An exchange drops one of the plan's jobs
 * and takes, for no more money, a job that it lacks. The crews' time is left out of account.
 */
public final class JobValues {
    /** A gain in log reliability below this is not worth a word: it is a twentieth of a point at most. */
    private static final double NEGLIGIBLE = 5e-4;

    /** A job, what it costs in parts and the cheapest labour, and what it adds to the plan's log reliability. */
    private record Worth(double cost, double gain) {}

    private final Plan plan;
    private final double baseline;

    public JobValues(Plan plan) {
        this.plan = plan;
        baseline = bestExchange(new Evaluator(plan.instance()));
    }

    /** The other instance is the plan's own, with other lifetimes or age factors. */
    public boolean wouldChangeUnder(Instance other) {
        return bestExchange(new Evaluator(other)) > baseline + NEGLIGIBLE;
    }

    private double bestExchange(Evaluator evaluator) {
        Instance instance = evaluator.instance();
        List<Worth> taken = new ArrayList<>();
        List<Worth> left = new ArrayList<>();
        double best = 0;
        for (int c = 0; c < instance.components().size(); c++) {
            Component component = instance.components().get(c);
            int own = plan.actionIndex(c);
            double now = log(evaluator, c, own);
            double paid = cost(instance, c, own);
            for (int a = Plan.NOTHING; a < instance.actionsOf(c).size(); a++) {
                if (a != own
                        && (a == Plan.NOTHING
                                ? !component.mandatory()
                                : component.allows(instance.actionsOf(c).get(a)))) {
                    double more = cost(instance, c, a) - paid;
                    double gain = log(evaluator, c, a) - now;
                    if (more <= 0) {
                        best = Math.max(best, gain);
                        taken.add(new Worth(-more, -gain));
                    } else {
                        left.add(new Worth(more, gain));
                    }
                }
            }
        }
        taken.sort(Comparator.comparingDouble(Worth::cost));
        left.sort(Comparator.comparingDouble(Worth::cost));
        double affordable = 0;
        int next = 0;
        for (Worth dropped : taken) {
            for (; next < left.size() && left.get(next).cost <= dropped.cost; next++) {
                affordable = Math.max(affordable, left.get(next).gain);
            }
            best = Math.max(best, affordable - dropped.gain);
        }
        return best;
    }

    private double log(Evaluator evaluator, int component, int action) {
        Instance instance = evaluator.instance();
        IntUnaryOperator actionOf = c -> c == component ? action : plan.actionIndex(c);
        return evaluator
                .subsystemSurvival(instance.structure().top(instance.subsystemOf(component)), actionOf)
                .log();
    }

    private static double cost(Instance instance, int component, int action) {
        if (action == Plan.NOTHING) {
            return 0;
        }
        double cost =
                instance.actionsOf(component).get(action).partsCost().decimal().doubleValue();
        for (Step step : instance.workOf(component, action)) {
            double least = step.isWait() ? 0 : Double.POSITIVE_INFINITY;
            for (Crew crew : instance.crew()) {
                for (String trade : crew.trades()) {
                    WorkTime time = step.durations().get(trade);
                    if (time != null && crew.count() > 0) {
                        least = Math.min(
                                least,
                                step.people()
                                        * time.units()
                                        * crew.variableCost().decimal().doubleValue());
                    }
                }
            }
            cost += least;
        }
        return cost;
    }
}
