package org.pitstop.io;

import java.util.List;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Row;
import org.pitstop.document.SubsystemRow;
import org.pitstop.model.Units;

/** Writes format 1. An unfinished cell is written as its text, and a blank one is left out. */
final class DocumentWriter {
    private DocumentWriter() {}

    static String write(Document document) {
        JsonOut top = new JsonOut()
                .put("format", DocumentReader.FORMAT)
                .put("name", document.name())
                .put("missionLength", document.missionLength())
                .put("breakLength", document.breakLength());
        Units units = document.units();
        if (!units.equals(Units.NONE)) {
            top.put(
                    "units",
                    new JsonOut()
                            .put("age", Cell.text(units.age()))
                            .put("work", Cell.text(units.work()))
                            .put("currency", Cell.text(units.currency())));
        }
        top.rows("crew", document.crew(), DocumentWriter::crew)
                .rows("actionSets", document.actionSets(), DocumentWriter::actionSet)
                .rows("subsystems", document.subsystems(), DocumentWriter::subsystem);
        Sections.ALL.forEach(section -> section.write(document, top));
        return top + "\n";
    }

    private static JsonOut crew(CrewRow row) {
        return named(row)
                .put("count", row.count())
                .put("fixedCost", row.fixedCost())
                .put("variableCost", row.variableCost())
                .put("availableTime", row.availableTime());
    }

    private static JsonOut actionSet(ActionSetRow row) {
        return named(row).rows("actions", row.actions(), DocumentWriter::action);
    }

    private static JsonOut action(ActionRow row) {
        JsonOut durations = new JsonOut();
        row.durations().forEach(durations::put);
        return named(row)
                .put("when", row.when())
                .put("ageFactor", row.ageFactor())
                .put("durations", durations)
                .put("partsCost", row.partsCost());
    }

    private static JsonOut subsystem(SubsystemRow row) {
        return named(row)
                .put("required", row.required())
                .rows("components", row.components(), DocumentWriter::component);
    }

    private static JsonOut component(ComponentRow row) {
        JsonOut out = named(row)
                .put("shape", row.shape())
                .put("scale", row.scale())
                .put("age", row.age())
                .put("working", row.working())
                .put("actionSet", row.actionSet())
                .put("mandatory", row.mandatory());
        List<String> allowed = row.allowedActions();
        return allowed == null ? out : out.texts("allowedActions", allowed);
    }

    private static JsonOut named(Row row) {
        return new JsonOut().put("name", row.name());
    }
}
