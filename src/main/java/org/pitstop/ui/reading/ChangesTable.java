package org.pitstop.ui.reading;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.Difference;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;

/** What reading a table will change in the document. */
final class ChangesTable extends TableView<Difference> {
    private static final Messages TEXT = Messages.of("reading");

    ChangesTable() {
        setId("changes");
        setAccessibleText(TEXT.get("changes"));
        getStyleClass().addAll(Styles.DENSE, "changes");
        getStylesheets().add(StyleSheets.of("reading"));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        setPlaceholder(new Label());
        column("row", 220, difference -> difference.row().isEmpty() ? TEXT.get("row.top") : difference.row());
        column(
                "change",
                115,
                difference ->
                        difference.field().isEmpty() ? TEXT.get("kind." + difference.kind()) : difference.field());
        column("values", 230, ChangesTable::values);
        VBox.setVgrow(this, Priority.ALWAYS);
    }

    private void column(String key, double width, Function<Difference, String> text) {
        TableColumn<Difference, String> column = new TableColumn<>(TEXT.get("column." + key));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(any -> new WrappingCell());
        column.setPrefWidth(width);
        column.setReorderable(false);
        getColumns().add(column);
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
