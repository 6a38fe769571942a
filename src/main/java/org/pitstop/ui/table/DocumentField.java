package org.pitstop.ui.table;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Place;
import org.pitstop.document.Problem;
import org.pitstop.document.RowId;
import org.pitstop.io.NumberText;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;

/** A labelled field for a value that belongs to no row. It commits, cancels and shows its problem as a cell does. */
public final class DocumentField extends VBox {
    private final Session session;
    private Function<Document, ? extends Notation> kind;
    private BiFunction<Document, Document, Optional<Document>> review = (before, after) -> Optional.of(after);
    private final Function<Document, Cell> getter;
    private final BiFunction<Document, Cell, Document> setter;
    private final Column.Heading heading;
    private final NumberText numbers = NumberText.ofUser();
    private final TextField input = new TextField();
    private final Label label = new Label();
    private String shown = "";

    public DocumentField(
            Session session,
            String id,
            Column.Heading heading,
            Function<Document, CellKind> kind,
            Function<Document, Cell> getter,
            BiFunction<Document, Cell, Document> setter) {
        super(2);
        this.session = session;
        this.heading = heading;
        this.kind = kind;
        this.getter = getter;
        this.setter = setter;
        label.setText(heading.title());
        label.setLabelFor(input);
        label.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        input.setId(id);
        input.setAccessibleText(heading.title());
        input.setPrefWidth(heading.width());
        input.setAlignment(kind.apply(session.document()).isNumeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        getChildren().addAll(label, input);

        session.documentProperty().subscribe(document -> showValue());
        input.textProperty().addListener((property, was, text) -> {
            if (input.isFocused()) {
                session.draft()
                        .set(
                                text.equals(shown)
                                        ? Optional.empty()
                                        : Optional.of(new Session.Draft(edit(), this::commit)));
            }
        });
        input.focusedProperty().addListener((property, was, focused) -> commit());
        input.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    /** The field of a declaration, at the top of the document. */
    public static DocumentField of(Session session, String id, Field field, double width) {
        Column.Heading declared = FieldColumns.heading(field, Units.NONE);
        DocumentField made = new DocumentField(
                session,
                id,
                new Column.Heading(declared.title(), "", declared.tip(), width),
                document -> new FieldNotation(field.type(), document.units()).kind(),
                document -> document.get(field),
                (document, cell) -> document.with(field, cell));
        made.kind = document -> new FieldNotation(field.type(), document.units());
        made.showValue();
        return made.measuring(field, field.type().dimension()::unit);
    }

    /** Lets the function, given the document before and after, add to the edit or call it off. */
    public DocumentField reviewedBy(BiFunction<Document, Document, Optional<Document>> reviewer) {
        review = reviewer;
        return this;
    }

    /** Shows a unit in the label, and the problems that validation reports for a field. */
    public DocumentField measuring(Field field, Function<Units, String> unit) {
        session.documentProperty()
                .subscribe(document -> label.setText(Figures.header(heading.title(), unit.apply(document.units()))));
        session.validation().subscribe(validation -> {
            Optional<String> problem = validation.problems().stream()
                    .filter(found -> found.place().equals(new Place(RowId.TOP, field)))
                    .map(Problem::what)
                    .findFirst();
            input.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
            label.setGraphic(problem.isPresent() ? new FontIcon(Feather.X_CIRCLE) : null);
            Tips.set(input, problem.orElse(heading.tip()));
        });
        return this;
    }

    public void focusInput() {
        input.requestFocus();
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            commit();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            input.setText(shown);
        } else if (event.isShortcutDown()
                && !event.isAltDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            // The field would keep these for a history of its own.
            event.consume();
            if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                session.undo();
            } else {
                session.redo();
            }
        }
    }

    private UnaryOperator<Document> edit() {
        String text = input.getText();
        return document -> setter.apply(document, kind.apply(document).parse(text, numbers));
    }

    private void commit() {
        if (!input.getText().equals(shown)) {
            session.draft().set(Optional.empty());
            Document before = session.document();
            Document after = edit().apply(before);
            // A question takes the focus, and losing the focus commits.
            shown = input.getText();
            review.apply(before, after)
                    .ifPresent(reviewed -> session.edit(
                            Messages.of("table")
                                    .get("edit.field", heading.title().toLowerCase(Locale.ROOT)),
                            document -> reviewed));
            showValue();
        }
    }

    private void showValue() {
        shown = kind.apply(session.document()).format(getter.apply(session.document()), numbers);
        if (!input.getText().equals(shown)) {
            input.setText(shown);
        }
    }
}
