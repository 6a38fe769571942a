package org.pitstop.ui.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.io.ClipboardText;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Puts a block from the clipboard into a table, as one undo step. Rows are added where the table runs out. */
public final class Paste<R extends Row> {
    private static final Messages TEXT = Messages.of("table");

    private final Workspace workspace;
    private final SheetViewModel<R> table;

    public Paste(Workspace workspace, SheetViewModel<R> table) {
        this.workspace = workspace;
        this.table = table;
    }

    public void paste(String clipboard) {
        Sheet<R> sheet = table.sheet();
        Selection at = table.selection();
        List<Column<R>> columns =
                table.columns().subList(at.left(), table.columns().size());
        List<List<String>> parsed = ClipboardText.parse(clipboard, sheet.mostRows() + 1);
        long titles = parsed.size() > 1 ? titles(parsed.get(0), columns) : 0;
        if (parsed.size() > 1
                && sheet.needsImport(
                        workspace.session().document(),
                        parsed.get(0),
                        titles == parsed.get(0).size())) {
            workspace.files().importText(clipboard);
            return;
        }
        List<List<String>> block =
                titles > 0 && 2 * titles >= parsed.get(0).size() ? parsed.subList(1, parsed.size()) : parsed;
        if (block.isEmpty()) {
            return;
        }
        int blockWidth = block.stream().mapToInt(List::size).max().orElseThrow();
        // A selection that holds the block a whole number of times is filled with it.
        boolean tiled = at.height() % block.size() == 0 && at.width() % blockWidth == 0;
        int height = tiled ? at.height() : block.size();
        int width = Math.min(columns.size(), tiled ? at.width() : blockWidth);
        List<R> shown = table.rows();
        int existing = Math.min(height, shown.size() - at.top());
        if (height > existing && !RowEdits.hasRoom(workspace, table, height - existing)) {
            return;
        }
        NumberText numbers = table.numbers()
                .guidedBy(block.stream()
                        .flatMap(cells -> IntStream.range(0, Math.min(width, cells.size()))
                                .filter(c -> columns.get(c).kind() == CellKind.NUMBER
                                        || columns.get(c).kind() == CellKind.HOURS)
                                .mapToObj(cells::get)));
        BiFunction<R, Integer, R> filled = (row, index) -> {
            List<String> cells = block.get(index % block.size());
            R changed = row;
            for (int c = 0; c < width; c++) {
                changed = columns.get(c)
                        .set(
                                changed,
                                columns.get(c)
                                        .kind()
                                        .parse(
                                                c % blockWidth < cells.size() ? cells.get(c % blockWidth) : "",
                                                numbers));
            }
            return changed;
        };

        Map<RowId, R> changed = new HashMap<>();
        for (int i = 0; i < existing; i++) {
            R row = shown.get(at.top() + i);
            changed.put(row.id(), filled.apply(row, i));
        }
        Document document = workspace.session().document();
        List<R> rows = new ArrayList<>(sheet.rows(document));
        int end = shown.isEmpty() ? rows.size() : RowEdits.indexOf(rows, shown.get(shown.size() - 1)) + 1;
        rows.replaceAll(row -> changed.getOrDefault(row.id(), row));
        Set<String> taken = Names.of(rows);
        List<R> added = new ArrayList<>();
        Optional<R> neighbour = end == 0 ? Optional.empty() : Optional.of(rows.get(end - 1));
        for (int i = existing; i < height; i++) {
            R row = filled.apply(sheet.withoutFigures(sheet.newRow(document, neighbour, taken)), i);
            added.add(row);
            neighbour = Optional.of(row);
        }
        rows.addAll(end, added);
        workspace.session().edit(TEXT.get("edit.paste"), before -> sheet.withRows(before, rows));
        table.select(new Selection(at.top(), at.left(), at.top() + height - 1, at.left() + width - 1));

        boolean cutOff = block.stream()
                .anyMatch(cells -> cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank()));
        workspace
                .notice()
                .set(TEXT.get("paste.done", height, added.size())
                        + (cutOff ? " " + TEXT.get("paste.cutOff", blockWidth - columns.size()) : ""));
    }

    /** How many of the cells are the titles of the columns that they would land in. */
    private long titles(List<String> cells, List<Column<R>> columns) {
        return IntStream.range(0, Math.min(cells.size(), columns.size()))
                .filter(c -> cells.get(c)
                        .replaceFirst("\\(.*", "")
                        .strip()
                        .equalsIgnoreCase(columns.get(c).heading().title()))
                .count();
    }
}
