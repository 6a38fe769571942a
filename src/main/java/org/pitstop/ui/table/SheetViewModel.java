package org.pitstop.ui.table;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Cell;
import org.pitstop.document.Place;
import org.pitstop.document.Problem;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.io.NumberText;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/** What a table shows: its rows as sorted and filtered, their text and problems, and the selection. */
public final class SheetViewModel<R extends Row> {
    private static final int SHOWN_DIGITS = 6;

    private final Session session;
    private final Sheet<R> sheet;
    private final NumberText numbers = NumberText.ofUser();
    private final Arrangement arrangement = new Arrangement();
    private final StringProperty filter = new SimpleStringProperty("");
    private final ReadOnlyBooleanWrapper hasRows = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper inOwnOrder = new ReadOnlyBooleanWrapper(true);
    private final List<Runnable> listeners = new ArrayList<>();

    /** Made when first asked for, which a hidden table never does. */
    private @Nullable Map<Place, Problem> problems;

    private List<Column<R>> columns = List.of();
    private List<R> all = List.of();
    private List<R> rows = List.of();
    private Selection selection = Selection.of(0, 0);
    private int sortColumn = -1;
    private boolean ascending;
    private String copied = "";

    public SheetViewModel(Session session, Sheet<R> sheet) {
        this.session = session;
        this.sheet = sheet;
        session.documentProperty().addListener((property, was, now) -> reload());
        session.onReplaced(this::reset);
        session.shown().onChanged(this::reload);
        filter.addListener((property, was, now) -> applyFilter());
        reload();
    }

    public Sheet<R> sheet() {
        return sheet;
    }

    NumberText numbers() {
        return numbers;
    }

    public List<Column<R>> columns() {
        return columns;
    }

    /** As shown. */
    public List<R> rows() {
        return rows;
    }

    int rowsInAll() {
        return all.size();
    }

    public ReadOnlyBooleanProperty hasRows() {
        return hasRows.getReadOnlyProperty();
    }

    /** Whether every row shows, in the order of the document. */
    ReadOnlyBooleanProperty inOwnOrder() {
        return inOwnOrder.getReadOnlyProperty();
    }

    /** Only rows that hold each of its words show. */
    public StringProperty filter() {
        return filter;
    }

    /** Calls the listener after the rows, the columns or the selection change. */
    public void onChanged(Runnable listener) {
        listeners.add(listener);
    }

    public String text(int row, int column) {
        return text(rows.get(row), columns.get(column));
    }

    /** With a long tail of decimals rounded, which a narrow cell would cut. Editing and copying give every digit. */
    String shortText(int row, int column) {
        Column<R> own = columns.get(column);
        return own.kind() == CellKind.NUMBER
                        && own.getter().apply(rows.get(row)) instanceof Cell.Decimal number
                        && number.value().scale() > 2
                        && Math.abs(number.asDouble()) >= 1
                ? numbers.format(Cell.of(number.value()
                        .round(new MathContext(Math.max(
                                SHOWN_DIGITS,
                                number.value().precision() - number.value().scale())))))
                : text(row, column);
    }

    public Optional<Problem> problem(int row, int column) {
        return columns.get(column).place().apply(rows.get(row)).map(problems()::get);
    }

    private Map<Place, Problem> problems() {
        if (problems == null) {
            Map<Place, Problem> byPlace = new HashMap<>();
            session.validation().get().problems().forEach(problem -> byPlace.putIfAbsent(problem.place(), problem));
            problems = byPlace;
        }
        return problems;
    }

    /** Whether the cell holds a guess. */
    public boolean isAssumed(int row, int column) {
        return columns.get(column).assumed().test(rows.get(row));
    }

    /** Makes these the sheet's rows, as one undo step. Returns false if the sheet asked something and the user cancelled. */
    public boolean apply(Workspace workspace, String name, List<R> changed) {
        Optional<Sheet.Reviewed> reviewed = sheet.reviewed(session.document(), changed, workspace.dialogs());
        reviewed.ifPresent(edit -> {
            session.edit(name, document -> edit.document());
            workspace.notice().set(edit.notice());
        });
        return reviewed.isPresent();
    }

    String remember(String copy) {
        copied = copy;
        return copy;
    }

    /** Whether the text was copied from this table, and so is in the user's own notation. */
    boolean isOwnCopy(String text) {
        return text.lines().toList().equals(copied.lines().toList());
    }

    public Selection selection() {
        return selection;
    }

    public Optional<R> activeRow() {
        return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(selection.row()));
    }

    public List<R> selectedRows() {
        return rows.isEmpty() ? List.of() : rows.subList(selection.top(), selection.top() + selection.height());
    }

    public void select(Selection wanted) {
        selection = wanted.within(rows.size(), columns.size());
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Selects a row, or extends the selection to it. A filter that hides it is lifted. */
    public void selectRow(RowId id, boolean extend) {
        session.commitDraft();
        if (indexOf(id) < 0) {
            filter.set("");
        }
        int row = indexOf(id);
        if (row >= 0) {
            select(extend ? selection.extendedTo(row, selection.farColumn()) : Selection.of(row, selection.column()));
        }
    }

    /** Selects the cell, or else the start of its row. Returns whether this table has the row. */
    public boolean reveal(Place place) {
        Optional<R> found =
                all.stream().filter(row -> row.id().equals(place.row())).findFirst();
        found.ifPresent(row -> {
            selectRow(row.id(), false);
            select(Selection.of(
                    selection.row(),
                    IntStream.range(0, columns.size())
                            .filter(c -> columns.get(c).place().apply(row).equals(Optional.of(place)))
                            .findFirst()
                            .orElse(0)));
        });
        return found.isPresent();
    }

    /** The column that the rows were last sorted by, or -1. */
    int sortColumn() {
        return sortColumn;
    }

    boolean ascending() {
        return ascending;
    }

    /** Sorts what is shown, and leaves the document alone. A column of -1 brings back the document's order. */
    public void sort(int column, boolean up) {
        session.commitDraft();
        sortColumn = column;
        ascending = up;
        if (column < 0) {
            arrangement.unsort();
        } else {
            arrangement.sort(all, columns.get(column).getter(), up);
        }
        selection = Selection.of(selection.row(), selection.column());
        arrange();
    }

    /** Starts afresh, for when the sheet has become another table. */
    public void reset() {
        arrangement.unsort();
        sortColumn = -1;
        filter.set("");
        rows = List.of();
        selection = Selection.of(0, 0);
        reload();
    }

    int indexOf(RowId id) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    private String text(R row, Column<R> column) {
        return column.text(row, numbers);
    }

    private void applyFilter() {
        session.commitDraft();
        List<String> words =
                List.of(filter.get().strip().toLowerCase(Locale.ROOT).split("\\s+"));
        arrangement.filter(
                all,
                row -> filter.get().isBlank()
                        || words.stream()
                                .allMatch(columns.stream()
                                        .filter(Column::isEditable)
                                        .map(column -> text(row, column))
                                        .collect(Collectors.joining("\t"))
                                        .toLowerCase(Locale.ROOT)::contains));
        selection = Selection.of(selection.row(), selection.column());
        arrange();
    }

    private void reload() {
        columns = sheet.columns(session.document(), session.shown());
        all = sheet.rows(session.document());
        problems = null;
        sortColumn = sortColumn < columns.size() ? sortColumn : -1;
        arrange();
    }

    /** The selection follows its rows. If they are gone, it shrinks to the cell that took their place. */
    private void arrange() {
        List<R> before = rows;
        rows = arrangement.apply(all);
        hasRows.set(!rows.isEmpty());
        inOwnOrder.set(arrangement.isPlain());
        int row = before.isEmpty() ? -1 : indexOf(before.get(selection.row()).id());
        int far = before.isEmpty() ? -1 : indexOf(before.get(selection.farRow()).id());
        boolean whole = row >= 0 && far >= 0 && far - row == selection.farRow() - selection.row();
        select(
                whole
                        ? new Selection(row, selection.column(), far, selection.farColumn())
                        : Selection.of(row >= 0 ? row : selection.top(), selection.column()));
    }
}
