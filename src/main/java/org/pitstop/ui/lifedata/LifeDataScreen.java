package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.io.table.TableFile;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.TableSource;

/** Weibull fits from a table of lives, or from an export of work orders. */
public final class LifeDataScreen implements Screen {
    private static final Messages TEXT = LifeDataViewModel.TEXT;

    private final Workspace workspace;
    private final LifeDataViewModel lives;
    private final OrdersViewModel orders;

    public LifeDataScreen(Workspace workspace) {
        this.workspace = workspace;
        lives = new LifeDataViewModel(workspace);
        orders = new OrdersViewModel(workspace);
    }

    /** Goes to this screen with an export. The screens need a document, so with none open it starts one. */
    public void showWorkOrders(TableSource export) {
        if (!workspace.session().isOpen().get()) {
            workspace.files().createNew();
        }
        workspace.screen().set(id());
        orders.open(export);
    }

    @Override
    public String id() {
        return "lifedata";
    }

    @Override
    public String guidePage() {
        return orders.study().get().isPresent() ? "work-orders.md" : "life-data.md";
    }

    @Override
    public Ikon icon() {
        return Feather.ACTIVITY;
    }

    @Override
    public Node createView() {
        Button open = button(
                "open",
                Feather.FOLDER,
                () -> workspace
                        .dialogs()
                        .fileToOpen(TEXT.get("open.title"), TableSource.FILES)
                        .ifPresent(file -> open(List.of(TableSource.of(file)))));
        open.getStyleClass().add("first-focus");
        Label source = Parts.label("", Styles.TEXT_MUTED);
        Button reread = button("reread", Feather.REPEAT, this::readAsTheOtherKind);
        reread.getStyleClass().add(Styles.FLAT);
        HBox tools = new HBox(
                Parts.label(TEXT.get("title"), "screen-title"),
                open,
                button("paste", Feather.CLIPBOARD, this::paste),
                source,
                reread);
        tools.getStyleClass().add("tools");
        Node empty = empty();
        Map<Boolean, Node> pages = new HashMap<>();
        // The tools are added first, so that Tab goes from them to the page.
        BorderPane view = new BorderPane(null, tools, null, null, null);
        view.getStyleClass().add("life-data");
        Parts.follow(
                () -> {
                    boolean hasOrders = orders.study().get().isPresent();
                    source.setText(
                            lives.busy().get() || orders.busy().get()
                                    ? TEXT.get("busy")
                                    : shown().map(TableSource::name).orElse(""));
                    reread.setText(TEXT.get(hasOrders ? "reread.lives" : "reread"));
                    reread.setVisible(shown().isPresent());
                    Node page = shown().isPresent() ? pages.computeIfAbsent(hasOrders, this::page) : empty;
                    if (view.getCenter() != null
                            && !page.equals(view.getCenter())
                            && view.getCenter().isFocusWithin()) {
                        open.requestFocus();
                    }
                    view.setCenter(page);
                },
                lives.study(),
                lives.busy(),
                orders.study(),
                orders.busy());
        view.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.V) {
                event.consume();
                paste();
            }
        });
        // Here a dropped table is a history or its register. Anywhere else it is imported.
        view.setOnDragDropped(event -> {
            List<TableSource> tables = event.getDragboard().getFiles().stream()
                    .map(File::toPath)
                    .filter(TableFile::isNamedAsTable)
                    .map(TableSource::of)
                    .toList();
            if (!tables.isEmpty()) {
                open(tables);
                event.setDropCompleted(true);
                event.consume();
            }
        });
        return view;
    }

    private Node page(boolean ofOrders) {
        return ofOrders
                ? new HBox(new OrdersPane(orders), new RepairFitPane(workspace, orders))
                : new HBox(new HistoryPane(lives), new FitPane(workspace, lives));
    }

    private void open(List<TableSource> tables) {
        orders.openAny(tables, lives::open);
    }

    private void paste() {
        open(List.of(TableSource.ofClipboard(Clipboard.getSystemClipboard().getString())));
    }

    private Optional<TableSource> shown() {
        return orders.study()
                .get()
                .map(study -> study.request().export())
                .or(() -> lives.study().get().map(LifeDataViewModel.Study::source));
    }

    private void readAsTheOtherKind() {
        TableSource table = shown().orElseThrow();
        if (orders.study().get().isPresent()) {
            orders.close();
            lives.open(table);
        } else {
            orders.open(table);
        }
    }

    private Node empty() {
        Label explanation = Parts.sentence(Styles.TEXT_MUTED);
        explanation.setText(TEXT.get("empty.explanation"));
        VBox box = new VBox(
                12,
                Parts.label(TEXT.get("empty.title"), Styles.TITLE_3),
                explanation,
                new HBox(
                        8,
                        button("orders", Feather.BOX, orders::openSample),
                        button("sample", Feather.BOX, lives::openSample)));
        box.setMaxSize(540, Region.USE_PREF_SIZE);
        return new StackPane(box);
    }

    static Button button(String key, Ikon icon, Runnable action) {
        Button button = Commands.button(new Command(Command.Group.FILE, TEXT.get(key), action), icon);
        button.setId("life-" + key);
        Tips.set(button, TEXT.get(key + ".tip"));
        return button;
    }
}
