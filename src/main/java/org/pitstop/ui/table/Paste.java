package org.pitstop.ui.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.io.ClipboardText;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/**
 * Puts a block from the clipboard into a table, as one undo step. Columns go by their headings if there are any, and rows
 * by their names if the table knows them. Rows are added where the table runs out.
 */
public final class Paste<R extends Row> {
    private static final Messages TEXT = Messages.of("table");
    private static final int NEW = -1;

    private final Workspace workspace;
    private final SheetViewModel<R> table;

    public Paste(Workspace workspace, SheetViewModel<R> table) {
        this.workspace = workspace;
        this.table = table;
    }

    public void paste(String clipboard) {
        Sheet<R> sheet = table.sheet();
        Selection at = table.selection();
        Document document = workspace.session().document();
        List<List<String>> parsed = ClipboardText.parse(clipboard, sheet.mostRows() + 1);
        if (parsed.isEmpty()) {
            return;
        }
        PastedBlock block = PastedBlock.of(parsed, table.columns(), at.left()).tiled(at);
        if (parsed.size() > 1 && sheet.needsImport(document, parsed.get(0), block.fitsAsItIs())) {
            workspace.files().importText(clipboard);
            return;
        }
        List<R> rows = new ArrayList<>(sheet.rows(document));
        int[] homes = homes(block, rows, parsed.size() > 1 || parsed.get(0).size() > 1);
        int more = (int) Arrays.stream(homes).filter(home -> home == NEW).count();
        Optional<NumberText> numbers =
                more == 0 || RowEdits.hasRoom(workspace, table, more) ? numbers(block, clipboard) : Optional.empty();
        if (numbers.isEmpty()) {
            return;
        }
        Optional<List<R>> dropped = dropped(homes, rows);
        if (dropped.isEmpty()) {
            return;
        }
        List<R> shown = table.rows();
        int end = shown.isEmpty() ? rows.size() : RowEdits.indexOf(rows, shown.get(shown.size() - 1)) + 1;
        Set<String> taken = Names.of(rows);
        List<R> added = new ArrayList<>();
        for (int i = 0; i < homes.length; i++) {
            if (homes[i] != NEW) {
                rows.set(homes[i], filled(rows.get(homes[i]), block, i, numbers.get()));
            }
        }
        Optional<R> neighbour = end == 0 ? Optional.empty() : Optional.of(rows.get(end - 1));
        for (int i = 0; i < homes.length; i++) {
            if (homes[i] == NEW) {
                neighbour = Optional.of(filled(
                        sheet.withoutFigures(sheet.newRow(document, neighbour, taken)), block, i, numbers.get()));
                added.add(neighbour.get());
            }
        }
        rows.addAll(end, added);
        Set<RowId> gone = dropped.get().stream().map(Row::id).collect(Collectors.toSet());
        rows.removeIf(row -> gone.contains(row.id()));
        if (table.apply(workspace, TEXT.get("edit.paste"), rows)) {
            if (!block.headed()) {
                table.select(new Selection(
                        at.top(),
                        at.left(),
                        at.top() + homes.length - 1,
                        at.left() + block.targets().size() - 1));
            }
            workspace
                    .notice()
                    .set((TEXT.get("paste.done", homes.length, more)
                                    + (block.lost() == 0
                                            ? ""
                                            : " "
                                                    + TEXT.get(
                                                            block.headed() ? "paste.unknown" : "paste.cutOff",
                                                            block.lost()))
                                    + " " + workspace.notice().get())
                            .strip());
        }
    }

    /**
     * The rows to remove; empty if the user cancels. A paste over the whole table may be meant to replace it, so they are
     * asked about the rows that it does not name.
     */
    private Optional<List<R>> dropped(int[] homes, List<R> rows) {
        Set<Integer> reached = Arrays.stream(homes).boxed().collect(Collectors.toSet());
        List<R> unlisted = IntStream.range(0, rows.size())
                .filter(row -> !reached.contains(row))
                .mapToObj(rows::get)
                .toList();
        if (unlisted.isEmpty()
                || homes.length < rows.size()
                || table.selection().top() > 0
                || table.rows().size() < rows.size()) {
            return Optional.of(List.of());
        }
        String remove = TEXT.get("paste.unlisted.remove");
        String effect = table.sheet()
                .effectOfDeleting(workspace.session().document(), unlisted)
                .map(sentence -> " " + TEXT.get("paste.unlisted.effect", sentence))
                .orElse("");
        return workspace
                .dialogs()
                .choose(
                        TEXT.get("paste.unlisted.title", Names.firstFew(unlisted)),
                        TEXT.get("paste.unlisted") + effect,
                        TEXT.get("paste.unlisted.keep"),
                        remove)
                .map(answer -> answer.equals(remove) ? unlisted : List.of());
    }

    /** For each pasted row, its place among all the rows of the sheet, or {@link #NEW}. */
    private int[] homes(PastedBlock block, List<R> rows, boolean mayMatch) {
        Map<RowId, Integer> places = new HashMap<>();
        rows.forEach(row -> places.put(row.id(), places.size()));
        int top = table.selection().top();
        int[] inPlace = IntStream.range(0, block.rows().size())
                .map(i -> top + i < table.rows().size()
                        ? places.getOrDefault(table.rows().get(top + i).id(), NEW)
                        : NEW)
                .toArray();
        List<Integer> keys = IntStream.range(0, block.targets().size())
                .filter(c -> block.targets().get(c) >= 0 && column(block, c).identifies())
                .boxed()
                .toList();
        boolean named = !rows.isEmpty()
                && keys.stream()
                        .anyMatch(c -> column(block, c)
                                .place()
                                .apply(rows.get(0))
                                .equals(Optional.of(new Place(rows.get(0).id(), Field.NAME))));
        if (!mayMatch || !named) {
            return inPlace;
        }
        Function<R, List<String>> keyOf = row -> keys.stream()
                .map(c -> column(block, c).text(row, table.numbers()).toLowerCase(Locale.ROOT))
                .toList();
        Map<List<String>, Deque<Integer>> known = new HashMap<>();
        // Of rows that share a name, those under the selection come first.
        IntStream.concat(Arrays.stream(inPlace).filter(home -> home != NEW), IntStream.range(0, rows.size()))
                .distinct()
                .forEach(home -> known.computeIfAbsent(keyOf.apply(rows.get(home)), key -> new ArrayDeque<>())
                        .add(home));
        int[] byName = new int[inPlace.length];
        R probe = rows.get(0);
        for (int i = 0; i < byName.length; i++) {
            for (int c : keys) {
                // A blank is a merged cell, and means the same as the row above.
                probe = block.cell(i, c).isBlank() && keys.size() > 1
                        ? probe
                        : column(block, c)
                                .set(probe, column(block, c).notation().parse(block.cell(i, c), table.numbers()));
            }
            byName[i] = Optional.ofNullable(known.get(keyOf.apply(probe)))
                    .map(Deque::poll)
                    .orElse(NEW);
        }
        boolean elsewhere = IntStream.range(0, byName.length)
                .anyMatch(i -> byName[i] != NEW && (block.headed() || byName[i] != inPlace[i]));
        return elsewhere ? byName : inPlace;
    }

    /** A cell that already reads so is left alone, with whatever its text does not show. */
    private R filled(R row, PastedBlock block, int index, NumberText numbers) {
        R changed = row;
        for (int c = 0; c < block.targets().size(); c++) {
            if (block.targets().get(c) >= 0 && column(block, c).isEditable()) {
                Column<R> column = column(block, c);
                String text = block.typed(index, c);
                boolean same = text.equals(column.text(row, table.numbers()))
                        && (numbers.equals(table.numbers()) || !NumberText.readsBothWays(text));
                changed = same && !table.sheet().restates(column)
                        ? changed
                        : column.set(changed, column.notation().parse(text, numbers));
            }
        }
        return changed;
    }

    /** The block's own decimal mark. Where it could be either, the user is asked; empty if they cancel. */
    private Optional<NumberText> numbers(PastedBlock block, String clipboard) {
        List<String> cells = IntStream.range(0, block.targets().size())
                .filter(c -> block.targets().get(c) >= 0
                        && column(block, c).kind().isNumeric()
                        && column(block, c).isEditable())
                .boxed()
                .flatMap(c -> IntStream.range(0, block.rows().size()).mapToObj(r -> block.cell(r, c)))
                .toList();
        NumberText own = table.numbers();
        Optional<String> open = cells.stream()
                .filter(cell -> NumberText.readsBothWays(cell) && (cell.contains(",") || own.decimalMark() == ','))
                .findFirst();
        if (open.isEmpty()
                || table.isOwnCopy(clipboard)
                || cells.stream().anyMatch(cell -> NumberText.markShownBy(cell).isPresent())) {
            return Optional.of(own.guidedBy(cells.stream()));
        }
        List<NumberText> ways = List.of(
                new NumberText(own.decimalMark(), true), new NumberText(own.decimalMark() == '.' ? ',' : '.', true));
        List<String> readings = ways.stream()
                .map(way -> way.number(open.get()))
                .map(value ->
                        value.asDouble() >= 1000 ? value.plain() : TEXT.get("paste.small", (long) value.asDouble()))
                .toList();
        return workspace
                .dialogs()
                .choose(
                        TEXT.get("paste.mark.title", open.get()),
                        TEXT.get("paste.mark"),
                        readings.toArray(String[]::new))
                .map(answer -> ways.get(readings.indexOf(answer)));
    }

    private Column<R> column(PastedBlock block, int index) {
        return table.columns().get(block.targets().get(index));
    }
}
