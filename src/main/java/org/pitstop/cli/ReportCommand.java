package org.pitstop.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.report.Decision;
import org.pitstop.report.export.ReportFormat;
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
            description = "A .pdf (summary and work orders), .xlsx (plan and front), .csv (jobs) or .png (chart).")
    private Path output = Path.of("");

    @Option(names = "--choose", description = "Save the plan in FILE as the chosen one.")
    private boolean choose;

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
                        command, "--output is " + output + ", and must end in .pdf, .xlsx, .csv or .png."));
        if (whatIf && !format.holdsWhatIf()) {
            throw new ParameterException(
                    command, "--output is " + output + ", and with --what-if must end in .pdf or .xlsx.");
        }
        input.checkOutput(output);
        if (choose) {
            input.checkRewritable();
        }
        Document saved = input.alone(false);
        Document document = input.withComponents(saved, false);
        Decision decision = picker.pick(document, input, format.showsFront(), command);
        format.write(
                decision, whatIf ? Optional.of(picker.whatIf(document, decision, command)) : Optional.empty(), output);
        command.getErr().println(PlanPicker.wrote(output, decision));
        if (choose) {
            DocumentFiles.write(saved.with(ChosenPlan.of(decision.plan())), input.path());
            command.getErr().println("It is now the chosen plan in " + input.path() + ".");
        }
        return Exit.DONE;
    }
}
