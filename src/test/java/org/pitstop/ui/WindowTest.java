package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.io.Sample;
import org.pitstop.io.UserFolders;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.shell.MainWindow;
import org.pitstop.ui.shell.ThreadedBackground;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the whole window for each test, with scripted dialogs and a settings folder of its own. */
public abstract class WindowTest extends FxRobot {
    @TempDir
    protected Path folder;

    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected Workspace workspace;
    protected Stage stage;
    protected MainWindow window;
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private Locale usualLocale;

    protected Locale locale() {
        return Locale.US;
    }

    protected Solver solver(String name) {
        return Solvers.named(name).orElseThrow();
    }

    @BeforeEach
    protected final void openWindow() throws TimeoutException {
        usualLocale = Locale.getDefault();
        Locale.setDefault(locale());
        FxToolkit.registerPrimaryStage();
        onWindow(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
            stage = new Stage();
            workspace = new Workspace(
                    new ThreadedBackground(),
                    dialogs,
                    UserFolders.under(folder.resolve("home")),
                    (name, avns) -> solver(name));
            window = new MainWindow(stage, workspace, Screens.all(workspace));
            window.show();
            stage.requestFocus();
        });
        targetWindow(stage);
    }

    @AfterEach
    protected final void closeWindow() {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        onWindow(() -> {
            workspace.session().close();
            workspace.files().quit();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        Locale.setDefault(usualLocale);
        assertThat(uncaught).isEmpty();
    }

    protected void open(Sample sample) {
        onWindow(() -> workspace.files().open(sample));
    }

    /** Presses Solve, and waits for the end of the run. */
    protected Outcome solve() {
        clickOn("#solve");
        return awaitOutcome();
    }

    protected Outcome awaitOutcome() {
        waitUntil(() -> !workspace.solving().running().get()
                && workspace.solving().result().get().isPresent());
        return read(() -> workspace.solving().result().get().orElseThrow().outcome());
    }

    /** Runs on the window's thread, and lays the window out afterwards. */
    protected void onWindow(Runnable action) {
        read(() -> {
            action.run();
            if (stage.isShowing()) {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            }
            return true;
        });
    }

    /** Asks on the window's thread. */
    protected <T> T read(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater)
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
    }

    /** The condition is tested on the window's thread. */
    protected void waitUntil(Supplier<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "The window never got there. Dialogs: " + dialogs.shown + ", errors: " + uncaught, e);
        }
        onWindow(() -> {});
    }

    /** A cell of an editable table, by the start of its column's heading. It is scrolled into view. */
    protected Node cell(String table, int row, String heading) {
        waitUntil(() -> column(table, heading).isPresent());
        onWindow(() -> lookup(table + " .table-view")
                .queryTableView()
                .scrollToColumn(column(table, heading).orElseThrow()));
        Supplier<Optional<TableCell<?, ?>>> shown =
                () -> lookup(table + " .table-cell").<TableCell<?, ?>>queryAll().stream()
                        .filter(cell -> cell.getIndex() == row
                                && column(table, heading).orElseThrow().equals(cell.getTableColumn())
                                && cell.getParent().isVisible())
                        .findFirst();
        waitUntil(() -> shown.get().isPresent());
        return read(shown).orElseThrow();
    }

    private Optional<TableColumn<Object, ?>> column(String table, String heading) {
        return lookup(table + " .table-view").queryTableView().getColumns().stream()
                .filter(column -> column.getGraphic() instanceof Label label
                        && label.getText().startsWith(heading))
                .findFirst();
    }

    /** Exports through the Work orders menu, and waits for the file. */
    protected Path export(String item, String name) {
        Path file = folder.resolve(name);
        dialogs.files.add(file);
        clickOn("#orders").clickOn(item);
        waitUntil(() -> workspace.notice().get().equals("Saved " + name));
        return file;
    }

    /** The text of the work orders as they are printed. */
    protected String printOrders(String name) throws IOException {
        String item =
                lookup("#orders").queryAs(MenuButton.class).getItems().get(0).getText();
        try (PDDocument pdf = Loader.loadPDF(export(item, name).toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    protected void awaitText(String query, String part) {
        waitUntil(() -> lookup(query)
                .tryQueryAs(Label.class)
                .filter(label -> label.getText().contains(part))
                .isPresent());
    }
}
