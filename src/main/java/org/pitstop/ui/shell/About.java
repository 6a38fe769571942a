package org.pitstop.ui.shell;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pitstop.io.Version;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The version, the folders, and the licences of everything inside. */
final class About {
    private static final Messages TEXT = Messages.of("shell");

    /** The build writes it, from the libraries. */
    private static final String NOTICES = "/META-INF/THIRD-PARTY-NOTICES.txt";

    private About() {}

    static void show(Workspace workspace) {
        Label about = Parts.sentence();
        about.setText(TEXT.get(
                "about.message",
                workspace.folders().settings(),
                workspace.folders().logs()));
        // A list, because a text area lays out all of its thousands of lines at once.
        ListView<String> notices = new ListView<>(FXCollections.observableArrayList(notices()));
        notices.setId("notices");
        notices.setAccessibleText(TEXT.get("about.licences"));
        notices.setFixedCellSize(18);
        VBox.setVgrow(notices, Priority.ALWAYS);
        VBox content = new VBox(
                8,
                Parts.label(TEXT.get("about.title", Version.current()), Styles.TITLE_4),
                about,
                Parts.label(TEXT.get("about.licences"), Styles.TEXT_BOLD),
                notices);
        content.setPrefSize(860, 500);
        OwnedDialog dialog = new OwnedDialog(TEXT.get("about"), "shell", content);
        dialog.getDialogPane()
                .getButtonTypes()
                .add(new ButtonType(TEXT.get("menu.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.show();
    }

    private static List<String> notices() {
        try (InputStream in = About.class.getResourceAsStream(NOTICES)) {
            return in == null
                    ? List.of(TEXT.get("about.noLicences"))
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
