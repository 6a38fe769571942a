package org.pitstop.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Document;
import org.pitstop.document.NextBreak;
import org.pitstop.document.TimeCorrection;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.FilledJobs;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Decision;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import org.pitstop.report.export.ReportFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "advance",
        description = "Carry out a plan and run the mission, to get the file for the next break.",
        sortOptions = false,
        footer = {"", "The plan is picked as for report, and must be chosen in FILE or proved."})
final class AdvanceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "NEXT",
            description = "The new file. If it exists and differs, the old one is kept beside it.")
    private Path output = Path.of("");

    @Mixin
    private ClosingOptions closing = new ClosingOptions();

    @Option(
            names = "--jobs",
            paramLabel = "SHEET",
            description = "The plan's exported workbook, with Done, Action done and Actual time filled in.")
    private @Nullable Path jobs;

    @Option(names = "--correct-times", description = "Correct the actions' times by the actual times in SHEET.")
    private boolean correctTimes;

    @Mixin
    private PlanPicker picker = new PlanPicker();

    @Override
    public Integer call() throws FileException, PlanPicker.NoPlanException {
        CommandLine command = spec.commandLine();
        if (!WorkbookWriter.isNamedAsWorkbook(output)
                && (TableFile.isNamedAsTable(output) || ReportFormat.of(output).isPresent())) {
            throw new ParameterException(
                    command, "--output is " + output + ", and must end in .pitstop, .json or .xlsx.");
        }
        if (correctTimes && jobs == null) {
            throw new ParameterException(command, "--correct-times needs the actual times: give --jobs too.");
        }
        input.checkOutput(output);
        Document document = input.document();
        Instance instance = input.instanceOf(document);
        ClosingOptions.Closing closed = closing.read(instance, command);
        Decision decision = picker.pick(document, input, false, command);
        Plan plan = decision.plan();
        if (decision.draft() && !decision.known().proves(plan)) {
            throw new PlanPicker.NoPlanException(
                    "This plan is neither chosen nor proved, so it may not be the one that was ordered."
                            + " Choose a plan in the window or with 'pitstop report --choose', then run advance without --budget or --target.");
        }
        FilledJobs filled = jobs == null ? new FilledJobs(Map.of(), Map.of()) : FilledJobs.read(jobs, plan);
        Map<Integer, Integer> done = new HashMap<>(filled.deviations());
        done.putAll(closed.done());
        NextBreak next = new NextBreak(plan, done, closed.ran());
        Map<Integer, WorkTime> actual = new HashMap<>(filled.actual());
        actual.keySet().removeIf(c -> !Objects.equals(next.done(c), plan.action(c)));
        List<TimeCorrection> corrections = TimeCorrection.of(plan, actual);
        Document advanced = NextBreak.withLimits(next.apply(document, closed.failed(), closed.ages()), closed.left());
        Optional<Path> kept = write(correctTimes ? TimeCorrection.applyAll(corrections, advanced) : advanced);

        PrintWriter err = command.getErr();
        err.println(PlanPicker.wrote(output, decision));
        kept.ifPresent(old -> err.println("The " + output + " that was there differs, and is kept as " + old + "."));
        err.println(Words.get("next.cleared", next.rules()));
        remark(next, closed, corrections, err);
        return Exit.DONE;
    }

    private void remark(
            NextBreak next, ClosingOptions.Closing closed, List<TimeCorrection> corrections, PrintWriter err) {
        Instance instance = next.plan().instance();
        closed.done().forEach((component, action) -> {
            if (action == Plan.NOTHING && next.plan().action(component) == null) {
                err.println(PlanText.address(instance, component)
                        + " had no job in this plan, so --skipped changes nothing.");
            }
        });
        Map<String, Amount> left = new LinkedHashMap<>(next.left());
        left.putAll(closed.left());
        if (!left.isEmpty()) {
            err.println("Left for the next break: "
                    + Words.firstFew(
                            left.entrySet().stream()
                                    .map(one -> one.getValue() + " of " + one.getKey())
                                    .toList(),
                            10)
                    + ". Give --left for what is restocked, or starts afresh.");
        }
        corrections.forEach(correction -> err.println(new PlanText(Printing.figures(instance)).correction(correction)));
        if (!corrections.isEmpty()) {
            err.println(correctTimes ? "These times are corrected." : "Add --correct-times to correct them.");
        }
        instance.start()
                .ifPresent(start -> err.println("The start of the break is still " + start
                        + ". Set that of the next one before printing its orders."));
    }

    /** Returns where the file that was there has been kept, if it held anything else. */
    private Optional<Path> write(Document advanced) throws FileException {
        Optional<Path> kept = Optional.empty();
        if (Files.exists(output) && !holds(advanced)) {
            kept = Optional.of(SafeFiles.keepBeside(output));
        }
        InputFile.write(advanced, output);
        return kept;
    }

    /** A workbook may hold the user's own sheets and formulas too, so it always counts as different. */
    private boolean holds(Document advanced) throws FileException {
        byte[] old = SafeFiles.read(output);
        return old.length == 0
                || Arrays.equals(old, DocumentFiles.toJson(advanced).getBytes(StandardCharsets.UTF_8));
    }
}
