package org.pitstop.ui.table;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.Problem;
import org.pitstop.document.Row;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;
import org.pitstop.ui.core.Workspace;

/** An editable table with its toolbar, its filter, and a line that explains the active cell or its problem. */
public final class SheetView<R extends Row> extends BorderPane {
    private static final Messages TEXT = Messages.of("table");
    /** Below this width, the toolbar has room only for icons. */
    private static final double NARROW = 860;

    /** Up to this column, the first ones are in view too. */
    private static final int NAMES_IN_VIEW = 4;

    private final SheetViewModel<R> table;
    private final SheetGrid<R> grid;
    private final HBox tools = new HBox();
    private final HBox foot = new HBox();
    private final Label explanation = new Label();
    private final Label count = new Label();

    public SheetView(Workspace workspace, SheetViewModel<R> table, String title) {
        this(workspace, table, title, new RowEdits<>(workspace, table)::add);
    }

    /** With its own way to add a row. */
    public SheetView(Workspace workspace, SheetViewModel<R> table, String title, Runnable addRow) {
        this.table = table;
        SheetCommands<R> commands = new SheetCommands<>(workspace, table, addRow);
        grid = new SheetGrid<>(workspace, table, commands, title);
        getStyleClass().add("editable-sheet");
        getStylesheets().add(StyleSheets.of("table"));

        Button add = Commands.button(commands.add, Feather.PLUS);
        add.getStyleClass().addAll(Styles.FLAT, "add-row");
        tools.getChildren()
                .addAll(
                        add,
                        Commands.iconButton(commands.duplicate, Feather.COPY),
                        Commands.iconButton(commands.delete, Feather.TRASH_2),
                        Commands.iconButton(commands.moveUp, Feather.ARROW_UP),
                        Commands.iconButton(commands.moveDown, Feather.ARROW_DOWN),
                        Commands.iconButton(commands.fillDown, Feather.CHEVRONS_DOWN),
                        Commands.iconButton(commands.setOrScale, Feather.PERCENT));
        // Each has a key and a menu item, so the focus can stay in the cells.
        tools.getChildren().forEach(button -> button.setFocusTraversable(false));
        tools.addEventHandler(ActionEvent.ACTION, event -> {
            if (isVisible()) {
                focusCells();
            }
        });
        tools.getChildren().addAll(new Spacer(), filter());
        tools.getStyleClass().add("tools");

        explanation.setMinWidth(0);
        count.setMinWidth(USE_PREF_SIZE);
        foot.getChildren().addAll(explanation, new Spacer(), count);
        foot.getStyleClass().add("foot");
        setTop(tools);
        setCenter(grid);
        setBottom(foot);
        setMinSize(0, 0);
        widthProperty()
                .subscribe(width ->
                        pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), width.doubleValue() < NARROW));
        table.onChanged(this::explain);
        explain();
    }

    /** Puts a heading, or a switch between tables, at the start of the toolbar. */
    public void lead(Node node) {
        tools.getChildren().add(0, node);
    }

    /** Puts a button of the screen's own after the standard ones. */
    public void addTool(Node node) {
        if (node instanceof ExtrasMenu menu) {
            menu.runChangesThrough(grid::showColumnsAddedBy);
        }
        tools.getChildren().add(tools.getChildren().size() - 2, node);
    }

    /** Without them, only the toolbar is left. */
    public void showCells(boolean shown) {
        for (Node part : List.of(grid, foot)) {
            part.setVisible(shown);
            part.setManaged(shown);
        }
    }

    public void focusCells() {
        grid.focusTarget().requestFocus();
    }

    /** Whether the cells get the focus when their screen is shown. */
    public void setFirstFocus(boolean first) {
        grid.focusTarget().getStyleClass().remove("first-focus");
        if (first) {
            grid.focusTarget().getStyleClass().add("first-focus");
        }
    }

    private TextField filter() {
        TextField filter = new TextField();
        filter.getStyleClass().add("filter");
        filter.setPromptText(TEXT.get("filter"));
        filter.setAccessibleText(TEXT.get("filter"));
        filter.textProperty().bindBidirectional(table.filter());
        filter.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                filter.clear();
            }
            if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
                focusCells();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.F) {
                filter.requestFocus();
            }
        });
        return filter;
    }

    private void explain() {
        Selection at = table.selection();
        Optional<Problem> problem = table.hasRows().get() ? table.problem(at.row(), at.column()) : Optional.empty();
        boolean assumed = table.hasRows().get() && table.isAssumed(at.row(), at.column());
        explanation.setText(problem.map(Problem::message)
                .orElse((assumed ? TEXT.get("assumed") + " " : "")
                        + table.columns().get(at.column()).heading().tip()));
        explanation
                .getStyleClass()
                .setAll(
                        "label",
                        "explanation",
                        problem.map(found -> found.isError() ? Styles.DANGER : Styles.WARNING)
                                .orElse(Styles.TEXT_MUTED));
        // The row's name may have scrolled out of a narrow window.
        String row = getWidth() < NARROW && table.hasRows().get() && at.column() > NAMES_IN_VIEW
                ? IntStream.range(0, at.column())
                                .filter(c -> table.columns().get(c).identifies())
                                .mapToObj(c -> table.text(at.row(), c))
                                .collect(Collectors.joining(" / "))
                        + "\n"
                : "";
        count.setText(row
                + (table.rows().size() == table.rowsInAll()
                        ? TEXT.get("rows", table.rowsInAll())
                        : TEXT.get("rows.filtered", table.rows().size(), table.rowsInAll())));
    }
}
