package org.pitstop.report.chart;

import java.util.Optional;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.KnownFront;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;

/**
 * All that the chart of a front shows, but for the marks on single plans.
 *
 * @param earlier drawn in grey, to show what a change has cost
 * @param doNothing the plan with no jobs, if it is feasible
 * @param logRisk whether the upright axis is the risk, on a logarithmic scale
 */
public record FrontScene(
        KnownFront known,
        Front earlier,
        Optional<Plan> doNothing,
        Criteria criteria,
        boolean logRisk,
        Figures figures,
        Colouring colouring) {
    /** Coloured by the people hired. */
    public FrontScene(
            KnownFront known,
            Front earlier,
            Optional<Plan> doNothing,
            Criteria criteria,
            boolean logRisk,
            Figures figures) {
        this(known, earlier, doNothing, criteria, logRisk, figures, Colouring.byPeople(known.front()));
    }

    /** Whether most plans are so near 1 that a plain axis would flatten them. */
    public static boolean suitsLogRisk(Front front) {
        return front.size() > 2
                && front.get(front.size() / 2).risk() < front.get(0).risk() / 50;
    }

    public static Optional<Plan> feasibleDoNothing(Evaluator evaluator) {
        return Optional.of(evaluator.doNothing())
                .filter(plan -> evaluator.violations(plan).isEmpty());
    }

    /** The plan's place on the upright axis. */
    public double height(Plan plan) {
        return logRisk ? RoundAxis.nines(plan.risk()) : plan.reliability();
    }

    double height(double reliability) {
        return logRisk ? RoundAxis.nines(1 - reliability) : reliability;
    }
}
