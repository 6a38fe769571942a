package org.pitstop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.PlanCriteria;
import org.pitstop.io.FileException;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Inquiries;
import org.pitstop.report.Words;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.report.export.WhatIf;
import org.pitstop.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "whatif",
        description = "Solve the file's scenarios, and measure each against the base.",
        sortOptions = false,
        footer = {
            "",
            "The time limit is for all the scenarios together. The sweeps, and the solve with a reserve, each get it again."
        })
final class WhatIfCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Option(
            names = "--standard",
            description = "Add the standard study: break, crews, actions, mission, k, lifetimes and costs.")
    private boolean standard;

    @Option(
            names = "--budget",
            paramLabel = "COST",
            converter = NumberRanges.NotNegative.class,
            description =
                    "Compare reliabilities at this cost. Default: the file's budget, else the cost of the chosen plan, else of the knee.")
    private @Nullable Double budget;

    @Option(names = "--sweeps", description = "Find what a longer break and one more person of each crew are worth.")
    private boolean sweeps;

    @Option(names = "--buy", description = "Rank what is worth buying: a longer break, overtime, people and supplies.")
    private boolean buy;

    @Option(
            names = "--setbacks",
            description =
                    "Say what becomes of the plan if lives are shorter, jobs longer, or one more failure is found.")
    private boolean setbacks;

    @Option(
            names = "--trust",
            description = "Simulate the plan at that cost, and solve with a time reserve if it needs one.")
    private boolean trust;

    @Option(
            names = "--parameter-error",
            paramLabel = "SHARE",
            converter = NumberRanges.Chance.class,
            description = "How far off a shape or a scale with no fit may be. Implies --trust. Default: 10%%.")
    private @Nullable Double parameterError;

    @Option(
            names = "--time-variation",
            paramLabel = "SHARE",
            converter = NumberRanges.Chance.class,
            description = "How much a job's time may vary. Implies --trust. Default: 20%%.")
    private @Nullable Double timeVariation;

    @Mixin
    private ReferenceOption reference = new ReferenceOption();

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Option(names = "--output", paramLabel = "OUT", description = "Also write everything to an .xlsx or a .pdf.")
    private @Nullable Path output;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() throws FileException {
        CommandLine command = spec.commandLine();
        Optional<ReportFormat> format = outputFormat(command);
        Solver solver = solving.solver(command);
        Document document = input.document();
        Instance instance = input.instanceOf(document);
        SolverOptions.check(solver, instance, command);
        WhatIfRun run = new WhatIfRun(
                new Inquiries(document, instance, solver, solving.options()), new ProgressLines(command.getErr()));

        Optional<Plan> chosen = chosen(document, instance, command);
        Study study = run.study(standard, Front.of(chosen.stream().toList()), reference.point());
        Front known = Front.of(Stream.concat(chosen.stream(), study.base().front().plans().stream())
                .toList());
        Optional<Plan> plan = budget != null ? known.bestWithin(budget) : chosen.or(known::recommended);
        Optional<Trust.Doubts> doubts = trust || parameterError != null || timeVariation != null
                ? Optional.of(new Trust.Doubts(
                        Objects.requireNonNullElse(parameterError, Trust.Doubts.USUAL.parameters()),
                        Objects.requireNonNullElse(timeVariation, Trust.Doubts.USUAL.times())))
                : Optional.empty();
        WhatIf whatIf = run.complete(
                study,
                budget != null
                        ? budget
                        : PlanCriteria.of(document)
                                .budget()
                                .orElseGet(() -> plan.map(Plan::cost).orElseGet(study::usualBudget)),
                plan,
                new WhatIfRun.Asked(sweeps, buy, setbacks, doubts));

        if (json) {
            command.getOut().println(WhatIfJson.of(whatIf));
        } else {
            WhatIfSummary.print(whatIf, command.getOut());
        }
        command.getOut().flush();
        if (output != null) {
            if (format.orElseThrow() == ReportFormat.PDF) {
                whatIf.writePdf(output);
            } else {
                whatIf.writeXlsx(output);
            }
            command.getErr().println("Wrote " + output + ".");
        }
        if (study.scenarios().isEmpty() && !sweeps && !buy && !setbacks && doubts.isEmpty()) {
            command.getErr()
                    .println(input.path() + " has no scenarios. Add some on the What if screen, or give --standard.");
        }
        if ((doubts.isPresent() || setbacks) && plan.isEmpty()) {
            command.getErr().println(Words.claim("trust.noPlan", study.base().exact()));
        }
        return status(study, command.getErr());
    }

    private Optional<ReportFormat> outputFormat(CommandLine command) throws FileException {
        if (output == null) {
            return Optional.empty();
        }
        Optional<ReportFormat> format = ReportFormat.of(output).filter(ReportFormat::holdsWhatIf);
        if (format.isEmpty()) {
            throw new ParameterException(command, "--output is " + output + ", and must end in .xlsx or .pdf.");
        }
        input.checkOutput(output);
        return format;
    }

    private static Optional<Plan> chosen(Document document, Instance instance, CommandLine command) {
        Optional<ChosenPlan.Check> check = document.attachment(ChosenPlan.class).map(plan -> plan.check(instance));
        if (check.isPresent() && !check.get().holds()) {
            command.getErr().println("The chosen plan no longer holds, so it is left out.");
        }
        return check.filter(ChosenPlan.Check::holds).map(ChosenPlan.Check::plan);
    }

    /** A scenario with no feasible plan is a result. One that gives no valid instance is bad input. */
    private static int status(Study study, PrintWriter err) {
        List<ScenarioResult> faulty =
                study.results().stream().filter(result -> !result.applicable()).toList();
        faulty.forEach(result -> err.println("Scenario " + Names.quote(result.name()) + ": "
                + result.outcome().reason()));
        if (!faulty.isEmpty()) {
            return Exit.BAD_INPUT;
        }
        return study.results().stream().allMatch(result -> result.front().isEmpty()) ? Exit.NO_RESULT : Exit.DONE;
    }
}
