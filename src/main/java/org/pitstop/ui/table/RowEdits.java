package org.pitstop.ui.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Adds, duplicates, deletes and moves a table's selected rows. Each is one undo step. */
public final class RowEdits<R extends Row> {
    private static final Messages TEXT = Messages.of("table");

    private final Workspace workspace;
    private final SheetViewModel<R> table;
    private final Sheet<R> sheet;

    public RowEdits(Workspace workspace, SheetViewModel<R> table) {
        this.workspace = workspace;
        this.table = table;
        sheet = table.sheet();
    }

    /** Below the selection. */
    public void add() {
        List<R> all = all();
        Optional<R> neighbour = lastSelected().or(() -> all.stream().reduce((first, second) -> second));
        insert(
                TEXT.get("edit.insert", sheet.noun()),
                neighbour,
                List.of(sheet.newRow(workspace.session().document(), neighbour, Names.of(all))));
    }

    public void duplicate() {
        workspace.session().commitDraft();
        Optional<Document> copied = sheet.withCopies(workspace.session().document(), table.selectedRows());
        if (copied.isPresent()) {
            workspace.session().edit(named("edit.duplicate"), document -> copied.get());
            return;
        }
        Set<String> taken = Names.of(all());
        insert(
                named("edit.duplicate"),
                lastSelected(),
                table.selectedRows().stream()
                        .map(row -> sheet.duplicate(row, taken))
                        .toList());
    }

    /** Asks first, if other rows are affected. */
    public void delete() {
        List<R> all = all();
        List<R> doomed = table.selectedRows();
        Optional<String> effect = sheet.effectOfDeleting(workspace.session().document(), doomed);
        if (effect.isEmpty() || workspace.dialogs().confirm(named("delete.title"), effect.get(), TEXT.get("delete"))) {
            Set<RowId> ids = doomed.stream().map(Row::id).collect(Collectors.toSet());
            apply(
                    named("edit.delete"),
                    all.stream().filter(row -> !ids.contains(row.id())).toList());
        }
    }

    /** By one place, up (-1) or down (1). It has a meaning only while the table is neither sorted nor filtered. */
    public void move(int step) {
        List<R> rows = all();
        Selection selection = table.selection();
        int from = selection.top() + Math.min(0, step);
        int to = selection.top() + selection.height() + Math.max(0, step);
        if (table.inOwnOrder().get() && from >= 0 && to <= rows.size()) {
            Collections.rotate(rows.subList(from, to), step);
            apply(named("edit.move"), rows);
        }
    }

    static <R extends Row> int indexOf(List<R> rows, R row) {
        return rows.stream().map(Row::id).toList().indexOf(row.id());
    }

    /** Says so, if there is not. */
    static boolean hasRoom(Workspace workspace, SheetViewModel<?> table, int more) {
        boolean room = table.rowsInAll() + more <= table.sheet().mostRows();
        if (!room) {
            workspace
                    .dialogs()
                    .error(
                            TEXT.get("full.title"),
                            TEXT.get("full.message", table.sheet().mostRows()));
        }
        return room;
    }

    private void insert(String name, Optional<R> after, List<R> added) {
        if (!added.isEmpty() && hasRoom(workspace, table, added.size())) {
            List<R> rows = all();
            rows.addAll(after.map(row -> indexOf(rows, row) + 1).orElse(rows.size()), added);
            apply(name, rows);
            int first = table.indexOf(added.get(0).id());
            // Copies from several subsystems each join their own, and a selection around them would take in other rows.
            boolean together = table.indexOf(added.get(added.size() - 1).id()) == first + added.size() - 1;
            int column = table.selection().column();
            table.select(new Selection(first, column, together ? first + added.size() - 1 : first, column));
        }
    }

    private Optional<R> lastSelected() {
        return table.selectedRows().stream().reduce((first, second) -> second);
    }

    private String named(String key) {
        List<R> rows = table.selectedRows();
        return TEXT.get(
                key, rows.size() == 1 ? sheet.noun() + " " + rows.get(0).name() : TEXT.get("rows", rows.size()));
    }

    private List<R> all() {
        workspace.session().commitDraft();
        return new ArrayList<>(sheet.rows(workspace.session().document()));
    }

    private void apply(String name, List<R> rows) {
        workspace.session().edit(name, document -> sheet.withRows(document, rows));
    }
}
