package org.pitstop.ui.table;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.Row;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/**
 * The cells of a table, with the mouse and the floating editor. A TableView does the scrolling, but not the selecting:
 * it would keep an object for each selected cell, where a rectangle will do.
 */
final class SheetGrid<R extends Row> extends StackPane {
    private static final Messages TEXT = Messages.of("table");
    private static final double ROW_HEIGHT = 26;
    private static final int MOST_CHOICES = 30;
    private static final int ROWS_MEASURED = 200;
    private static final double WIDEST_NAME = 220;

    private final SheetViewModel<R> table;
    private final CellEdits<R> edits;
    private final SheetCommands<R> commands;
    private final Session session;
    private final TableView<Integer> view = new TableView<>();
    private final Set<SheetCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final CellEditor editor;
    private final StackPane dropDown = new StackPane(new FontIcon(Feather.CHEVRON_DOWN));
    private final ContextMenu choices = new ContextMenu();
    private final ObservableValue<Boolean> shown = Parts.shown(this);
    private List<Column.Heading> headings = List.of();
    private Selection scrolledTo = Selection.of(0, 0);
    private boolean dragging;

    SheetGrid(Workspace workspace, SheetViewModel<R> table, SheetCommands<R> commands, String title) {
        this.table = table;
        this.commands = commands;
        session = workspace.session();
        edits = new CellEdits<>(workspace, table);
        editor = new CellEditor(session, view);
        view.setSelectionModel(null);
        view.setFixedCellSize(ROW_HEIGHT);
        view.setAccessibleText(title);
        view.setPlaceholder(new Label());
        view.setContextMenu(
                new ContextMenu(commands.all().stream().map(Commands::hint).toArray(MenuItem[]::new)));
        Commands.offerWhileFocused(view, commands.all(), workspace);
        dropDown.getStyleClass().add("drop-down");
        dropDown.setManaged(false);
        dropDown.setOnMouseClicked(event -> showChoices());
        getChildren().addAll(view, dropDown, editor);
        setMinSize(0, 0);

        SheetKeys<R> keys = new SheetKeys<>(this, table, editor, edits, commands);
        addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        view.addEventFilter(MouseEvent.MOUSE_CLICKED, this::clicked);
        view.addEventFilter(ScrollEvent.SCROLL, event -> editor.commit());
        view.skinProperty()
                .addListener((property, was, now) -> view.lookupAll(".scroll-bar")
                        .forEach(bar -> ((ScrollBar) bar).valueProperty().subscribe(this::requestLayout)));
        table.onChanged(this::update);
        shown.subscribe(visible -> update());
    }

    Node focusTarget() {
        return view;
    }

    int rowsInPage() {
        return Math.max(1, (int) (view.getHeight() / ROW_HEIGHT) - 2);
    }

    /** Selects without scrolling. */
    void selectInPlace(Selection selection) {
        scrolledTo = selection.within(table.rows().size(), table.columns().size());
        table.select(selection);
    }

    /** A column with an editor of its own opens that instead. */
    void edit(String text, boolean byTyping) {
        if (table.hasRows().get() && edits.activeColumn().isEditable() && !edits.openEditor(byTyping)) {
            scrollTo(table.selection().row(), table.selection().column());
            editor.open(edits, text, byTyping);
            requestLayout();
        }
    }

    void showChoices() {
        if (edits.openEditor(false)) {
            return;
        }
        choices.getItems()
                .setAll(activeChoices().stream()
                        .limit(MOST_CHOICES)
                        .map(choice ->
                                Commands.item(new Command(Command.Group.EDIT, choice, () -> edits.choose(choice))))
                        .toList());
        activeCell().ifPresent(cell -> choices.show(cell, Side.BOTTOM, 0, 0));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        view.layout();
        Optional<Bounds> active = activeCell().map(cell -> sceneToLocal(cell.localToScene(cell.getLayoutBounds())));
        active.ifPresent(cell -> {
            editor.resizeRelocate(cell.getMinX(), cell.getMinY(), cell.getWidth(), cell.getHeight());
            dropDown.resizeRelocate(
                    edits.activeColumn().kind().isNumeric() ? cell.getMinX() + 3 : cell.getMaxX() - 20,
                    cell.getMinY() + 3,
                    17,
                    cell.getHeight() - 6);
        });
        dropDown.setVisible((!activeChoices().isEmpty() || edits.activeColumn().editor() != null)
                && active.filter(cell -> cell.getMinY() > ROW_HEIGHT
                                && cell.getMaxY() < getHeight()
                                && cell.getMaxX() > 20
                                && cell.getMaxX() < getWidth())
                        .isPresent());
    }

    private List<String> activeChoices() {
        return table.activeRow().map(edits.activeColumn().choices()).orElse(List.of());
    }

    private Optional<SheetCell> activeCell() {
        return cells.stream()
                .filter(cell -> cell.getIndex() == table.selection().row()
                        && cell.column == table.selection().column()
                        && cell.getScene() != null
                        && cell.getParent().isVisible()
                        && cell.getParent().getParent().isVisible())
                .findFirst();
    }

    /** A hidden table waits until it is shown: laying them all out at once would hold the window up. */
    private void update() {
        if (!shown.getValue() && !headings.isEmpty()) {
            return;
        }
        List<Column.Heading> wanted =
                table.columns().stream().map(Column::heading).toList();
        if (!wanted.equals(headings)) {
            headings = wanted;
            view.getColumns()
                    .setAll(IntStream.range(SheetCell.NUMBERS, wanted.size())
                            .mapToObj(this::column)
                            .toList());
        }
        for (int c = 0; c < headings.size(); c++) {
            Column.Heading heading = headings.get(c);
            fitNames(c);
            ((Label) view.getColumns().get(c + 1).getGraphic())
                    .setText(Figures.header(heading.title(), heading.unit())
                            + (c != table.sortColumn() ? "" : table.ascending() ? " ▴" : " ▾"));
        }
        ObservableList<Integer> items = view.getItems();
        items.remove(Math.min(items.size(), table.rows().size()), items.size());
        items.addAll(IntStream.range(items.size(), table.rows().size()).boxed().toList());
        ((Label) view.getPlaceholder())
                .setText(TEXT.get(
                        table.rowsInAll() > 0 ? "empty.filtered" : "empty",
                        table.sheet().noun()));
        List.copyOf(cells).forEach(SheetCell::paint);
        Selection selection = table.selection();
        view.getFocusModel().focus(selection.row(), view.getColumns().get(selection.column() + 1));
        if (!selection.equals(scrolledTo)) {
            scrolledTo = selection;
            scrollTo(selection.farRow(), selection.farColumn());
        }
        requestLayout();
    }

    /** Names often differ only at their ends, so their columns grow to fit, unless the user has set the width. */
    private void fitNames(int c) {
        TableColumn<Integer, ?> column = view.getColumns().get(c + 1);
        if (table.columns().get(c).identifies() && column.getWidth() == column.getPrefWidth()) {
            int longest = 0;
            for (int row = 0; row < Math.min(ROWS_MEASURED, table.rows().size()); row++) {
                longest = Math.max(longest, table.text(row, c).length());
            }
            column.setPrefWidth(Math.max(column.getPrefWidth(), Math.min(WIDEST_NAME, 7.2 * longest + 24)));
        }
    }

    /** Columns that were just turned on may lie beyond the right edge. */
    void showColumnsAddedBy(Runnable change) {
        List<Column.Heading> before = headings;
        change.run();
        IntStream.range(0, headings.size())
                .filter(c -> !before.contains(headings.get(c)))
                .findFirst()
                .ifPresent(c -> {
                    // The scroll bar must first know of the new columns.
                    view.applyCss();
                    view.layout();
                    Platform.runLater(() -> scrollTo(table.selection().row(), c));
                });
    }

    private void scrollTo(int row, int column) {
        if (view.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && row < view.getItems().size()) {
            view.layout();
            flow.scrollTo(row);
            view.scrollToColumnIndex(column == 0 ? 0 : column + 1);
        }
    }

    private TableColumn<Integer, Integer> column(int index) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setUserData(index);
        column.setPrefWidth(index == SheetCell.NUMBERS ? 48 : width(headings.get(index)));
        column.setCellFactory(owner -> {
            SheetCell cell = new SheetCell(table, index);
            cells.add(cell);
            return cell;
        });
        if (index != SheetCell.NUMBERS) {
            Label title = new Label();
            title.getStyleClass()
                    .addAll("title", table.columns().get(index).kind().isNumeric() ? "numeric" : "textual");
            Tips.set(title, headings.get(index).tip());
            title.setWrapText(true);
            title.prefWidthProperty().bind(column.widthProperty().subtract(2));
            column.setGraphic(title);
        }
        return column;
    }

    /** Wide enough that no word of the heading is broken, whatever the system's font. */
    private static double width(Column.Heading heading) {
        Text words = new Text(heading.title().replace(' ', '\n'));
        words.setFont(Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 12));
        return Math.max(heading.width(), Math.min(240, words.getLayoutBounds().getWidth() + 20));
    }

    private void pressed(MouseEvent event) {
        Optional<SheetCell> hit = above(event.getTarget(), SheetCell.class).filter(SheetCell::isFilled);
        int row = hit.map(SheetCell::getIndex).orElse(0);
        session.commitDraft();
        view.requestFocus();
        dragging = hit.isPresent() && event.isPrimaryButtonDown();
        hit.ifPresent(cell -> {
            Selection at = table.selection();
            if (event.isSecondaryButtonDown()
                    && (cell.column == SheetCell.NUMBERS ? at.hasRow(row) : at.has(row, cell.column))) {
                return;
            }
            if (cell.column == SheetCell.NUMBERS) {
                selectInPlace(new Selection(event.isShiftDown() ? at.row() : row, 0, row, headings.size()));
            } else {
                selectInPlace(event.isShiftDown() ? at.extendedTo(row, cell.column) : Selection.of(row, cell.column));
            }
        });
    }

    private void dragged(MouseEvent event) {
        if (dragging) {
            Selection at = table.selection();
            above(event.getPickResult().getIntersectedNode(), SheetCell.class)
                    .filter(cells::contains)
                    .ifPresentOrElse(
                            cell -> selectInPlace(at.extendedTo(
                                    cell.getIndex(), cell.column == SheetCell.NUMBERS ? at.farColumn() : cell.column)),
                            () -> table.select(at.extendedTo(
                                    at.farRow()
                                            + (event.getY() > getHeight() - ROW_HEIGHT
                                                    ? 1
                                                    : event.getY() < 2 * ROW_HEIGHT ? -1 : 0),
                                    at.farColumn())));
        }
    }

    private void clicked(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
            return;
        }
        above(event.getTarget(), TableColumnHeader.class)
                .map(TableColumnHeader::getTableColumn)
                .map(column -> (Integer) column.getUserData())
                .ifPresent(commands::cycleSort);
        above(event.getTarget(), SheetCell.class)
                .filter(cell -> event.getClickCount() == 2 && cell.isFilled() && cell.column != SheetCell.NUMBERS)
                .ifPresent(cell -> edit(table.text(cell.getIndex(), cell.column), false));
    }

    private static <T> Optional<T> above(@Nullable Object target, Class<T> type) {
        return target instanceof Node node
                ? Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst()
                : Optional.empty();
    }
}
