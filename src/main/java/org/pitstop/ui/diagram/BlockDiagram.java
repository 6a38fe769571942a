package org.pitstop.ui.diagram;

import atlantafx.base.controls.Spacer;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;
import org.pitstop.ui.core.Workspace;

/** A reliability block diagram, with its legend and zoom buttons. What picking and dragging mean is up to its owner. */
public final class BlockDiagram extends BorderPane {
    private static final Messages TEXT = Messages.of("diagram");
    private static final double ZOOM_STEP = 1.25;

    private final DiagramCanvas canvas;
    private final HBox legend = new HBox();
    private final Label standbyKey = new Label(TEXT.get("key.waits"), new FontIcon(Feather.PAUSE));
    private final Tooltip tip = Commands.tooltip("");
    private final List<Command> zooming;
    private List<DiagramContent.Key> keys = List.of();
    private Spot current = new Spot(0, 0);
    private BiConsumer<Spot, Boolean> onPick = (spot, extend) -> {};
    private @Nullable Consumer<Spot> onMark;
    private final Label sentence = Parts.sentence("sentence");
    private Consumer<Spot> onActivate = spot -> {};
    private @Nullable BiConsumer<Spot, Spot> onDrop;
    private @Nullable Spot pressed;

    public BlockDiagram(DiagramContent content, ObservableValue<Boolean> dark) {
        canvas = new DiagramCanvas(content, dark);
        getStyleClass().add("block-diagram");
        getStylesheets().add(StyleSheets.of("diagram"));
        zooming = List.of(
                new Command(Command.Group.VIEW, TEXT.get("zoomOut"), () -> canvas.zoomBy(1 / ZOOM_STEP)),
                new Command(Command.Group.VIEW, TEXT.get("zoomIn"), () -> canvas.zoomBy(ZOOM_STEP)),
                new Command(Command.Group.VIEW, TEXT.get("fit"), () -> canvas.fit(true)));
        legend.getStyleClass().add("legend");
        legend.setMinWidth(0);
        HBox foot = new HBox(
                legend,
                new Spacer(),
                Commands.iconButton(zooming.get(0), Feather.ZOOM_OUT),
                Commands.iconButton(zooming.get(1), Feather.ZOOM_IN),
                Commands.iconButton(zooming.get(2), Feather.MAXIMIZE));
        foot.getStyleClass().add("foot");
        setCenter(canvas);
        setBottom(new VBox(sentence, foot));
        setMinSize(0, 0);

        canvas.getStyleClass().add("blocks");
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText(TEXT.get("title"));
        canvas.setOnMousePressed(this::pressed);
        canvas.setOnMouseDragged(this::dragged);
        canvas.setOnMouseReleased(this::released);
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnKeyPressed(this::navigate);
        canvas.setOnKeyTyped(event -> Optional.of(List.of("-", "+", "0").indexOf(event.getCharacter()))
                .filter(index -> index >= 0)
                .map(zooming::get)
                .ifPresent(Command::run));
        show(content);
    }

    public void show(DiagramContent content) {
        canvas.show(content);
        if (!content.legend().equals(keys)) {
            keys = content.legend();
            legend.getChildren().setAll(keys.stream().map(BlockDiagram::key).toList());
            legend.getChildren().add(standbyKey);
        }
        boolean hasStandby = IntStream.range(0, content.sizes().length).anyMatch(content::isStandby);
        standbyKey.setVisible(hasStandby);
        standbyKey.setManaged(hasStandby);
    }

    /** Back to the top, at a zoom that can be read. */
    public void resetView() {
        canvas.forgetFolds();
        canvas.fit(false);
    }

    /** Marks what is selected, and scrolls to the spot from which the arrow keys go on. */
    public void select(Spot active, Predicate<Spot> selected) {
        canvas.highlight(selected);
        if (!active.equals(current) && pressed == null) {
            canvas.reveal(active);
        }
        current = active;
        if (canvas.has(active)) {
            canvas.setAccessibleText(TEXT.get("title") + ". " + canvas.content().describe(active));
        }
    }

    /** A click or an arrow key. The flag says that Shift was held. */
    public void setOnPick(BiConsumer<Spot, Boolean> listener) {
        onPick = listener;
    }

    /** A click with Ctrl held, which adds one block to the selection. */
    public void setOnMark(Consumer<Spot> listener) {
        onMark = listener;
    }

    /** Puts a sentence under the diagram. */
    public void say(String text) {
        sentence.setText(text);
    }

    /** A double click, or Enter. */
    public void setOnActivate(Consumer<Spot> listener) {
        onActivate = listener;
    }

    /** Lets blocks and groups be dragged. The listener gets what was dragged, and what it was dropped on. */
    public void setOnDrop(BiConsumer<Spot, Spot> listener) {
        onDrop = listener;
    }

    /** Offers commands by their keys, in a context menu, and in the Edit menu. */
    public void offer(List<Command> commands, Workspace workspace) {
        ContextMenu menu = new ContextMenu(commands.stream().map(Commands::hint).toArray(MenuItem[]::new));
        canvas.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        canvas.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (Commands.runMatching(commands, event)) {
                event.consume();
            }
        });
        Commands.offerWhileFocused(canvas, commands, workspace);
    }

    /** Where a spot is on the screen. */
    public Point2D locate(Spot spot) {
        return canvas.localToScreen(canvas.locate(spot));
    }

    private void pressed(MouseEvent event) {
        canvas.requestFocus();
        canvas.at(event.getX(), event.getY()).ifPresent(spot -> {
            if (event.isPrimaryButtonDown() && canvas.isOnFold(spot, event.getX(), event.getY())) {
                canvas.fold(spot.subsystem());
                return;
            }
            if (onMark != null && event.isShortcutDown()) {
                onMark.accept(spot);
                return;
            }
            pressed = spot;
            if (!event.isSecondaryButtonDown() || !canvas.isSelected(spot)) {
                onPick.accept(spot, event.isShiftDown());
            }
            pressed = event.isPrimaryButtonDown() ? spot : null;
        });
    }

    private void dragged(MouseEvent event) {
        if (onDrop != null && pressed != null && !event.isStillSincePress()) {
            canvas.scrollBy(event.getY() < 0 ? -12 : event.getY() > canvas.getHeight() ? 12 : 0);
            canvas.drag(pressed, event.getX(), event.getY());
        }
    }

    private void released(MouseEvent event) {
        Spot from = pressed;
        pressed = null;
        canvas.drag(null, 0, 0);
        Optional<Spot> to =
                canvas.contains(event.getX(), event.getY()) ? canvas.at(event.getX(), event.getY()) : Optional.empty();
        if (from == null || to.isEmpty()) {
            return;
        }
        if (to.get().equals(from)) {
            if (event.getClickCount() == 2) {
                onActivate.accept(from);
            }
        } else if (onDrop != null && !event.isStillSincePress()) {
            onDrop.accept(from, to.get());
        }
    }

    private void hover(MouseEvent event) {
        String text = canvas.at(event.getX(), event.getY())
                .map(canvas.content()::describe)
                .orElse("");
        if (!text.equals(tip.getText())) {
            tip.hide();
            tip.setText(text);
            Tooltip.uninstall(canvas, tip);
            if (!text.isEmpty()) {
                Tooltip.install(canvas, tip);
            }
        }
    }

    private void navigate(KeyEvent event) {
        int subsystem = current.subsystem();
        Spot next = switch (event.getCode()) {
            case UP -> new Spot(subsystem, Math.max(-1, current.member() - 1));
            case DOWN -> new Spot(subsystem, current.member() + 1);
            case LEFT -> startOf(subsystem - 1);
            case RIGHT -> startOf(subsystem + 1);
            default -> null;
        };
        if (next != null) {
            event.consume();
            if (canvas.has(next)) {
                onPick.accept(next, event.isShiftDown());
            }
        } else if (event.getCode() == KeyCode.ENTER && canvas.has(current)) {
            onActivate.accept(current);
        } else if (event.getCode() == KeyCode.F && !event.isShortcutDown() && canvas.has(current)) {
            canvas.fold(subsystem);
        }
    }

    /** Its first component while components are being picked, if it has any. */
    private Spot startOf(int subsystem) {
        Spot first = new Spot(subsystem, Math.min(0, current.member()));
        return canvas.has(first) ? first : Spot.ofSubsystem(subsystem);
    }

    private static Label key(DiagramContent.Key key) {
        Label swatch = new Label(key.look().failed() ? "×" : "");
        swatch.getStyleClass().addAll("swatch", key.look().failed() ? "failed" : "sound");
        if (key.look().fill() != null) {
            swatch.setBackground(javafx.scene.layout.Background.fill(key.look().fill()));
        }
        return new Label(key.label(), swatch);
    }
}
