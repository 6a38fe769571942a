package org.pitstop.ui.core;

import java.nio.file.Path;
import java.util.Optional;
import org.pitstop.io.FileException;
import org.pitstop.report.export.ReportFormat;

/** Asks where a report goes, writes it in the background, and says how that went. */
public record Exports(Workspace workspace) {
    private static final Messages TEXT = Messages.of(Workspace.PLANS);

    /** Runs off the window's thread. */
    public interface Content {
        void writeTo(Path file) throws FileException;
    }

    /** The name that is suggested is the document's, then the ending. */
    public Optional<Path> ask(ReportFormat format, String ending) {
        return workspace
                .dialogs()
                .fileToSave(
                        TEXT.get("export.title"),
                        workspace.files().suggestName(ending + format.extension()),
                        new Dialogs.FileType(TEXT.get("type." + format.name()), format.extension()));
    }

    /** Content, which returns a warning of anything that could not be written as it is. */
    public interface CheckedContent {
        Optional<String> writeTo(Path file) throws FileException;
    }

    public void write(Path file, Content content) {
        writeChecked(file, to -> {
            content.writeTo(to);
            return Optional.empty();
        });
    }

    public void writeChecked(Path file, CheckedContent content) {
        Background background = workspace.background();
        workspace.notice().set(TEXT.get("export.writing", file.getFileName()));
        workspace.beingWritten().add(file);
        background.run(() -> {
            try {
                Optional<String> warning = content.writeTo(file);
                String done = TEXT.get("export.done", file.getFileName());
                background.onWindowThread(() -> {
                    warning.ifPresent(text -> workspace.dialogs().inform(done, text));
                    end(file, done);
                });
            } catch (FileException e) {
                background.onWindowThread(() -> {
                    // First, so that a Quit which is waiting does not take the message with it.
                    workspace.dialogs().error(TEXT.get("export.failed"), e.getMessage());
                    end(file, "");
                });
            } catch (RuntimeException | Error e) {
                background.onWindowThread(() -> end(file, ""));
                throw e;
            }
        });
    }

    private void end(Path file, String notice) {
        workspace.notice().set(notice);
        workspace.beingWritten().remove(file);
    }
}
