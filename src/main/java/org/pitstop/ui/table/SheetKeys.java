package org.pitstop.ui.table;

import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pitstop.document.Row;
import org.pitstop.ui.controls.Commands;

/** The keys of a spreadsheet. */
final class SheetKeys<R extends Row> {
    private final SheetGrid<R> grid;
    private final SheetViewModel<R> table;
    private final CellEditor editor;
    private final CellEdits<R> cells;
    private final SheetCommands<R> commands;
    /** Where a run of tabs began, to which Enter comes back; or -1. */
    private int runStart = -1;

    private Selection runEnd = Selection.of(0, 0);
    private boolean leaving;

    SheetKeys(
            SheetGrid<R> grid,
            SheetViewModel<R> table,
            CellEditor editor,
            CellEdits<R> cells,
            SheetCommands<R> commands) {
        this.grid = grid;
        this.table = table;
        this.editor = editor;
        this.cells = cells;
        this.commands = commands;
    }

    void typed(KeyEvent event) {
        String text = event.getCharacter();
        // AltGr, which types @ and the euro sign on many keyboards, arrives as Ctrl with Alt.
        boolean shortcut = event.isMetaDown()
                || (event.isControlDown() != event.isAltDown()
                        && (event.isControlDown() || text.chars().allMatch(c -> c < 128)));
        if (!editor.isEditing() && !shortcut && !text.isBlank() && !Character.isISOControl(text.charAt(0))) {
            grid.edit(text, true);
            event.consume();
        }
    }

    void pressed(KeyEvent event) {
        KeyCode code = event.getCode();
        if (editor.isEditing()) {
            if (code == KeyCode.ESCAPE) {
                editor.close();
                event.consume();
                return;
            }
            boolean sideways = (code == KeyCode.LEFT || code == KeyCode.RIGHT) && editor.isOvertyping();
            if (!sideways
                    && !Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                            .contains(code)) {
                return;
            }
            editor.commit();
        }
        if (Commands.runMatching(commands.all(), event) || (table.hasRows().get() && navigate(event))) {
            event.consume();
        }
    }

    private boolean navigate(KeyEvent event) {
        Selection at = table.selection();
        int far = table.rows().size() + table.columns().size();
        int step = event.isShortcutDown() ? far : 1;
        switch (event.getCode()) {
            case UP, KP_UP -> move(event, -step, 0);
            case DOWN, KP_DOWN -> move(event, step, 0);
            case LEFT, KP_LEFT -> move(event, 0, -step);
            case RIGHT, KP_RIGHT -> move(event, 0, step);
            case PAGE_UP -> move(event, -grid.rowsInPage(), 0);
            case PAGE_DOWN -> move(event, grid.rowsInPage(), 0);
            case HOME -> move(event, event.isShortcutDown() ? -far : 0, -far);
            case END -> move(event, event.isShortcutDown() ? far : 0, far);
            case ENTER ->
                table.select(Selection.of(at.row() + (event.isShiftDown() ? -1 : 1), inRun() ? runStart : at.column()));
            case F2 -> grid.edit(table.text(at.row(), at.column()), false);
            case F4 -> {
                if (event.isAltDown()) {
                    return false;
                }
                grid.showChoices();
            }
            case BACK_SPACE -> grid.edit("", true);
            case INSERT -> commands.add.run();
            case SPACE -> space(event, far);
            case TAB -> {
                return event.isControlDown()
                        ? leave(event.isShiftDown())
                        : !leaving && tab(event.isShiftDown() ? -1 : 1);
            }
            case A -> {
                if (event.isShortcutDown()) {
                    grid.selectInPlace(new Selection(0, 0, far, far));
                }
                return event.isShortcutDown();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void space(KeyEvent event, int far) {
        Selection at = table.selection();
        if (event.isShiftDown()) {
            grid.selectInPlace(new Selection(at.row(), 0, at.farRow(), far));
        } else if (event.isControlDown()) {
            grid.selectInPlace(new Selection(0, at.column(), far, at.farColumn()));
        } else if (!cells.activeColumn().kind().choices().isEmpty()) {
            cells.toggle();
        } else {
            grid.showChoices();
        }
    }

    private void move(KeyEvent event, int down, int right) {
        Selection at = table.selection();
        table.select(
                event.isShiftDown()
                        ? at.extendedTo(at.farRow() + down, at.farColumn() + right)
                        : Selection.of(at.row() + down, at.column() + right));
    }

    /** To the next cell that can be edited. Past the last one it returns false, and the focus leaves the table. */
    private boolean tab(int step) {
        Selection at = table.selection();
        int width = table.columns().size();
        for (int cell = at.row() * width + at.column() + step;
                cell >= 0 && cell < table.rows().size() * width;
                cell += step) {
            if (table.columns().get(cell % width).isEditable()) {
                runStart = cell / width != at.row() ? -1 : inRun() ? runStart : at.column();
                runEnd = Selection.of(cell / width, cell % width);
                table.select(runEnd);
                return true;
            }
        }
        return false;
    }

    /** A TableView passes the focus on for a plain Tab alone, so it is handed one. */
    private boolean leave(boolean backwards) {
        leaving = true;
        grid.focusTarget()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        leaving = false;
        return true;
    }

    private boolean inRun() {
        return runStart >= 0 && table.selection().equals(runEnd);
    }
}
