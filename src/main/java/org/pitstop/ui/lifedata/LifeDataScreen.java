package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.io.File;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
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
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.TableSource;

/** Weibull fits from a failure history. */
public final class LifeDataScreen implements Screen {
    private static final Messages TEXT = LifeDataViewModel.TEXT;

    private final Workspace workspace;

    public LifeDataScreen(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public String id() {
        return "lifedata";
    }

    @Override
    public String guidePage() {
        return "life-data.md";
    }

    @Override
    public Ikon icon() {
        return Feather.ACTIVITY;
    }

    @Override
    public Node createView() {
        LifeDataViewModel model = new LifeDataViewModel(workspace);
        Button open = button("open", Feather.FOLDER, model::openFile);
        open.getStyleClass().add("first-focus");
        Button paste = button(
                "paste",
                Feather.CLIPBOARD,
                () -> model.open(
                        TableSource.ofClipboard(Clipboard.getSystemClipboard().getString())));
        Label source = Parts.label("", Styles.TEXT_MUTED);
        HBox tools = new HBox(Parts.label(TEXT.get("title"), "screen-title"), open, paste, source);
        tools.getStyleClass().add("tools");

        Node empty = empty(model);
        HBox study = new HBox(new HistoryPane(model), new FitPane(workspace, model));
        BorderPane view = new BorderPane(empty, tools, null, null, null);
        view.getStyleClass().add("life-data");
        Parts.follow(
                () -> {
                    source.setText(
                            model.busy().get()
                                    ? TEXT.get("busy")
                                    : model.study()
                                            .get()
                                            .map(shown -> shown.source().name())
                                            .orElse(""));
                    view.setCenter(model.study().get().isPresent() ? study : empty);
                },
                model.study(),
                model.busy());
        // Here a dropped table is a history. Anywhere else it is imported as components.
        view.setOnDragDropped(event -> event.getDragboard().getFiles().stream()
                .map(File::toPath)
                .filter(TableFile::isNamedAsTable)
                .findFirst()
                .ifPresent(file -> {
                    model.open(TableSource.of(file));
                    event.setDropCompleted(true);
                    event.consume();
                }));
        return view;
    }

    private static Node empty(LifeDataViewModel model) {
        Label explanation = Parts.sentence(Styles.TEXT_MUTED);
        explanation.setText(TEXT.get("empty.explanation"));
        VBox box = new VBox(
                12,
                Parts.label(TEXT.get("empty.title"), Styles.TITLE_3),
                explanation,
                button("sample", Feather.BOX, model::openSample));
        box.setMaxSize(540, Region.USE_PREF_SIZE);
        return new StackPane(box);
    }

    static Button button(String key, Ikon icon, Runnable action) {
        Button button = Commands.button(new Command(Command.Group.FILE, TEXT.get(key), action), icon);
        button.setId("life-" + key);
        button.setTooltip(Commands.tooltip(TEXT.get(key + ".tip")));
        return button;
    }
}
