package org.pitstop.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Document;
import org.pitstop.document.Scenarios;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.report.Inquiries;
import org.pitstop.report.export.WhatIf;
import org.pitstop.solver.Monitor;

/** The solves and simulations behind whatif, and behind report --what-if. */
record WhatIfRun(Inquiries inquiries, Monitor monitor) {
    /**
     * Which questions are asked beside the scenarios.
     *
     * @param doubts present to have the plan simulated
     */
    record Asked(boolean sweeps, boolean purchases, boolean setbacks, Optional<Trust.Doubts> doubts) {}

    /** {@code start} holds the base's plans, if any are known. */
    Study study(boolean standard, Front start, @Nullable ReferencePoint reference) {
        Document document = inquiries.document();
        return inquiries
                .from(start)
                .study(
                        standard ? Inquiries.withStandard(document, inquiries.instance()) : Scenarios.of(document),
                        reference,
                        monitor,
                        soFar -> {});
    }

    /** What is asked of a plan is left out if there is none. */
    WhatIf complete(Study study, double budget, Optional<Plan> plan, Asked asked) {
        Inquiries started = inquiries.from(study.base().front());
        Optional<Trust> trust =
                plan.flatMap(one -> asked.doubts().map(doubts -> inquiries.trust(one, doubts, monitor)));
        Optional<Purchases> purchases =
                asked.purchases() ? Optional.of(started.purchases(budget, monitor, soFar -> {})) : Optional.empty();
        return new WhatIf(
                inquiries.instance(),
                Optional.of(study),
                budget,
                asked.sweeps() ? Optional.of(started.sweeps(budget, monitor)) : Optional.empty(),
                trust,
                trust.filter(simulated -> !simulated.punctuality().sureEnough())
                        .map(simulated -> Reserve.solve(
                                simulated,
                                simulated.punctuality().reserve(),
                                inquiries.solver(),
                                inquiries.options(),
                                monitor)),
                purchases,
                plan.filter(any -> asked.setbacks()).map(one -> inquiries.setbacks(one, budget, monitor, soFar -> {})));
    }
}
