package org.pitstop.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.Validation;
import org.pitstop.model.Units;

/** Reads format 1. */
final class DocumentReader {
    static final int FORMAT = 1;

    private DocumentReader() {}

    /** Refuses what a document cannot hold, and then lists the problems of the rest as well. */
    static Document read(String text, String file) throws FileException {
        List<String> faults = new ArrayList<>();
        JsonIn top = new JsonIn(JsonTree.parse(text, file), "", faults);
        Cell format = top.cell("format");
        if (format.asDouble() > FORMAT) {
            throw new FileException(file + " is in format " + format.plain() + ", and this version reads format "
                    + FORMAT + ". Open it with a newer Pitstop.");
        }
        if (format.isBlank() && !top.has("subsystems")) {
            throw new FileException(file + " is not a Pitstop file: it has neither \"format\" nor \"subsystems\".");
        }
        if (format.asDouble() != FORMAT) {
            top.fault("format is "
                    + (format.isBlank()
                            ? "missing"
                            : format instanceof Cell.Text ? Names.quote(format.plain()) : format.plain())
                    + "; it must be the number " + FORMAT);
        }
        Document document = top.read(DocumentReader::document);
        if (!faults.isEmpty()) {
            Validation.of(document).errors().forEach(problem -> faults.add(problem.message()));
            throw FileException.listing(file, faults);
        }
        return document;
    }

    private static Document document(JsonIn in) {
        Document document = new Document(
                in.text("name"),
                in.cell("missionLength"),
                in.cell("breakLength"),
                in.object("units", units -> new Units(units.text("age"), units.text("work"), units.text("currency")))
                        .orElse(Units.NONE),
                in.rows("crew", "crew", DocumentReader::crew),
                in.rows("actionSets", "action set", DocumentReader::actionSet),
                in.rows("subsystems", "subsystem", DocumentReader::subsystem),
                Map.of());
        for (Section section : Sections.ALL) {
            document = section.read(in).map(document::with).orElse(document);
        }
        return document;
    }

    private static CrewRow crew(JsonIn in) {
        return new CrewRow(
                RowId.next(),
                in.text("name"),
                in.cell("count"),
                in.cell("fixedCost"),
                in.cell("variableCost"),
                in.cell("availableTime"));
    }

    private static ActionSetRow actionSet(JsonIn in) {
        return new ActionSetRow(RowId.next(), in.text("name"), in.rows("actions", "action", DocumentReader::action));
    }

    private static ActionRow action(JsonIn in) {
        if (!in.has("durations")) {
            in.fault("durations is missing; list the time of each crew that can do it");
        }
        return new ActionRow(
                RowId.next(),
                in.text("name"),
                in.text("when"),
                in.cell("ageFactor"),
                in.object("durations", DocumentReader::durations).orElse(Map.of()),
                in.cell("partsCost"));
    }

    private static Map<String, Cell> durations(JsonIn in) {
        Map<String, Cell> durations = new LinkedHashMap<>();
        in.keys().forEach(crew -> durations.put(crew, in.cell(crew)));
        return durations;
    }

    private static SubsystemRow subsystem(JsonIn in) {
        return new SubsystemRow(
                RowId.next(),
                in.text("name"),
                in.cell("required"),
                in.rows("components", "component", DocumentReader::component));
    }

    private static ComponentRow component(JsonIn in) {
        return new ComponentRow(
                RowId.next(),
                in.text("name"),
                in.cell("shape"),
                in.cell("scale"),
                in.cell("age"),
                in.cell("working"),
                in.text("actionSet"),
                in.cell("mandatory"),
                in.has("allowedActions") ? in.texts("allowedActions") : null);
    }
}
