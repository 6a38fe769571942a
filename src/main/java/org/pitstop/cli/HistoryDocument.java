package org.pitstop.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.Vocabulary;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.HistoryPlant;
import org.pitstop.io.orders.HistoryUpdate;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.OddChanges;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.model.Units;
import org.pitstop.report.HistoryText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The document that {@code history} makes or brings up to date, and the flags that ask for it. */
final class HistoryDocument {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--into", paramLabel = "FILE", description = "The document that --output brings up to date.")
    private @Nullable Path into;

    @Option(
            names = "--action",
            paramLabel = "CODE=ACTION",
            description =
                    "The action of FILE that takes the age factor estimated for a type of order. Repeat it for each.")
    private Map<String, String> actions = new LinkedHashMap<>();

    @Option(
            names = "--output",
            paramLabel = "OUT",
            description = "Write a document: FILE brought up to date, or else a new one.")
    private @Nullable Path output;

    boolean isWanted() {
        return output != null;
    }

    /** Refuses a misuse before any table is read. */
    void check(List<Path> inputs) throws FileException {
        if (into == null && !actions.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--action needs --into FILE.");
        }
        if (output != null) {
            InputFile.checkOutput(output, inputs);
        } else if (into != null) {
            throw new ParameterException(
                    spec.commandLine(), "--into needs --output, to say where the updated document goes.");
        }
    }

    /** @param listing the table that lists the equipment */
    void write(HistoryFits study, Path orders, Path listing, TableOptions tables) throws FileException {
        Path file = output;
        if (file == null) {
            return;
        }
        Document base = into == null ? newDocument(study, listing, file, tables) : InputFile.read(into, tables);
        HistoryUpdate update = HistoryUpdate.of(
                base,
                study,
                HistoryText.origin(
                        String.valueOf(orders.getFileName()), study.history().asOf()),
                actionsIn(base, study, tables));
        update.notes().forEach(tables::say);
        OddChanges.between(base, update.document()).forEach(warning -> tables.say("Warning: " + warning));
        InputFile.write(update.document(), file);
        boolean blanks = update.document().subsystems().stream()
                .anyMatch(row -> row.required().isBlank());
        tables.say(
                into != null
                        ? "Wrote " + file + "."
                        : "Wrote " + file
                                + ", unfinished. Open it in Pitstop, and enter the mission, the break, the crew and the actions"
                                + (blanks ? ", and how many of each subsystem are required." : "."));
    }

    /** Nothing is made up: its action sets are empty. */
    private static Document newDocument(HistoryFits study, Path listing, Path file, TableOptions tables)
            throws FileException {
        Import made = HistoryPlant.of(
                Document.EMPTY
                        .withName(TableFile.stem(String.valueOf(file.getFileName())))
                        .withUnits(new Units(study.unit(), "", "")),
                study.history());
        if (!made.layout().has(Columns.SUBSYSTEM)) {
            tables.say(
                    "Each machine is a subsystem of its own, so the system needs them all. Group those that stand in for each other.");
        }
        Document plant = made.require(listing.toString());
        return plant.withActionSets(plant.actionSets().stream()
                .map(set -> set.withActions(List.of()))
                .toList());
    }

    private Map<String, String> actionsIn(Document document, HistoryFits study, TableOptions tables) {
        Map<String, String> byCode = new HashMap<>();
        actions.forEach((given, action) -> {
            String code = study.fits().stream()
                    .flatMap(fit -> fit.factors().stream())
                    .map(RepairFit.Factor::code)
                    .filter(each -> Vocabulary.key(each).equals(Vocabulary.key(given)))
                    .findFirst()
                    .orElseThrow(() ->
                            tables.misuse("--action", given, "a type of order whose factor was estimated, with :fit"));
            String when = HistoryUpdate.when(study.history(), code);
            Set<String> known = Names.of(document.actions().stream()
                    .filter(row -> row.when().equals(when))
                    .toList());
            if (known.stream().noneMatch(action::equalsIgnoreCase)) {
                throw tables.misuse(
                        "--action " + given,
                        action,
                        "an action on " + when + " equipment: " + String.join(", ", known));
            }
            byCode.put(code, action);
        });
        return byCode;
    }
}
