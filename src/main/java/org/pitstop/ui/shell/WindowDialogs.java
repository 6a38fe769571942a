package org.pitstop.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;

/** Real dialogs, over the window. */
public final class WindowDialogs implements Dialogs {
    private static final Messages TEXT = Messages.of("shell");
    private static final int LONG_MESSAGE = 900;

    private static final int BUTTON_MARGIN = 32;
    private final Stage owner;
    private final MaximizedKeeper maximized;
    private @Nullable File folder;

    public WindowDialogs(Stage owner) {
        this.owner = owner;
        maximized = new MaximizedKeeper(owner);
    }

    /** The next file chooser opens in this file's folder. */
    public void lookBeside(Path file) {
        folder = file.toAbsolutePath().toFile().getParentFile();
    }

    @Override
    public void inform(String title, String message) {
        alert(Alert.AlertType.INFORMATION, title, message).showAndWait();
    }

    @Override
    public void error(String title, String message) {
        alert(Alert.AlertType.ERROR, title, message).showAndWait();
    }

    @Override
    public Optional<String> choose(String title, String message, String... options) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, title, message);
        alert.getButtonTypes().setAll(cancel());
        for (int i = 0; i < options.length; i++) {
            alert.getButtonTypes()
                    .add(new ButtonType(
                            options[i], i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
        }
        widenForButtons(alert.getDialogPane());
        return alert.showAndWait()
                .filter(button -> !button.getButtonData().isCancelButton())
                .map(ButtonType::getText);
    }

    @Override
    public boolean offer(String title, String message, String action) {
        Alert alert = alert(Alert.AlertType.INFORMATION, title, message);
        ButtonType accept = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        alert.getButtonTypes().setAll(accept, new ButtonType(TEXT.get("notNow"), ButtonBar.ButtonData.CANCEL_CLOSE));
        return alert.showAndWait().filter(accept::equals).isPresent();
    }

    @Override
    public Optional<List<String>> ask(
            String title, List<Question> questions, Function<List<String>, Optional<String>> objection) {
        Form form = new Form(questions);
        ButtonType ok = new ButtonType(TEXT.get("ok"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = new Dialog<>();
        dress(dialog, title);
        dialog.getDialogPane().setContent(form);
        dialog.getDialogPane().getButtonTypes().setAll(ok, cancel());
        dialog.getDialogPane()
                .lookupButton(ok)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> objection.apply(form.answers()).ifPresent(reason -> {
                            form.object(reason);
                            event.consume();
                        }));
        dialog.setOnShown(event -> Platform.runLater(form::focusFirst));
        return dialog.showAndWait().filter(ok::equals).map(button -> form.answers());
    }

    @Override
    public Optional<Path> fileToOpen(String title, FileType type) {
        FileChooser chooser = chooser(title, type);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(TEXT.get("file.all"), "*"));
        return chosen(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> fileToSave(String title, String suggestedName, FileType type) {
        FileChooser chooser = chooser(title, type);
        chooser.setInitialFileName(suggestedName);
        return chosen(chooser::showSaveDialog).flatMap(file -> {
            if (type.extensions().stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
                return Optional.of(file);
            }
            // The chooser asked about the name as typed, and not about this one.
            Path named = Path.of(file + type.extensions().get(0));
            return Optional.of(named)
                    .filter(path -> !Files.exists(path)
                            || confirm(
                                    TEXT.get("replace.title"), TEXT.get("replace.message", path), TEXT.get("replace")));
        });
    }

    private FileChooser chooser(String title, FileType type) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        type.description(),
                        type.extensions().stream()
                                .map(extension -> "*" + extension)
                                .toList()));
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private Optional<Path> chosen(Function<Window, @Nullable File> chooser) {
        maximized.opened();
        File file = chooser.apply(owner);
        maximized.closed();
        if (file != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }

    private Alert alert(Alert.AlertType type, String title, String message) {
        Alert alert = new Alert(type);
        dress(alert, title);
        if (message.length() > LONG_MESSAGE) {
            TextArea area = new TextArea(message);
            area.setEditable(false);
            area.setWrapText(true);
            area.setAccessibleText(title);
            alert.getDialogPane().setContent(area);

        } else {
            alert.setContentText(message);
        }
        alert.getDialogPane().setPrefWidth(560);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    /** Buttons are all as wide as the widest, and would else be cut short. */
    private static void widenForButtons(DialogPane pane) {
        pane.applyCss();
        double width = BUTTON_MARGIN;
        for (ButtonType type : pane.getButtonTypes()) {
            Node button = pane.lookupButton(type);
            ButtonBar.setButtonUniformSize(button, false);
            width += button.prefWidth(-1) + BUTTON_MARGIN;
        }
        pane.setMaxWidth(Double.MAX_VALUE);
        pane.setPrefWidth(Math.max(pane.getPrefWidth(), width));
    }

    private void dress(Dialog<ButtonType> dialog, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(TEXT.get("application"));
        dialog.setHeaderText(title);
    }

    private static ButtonType cancel() {
        return new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }
}
