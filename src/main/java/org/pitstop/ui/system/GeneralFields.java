package org.pitstop.ui.system;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.crew.ShiftClock;
import org.pitstop.ui.table.CellKind;
import org.pitstop.ui.table.Column;
import org.pitstop.ui.table.DocumentField;
import org.pitstop.ui.table.ExtrasMenu;

/** The values that belong to the whole instance: its title, the mission, the break and the units. */
final class GeneralFields extends VBox {
    private static final Messages TEXT = Messages.of("system");

    private static final double GAP = 10;

    private final HBox firstLine = new HBox(GAP);
    private final HBox extras = new HBox(GAP);
    private final Session session;
    private final Map<Field, DocumentField> fields = new EnumMap<>(Field.class);

    GeneralFields(Workspace workspace) {
        session = workspace.session();
        getStyleClass().add("general");

        DocumentField name = text("name", 260, Document::name, Document::withName);
        fields.put(Field.NAME, name);
        HBox.setHgrow(name, Priority.ALWAYS);
        name.setMinWidth(60);
        HBox usual = new HBox(
                GAP,
                name,
                field("mission", Field.MISSION_LENGTH, 120),
                field("break", Field.BREAK_LENGTH, 120),
                unit("age-unit", Units::age, (units, label) -> new Units(label, units.work(), units.currency()))
                        .reviewedBy((before, after) ->
                                UnitChange.review(before, after, FieldType.Dimension.AGE, workspace.dialogs())),
                unit("work-unit", Units::work, (units, label) -> new Units(units.age(), label, units.currency()))
                        .reviewedBy((before, after) ->
                                UnitChange.review(before, after, FieldType.Dimension.WORK, workspace.dialogs())),
                unit("currency", Units::currency, (units, label) -> new Units(units.age(), units.work(), label)));
        usual.getChildren().stream().skip(1).forEach(field -> ((Region) field).setMinWidth(78));
        HBox.setHgrow(usual, Priority.ALWAYS);
        Field.of(RowKind.TOP).stream()
                .filter(field -> field.extra().isPresent())
                .forEach(field -> {
                    DocumentField optional = field(
                            field.key().replace('.', '-'), field, field.type() == FieldType.DATE_TIME ? 146 : 120);
                    optional.reviewedBy((before, after) ->
                            Optional.of(field == Field.START ? ShiftClock.keepingClockTimes(before, after) : after));
                    optional.managedProperty().bind(optional.visibleProperty());
                    optional.setMinWidth(USE_PREF_SIZE);
                    Runnable show = () -> optional.setVisible(session.shown().has(field));
                    session.shown().onChanged(show);
                    session.onChanged(show);
                    show.run();
                    extras.getChildren().add(optional);
                });
        extras.getChildren().add(new ExtrasMenu(workspace, "break", Extra.START, Extra.OVERRUN));
        extras.setMaxWidth(USE_PREF_SIZE);
        extras.setMinWidth(USE_PREF_SIZE);
        extras.setAlignment(Pos.BOTTOM_LEFT);
        firstLine.getChildren().addAll(usual, extras);
        getChildren().add(firstLine);
        setMinWidth(0);
        // Later, because the widths change in the middle of a layout.
        widthProperty().subscribe(() -> Platform.runLater(this::wrap));
        extras.widthProperty().subscribe(() -> Platform.runLater(this::wrap));
    }

    /** In a narrow window, the optional fields may need a line of their own. */
    private void wrap() {
        double needed = firstLine.getChildren().get(0).minWidth(-1) + GAP + extras.prefWidth(-1);
        Pane home = needed <= getWidth() - snappedLeftInset() - snappedRightInset() ? firstLine : this;
        if (!home.equals(extras.getParent()) && getWidth() > 0) {
            home.getChildren().add(extras);
        }
    }

    /** Returns whether the place is one of these. */
    boolean reveal(Place place) {
        Optional<DocumentField> found = Optional.ofNullable(fields.get(place.field()))
                .filter(any -> place.row().equals(RowId.TOP));
        found.ifPresent(DocumentField::focusInput);
        return found.isPresent();
    }

    private DocumentField field(String id, Field field, double width) {
        return fields.computeIfAbsent(field, key -> DocumentField.of(session, id, field, width));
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
