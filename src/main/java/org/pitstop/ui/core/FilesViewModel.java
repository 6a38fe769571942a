package org.pitstop.ui.core;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitstop.document.Document;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.FileStamp;
import org.pitstop.io.RecoveryStore;
import org.pitstop.io.Sample;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.WorkbookWriter;

/** New, Open, Save and recovery. Whatever would replace the document passes through {@link #mayDiscard}. */
public final class FilesViewModel {
    private static final Messages TEXT = Messages.of("shell");
    private static final Dialogs.FileType DOCUMENTS =
            new Dialogs.FileType(TEXT.get("file.type"), DocumentFiles.EXTENSION, ".json");

    private static final Dialogs.FileType OPENABLE =
            new Dialogs.FileType(TEXT.get("file.openable"), DocumentFiles.EXTENSION, ".json", WorkbookWriter.EXTENSION);
    private static final int LONGEST_STEM = 80;

    private final Session session;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private final Autosave autosave;
    private Consumer<Path> tables = file -> {};
    private Consumer<String> pastedTables = text -> {};
    /** The file as it was read or written. */
    private FileStamp known = FileStamp.MISSING;
    /** The file as it was when the user was last warned, so that one change gives one warning. */
    private FileStamp noticed = FileStamp.MISSING;

    FilesViewModel(Session session, Dialogs dialogs, RecentFiles recent, Autosave autosave) {
        this.session = session;
        this.dialogs = dialogs;
        this.recent = recent;
        this.autosave = autosave;
    }

    public RecentFiles recent() {
        return recent;
    }

    /** What the document is called: by its file, else by its title. */
    public String displayName() {
        return nameOf(session.document(), session.file().get());
    }

    /** A name for a file that is made from the document, such as "coal - work orders.pdf". */
    public String suggestName(String ending) {
        String name = session.file().get().isPresent() ? displayName().replaceFirst("\\.[^.]*$", "") : displayName();
        return safeName(name.substring(0, Math.min(name.length(), LONGEST_STEM))) + " - " + ending;
    }

    private static String safeName(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", " ").strip();
    }

    /** Offers any work that was left behind, and otherwise opens the file named on the command line. */
    public void start(Optional<Path> file) {
        if (autosave.store().orphans().stream().noneMatch(this::offer)) {
            file.ifPresent(this::open);
        }
    }

    public void createNew() {
        if (mayDiscard()) {
            session.open(Sample.starter(), Optional.empty());
        }
    }

    public void open(Sample sample) {
        if (mayDiscard()) {
            session.open(sample.document(), Optional.empty());
        }
    }

    public void open() {
        dialogs.fileToOpen(TEXT.get("file.open"), OPENABLE).ifPresent(this::open);
    }

    /** Says what opens a workbook or a CSV file. Those are imported, and never saved over. */
    public void openTablesWith(Consumer<Path> ofFile, Consumer<String> ofText) {
        tables = ofFile;
        pastedTables = ofText;
    }

    /** Imports a table with headings that was pasted. */
    public void importText(String table) {
        pastedTables.accept(table);
    }

    public void open(Path file) {
        if (TableFile.isNamedAsTable(file)) {
            tables.accept(file);
        } else if (mayDiscard()) {
            load(file.toAbsolutePath().normalize());
        }
    }

    public void close() {
        if (mayDiscard()) {
            session.close();
            autosave.clear();
        }
    }

    /** Whether the window may close. */
    public boolean quit() {
        if (!mayDiscard()) {
            return false;
        }
        autosave.end();
        return true;
    }

    /** Returns whether it was saved. */
    public boolean save() {
        session.commitDraft();
        Optional<Path> file = session.file().get();
        if (file.isEmpty()) {
            return saveAs();
        }
        FileStamp now = FileStamp.of(file.get());
        if (now.equals(known) || now.equals(FileStamp.MISSING)) {
            return write(file.get());
        }
        String elsewhere = TEXT.get("changed.saveAs");
        return dialogs.choose(
                        TEXT.get("changed.title", displayName()),
                        TEXT.get("changed.onSave"),
                        elsewhere,
                        TEXT.get("changed.overwrite"))
                .map(answer -> answer.equals(elsewhere) ? saveAs() : write(file.get()))
                .orElse(false);
    }

    public boolean saveAs() {
        session.commitDraft();
        String name =
                session.file().get().isPresent() ? displayName() : safeName(displayName()) + DocumentFiles.EXTENSION;
        return dialogs.fileToSave(TEXT.get("file.saveAs"), name, DOCUMENTS)
                .map(file -> write(file.toAbsolutePath().normalize()))
                .orElse(false);
    }

    /** The one guard on unsaved work. Returns whether the document may be replaced. */
    public boolean mayDiscard() {
        session.commitDraft();
        String save = TEXT.get("guard.save");
        return !session.unsaved().get()
                || dialogs.choose(
                                TEXT.get("guard.title", displayName()),
                                TEXT.get("guard.message"),
                                save,
                                TEXT.get("guard.discard"))
                        .map(answer -> !answer.equals(save) || save())
                        .orElse(false);
    }

    /** Warns if another program has written or removed the file. */
    public void checkDisk() {
        Optional<Path> file = session.file().get();
        if (file.isEmpty() || FileStamp.of(file.get()).equals(noticed)) {
            return;
        }
        noticed = FileStamp.of(file.get());
        session.commitDraft();
        String message = TEXT.get(session.unsaved().get() ? "changed.unsaved" : "changed.message");
        session.markUnsaved();
        if (noticed.equals(FileStamp.MISSING)) {
            dialogs.inform(TEXT.get("missing.title", displayName()), TEXT.get("missing.message"));
        } else if (dialogs.choose(
                        TEXT.get("changed.title", displayName()),
                        message,
                        TEXT.get("changed.keep"),
                        TEXT.get("changed.reload"))
                .filter(TEXT.get("changed.reload")::equals)
                .isPresent()) {
            load(file.get());
        }
    }

    private void load(Path file) {
        try {
            FileStamp stamp = FileStamp.of(file);
            session.open(DocumentFiles.read(file), Optional.of(file));
            remember(file, stamp);
        } catch (FileException e) {
            if (Files.notExists(file)) {
                recent.remove(file);
            }
            dialogs.error(TEXT.get("error.open"), e.getMessage());
        }
    }

    private boolean write(Path file) {
        try {
            DocumentFiles.write(session.document(), file);
            session.markSaved(file);
            remember(file, FileStamp.of(file));
            return true;
        } catch (FileException e) {
            dialogs.error(TEXT.get("error.save"), e.getMessage());
            return false;
        }
    }

    private void remember(Path file, FileStamp stamp) {
        known = stamp;
        noticed = stamp;
        recent.add(file);
        autosave.clear();
    }

    /** Returns whether it was recovered. If the user cancels, it is offered again at the next start. */
    private boolean offer(RecoveryStore.Orphan orphan) {
        try {
            Document document = DocumentFiles.read(orphan.copy());
            String when = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM)
                    .format(orphan.savedAt().atZone(ZoneId.systemDefault()));
            String recover = TEXT.get("recover.recover");
            Optional<String> answer = dialogs.choose(
                    TEXT.get("recover.title"),
                    TEXT.get("recover.message", nameOf(document, orphan.origin()), when),
                    recover,
                    TEXT.get("recover.discard"));
            boolean recovered = answer.equals(Optional.of(recover));
            if (recovered) {
                session.openUnsaved(document, orphan.origin());
                noticed = orphan.origin().map(FileStamp::of).orElse(FileStamp.MISSING);
                // A file written since the copy holds work that the copy lacks, so Save must ask first.
                known = noticed.modifiedMicros() / 1000 > orphan.savedAt().toEpochMilli() ? FileStamp.MISSING : noticed;
                autosave.store().keep(document, orphan.origin());
            }
            if (answer.isPresent()) {
                autosave.store().discard(orphan);
            }
            return recovered;
        } catch (FileException e) {
            dialogs.error(TEXT.get("error.recover"), e.getMessage());
            return session.isOpen().get();
        }
    }

    private static String nameOf(Document document, Optional<Path> file) {
        return file.map(Path::getFileName)
                .map(Path::toString)
                .orElse(document.name().isBlank() ? TEXT.get("untitled") : document.name());
    }
}
