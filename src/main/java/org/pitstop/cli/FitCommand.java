package org.pitstop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import org.pitstop.io.FileException;
import org.pitstop.io.history.FailureHistory;
import org.pitstop.io.history.HistoryColumns;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.report.FitText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fit", description = "Fit a Weibull lifetime to a failure history.", sortOptions = false)
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description = "A table of times, or of installation and removal dates.")
    private Path table = Path.of("");

    @Option(names = "--by", paramLabel = "COLUMN", description = "Fit each value of this column separately.")
    private String by = "";

    @Option(
            names = "--failed-code",
            paramLabel = "CODE",
            description =
                    "A code in the event column that means failed. Repeat it for each; all others mean still running.")
    private List<String> failedCodes = new ArrayList<>();

    @Option(
            names = "--age-unit",
            paramLabel = "UNIT",
            description = "Of ages that come from dates: h, days (the default), weeks, months or years.")
    private String unit = "days";

    @Option(names = "--shape", paramLabel = "SHAPE", description = "Assume this shape, and estimate the scale alone.")
    private String shape = "";

    @Option(names = "--json", description = "Print the fits as JSON, in place of the summary.")
    private boolean json;

    @Mixin
    private TableOptions tables = new TableOptions();

    @Override
    public Integer call() throws FileException {
        FailureHistory.Options options = options();
        OptionalDouble assumed = tables.assumedShape(shape);
        FailureHistory history =
                FailureHistory.read(TableFile.read(table, HistoryColumns.ALL, options.choices()), options);
        FitText text = new FitText(Locale.ROOT, history.unit());
        if (!history.codes().isEmpty() && history.findings().isClean()) {
            history.findings().note(FitText.events(history));
        }
        tables.accept(table.toString(), history.layout(), history.findings());
        List<GroupFit> fits = history.groups().entrySet().stream()
                .map(group -> GroupFit.of(group.getKey(), group.getValue(), assumed))
                .toList();
        if (json) {
            spec.commandLine().getOut().println(FitOutput.json(fits, text));
        } else {
            FitOutput.summary(fits, text, spec.commandLine().getOut());
        }
        for (GroupFit fit : fits) {
            String name = fit.name().isEmpty() ? "" : fit.name() + ": ";
            if (fit.estimate() instanceof Estimate.None none) {
                tables.say(name
                        + text.meaning(fit)
                        + (none.yieldsToAnAssumedShape() && assumed.isEmpty()
                                ? " To assume a shape, give one, as in --shape 2."
                                : ""));
            } else if (json) {
                text.caution(fit).ifPresent(caution -> tables.say("Warning: " + name + caution));
            }
        }
        return fits.stream().anyMatch(fit -> fit.estimate().usable().isPresent()) ? Exit.DONE : Exit.NO_RESULT;
    }

    private FailureHistory.Options options() {
        Choices choices = tables.choices(HistoryColumns.ALL);
        tables.checkAgeUnit(unit);
        return new FailureHistory.Options(
                by.isEmpty() ? choices : choices.withColumn(HistoryColumns.GROUP, by),
                failedCodes.isEmpty() ? Optional.empty() : Optional.of(Set.copyOf(failedCodes)),
                tables.asOf(),
                unit);
    }
}
