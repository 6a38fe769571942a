package org.pitstop.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.report.chart.ActionDepth;
import org.pitstop.report.chart.Colors;
import org.pitstop.ui.core.Messages;

/** The small controls that the screens of results are built from. Their styles are in {@code parts.css}. */
public final class Parts {
    private Parts() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** It wraps, is never cut short, and takes no room while it is empty. */
    public static Label sentence(String... styles) {
        Label label = label("", styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        showWhen(label.textProperty().isNotEmpty(), label);
        return label;
    }

    public static void showWhen(ObservableValue<Boolean> condition, Node node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
    }

    /** Whether the node and all that hold it are visible. */
    public static ObservableValue<Boolean> shown(Node node) {
        ObservableValue<Boolean> holder =
                node.parentProperty().flatMap(Parts::shown).orElse(true);
        return node.visibleProperty().flatMap(visible -> visible ? holder : node.visibleProperty());
    }

    /** An action's name on the colour of its depth. */
    public static Label chip(Action action) {
        Label chip = label(action.name(), "chip");
        chip.setStyle("-fx-background-color: " + Colors.web(ActionDepth.fill(action.ageFactor())) + "; -fx-text-fill: "
                + Colors.web(ActionDepth.text(action.ageFactor())));
        return chip;
    }

    /** The content joins the scene when the tab is first selected, so that a screen is not styled all at once. */
    public static Tab tab(Messages text, String id, Node content) {
        Tab tab = new Tab(text.get("tab." + id));
        tab.selectedProperty().subscribe(selected -> {
            if (selected && tab.getContent() == null) {
                tab.setContent(content);
            }
        });
        tab.setId("tab-" + id);
        return tab;
    }

    public static TabPane tabs(Tab... tabs) {
        TabPane pane = new TabPane(tabs);
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.getStyleClass().add(Styles.DENSE);
        pane.setMinHeight(0);
        return pane;
    }

    /** Two ways to look at one list. The second button says which is on. */
    public static HBox either(ToggleButton first, ToggleButton second) {
        ToggleGroup group = new ToggleGroup();
        group.getToggles().addAll(first, second);
        first.setSelected(true);
        first.setOnAction(event -> first.setSelected(true));
        second.setOnAction(event -> second.setSelected(true));
        first.getStyleClass().addAll(Styles.LEFT_PILL, "segment");
        second.getStyleClass().addAll(Styles.RIGHT_PILL, "segment");
        HBox box = new HBox(first, second);
        box.setMinWidth(Region.USE_PREF_SIZE);
        return box;
    }

    /** A list whose rows are drawn afresh from their items, and never scroll sideways. */
    public static <T> ListView<T> list(
            Messages text, String id, Function<T, Node> graphic, Function<T, String> spoken) {
        ListView<T> list = new ListView<>();
        list.setId(id);
        list.setAccessibleText(text.get("list." + id));
        list.setMinHeight(0);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(empty || item == null ? null : graphic.apply(item));
                setAccessibleText(empty || item == null ? null : spoken.apply(item));
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        return list;
    }

    /** Selects the item, or nothing if the list lacks it, and brings it into view. */
    public static <T> void select(ListView<T> list, @Nullable T item) {
        int row = list.getItems().indexOf(item);
        if (row != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearAndSelect(row);
            if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(row);
            }
        }
    }

    /** A column of text that is worked out from the whole row. */
    public static <T> TableColumn<T, T> column(Function<T, String> text, Comparator<T> order) {
        TableColumn<T, T> column = new TableColumn<>();
        column.setReorderable(false);
        column.setComparator(order);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(of -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                super.updateItem(row, empty);
                setText(empty || row == null ? null : text.apply(row));
            }
        });
        return column;
    }

    /** For a drop-down list that cannot be typed into. */
    public static <T> StringConverter<T> named(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list cannot be typed into");
            }
        };
    }

    /** Holds a canvas, which must not tell the layout how wide to be. */
    public static Pane holder(Canvas canvas) {
        canvas.setManaged(false);
        Pane holder = new Pane(canvas);
        holder.setMinHeight(canvas.getHeight());
        return holder;
    }

    /** Runs the update now and after every change. */
    public static void follow(Runnable update, ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.addListener((property, was, now) -> update.run());
        }
        update.run();
    }

    /** The same for the content of a tab, which is spared the work while another tab hides it. */
    public static void followWhileShown(Node content, Runnable update, ObservableValue<?>... sources) {
        ObservableValue<Boolean> shown =
                content.parentProperty().flatMap(Node::visibleProperty).orElse(false);
        content.getProperties().put(update, shown);
        follow(
                () -> {
                    if (shown.getValue()) {
                        update.run();
                    }
                },
                Stream.concat(Stream.of(shown), Stream.of(sources)).toArray(ObservableValue<?>[]::new));
    }
}
