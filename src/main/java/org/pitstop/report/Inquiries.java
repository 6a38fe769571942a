package org.pitstop.report;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.analysis.whatif.StandardStudy;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.Scenarios;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Scenario;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/** The questions of What if, put to one document. The window and the command line both ask them here. */
public record Inquiries(Document document, Instance instance, Solver solver, SolveOptions options) {
    public Study study(
            List<Scenario> scenarios, @Nullable ReferencePoint reference, Monitor monitor, Consumer<Study> soFar) {
        return Study.run(instance, Words.get("scenario.base"), scenarios, solver, options, reference, monitor, soFar);
    }

    /** The document's scenarios, and those of the standard study that it lacks. */
    public static List<Scenario> withStandard(Document document, Instance instance) {
        return StandardStudy.addedTo(
                Scenarios.of(document), instance.crew().stream().map(Crew::name).toList());
    }

    public Sweeps sweeps(double budget, Monitor monitor) {
        return Sweeps.run(instance, budget, solver, options, monitor);
    }

    /** Savings are for the document's target, if it has one. */
    public Purchases purchases(double budget, Monitor monitor, Consumer<Purchases> soFar) {
        return Purchases.run(instance, budget, PlanCriteria.of(document).target(), solver, options, monitor, soFar);
    }

    /** A plan that costs more than the budget is set against others at its own cost. */
    public Setbacks setbacks(Plan plan, double budget, Monitor monitor, Consumer<Setbacks> soFar) {
        return Setbacks.run(
                plan, Math.max(budget, plan.cost()), solver, options.withStart(Front.EMPTY), monitor, soFar);
    }

    public Trust trust(Plan plan, Trust.Doubts doubts, Monitor monitor) {
        return Trust.simulate(plan, Fits.withAssumed(document)::behind, doubts, options.seed(), monitor::stopRequested);
    }

    /** For the page that tells whoever approves the plan how sure it is. */
    public Decision withOutlook(Decision decision, Trust.Doubts doubts) {
        return decision.withOutlook(trust(decision.plan(), doubts, Monitor.NONE));
    }

    /** With plans of the instance to start from. */
    public Inquiries from(Front start) {
        return new Inquiries(document, instance, solver, options.withStart(start));
    }
}
