package org.pitstop.ui.imports;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.Clipboard;
import org.pitstop.document.Document;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Exports;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.TableSource;

/** The menu items of Import and Export. Its dialog opens whenever there is an import to preview. */
public final class ImportCommands {
    private static final Messages TEXT = ImportViewModel.TEXT;

    private ImportCommands() {}

    public static List<Command> of(Workspace workspace) {
        return of(workspace, new ImportViewModel(workspace));
    }

    public static List<Command> of(Workspace workspace, ImportViewModel model) {
        model.preview().addListener((property, was, now) -> {
            if (was.isEmpty() && now.isPresent()) {
                new ImportDialog(model).show();
            }
        });
        model.busy().addListener((property, was, busy) -> workspace.notice().set(busy ? TEXT.get("busy") : ""));
        workspace.files().openTablesWith(model::open, text -> model.start(TableSource.ofClipboard(text)));
        ObservableValue<Boolean> open = workspace.session().isOpen();
        return List.of(
                new Command(Command.Group.IMPORT, TEXT.get("command"), model::importFile).withShortcut("Shortcut+I"),
                new Command(
                        Command.Group.IMPORT,
                        TEXT.get("command.clipboard"),
                        "Shortcut+Shift+I",
                        open,
                        () -> model.start(TableSource.ofClipboard(
                                Clipboard.getSystemClipboard().getString()))),
                new Command(Command.Group.EXPORT, TEXT.get("command.export"), () -> export(workspace))
                        .enabledWhen(open));
    }

    static void export(Workspace workspace) {
        workspace.session().commitDraft();
        Document document = workspace.session().document();
        Dialogs.FileType type = new Dialogs.FileType(TEXT.get("export.type"), WorkbookWriter.EXTENSION);
        workspace
                .dialogs()
                .fileToSave(TEXT.get("export.title"), workspace.files().suggestName(TEXT.get("export.name")), type)
                .ifPresent(file -> new Exports(workspace).write(file, to -> WorkbookWriter.write(document, to)));
    }
}
