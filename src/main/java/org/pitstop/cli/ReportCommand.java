package org.pitstop.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pitstop.document.Decisions;
import org.pitstop.document.Document;
import org.pitstop.document.Revision;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.FileStamp;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.WorkText;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.report.export.WhatIf;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Write a plan's summary and work orders.",
        sortOptions = false,
        footer = {
            "",
            "The plan is the one that --budget or --target picks, else the one chosen in FILE, else the knee, else the most reliable."
        })
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "OUT",
            description =
                    "A .pdf (summary and work orders), .xlsx (plan and front), .csv (jobs), .xml (Microsoft Project) or .png (chart).")
    private Path output = Path.of("");

    @Option(names = "--choose", description = "Save the plan in FILE as the chosen one.")
    private boolean choose;

    @Option(
            names = "--revise",
            description =
                    "As --choose, when orders were issued for the plan that is chosen now: this one becomes the next revision.")
    private boolean revise;

    @Option(
            names = "--what-if",
            description =
                    "Add the file's scenarios (or the standard ones), the sweeps and the plan's simulations to a .pdf or an .xlsx.")
    private boolean whatIf;

    @Mixin
    private PlanPicker picker = new PlanPicker();

    @Override
    public Integer call() throws FileException, PlanPicker.NoPlanException {
        CommandLine command = spec.commandLine();
        ReportFormat format = ReportFormat.of(output)
                .orElseThrow(() -> new ParameterException(
                        command, "--output is " + output + ", and must end in .pdf, .xlsx, .csv, .xml or .png."));
        if (whatIf && !format.holdsWhatIf()) {
            throw new ParameterException(
                    command, "--output is " + output + ", and with --what-if must end in .pdf or .xlsx.");
        }
        input.checkOutput(output);
        if (choose || revise) {
            input.checkRewritable();
        }
        FileStamp read = FileStamp.of(input.path());
        Document saved = input.alone(false);
        Document document = input.withComponents(saved, false);
        Decision picked = picker.pick(document, input, format.showsFront(), command);
        Decision decision = choose || revise
                ? Decision.in(chosen(document, picked.plan()), picked.title(), picked.plan(), picked.known())
                : picked;
        Optional<WhatIf> added = whatIf ? Optional.of(picker.whatIf(document, decision, command)) : Optional.empty();
        Decision printed = format == ReportFormat.PDF ? picker.withOutlook(document, decision, command) : decision;
        checkUnchanged(read);
        Optional<String> warning = format.writeAndCheck(printed, added, output);
        command.getErr().println(PlanPicker.wrote(output, decision));
        Stream.of(
                        warning.stream(),
                        Stream.of(new WorkText(
                                        decision.plan(),
                                        Printing.figures(decision.plan().instance()))
                                .trainsDown()),
                        decision.cautions().stream())
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .forEach(command.getErr()::println);
        if (choose || revise) {
            checkUnchanged(read);
            DocumentFiles.write(chosen(saved, decision.plan()), input.path());
            command.getErr().println("It is now the chosen plan in " + input.path() + ".");
        } else if (decision.draft() && format == ReportFormat.PDF) {
            command.getErr()
                    .println(
                            "It is marked as a draft, since it is not the chosen plan. Add --choose for orders to issue.");
        }
        return Exit.DONE;
    }

    /** Once a file has revisions, each plan that is reported and chosen counts as issued. */
    private Document chosen(Document document, Plan plan) {
        return Decisions.choose(
                document,
                plan,
                revise || document.attachment(Revision.class).isPresent(),
                LocalDate.now(ZoneId.systemDefault()));
    }

    private void checkUnchanged(FileStamp read) throws FileException {
        if ((choose || revise) && !FileStamp.of(input.path()).equals(read)) {
            throw new FileException(
                    input.path()
                            + " was changed by another program in the meantime, so no plan was chosen in it. Run the command again.");
        }
    }
}
