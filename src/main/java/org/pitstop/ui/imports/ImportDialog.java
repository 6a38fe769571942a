package org.pitstop.ui.imports;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.Difference;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.workbook.Columns;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.reading.ReadingPane;

/** The mapping of columns on the left, and on the right what will change, or else what is wrong. */
final class ImportDialog {
    private static final Messages TEXT = ImportViewModel.TEXT;

    private final ImportViewModel model;
    private final Label heading = Parts.label("", Styles.TITLE_4);
    private final Label summary = Parts.sentence(Styles.TEXT_BOLD);
    private final Label notes = Parts.sentence(Styles.TEXT_MUTED);
    private final CheckBox updateOnly = new CheckBox(TEXT.get("updateOnly"));
    private final CheckBox unfinished = new CheckBox(TEXT.get("unfinished"));
    private final TableView<Difference> changes = new TableView<>();
    private final ListView<String> problems = ReadingPane.problems();
    private final ReadingPane reading;

    ImportDialog(ImportViewModel model) {
        this.model = model;
        reading = new ReadingPane(model::choose, new Pane());
        for (CheckBox box : List.of(updateOnly, unfinished)) {
            box.setWrapText(true);
            box.setMinHeight(Region.USE_PREF_SIZE);
            box.setOnAction(event -> model.allow(updateOnly.isSelected(), unfinished.isSelected()));
        }
        updateOnly.setId("update-only");
        unfinished.setId("keep-unfinished");
        changes.setId("changes");
        changes.setAccessibleText(TEXT.get("changes"));
        changes.getStyleClass().add(Styles.DENSE);
        changes.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        changes.setPlaceholder(new Label());
        column("row", 220, difference -> difference.row().isEmpty() ? TEXT.get("row.top") : difference.row());
        column(
                "change",
                115,
                difference ->
                        difference.field().isEmpty() ? TEXT.get("kind." + difference.kind()) : difference.field());
        column("values", 230, ImportDialog::values);
        VBox.setVgrow(changes, Priority.ALWAYS);
    }

    void show() {
        ScrollPane left = new ScrollPane(reading);
        left.setFitToWidth(true);
        left.setMinWidth(330);
        left.setPrefWidth(330);
        VBox right = new VBox(8, summary, changes, problems, notes, updateOnly, unfinished);
        HBox.setHgrow(right, Priority.ALWAYS);
        right.setPrefWidth(0);
        HBox body = new HBox(14, left, right);
        body.setPrefHeight(0);
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox content = new VBox(10, heading, body);
        content.getStyleClass().add("import");
        content.setPrefSize(1020, 520);

        OwnedDialog dialog = new OwnedDialog(TEXT.get("title"), "imports", content);
        ButtonType apply = new ButtonType(TEXT.get("title"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(apply, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Node button = dialog.getDialogPane().lookupButton(apply);
        button.setId("apply-import");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            model.apply();
        });
        Subscription updates = model.busy()
                .subscribe(busy -> button.setDisable(!model.canApply()))
                .and(model.preview().subscribe(preview -> {
                    preview.ifPresentOrElse(
                            shown -> ReadingPane.keepingFocus(reading, () -> fill(shown)), dialog::close);
                    button.setDisable(!model.canApply());
                }));
        dialog.setOnHidden(event -> {
            updates.unsubscribe();
            model.cancel();
        });
        dialog.show();
    }

    private void fill(ImportViewModel.Preview shown) {
        Findings findings = shown.result().findings();
        List<String> bad = findings.problems();
        heading.setText(TEXT.get(
                shown.fresh() ? "heading.fresh" : shown.whole() ? "heading.whole" : "heading.components",
                shown.source().name()));
        reading.show(shown.sheets(), shown.result().layout(), Columns.OF_COMPONENTS, findings);
        summary.setText(
                !bad.isEmpty()
                        ? TEXT.get("summary.bad", bad.size())
                        : findings.isClean() ? ImportViewModel.summary(shown) : TEXT.get("summary.open"));
        summary.pseudoClassStateChanged(PseudoClass.getPseudoClass("blocked"), !findings.isClean());
        changes.getItems().setAll(findings.isClean() ? shown.differences() : List.of());
        problems.getItems().setAll(bad);
        notes.setText(findings.notes().stream().limit(6).collect(Collectors.joining(" ")));
        updateOnly.setSelected(shown.options().updateOnly());
        unfinished.setSelected(shown.options().keepUnfinished());
        present(changes, bad.isEmpty());
        present(problems, !bad.isEmpty());
        present(updateOnly, !shown.whole() && !shown.fresh());
    }

    private static void present(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    private void column(String key, double width, Function<Difference, String> text) {
        TableColumn<Difference, String> column = new TableColumn<>(TEXT.get("column." + key));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(any -> new WrappingCell());
        column.setPrefWidth(width);
        column.setReorderable(false);
        changes.getColumns().add(column);
    }

    /** A long name wraps, because its end is what tells it from the next. */
    private static final class WrappingCell extends TableCell<Difference, String> {
        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setWrapText(true);
            setText(empty ? null : text);
        }

        @Override
        protected double computePrefHeight(double width) { // The row takes its border out of this.
            return super.computePrefHeight(getTableColumn().getWidth()) + 4;
        }
    }

    private static String values(Difference difference) {
        return switch (difference.kind()) {
            case ADDED -> difference.after().plain();
            case REMOVED -> difference.before().plain();
            case CHANGED -> TEXT.get("fromTo", shown(difference.before()), shown(difference.after()));
        };
    }

    private static String shown(Cell cell) {
        return cell.isBlank()
                ? TEXT.get("blank")
                : cell instanceof Cell.Flag flag
                        ? TEXT.get("flag." + flag.value())
                        : NumberText.ofUser().format(cell);
    }
}
