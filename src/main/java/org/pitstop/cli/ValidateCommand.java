package org.pitstop.cli;

import java.util.concurrent.Callable;
import org.pitstop.document.Problem;
import org.pitstop.document.Validation;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "List every problem in a file, each with its place.")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputFile input = new InputFile();

    @Override
    public Integer call() throws FileException {
        Validation validation = Validation.of(input.document());
        validation.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning.message()));
        Instance instance = validation
                .instance()
                .orElseThrow(() -> FileException.listing(
                        input.path().toString(),
                        validation.errors().stream().map(Problem::message).toList()));
        spec.commandLine()
                .getOut()
                .println(input.path() + " is valid: "
                        + Printing.count(instance.components().size(), "component", "components") + " in "
                        + Printing.count(instance.subsystems().size(), "subsystem", "subsystems") + ", "
                        + Printing.count(instance.people().size(), "person", "people") + ".");
        return Exit.DONE;
    }
}
