package org.pitstop.cli;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.NumberText;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
import org.pitstop.lifedata.WeibullFitter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that settle what a table leaves open. */
final class TableOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet that holds the table.")
    private String sheet = "";

    @Option(
            names = "--column",
            paramLabel = "MEANING=HEADING",
            description = "Which column holds what, by heading or letter, or none. Repeat it for each.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where 1,234 reads both ways.")
    private String decimal = "";

    @Option(
            names = "--units",
            paramLabel = "convert|keep",
            description = "What to do with a column that is in another unit.")
    private String units = "";

    @Option(
            names = "--clock",
            paramLabel = "hours|units",
            description = "Where the unit is not hours: whether 1:30 is an hour and a half, or 1.5 of the unit.")
    private String clock = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of text that is neither Unicode nor Windows-1252, such as windows-1251.")
    private @Nullable Charset encoding;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            description = "Whether 03/04/2024 has the day or the month first.")
    private String dates = "";

    @Option(
            names = "--half-converted",
            paramLabel = "swap|keep",
            description = "Where a spreadsheet made dates of only some cells: whether it swapped their day and month.")
    private String halfConverted = "";

    @Option(
            names = "--as-of",
            paramLabel = "YYYY-MM-DD",
            description = "The day up to which ages are counted from dates.")
    private String asOf = "";

    @Option(names = "--currency", paramLabel = "keep", description = "Take prices in another currency as they stand.")
    private String currency = "";

    @Option(
            names = "--day-length",
            paramLabel = "HOURS",
            description = "The hours worked in a day, where a rate is for a day.")
    private String dayLength = "";

    Optional<LocalDate> asOf() {
        return day(Topic.AS_OF.flag(), asOf);
    }

    /** Empty if the flag was not given. */
    Optional<LocalDate> day(String flag, String given) {
        try {
            return given.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(given));
        } catch (DateTimeException e) {
            throw misuse(flag, given, "a date such as 2025-12-31");
        }
    }

    ParameterException misuse(String flag, String given, String wanted) {
        return new ParameterException(
                spec.commandLine(), flag + " is " + Names.quote(given) + ", and must be " + wanted + ".");
    }

    Choices choices(List<Role> roles) {
        return choices(() -> roles);
    }

    /** Asks for the roles only if a flag names one: setting them up takes as long as reading a small file. */
    Choices choices(Supplier<List<Role>> known) {
        Choices choices = Choices.NONE
                .with(Topic.SHEET, sheet)
                .with(Topic.DATES, oneOf(Topic.DATES, dates, "dmy", "mdy"))
                .with(Topic.HALF_CONVERTED, oneOf(Topic.HALF_CONVERTED, halfConverted, "swap", "keep"))
                .with(Topic.AS_OF, asOf().map(LocalDate::toString).orElse(""))
                .with(Topic.CURRENCY, oneOf(Topic.CURRENCY, currency, "keep"))
                .with(Topic.DAY_LENGTH, dayLength)
                .with(Topic.ENCODING, encoding == null ? "" : encoding.name())
                .with(Topic.DECIMAL, oneOf(Topic.DECIMAL, decimal, "point", "comma"))
                .with(Topic.UNITS, oneOf(Topic.UNITS, units, "convert", "keep"))
                .with(Topic.CLOCK, oneOf(Topic.CLOCK, clock, "hours", "units"));
        for (Map.Entry<String, String> column : columns.entrySet()) {
            List<Role> roles = known.get();
            Role role = roles.stream()
                    .filter(each -> Heading.fold(each.key()).equals(Heading.fold(column.getKey())))
                    .findFirst()
                    .orElseThrow(() -> new ParameterException(
                            spec.commandLine(),
                            "--column " + Names.quote(column.getKey()) + " is not known; "
                                    + Names.suggest(
                                            column.getKey(),
                                            roles.stream().map(Role::key).toList())));
            choices = choices.withColumn(role, column.getValue());
        }
        return choices;
    }

    String oneOf(Topic topic, String given, String... allowed) {
        String answer = given.toLowerCase(Locale.ROOT);
        if (!answer.isEmpty() && !List.of(allowed).contains(answer)) {
            throw misuse(topic.flag(), given, String.join(" or ", allowed));
        }
        return answer;
    }

    /** Says how the columns were read, and then refuses the table unless it is clean. */
    void accept(String file, Layout layout, Findings findings) throws FileException {
        if (!layout.columns().isEmpty()) {
            say("Read " + file
                    + (layout.grid().sheet().isEmpty()
                            ? ""
                            : ", sheet " + layout.grid().sheet()) + ": " + layout.describe() + ".");
        }
        if (!layout.columns().isEmpty() && !layout.unread().isEmpty()) {
            say("Passed over: " + layout.unread() + ".");
        }
        tell(findings);
        if (!findings.problems().isEmpty()
                || findings.open().stream().anyMatch(doubt -> doubt.topic() == Topic.FAILED_CODE)) {
            say("If a column was misread or overlooked, name it with --column MEANING=HEADING, or MEANING=none.");
        }
        findings.require(file);
    }

    void tell(Findings findings) {
        findings.notes().forEach(this::say);
        if (findings.isClean()) {
            findings.outcome().forEach(this::say);
            findings.warnings().forEach(warning -> say("Warning: " + warning));
        }
    }

    void say(String line) {
        spec.commandLine().getErr().println(line);
    }

    /** Empty if --shape was not given. */
    OptionalDouble assumedShape(String shape) {
        double value = new NumberText('.', false).number(shape).asDouble();
        if (!shape.isEmpty() && !WeibullFitter.mayAssume(value)) {
            throw misuse("--shape", shape, "a number from 0.05 to 100");
        }
        return shape.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    void checkAgeUnit(String unit) {
        if (!HistoryFits.isOfTime(unit)) {
            throw misuse("--age-unit", unit, "h, days, weeks, months or years");
        }
    }
}
