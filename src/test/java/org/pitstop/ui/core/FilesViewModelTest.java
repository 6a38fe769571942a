package org.pitstop.ui.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.Cell;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.ui.Bench;

class FilesViewModelTest {
    @TempDir
    Path folder;

    private Bench bench;
    private FilesViewModel files;
    private Path file;

    @BeforeEach
    void openAndEdit() throws FileException {
        file = folder.resolve("plant.pitstop");
        DocumentFiles.write(Sample.starter(), file);
        bench = new Bench(folder);
        files = bench.workspace.files();
        files.open(file);
        bench.setBreak(9);
    }

    @Test
    void everyWayOutPassesThroughTheGuard() {
        files.createNew();
        files.open(Sample.COAL);
        files.open(file);
        files.close();
        assertThat(files.quit()).isFalse();
        assertThat(bench.dialogs.shown)
                .hasSize(5)
                .allMatch(text -> text.startsWith("Save the changes to plant.pitstop?"));
        assertThat(bench.session.document().breakLength()).isEqualTo(Cell.of(9));
    }

    @Test
    void savingFromTheGuardSavesAndLeavesNothingToRecover() throws FileException {
        bench.background.passTime();
        bench.dialogs.choices.add("Save");
        assertThat(files.quit()).isTrue();
        assertThat(DocumentFiles.read(file).breakLength()).isEqualTo(Cell.of(9));
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
        assertThat(new Bench(folder).workspace.files().recent().paths()).containsExactly(file);
    }

    @Test
    void undoingToTheSavedStateIsNotUnsaved() {
        assertThat(bench.session.unsaved().get()).isTrue();
        bench.session.undo();
        assertThat(bench.session.unsaved().get()).isFalse();
        assertThat(bench.session.redoName().get()).isEqualTo("change break");
    }

    @Test
    void aFailedOpenOrSaveLosesNothing() throws IOException {
        bench.dialogs.choices.add("Don't save");
        files.open(Files.writeString(folder.resolve("broken.json"), "{"));
        bench.dialogs.files.add(folder.resolve("nowhere/a.pitstop"));
        assertThat(files.saveAs()).isFalse();
        assertThat(bench.dialogs.shown)
                .anyMatch(text -> text.contains("could not be opened"))
                .anyMatch(text -> text.contains("could not be saved"));
        assertThat(bench.session.unsaved().get()).isTrue();
        assertThat(bench.session.file().get()).contains(file);
        assertThat(bench.session.document().breakLength()).isEqualTo(Cell.of(9));
    }

    @Test
    void aChangeOnDiskWarnsOnceAndIsNotOverwrittenUnasked() throws FileException {
        DocumentFiles.write(Sample.COAL.document(), file);
        files.checkDisk();
        files.checkDisk();
        assertThat(bench.dialogs.shown).singleElement().asString().contains("changed on disk");
        assertThat(files.save()).isFalse();
        assertThat(DocumentFiles.read(file).components()).hasSize(14);
        bench.dialogs.choices.add("Overwrite");
        assertThat(files.save()).isTrue();
        assertThat(DocumentFiles.read(file).components()).hasSize(3);
    }

    @Test
    void workLeftBehindComesBackWithTheTextThatWasBeingTyped() throws IOException {
        bench.session.draft().set(Optional.of(new Session.Draft(document -> document.withName("Half typ"), () -> {})));
        bench.background.passTime();
        // A copy of the folder is what a killed process leaves: the same files, with no lock on them.
        Path left = Files.createDirectories(folder.resolve("next/recovery"));
        for (File kept : folder.resolve("recovery").toFile().listFiles()) {
            Files.write(
                    left.resolve(kept.getName()), kept.length() == 0 ? new byte[0] : Files.readAllBytes(kept.toPath()));
        }
        Bench next = new Bench(folder.resolve("next"));
        next.dialogs.choices.add("Recover");
        next.workspace.files().start(Optional.empty());
        assertThat(next.session.document().name()).isEqualTo("Half typ");
        assertThat(next.session.document().breakLength()).isEqualTo(Cell.of(9));
        assertThat(next.session.unsaved().get()).isTrue();
        assertThat(next.session.file().get()).contains(file);
    }

    @Test
    void theWorkOfAWindowThatIsStillOpenIsNotOffered() {
        bench.background.passTime();
        assertThat(folder.resolve("recovery")).isNotEmptyDirectory();
        Bench second = new Bench(folder);
        second.workspace.files().start(Optional.empty());
        assertThat(second.dialogs.shown).isEmpty();
    }

    @Test
    void theThemeIsRemembered() {
        bench.workspace.dark().set(true);
        assertThat(new Bench(folder).workspace.dark().get()).isTrue();
    }
}
