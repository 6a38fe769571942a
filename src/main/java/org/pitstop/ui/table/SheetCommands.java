package org.pitstop.ui.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.pitstop.document.Row;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** What can be done to a table, for its keys, its toolbar, its context menu and the Edit menu alike. */
final class SheetCommands<R extends Row> {
    private static final Messages TEXT = Messages.of("table");

    final Command add;
    final Command duplicate;
    final Command delete;
    final Command moveUp;
    final Command moveDown;
    final Command fillDown;
    final Command setOrScale;
    private final List<Command> all;
    private final Workspace workspace;
    private final SheetViewModel<R> table;

    SheetCommands(Workspace workspace, SheetViewModel<R> table, Runnable addRow) {
        this.workspace = workspace;
        this.table = table;
        CellEdits<R> cells = new CellEdits<>(workspace, table);
        RowEdits<R> rows = new RowEdits<>(workspace, table);
        Runnable copy = () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, cells.copy()));
        Runnable paste = () -> new Paste<>(workspace, table)
                .paste(Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
        ObservableValue<Boolean> movable = table.hasRows().and(table.inOwnOrder());
        add = command("add", "Shortcut+Enter", addRow)
                .enabledWhen(workspace.session().isOpen());
        duplicate = command("duplicate", "Shortcut+Shift+D", rows::duplicate);
        delete = command("deleteRows", "Shortcut+Delete", rows::delete);
        moveUp = command("moveUp", "Alt+Up", () -> rows.move(-1)).enabledWhen(movable);
        moveDown = command("moveDown", "Alt+Down", () -> rows.move(1)).enabledWhen(movable);
        fillDown = command("fillDown", "Shortcut+D", cells::fillDown);
        setOrScale = command("setOrScale", "Shortcut+E", cells::setOrScale);
        all = List.of(
                command("cut", "Shortcut+X", () -> {
                    copy.run();
                    cells.clear();
                }),
                command("copy", "Shortcut+C", copy),
                command(
                        "copyWithHeadings",
                        "Shortcut+Shift+C",
                        () -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.PLAIN_TEXT, cells.copyWithHeadings()))),
                command("paste", "Shortcut+V", paste)
                        .enabledWhen(workspace.session().isOpen()),
                command("clear", "Delete", () -> {
                    if (table.selection().width() == table.columns().size()) {
                        rows.delete();
                    } else {
                        cells.clear();
                    }
                }),
                fillDown,
                setOrScale,
                add,
                duplicate,
                delete,
                moveUp,
                moveDown,
                command("sort", "Shortcut+R", () -> cycleSort(table.selection().column())));
    }

    List<Command> all() {
        return all;
    }

    /** Rising, then falling, then the document's own order. */
    void cycleSort(int column) {
        boolean again = column == table.sortColumn();
        table.sort(again && !table.ascending() ? -1 : column, !again);
    }

    private Command command(String key, String shortcut, Runnable action) {
        return new Command(Command.Group.EDIT, TEXT.get(key, table.sheet().noun()), shortcut, table.hasRows(), () -> {
            workspace.session().commitDraft();
            action.run();
        });
    }
}
