package org.pitstop.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Pick;
import org.pitstop.analysis.Polishing;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Decisions;
import org.pitstop.document.Document;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.Scenarios;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.Inquiries;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import org.pitstop.report.export.WhatIf;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Finds the plan that report and advance work on: by --budget or --target, else the chosen one, else the knee. */
final class PlanPicker {
    /** A schedule that is not the chosen one is polished for the time limit over this. */
    private static final int POLISH_SHARE = 10;

    /** There is no plan to work on. The message says why. */
    static final class NoPlanException extends Exception {
        private static final long serialVersionUID = 1;

        NoPlanException(String reason) {
            super(reason);
        }
    }

    @Mixin
    private GoalOptions goals = new GoalOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    /** @param withFront whether the whole front is wanted even where the plan can be had without it */
    Decision pick(Document document, InputFile input, boolean withFront, CommandLine command)
            throws FileException, NoPlanException {
        Goal goal = goals.goal(command);
        TimeReserve reserve = new TimeReserve(PlanCriteria.of(document).timeReserve());
        Solver solver = reserve.around(solving.solver(command));
        Instance instance = input.instanceOf(document);
        Function<Goal, Outcome> solve = wanted -> {
            SolverOptions.check(solver, instance, command);
            return solver.solve(instance, solving.options().withGoal(wanted), new ProgressLines(command.getErr()));
        };
        KnownFront none = KnownFront.none(reserve);
        Supplier<KnownFront> context =
                () -> withFront ? none.with(solve.apply(Goal.WHOLE_FRONT), Goal.WHOLE_FRONT) : none;
        Optional<ChosenPlan> chosen = document.attachment(ChosenPlan.class);
        if (goal instanceof Goal.WholeFront && chosen.isPresent()) {
            Plan plan = checked(chosen.get(), instance, input, command);
            return Decision.in(
                    document,
                    Words.get("title.chosen"),
                    plan,
                    withFront ? context.get().with(List.of(plan)) : none);
        }
        // A budget or a target always gets a solve of its own, so that both commands settle a tie the same way.
        Outcome outcome = solve.apply(goal);
        // The chosen plan comes first, so that it is kept where another only equals it.
        KnownFront known = none.with(
                        Decisions.of(document, instance).standing().stream().toList())
                .with(outcome, goal);
        if (withFront && !(goal instanceof Goal.WholeFront) && outcome.status() != Status.INFEASIBLE) {
            known = known.with(solve.apply(Goal.WHOLE_FRONT), Goal.WHOLE_FRONT);
        }
        Pick pick = Pick.of(known, goal).orElseThrow(() -> new NoPlanException(outcome.reason()));
        Plan plan = Decisions.of(document, instance).standing().equals(Optional.of(pick.plan()))
                ? pick.plan()
                : Polishing.of(
                                pick.plan(),
                                reserve,
                                solving.options().timeLimit().dividedBy(POLISH_SHARE),
                                () -> false)
                        .orElse(pick.plan());
        return Decision.in(
                document, new PlanText(Figures.of(instance.units())).title(pick), plan, known.preferring(plan));
    }

    /** The file's scenarios, or the standard ones if it has none, with the manager's questions, at the plan's cost. */
    WhatIf whatIf(Document document, Decision decision, CommandLine command) {
        Plan plan = decision.plan();
        WhatIfRun run = new WhatIfRun(
                new Inquiries(document, plan.instance(), solving.solver(command), solving.options()),
                new ProgressLines(command.getErr()));
        Study study =
                run.study(Scenarios.of(document).isEmpty(), decision.known().front(), null);
        return run.complete(
                study,
                plan.cost(),
                Optional.of(plan),
                new WhatIfRun.Asked(true, true, true, Optional.of(Trust.Doubts.USUAL)));
    }

    Decision withOutlook(Document document, Decision decision, CommandLine command) {
        return new Inquiries(document, decision.plan().instance(), solving.solver(command), solving.options())
                .withOutlook(decision, Trust.Doubts.USUAL);
    }

    /** Says which plan a new file was made from. */
    static String wrote(Path output, Decision decision) {
        PlanText text = new PlanText(Printing.figures(decision.plan().instance()));
        return "Wrote " + output + ". " + decision.title() + ": " + text.point(decision.plan()) + ".";
    }

    private static Plan checked(ChosenPlan chosen, Instance instance, InputFile input, CommandLine command)
            throws FileException {
        ChosenPlan.Check check = chosen.check(instance);
        PlanText text = new PlanText(Printing.figures(instance));
        if (!check.holds()) {
            throw new FileException("The plan chosen in " + input.path() + " no longer holds:\n  "
                    + String.join("\n  ", text.faults(check))
                    + "\nChoose another in the window, or pick one with --budget or --target.");
        }
        text.drift(chosen, check.plan()).ifPresent(command.getErr()::println);
        return check.plan();
    }
}
