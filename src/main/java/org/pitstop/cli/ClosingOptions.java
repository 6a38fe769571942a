package org.pitstop.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.model.Supply;
import org.pitstop.report.PlanText;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what was really done in a break, and what happened after it. */
final class ClosingOptions {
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

    @Option(
            names = "--skipped",
            paramLabel = "SUBSYSTEM/COMPONENT",
            description = "A component whose job was not done. Repeat it for each.")
    private List<String> skipped = new ArrayList<>();

    @Option(
            names = "--did",
            paramLabel = "SUBSYSTEM/COMPONENT=ACTION",
            description = "What was done to a component, whatever was planned. Repeat it for each.")
    private List<String> did = new ArrayList<>();

    @Option(
            names = "--ran",
            paramLabel = "LENGTH",
            converter = NumberRanges.NotNegative.class,
            description = "How long the mission really ran. Default: its length.")
    private @Nullable Double ran;

    @Option(
            names = "--left",
            paramLabel = "SUPPLY=AMOUNT",
            description = "The limit of a supply at the next break. Default: its limit less what was used.")
    private List<String> left = new ArrayList<>();

    /**
     * The flags as they apply to one instance.
     *
     * @param done by component, the place of the action done, or {@link Plan#NOTHING}
     */
    record Closing(
            Set<Integer> failed,
            Map<Integer, BigDecimal> ages,
            Map<Integer, Integer> done,
            double ran,
            Map<String, Amount> left) {}

    Closing read(Instance instance, CommandLine command) {
        ComponentAddress components = new ComponentAddress(instance, command);
        Map<Integer, BigDecimal> corrected = new HashMap<>();
        for (String given : ages) {
            Map.Entry<Integer, String> age = components.findWithValue("--age", given, "S1/E11=120");
            corrected.put(age.getKey(), number("--age", given, age.getValue(), command));
        }
        return new Closing(
                failed.stream()
                        .map(address -> components.find("--failed", address))
                        .collect(Collectors.toSet()),
                corrected,
                done(components),
                ran == null ? instance.missionLength() : ran,
                left(instance, command));
    }

    private Map<Integer, Integer> done(ComponentAddress components) {
        Instance instance = components.instance();
        Map<Integer, Integer> done = new HashMap<>();
        skipped.forEach(address -> done.put(components.find("--skipped", address), Plan.NOTHING));
        for (String given : did) {
            Map.Entry<Integer, String> job = components.findWithValue("--did", given, "S1/E11=Replace");
            int component = job.getKey();
            int action = NextBreak.actionNamed(instance, component, job.getValue())
                    .orElseThrow(() -> new ParameterException(
                            components.command(),
                            "--did " + given + ": there is no action " + Names.quote(job.getValue())
                                    + " for it while it is "
                                    + instance.components()
                                            .get(component)
                                            .state()
                                            .name()
                                            .toLowerCase(Locale.ROOT) + "; "
                                    + Names.suggest(job.getValue(), NextBreak.actionNames(instance, component))));
            if (done.getOrDefault(component, action) != action) {
                throw new ParameterException(
                        components.command(),
                        "--did " + given + " contradicts another --did or --skipped for "
                                + PlanText.address(instance, component) + ". Give one of them.");
            }
            done.put(component, action);
        }
        return done;
    }

    private Map<String, Amount> left(Instance instance, CommandLine command) {
        List<String> names = instance.supplies().stream().map(Supply::name).toList();
        Map<String, Amount> amounts = new HashMap<>();
        for (String given : left) {
            int sign = given.lastIndexOf('=');
            String name = sign < 0 ? given : given.substring(0, sign);
            if (sign < 0 || !names.contains(name)) {
                throw new ParameterException(
                        command,
                        "--left " + Names.quote(given)
                                + (sign < 0
                                        ? " must be like 'Spare pump=2'."
                                        : " names no supply; " + Names.suggest(name, names)));
            }
            BigDecimal amount = number("--left", given, given.substring(sign + 1), command);
            if (amount.doubleValue() > Limits.AMOUNT) {
                throw new ParameterException(
                        command, "--left " + given + ": it must be at most " + Limits.AMOUNT + ".");
            }
            amounts.put(name, Amount.of(amount));
        }
        return amounts;
    }

    private static BigDecimal number(String flag, String given, String text, CommandLine command) {
        try {
            return BigDecimal.valueOf(new NumberRanges.NotNegative().convert(text));
        } catch (TypeConversionException bad) {
            throw new ParameterException(command, flag + " " + given + ": " + bad.getMessage() + ".");
        }
    }
}
