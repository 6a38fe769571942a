package org.pitstop.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.io.FileException;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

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

    @Option(names = "--output", required = true, paramLabel = "NEXT", description = "The new file.")
    private Path output = Path.of("");

    @Option(
            names = "--failed",
            paramLabel = "SUBSYSTEM/COMPONENT",
            description = "A component that failed during the mission. Repeat it for each.")
    private List<String> failed = new ArrayList<>();

    @Option(
            names = "--age",
            paramLabel = "SUBSYSTEM/COMPONENT=AGE",
            description = "The true age of a component that did not run the whole mission. Repeat it for each.")
    private List<String> ages = new ArrayList<>();

    @Mixin
    private PlanPicker picker = new PlanPicker();

    @Override
    public Integer call() throws FileException, PlanPicker.NoPlanException {
        CommandLine command = spec.commandLine();
        if (!WorkbookWriter.isNamedAsWorkbook(output) && TableFile.isNamedAsTable(output)) {
            throw new ParameterException(
                    command, "--output is " + output + ", and must end in .pitstop, .json or .xlsx.");
        }
        input.checkOutput(output);
        Document document = input.document();
        Instance instance = input.instanceOf(document);
        Set<Integer> failures = failed.stream()
                .map(address -> component("--failed", address, instance))
                .collect(Collectors.toSet());
        Map<Integer, BigDecimal> corrected = correctedAges(instance);

        Decision decision = picker.pick(document, input, false, command);
        Plan plan = decision.plan();
        Optional<ChosenPlan> chosen = document.attachment(ChosenPlan.class);
        if (!decision.known().proves(plan)
                && chosen.map(one -> one.check(instance).plan())
                        .filter(plan::equals)
                        .isEmpty()) {
            throw new PlanPicker.NoPlanException(
                    "This plan is neither chosen nor proved, so it may not be the one that was ordered."
                            + " Choose a plan in the window or with 'pitstop report --choose', then run advance without --budget or --target.");
        }
        NextBreak next = new NextBreak(plan);
        InputFile.write(next.apply(document, failures, corrected), output);
        command.getErr().println(PlanPicker.wrote(output, decision));
        command.getErr().println(Words.get("next.cleared", next.rules()));
        return Exit.DONE;
    }

    private Map<Integer, BigDecimal> correctedAges(Instance instance) {
        Map<Integer, BigDecimal> corrected = new HashMap<>();
        for (String given : ages) {
            int sign = given.lastIndexOf('=');
            if (sign < 0) {
                throw new ParameterException(
                        spec.commandLine(), "--age is " + Names.quote(given) + ", and must be like S1/E11=120.");
            }
            try {
                corrected.put(
                        component("--age", given.substring(0, sign), instance),
                        BigDecimal.valueOf(new NumberRanges.NotNegative().convert(given.substring(sign + 1))));
            } catch (TypeConversionException bad) {
                throw new ParameterException(spec.commandLine(), "--age " + given + ": " + bad.getMessage() + ".");
            }
        }
        return corrected;
    }

    /** Names may hold slashes themselves, so the whole address is matched, with or without spaces round its slash. A name that is unique will do alone. */
    private int component(String flag, String address, Instance instance) {
        List<String> all = IntStream.range(0, instance.components().size())
                .mapToObj(
                        c -> instance.subsystems().get(instance.subsystemOf(c)).name() + "/"
                                + instance.components().get(c).name())
                .toList();
        int[] matches = IntStream.range(0, all.size())
                .filter(c -> all.get(c).equals(address)
                        || PlanText.address(instance, c).equals(address))
                .toArray();
        int[] named = IntStream.range(0, all.size())
                .filter(c -> instance.components().get(c).name().equals(address))
                .toArray();
        if (matches.length == 0 && named.length == 1) {
            return named[0];
        }
        if (matches.length == 0 && named.length > 1) {
            throw new ParameterException(
                    spec.commandLine(),
                    flag + " " + Names.quote(address) + " is in more than one subsystem; write it as "
                            + Names.quote(all.get(named[0])) + ".");
        }
        if (matches.length != 1) {
            throw new ParameterException(
                    spec.commandLine(),
                    flag + " " + Names.quote(address)
                            + (matches.length == 0
                                    ? " names no component; " + Names.suggest(address, all)
                                    : " fits more than one component; put spaces round the slash that follows the subsystem."));
        }
        return matches[0];
    }
}
