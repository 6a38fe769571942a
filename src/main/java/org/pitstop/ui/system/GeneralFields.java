package org.pitstop.ui.system;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.DocumentField;

/** The values that belong to the whole instance: its title, the mission, the break and the units. */
final class GeneralFields extends HBox {
    private static final Messages TEXT = Messages.of("system");

    private final Session session;
    private final DocumentField mission;
    private final DocumentField breakLength;

    GeneralFields(Session session) {
        this.session = session;
        getStyleClass().add("general");
        DocumentField name = text("name", 260, Document::name, Document::withName);
        setHgrow(name, Priority.ALWAYS);
        mission = new DocumentField(
                        session,
                        "mission",
                        Column.Heading.of(TEXT, "general.mission", "", 120),
                        document -> CellKind.NUMBER,
                        Document::missionLength,
                        Document::withMissionLength)
                .measuring(Field.MISSION_LENGTH, Units::age);
        breakLength = new DocumentField(
                        session,
                        "break",
                        Column.Heading.of(TEXT, "general.break", "", 120),
                        document -> CellKind.timeIn(document.units()),
                        Document::breakLength,
                        Document::withBreakLength)
                .measuring(Field.BREAK_LENGTH, Units::work);
        getChildren()
                .addAll(
                        name,
                        mission,
                        breakLength,
                        unit(
                                "age-unit",
                                Units::age,
                                (units, label) -> new Units(label, units.work(), units.currency())),
                        unit(
                                "work-unit",
                                Units::work,
                                (units, label) -> new Units(units.age(), label, units.currency())),
                        unit(
                                "currency",
                                Units::currency,
                                (units, label) -> new Units(units.age(), units.work(), label)));
    }

    /** Returns whether the field is one of these. */
    boolean reveal(Field field) {
        Optional<DocumentField> found =
                Optional.ofNullable(Map.of(Field.MISSION_LENGTH, mission, Field.BREAK_LENGTH, breakLength)
                        .get(field));
        found.ifPresent(DocumentField::focusInput);
        return found.isPresent();
    }

    private DocumentField unit(String id, Function<Units, String> getter, BiFunction<Units, String, Units> setter) {
        return text(
                id,
                84,
                document -> getter.apply(document.units()),
                (document, label) -> document.withUnits(setter.apply(document.units(), label)));
    }

    private DocumentField text(
            String id, double width, Function<Document, String> getter, BiFunction<Document, String, Document> setter) {
        return new DocumentField(
                session,
                id,
                Column.Heading.of(TEXT, "general." + id, "", width),
                document -> CellKind.TEXT,
                document -> Cell.text(getter.apply(document)),
                (document, cell) -> setter.apply(document, cell.plain()));
    }
}
