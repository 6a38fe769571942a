package org.pitstop.cli;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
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

    Choices choices(List<Role> roles) {
        Choices choices = Choices.NONE
                .with(Topic.SHEET, sheet)
                .with(Topic.ENCODING, encoding == null ? "" : encoding.name())
                .with(Topic.DECIMAL, oneOf(Topic.DECIMAL, decimal, "point", "comma"))
                .with(Topic.UNITS, oneOf(Topic.UNITS, units, "convert", "keep"))
                .with(Topic.CLOCK, oneOf(Topic.CLOCK, clock, "hours", "units"));
        for (Map.Entry<String, String> column : columns.entrySet()) {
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
            throw new ParameterException(
                    spec.commandLine(),
                    topic.flag() + " is " + Names.quote(given) + ", and must be " + String.join(" or ", allowed) + ".");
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
        findings.notes().forEach(this::say);
        if (!findings.problems().isEmpty()
                || findings.open().stream().anyMatch(doubt -> doubt.topic() == Topic.FAILED_CODE)) {
            say("If a column was misread or overlooked, name it with --column MEANING=HEADING, or MEANING=none.");
        }
        findings.require(file);
    }

    void say(String line) {
        spec.commandLine().getErr().println(line);
    }
}
