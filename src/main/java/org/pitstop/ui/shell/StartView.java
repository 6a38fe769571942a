package org.pitstop.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.io.Sample;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.FilesViewModel;
import org.pitstop.ui.core.Messages;

/** What shows while no document is open: New, Open, Import, recent files and the samples, one click each. */
final class StartView extends ScrollPane {
    private static final Messages TEXT = Messages.of("shell");

    StartView(FilesViewModel files, List<Command> added) {
        VBox begin = column("start.begin");
        begin.getChildren()
                .addAll(
                        card(
                                "start-new",
                                Feather.FILE_PLUS,
                                TEXT.get("start.new"),
                                TEXT.get("start.new.note"),
                                files::createNew),
                        card(
                                "start-open",
                                Feather.FOLDER,
                                TEXT.get("menu.open"),
                                TEXT.get("start.open.note"),
                                files::open));
        added.stream()
                .filter(command -> command.group() == Command.Group.IMPORT
                        && command.enabled().getValue())
                .forEach(command -> begin.getChildren()
                        .add(card(
                                "start-import",
                                Feather.DOWNLOAD,
                                command.label(),
                                TEXT.get("start.import.note"),
                                command::run)));
        VBox recent = column("start.recent");
        Runnable listRecent = () -> {
            recent.getChildren().remove(1, recent.getChildren().size());
            files.recent().paths().stream()
                    .limit(4)
                    .forEach(path -> recent.getChildren()
                            .add(card(
                                    "start-recent",
                                    Feather.FILE_TEXT,
                                    String.valueOf(path.getFileName()),
                                    String.valueOf(path.getParent()),
                                    () -> files.open(path))));
            recent.setVisible(!files.recent().paths().isEmpty());
        };
        files.recent().paths().subscribe(listRecent);
        listRecent.run();

        VBox samples = column("start.samples");
        for (Sample sample : Sample.values()) {
            samples.getChildren()
                    .add(card(
                            "sample-" + sample.id(),
                            Feather.BOX,
                            TEXT.get("sample." + sample.id()),
                            TEXT.get("sample." + sample.id() + ".note"),
                            () -> files.open(sample)));
        }

        VBox page = new VBox(
                label(TEXT.get("application"), Styles.TITLE_1),
                label(TEXT.get("start.purpose"), Styles.TEXT_MUTED),
                new HBox(32, new VBox(begin, recent), samples));
        page.getStyleClass().add("start");
        page.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane centred = new StackPane(page);
        centred.setMinHeight(USE_PREF_SIZE);
        setContent(centred);
        setFitToWidth(true);
        setFitToHeight(true);
    }

    private static VBox column(String heading) {
        VBox column = new VBox(label(TEXT.get(heading), "heading"));
        column.getStyleClass().add("column");
        return column;
    }

    private static Button card(String id, Ikon icon, String title, String note, Runnable action) {
        HBox face = new HBox(14, new FontIcon(icon), new VBox(label(title, Styles.TEXT_BOLD), label(note, "note")));
        face.setAlignment(Pos.CENTER_LEFT);
        Button card = new Button("", face);
        card.setId(id);
        card.getStyleClass().add("start-card");
        card.setAccessibleText(title + ". " + note);
        card.setMaxWidth(Double.MAX_VALUE);
        card.setOnAction(event -> action.run());
        return card;
    }

    private static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }
}
