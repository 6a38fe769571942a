package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.analysis.Measure;
import org.pitstop.analysis.SolverComparison;
import org.pitstop.document.Cell;
import org.pitstop.io.FileException;
import org.pitstop.io.JsonOut;
import org.pitstop.model.Instance;
import org.pitstop.report.ComparisonText;
import org.pitstop.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Run several solvers over several seeds, and measure their fronts.",
        sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Option(
            names = "--solvers",
            required = true,
            split = ",",
            paramLabel = "NAME",
            completionCandidates = SolverOptions.SolverNames.class,
            description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = NumberRanges.Count.class,
            description = "Runs of each solver, with seeds that count up from --seed. Default: ${DEFAULT-VALUE}.")
    private int runs = SolverComparison.DEFAULT_RUNS;

    @Mixin
    private ReferenceOption reference = new ReferenceOption();

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Mixin
    private RunOptions running = new RunOptions();

    @Override
    public Integer call() throws FileException {
        CommandLine command = spec.commandLine();
        List<Solver> solvers =
                running.solvers(names.stream().map(String::strip).distinct().toList(), command);
        Instance instance = input.instance();
        SolverComparison comparison = SolverComparison.run(
                instance, solvers, runs, running.options(), reference.point(), new ProgressLines(command.getErr()));
        if (json) {
            command.getOut().println(json(comparison));
        } else if (!comparison.best().isEmpty()) {
            print(new ComparisonText(comparison, Printing.figures(instance)), comparison, command.getOut());
        }
        comparison
                .entries()
                .forEach(entry ->
                        entry.reason().ifPresent(reason -> command.getErr().println(entry.solver() + ": " + reason)));
        return comparison.best().isEmpty() ? Exit.NO_RESULT : Exit.DONE;
    }

    private static JsonOut json(SolverComparison comparison) {
        return new JsonOut()
                .put(
                        "reference",
                        new JsonOut()
                                .put("reliability", comparison.reference().reliability())
                                .put("cost", comparison.reference().cost()))
                .put(
                        "bestFront",
                        new JsonOut()
                                .put("plans", comparison.best().size())
                                .put("proved", Cell.of(comparison.bestIsProved())))
                .rows("solvers", comparison.entries(), CompareCommand::json);
    }

    private static JsonOut json(SolverComparison.Entry entry) {
        JsonOut out = new JsonOut()
                .put("solver", entry.solver())
                .put("runs", entry.runs().size());
        for (Measure measure : Measure.values()) {
            SolverComparison.Spread spread =
                    entry.figures().getOrDefault(measure, new SolverComparison.Spread(Double.NaN, Double.NaN));
            out.put(measure.key(), new JsonOut().put("mean", spread.mean()).put("sd", spread.sd()));
        }
        out.texts(
                "statuses",
                entry.runs().stream().map(run -> run.status().label()).toList());
        entry.reason().ifPresent(reason -> out.put("reason", reason));
        return out;
    }

    private static void print(ComparisonText text, SolverComparison comparison, PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", comparison, SolverComparison.Entry::solver));
        for (Measure measure : Measure.values()) {
            rows.add(row(ComparisonText.title(measure), comparison, entry -> text.figure(entry, measure)));
        }
        Printing.table(rows, c -> c == 0, out);
        out.println();
        out.println(text.basis());
    }

    private static List<String> row(
            String title, SolverComparison comparison, Function<SolverComparison.Entry, String> cell) {
        return Stream.concat(Stream.of(title), comparison.entries().stream().map(cell))
                .toList();
    }
}
