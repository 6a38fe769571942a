package org.pitstop.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Attachment;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Formats;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SupplyRow;
import org.pitstop.document.Validation;
import org.pitstop.document.Values;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;

/** Reads every format of file. */
final class DocumentReader {
    private final int format;

    private DocumentReader(int format) {
        this.format = format;
    }

    /** Refuses what a document cannot hold, and then lists the problems of the rest as well. */
    static Document read(String text, String file) throws FileException {
        List<String> faults = new ArrayList<>();
        JsonIn top = new JsonIn(JsonTree.parse(text, file), "", faults);
        Cell format = top.cell("format");
        if (format.asDouble() > Formats.LATEST) {
            throw new FileException(file + " is in format " + format.plain() + ", and this version reads up to format "
                    + Formats.LATEST + ". Open it with a newer Pitstop.");
        }
        if (format.isBlank() && !top.has("subsystems")) {
            throw new FileException(file + " is not a Pitstop file: it has neither \"format\" nor \"subsystems\".");
        }
        if (format.asDouble() != 1 && format.asDouble() != Formats.LATEST) {
            top.fault("format is "
                    + (format.isBlank()
                            ? "missing"
                            : format instanceof Cell.Text ? Names.quote(format.plain()) : format.plain())
                    + "; it must be the number 1 or " + Formats.LATEST);
        }
        int said = format.asDouble() == 1 ? 1 : Formats.LATEST;
        Document document = top.read(new DocumentReader(said)::document);
        if (!faults.isEmpty()) {
            Validation.of(document).errors().forEach(problem -> faults.add(problem.message()));
            throw FileException.listing(file, faults);
        }
        return Formats.readAs(document, said);
    }

    private Document document(JsonIn in) {
        Document document = new Document(
                in.text("name"),
                JsonFields.read(in, RowKind.TOP, format),
                in.object("units", units -> new Units(units.text("age"), units.text("work"), units.text("currency")))
                        .orElse(Units.NONE),
                in.rows("crew", "crew", row -> new CrewRow(RowId.next(), row.text("name"), values(row, RowKind.CREW))),
                in.rows("actionSets", "action set", this::actionSet),
                in.rows("subsystems", "subsystem", this::subsystem),
                in.rows("supplies", "supply", this::supply),
                Map.of());
        if (format == 1 && in.has("supplies")) {
            in.fault(JsonFields.raiseFormat("the key \"supplies\""));
        }
        if (format == 1 && document.crew().size() > Limits.CREW_ROWS) {
            in.fault(JsonFields.raiseFormat("there are " + document.crew().size() + " crew rows; the limit is "
                    + Limits.CREW_ROWS + ", and any more, up to " + Limits.CREW_ROWS_IN_FORMAT_2 + ","));
        }
        for (Section section : Sections.ALL) {
            Set<String> asked = in.keysAskedFor();
            Attachment attachment = section.read(in).orElse(null);
            if (attachment == null) {
                continue;
            }
            if (format == 1 && attachment.needsFormat2()) {
                String key = in.keysAskedFor().stream()
                        .filter(own -> !asked.contains(own) && in.has(own))
                        .findFirst()
                        .orElse("");
                in.fault(JsonFields.raiseFormat("what is under the key " + Names.quote(key)));
            }
            document = document.with(attachment);
        }
        return document;
    }

    private SupplyRow supply(JsonIn in) {
        return new SupplyRow(RowId.next(), in.text("name"), JsonFields.read(in, RowKind.SUPPLY, Formats.LATEST));
    }

    private ActionSetRow actionSet(JsonIn in) {
        return new ActionSetRow(RowId.next(), in.text("name"), in.rows("actions", "action", this::action));
    }

    private ActionRow action(JsonIn in) {
        if (!in.has(Field.DURATION.key()) && !in.has(Field.STEPS.key())) {
            in.fault("durations is missing; list the time of each crew that can do it");
        }
        return new ActionRow(RowId.next(), in.text("name"), values(in, RowKind.ACTION));
    }

    private SubsystemRow subsystem(JsonIn in) {
        return new SubsystemRow(
                RowId.next(),
                in.text("name"),
                values(in, RowKind.SUBSYSTEM),
                in.rows(
                        "components",
                        "component",
                        row -> new ComponentRow(RowId.next(), row.text("name"), values(row, RowKind.COMPONENT))));
    }

    private Values values(JsonIn in, RowKind kind) {
        return JsonFields.read(in, kind, format);
    }
}
