package org.pitstop.cli;

import java.util.concurrent.Callable;
import org.pitstop.analysis.KnownFront;
import org.pitstop.document.Document;
import org.pitstop.document.Formats;
import org.pitstop.io.FileException;
import org.pitstop.io.TableWriter;
import org.pitstop.model.Instance;
import org.pitstop.model.Reliability;
import org.pitstop.report.export.PlanTables;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Find the plans that trade cost against reliability best.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Mixin
    private GoalOptions goals = new GoalOptions();

    @Option(names = "--json", description = "Print every plan as JSON, in place of the summary.")
    private boolean json;

    @Option(names = "--csv", description = "Print the front as CSV, in place of the summary.")
    private boolean csv;

    @Option(names = "--verbose", description = "Print the solver's counters on standard error.")
    private boolean verbose;

    @Override
    public Integer call() throws FileException {
        CommandLine command = spec.commandLine();
        if (json && csv) {
            throw new ParameterException(command, "Give --json or --csv, not both.");
        }
        Goal goal = goals.goal(command);
        Solver solver = solving.solver(command);
        Document document = input.document();
        Instance instance = input.instanceOf(document);
        SolverOptions.check(solver, instance, command);
        SolveWarmUp.stop();
        Outcome outcome =
                solver.solve(instance, solving.options().withGoal(goal), new ProgressLines(command.getErr(), verbose));
        if (json) {
            OutcomeJson.write(outcome, Formats.said(document) > 1, command.getOut());
        } else if (csv) {
            command.getOut()
                    .print(TableWriter.csv(PlanTables.front(KnownFront.NONE.with(outcome, goal), instance.units())));
        } else if (!outcome.front().isEmpty()) {
            OutcomeSummary.write(outcome, goal, command.getOut());
        }
        if (outcome.front().isEmpty()) {
            command.getErr().println(outcome.reason());
            return Exit.NO_RESULT;
        }
        if (goal instanceof Goal.WholeFront
                && outcome.front().get(outcome.front().size() - 1).reliability() < Math.exp(Reliability.LOG_ZERO)) {
            command.getErr()
                    .println(
                            "Warning: no plan that was found has any chance to finish the mission."
                                    + " Are the mission, the ages and the scales in one unit? 'pitstop validate' names those that look wrong.");
        }
        return Exit.DONE;
    }
}
