package org.pitstop.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.StandardStudy;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.Scenarios;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Scenario;
import org.pitstop.report.Words;
import org.pitstop.report.export.WhatIf;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/** The solves and simulations behind whatif, and behind report --what-if. */
record WhatIfRun(Document document, Instance instance, Solver solver, SolveOptions options, Monitor monitor) {
    /** @param start the base's plans, if any are known */
    Study study(boolean standard, Front start, @Nullable ReferencePoint reference) {
        List<Scenario> saved = Scenarios.of(document);
        return Study.run(
                instance,
                Words.get("scenario.base"),
                standard
                        ? StandardStudy.addedTo(
                                saved, instance.crew().stream().map(Crew::name).toList())
                        : saved,
                solver,
                options.withStart(start),
                reference,
                monitor);
    }

    /** The plan is simulated if there is one and there are doubts. */
    WhatIf complete(Study study, double budget, boolean sweeps, Optional<Plan> plan, Optional<Trust.Doubts> doubts) {
        Optional<Trust> trust = plan.flatMap(one -> doubts.map(stated ->
                Trust.simulate(one, Fits.of(document)::behind, stated, options.seed(), monitor::stopRequested)));
        return new WhatIf(
                instance,
                Optional.of(study),
                budget,
                sweeps
                        ? Optional.of(Sweeps.run(
                                instance,
                                budget,
                                solver,
                                options.withStart(study.base().front()),
                                monitor))
                        : Optional.empty(),
                trust,
                trust.filter(simulated -> !simulated.punctuality().sureEnough())
                        .map(simulated ->
                                Reserve.solve(simulated, simulated.punctuality().reserve(), solver, options, monitor)));
    }
}
