package org.pitstop.ui.table;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.Cell;
import org.pitstop.document.Problem;
import org.pitstop.ui.controls.Tips;

/** Draws one cell. It keeps nothing of its own, so a recycled cell cannot show what it held before. */
final class SheetCell extends TableCell<Integer, Integer> {
    /** The column of row numbers. */
    static final int NUMBERS = -1;

    private static final PseudoClass IN_RANGE = PseudoClass.getPseudoClass("in-range");
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");
    private static final PseudoClass COMPUTED = PseudoClass.getPseudoClass("computed");
    private static final PseudoClass ASSUMED = PseudoClass.getPseudoClass("assumed");
    private static final PseudoClass NUMERIC = PseudoClass.getPseudoClass("numeric");

    final int column;
    private final SheetViewModel<?> table;

    SheetCell(SheetViewModel<?> table, int column) {
        this.table = table;
        this.column = column;
        getStyleClass().add(column == NUMBERS ? "row-number" : "value");
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        paint();
    }

    boolean isFilled() {
        return getIndex() >= 0
                && getIndex() < table.rows().size()
                && column < table.columns().size();
    }

    void paint() {
        int row = getIndex();
        boolean value = isFilled() && column != NUMBERS;
        Optional<Problem> problem = value ? table.problem(row, column) : Optional.empty();
        String text = value ? table.shortText(row, column) : isFilled() ? Integer.toString(row + 1) : "";
        Selection selection = table.selection();
        boolean assumed = value && table.isAssumed(row, column);
        setText(assumed && text.isEmpty() ? "?" : text);
        pseudoClassStateChanged(ASSUMED, assumed);
        if (!problem.map(Problem::what).equals(Optional.ofNullable(getAccessibleHelp()))) {
            Tips.set(this, problem.map(Problem::what).orElse(""));
            setGraphic(problem.map(found -> new FontIcon(found.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE))
                    .orElse(null));
        }
        CellKind kind = value ? table.columns().get(column).kind() : CellKind.TEXT;
        pseudoClassStateChanged(IN_RANGE, value ? selection.has(row, column) : isFilled() && selection.hasRow(row));
        pseudoClassStateChanged(ACTIVE, value && selection.row() == row && selection.column() == column);
        pseudoClassStateChanged(ERROR, problem.filter(Problem::isError).isPresent());
        pseudoClassStateChanged(
                WARNING, problem.filter(found -> !found.isError()).isPresent());
        pseudoClassStateChanged(
                FAILED, kind == CellKind.STATE && text.equals(kind.format(Cell.of(false), table.numbers())));
        pseudoClassStateChanged(COMPUTED, value && !table.columns().get(column).isEditable());
        pseudoClassStateChanged(NUMERIC, kind.isNumeric());
    }
}
