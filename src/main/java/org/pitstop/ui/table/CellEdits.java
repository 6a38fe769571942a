package org.pitstop.ui.table;

import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.io.ClipboardText;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The edits to a table's selected cells. Each is one undo step, and finds its rows by identity. */
public final class CellEdits<R extends Row> {
    private static final Messages TEXT = Messages.of("table");

    private final Workspace workspace;
    private final SheetViewModel<R> table;

    public CellEdits(Workspace workspace, SheetViewModel<R> table) {
        this.workspace = workspace;
        this.table = table;
    }

    /** Typing into one cell. It stays with that cell, whatever happens to the table meanwhile. */
    interface Typing {
        /** What the text would do as it stands, with no question asked. */
        UnaryOperator<Document> draft(String text);

        void commit(String text);
    }

    Typing typing() {
        R row = table.activeRow().orElseThrow();
        Column<R> column = activeColumn();
        String name = typingName();
        String shown = column.text(row, table.numbers());
        Function<String, UnaryOperator<R>> change = text -> each -> column.type(each, text, table.numbers());
        return new Typing() {
            @Override
            public UnaryOperator<Document> draft(String text) {
                return document -> text.equals(shown)
                        ? document
                        : table.sheet().withRows(document, changed(document, List.of(row), change.apply(text)));
            }

            /** Entering an assumed value as it stands confirms it. */
            @Override
            public void commit(String text) {
                if (!text.equals(shown) || column.assumed().test(row)) {
                    apply(name, List.of(row), change.apply(text));
                }
            }
        };
    }

    private String typingName() {
        return TEXT.get(
                "edit.cell",
                activeColumn().heading().title().toLowerCase(Locale.ROOT),
                table.activeRow().map(Row::name).orElse(""));
    }

    public void type(String text) {
        typing().commit(text);
    }

    /** Opens the active column's own editor. Returns whether it did. */
    boolean openEditor(boolean byTyping) {
        Column.Editor<R> editor = activeColumn().editor();
        if (editor == null || (byTyping && editor.optional())) {
            return false;
        }
        table.activeRow().ifPresent(editor.open());
        return true;
    }

    /** The selection under its headings, by which a paste finds the columns again. */
    public String copyWithHeadings() {
        List<String> headings = selectedColumns().stream()
                .map(column -> Figures.header(
                        column.heading().title(), column.heading().unit()))
                .toList();
        return table.remember(ClipboardText.format(List.of(headings)) + copy());
    }

    public String copy() {
        Selection selection = table.selection();
        return table.remember(ClipboardText.format(IntStream.range(
                        selection.top(), selection.top() + selection.height())
                .mapToObj(row -> IntStream.range(selection.left(), selection.left() + selection.width())
                        .mapToObj(column -> table.text(row, column))
                        .toList())
                .toList()));
    }

    public void clear() {
        change("edit.clear", table.selectedRows(), (row, column) -> column.set(row, Cell.blank()));
    }

    /** Copies the top row of the selection into the rest, or the row above into a selection of one row. */
    public void fillDown() {
        Selection selection = table.selection();
        R source = table.rows().get(Math.max(0, selection.top() - (selection.height() == 1 ? 1 : 0)));
        change(
                "edit.fill",
                table.selectedRows(),
                (row, column) -> column.set(row, column.getter().apply(source)));
    }

    /** Turns the selected yes-or-no cells of the active column to the opposite of the active one. */
    void toggle() {
        Column<R> column = activeColumn();
        Cell opposite =
                Cell.of(!column.getter().apply(table.activeRow().orElseThrow()).is(true));
        apply(typingName(), table.selectedRows(), row -> column.set(row, opposite));
    }

    /** Sets the selected cells of the active column to one of its choices. */
    void choose(String choice) {
        Column<R> column = activeColumn();
        apply(
                typingName(),
                table.selectedRows(),
                row -> column.set(row, column.notation().parse(choice, table.numbers())));
    }

    /** Asks for a value, a factor or an increment, and applies it to the selection or to its whole columns. */
    public void setOrScale() {
        List<String> operations = List.of(TEXT.get("scale.set"), TEXT.get("scale.multiply"), TEXT.get("scale.add"));
        List<String> scopes = List.of(
                TEXT.get("scale.selected", table.selection().height()),
                TEXT.get("scale.shown", table.rows().size()));
        workspace
                .dialogs()
                .ask(
                        TEXT.get(
                                "scale.title",
                                selectedColumns().stream()
                                        .map(column -> column.heading().title())
                                        .collect(Collectors.joining(", "))),
                        List.of(
                                new Dialogs.Question(TEXT.get("scale.value"), ""),
                                new Dialogs.Question(TEXT.get("scale.operation"), operations.get(0), operations),
                                new Dialogs.Question(
                                        TEXT.get("scale.rows"),
                                        scopes.get(table.selection().height() > 1 ? 0 : 1),
                                        scopes)),
                        answers -> answers.get(1).equals(operations.get(0))
                                ? Optional.empty()
                                : objectionToArithmetic(answers.get(0)))
                .ifPresent(answers -> {
                    List<R> rows = answers.get(2).equals(scopes.get(0)) ? table.selectedRows() : table.rows();
                    String value = answers.get(0);
                    if (answers.get(1).equals(operations.get(0))) {
                        change("edit.set", rows, (row, column) -> column.type(row, value, table.numbers()));
                    } else if (activeColumn().notation().parse(value, table.numbers())
                            instanceof Cell.Decimal operand) {
                        boolean multiply = answers.get(1).equals(operations.get(1));
                        change(
                                multiply ? "edit.scale" : "edit.add",
                                rows,
                                (row, column) -> column.getter().apply(row) instanceof Cell.Decimal held
                                        ? column.set(
                                                row,
                                                Cell.of(
                                                        multiply
                                                                ? held.value()
                                                                        .multiply(
                                                                                operand.value(), MathContext.DECIMAL64)
                                                                : held.value()
                                                                        .add(operand.value(), MathContext.DECIMAL64)))
                                        : row);
                    }
                });
    }

    private Optional<String> objectionToArithmetic(String value) {
        if (!activeColumn().kind().isNumeric()) {
            return Optional.of(
                    TEXT.get("scale.notNumeric", activeColumn().heading().title()));
        }
        return activeColumn().notation().parse(value, table.numbers()) instanceof Cell.Decimal
                ? Optional.empty()
                : Optional.of(TEXT.get("scale.notNumber", Names.quote(value)));
    }

    Column<R> activeColumn() {
        return table.columns().get(table.selection().column());
    }

    private List<Column<R>> selectedColumns() {
        return table.columns()
                .subList(
                        table.selection().left(),
                        table.selection().left() + table.selection().width());
    }

    private void change(String nameKey, List<R> rows, BiFunction<R, Column<R>, R> change) {
        List<Column<R>> columns = selectedColumns();
        apply(TEXT.get(nameKey), rows, row -> {
            R changed = row;
            for (Column<R> column : columns) {
                changed = change.apply(changed, column);
            }
            return changed;
        });
    }

    private void apply(String name, List<R> rows, UnaryOperator<R> change) {
        workspace.session().commitDraft();
        table.apply(workspace, name, changed(workspace.session().document(), rows, change));
    }

    private List<R> changed(Document document, List<R> rows, UnaryOperator<R> change) {
        Set<RowId> ids = rows.stream().map(Row::id).collect(Collectors.toSet());
        return table.sheet().rows(document).stream()
                .map(row -> ids.contains(row.id()) ? change.apply(row) : row)
                .toList();
    }
}
