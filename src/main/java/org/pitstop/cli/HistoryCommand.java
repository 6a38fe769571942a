package org.pitstop.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.Vocabulary;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.orders.OrderMeaning;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.report.HistoryText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "history",
        description = "Find shapes, scales, ages and states from an export of work orders.",
        sortOptions = false)
final class HistoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "ORDERS", description = "A table with a row for each work order.")
    private Path orders = Path.of("");

    @Option(
            names = "--register",
            paramLabel = "TABLE",
            description = "The equipment, with its types and installation dates.")
    private @Nullable Path register;

    @Option(
            names = "--order",
            paramLabel = "CODE=MEANING",
            description =
                    "What a type of order means: failure, planned or ignore, perhaps with :FACTOR or :fit. Repeat it for each. The code * stands for all of the site's other codes.")
    private List<String> meanings = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "COLUMN",
            description = "Fit each value of this column, of either table, separately.")
    private String by = "";

    @Option(
            names = "--from",
            paramLabel = "YYYY-MM-DD",
            description = "When the records begin. Default: the first order's day.")
    private String from = "";

    @Option(
            names = "--assume-new",
            description = "Take equipment with no installation date as new when the records begin.")
    private boolean assumeNew;

    @Option(names = "--age-unit", paramLabel = "UNIT", description = "h, days (the default), weeks, months or years.")
    private String unit = "days";

    @Option(names = "--shape", paramLabel = "SHAPE", description = "Assume this shape.")
    private String shape = "";

    @Option(
            names = "--unlisted",
            paramLabel = "skip|keep",
            description = "What to do with orders on equipment that the register lacks.")
    private String unlisted = "";

    @Option(names = "--future", paramLabel = "skip", description = "Leave out orders that are dated in the future.")
    private String future = "";

    @Mixin
    private HistoryDocument document = new HistoryDocument();

    @Option(names = "--json", description = "Print the fits, the equipment and the skipped rows as JSON.")
    private boolean json;

    @Mixin
    private TableOptions tables = new TableOptions();

    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());

    @Override
    public Integer call() throws FileException {
        tables.checkAgeUnit(unit);
        OptionalDouble assumed = tables.assumedShape(shape);
        List<Path> inputs = Stream.of(orders, register).filter(Objects::nonNull).toList();
        document.check(inputs);
        WorkOrderHistory history = read();
        HistoryText text = new HistoryText(Locale.ROOT, history.fit(unit, group -> assumed));
        text.warnings().forEach(warning -> tables.say("Warning: " + warning));
        for (RepairFit fit : text.study().fits()) {
            String name = fit.group().name().isEmpty() ? "" : fit.group().name() + ": ";
            text.cautions(fit).forEach(caution -> tables.say("Warning: " + name + caution));
        }
        boolean fitted = text.study().fits().stream()
                .anyMatch(fit -> fit.group().estimate().usable().isPresent());
        if (!fitted) {
            tables.say(
                    "Nothing could be fitted. If no age is known, give installation dates with --register, or give --assume-new. To assume a shape, give one, as in --shape 2.");
        }
        document.write(text.study(), orders, register == null ? orders : register, tables);
        if (json) {
            spec.commandLine().getOut().println(HistoryOutput.json(text));
        } else {
            HistoryOutput.summary(text, spec.commandLine().getOut());
        }
        return fitted || document.isWanted() ? Exit.DONE : Exit.NO_RESULT;
    }

    private WorkOrderHistory read() throws FileException {
        Choices choices = choices();
        Choices ofRegister = choices.with(Topic.SHEET, "");
        Optional<TableFile> list = register == null
                ? Optional.empty()
                : Optional.of(TableFile.read(register, OrderColumns.OF_REGISTER, ofRegister));
        WorkOrderHistory history = WorkOrderHistory.read(
                TableFile.read(orders, OrderColumns.OF_ORDERS, choices),
                list,
                new WorkOrderHistory.Options(
                        choices, ofRegister, tables.day("--from", from), tables.asOf(), assumeNew, today));
        if (history.register().isPresent()) {
            tables.accept(
                    String.valueOf(register),
                    history.register().get().layout(),
                    history.register().get().findings());
        }
        history.unexplained()
                .forEach(type -> history.findings()
                        .bad("say what "
                                + (type.code().isEmpty()
                                        ? "an order with no type"
                                        : "the type " + Names.quote(type.code()))
                                + " means ("
                                + Printing.count(type.rows(), "order", "orders") + ", such as " + type.example()
                                + "): give --order '" + type.code()
                                + "=failure', or planned, or ignore"));
        tables.accept(orders.toString(), history.layout(), history.findings());
        Set<String> codes = history.types().stream()
                .map(type -> Vocabulary.key(type.code()))
                .collect(Collectors.toSet());
        meanings.stream()
                .map(HistoryCommand::code)
                .filter(code -> !code.equals(OrderMeaning.ANY_OTHER) && !codes.contains(Vocabulary.key(code)))
                .forEach(code -> tables.say("Warning: No order has the type " + Names.quote(code) + "."));
        tables.say("Types of order: "
                + history.types().stream()
                        .map(type -> type.code() + "="
                                + type.meaning().orElseThrow().text() + " ("
                                + Printing.count(type.rows(), "row", "rows") + (type.proposed() ? ", proposed)" : ")"))
                        .collect(Collectors.joining(", "))
                + ".");
        tables.say(HistoryText.account(history.account()));
        tables.say("The records run from " + history.from() + " to " + history.asOf()
                + (tables.asOf().isPresent()
                        ? "."
                        : ", the last day in the export. If they are whole up to a later day, give --as-of."));
        history.daysOutOfDate(today)
                .ifPresent(days -> tables.say("Warning: The records end on " + history.asOf() + ", " + days
                        + " days ago, and the ages are as of that day. For ages as of today, give --as-of " + today
                        + ", or read a newer export if there have been orders since."));
        return history;
    }

    private Choices choices() {
        Choices choices = tables.choices(
                        Stream.concat(OrderColumns.OF_ORDERS.stream(), OrderColumns.OF_REGISTER.stream())
                                .toList())
                .with(Topic.UNLISTED, tables.oneOf(Topic.UNLISTED, unlisted, "skip", "keep"))
                .with(Topic.FUTURE, tables.oneOf(Topic.FUTURE, future, "skip"));
        for (String given : meanings) {
            OrderMeaning meaning = OrderMeaning.parse(given.substring(given.lastIndexOf('=') + 1))
                    .filter(any -> given.contains("="))
                    .orElseThrow(
                            () -> tables.misuse(
                                    "--order",
                                    given,
                                    "a code, =, and failure, planned or ignore, perhaps with :fit or a factor from 0 to 1, as in PM01=failure:0.5"));
            choices = choices.withMeaning(code(given), meaning.text());
        }
        return by.isEmpty() ? choices : choices.withColumn(OrderColumns.GROUP, by);
    }

    private static String code(String given) {
        return given.substring(0, given.lastIndexOf('=')).strip();
    }
}
