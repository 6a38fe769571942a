package org.pitstop.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.pitstop.document.Document;
import org.pitstop.document.Validation;
import org.pitstop.io.FileException;
import org.pitstop.io.workbook.Import;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Convert between .pitstop, .json and .xlsx.", sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Parameters(index = "1", paramLabel = "OUT", description = "The new file. Its ending gives its format.")
    private Path output = Path.of("");

    @Option(
            names = "--unfinished",
            description = "Keep missing and wrong values of a table, to be mended in the window.")
    private boolean unfinished;

    @Override
    public Integer call() throws FileException {
        if (!output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(pitstop|json|xlsx)")) {
            throw new ParameterException(
                    spec.commandLine(), "OUT is " + output + ", and must end in .pitstop, .json or .xlsx.");
        }
        input.checkOutput(output);
        Document document = input.withComponents(input.alone(unfinished), unfinished);
        InputFile.write(document, output);
        int errors = Validation.of(document).errors().size();
        spec.commandLine()
                .getErr()
                .println("Wrote " + output + "."
                        + (errors == 0
                                ? ""
                                : " It is unfinished, with " + Printing.count(errors, "problem", "problems")
                                        + "; 'pitstop validate' lists them."));
        if (Import.lacksLifetimes(document)) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "Next, find the missing lifetimes: 'pitstop history' takes them from work orders, with --register and --into, and 'pitstop fit' from a table of lives.");
        }
        return Exit.DONE;
    }
}
