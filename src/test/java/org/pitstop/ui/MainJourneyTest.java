package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.ui.core.Exports;
import org.pitstop.ui.plans.FrontPlot;

/** Edit, solve, stop, click, save and reopen. */
class MainJourneyTest extends WindowTest {
    private final AtomicBoolean endless = new AtomicBoolean(true);

    /** The real solver. Its first run shows half of the front and goes on until it is stopped, however fast the machine. */
    @Override
    protected Solver solver(String name) {
        Solver real = super.solver(name);
        return !endless.getAndSet(false)
                ? real
                : new Solver() {
                    @Override
                    public String name() {
                        return name;
                    }

                    @Override
                    public Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
                        List<Plan> plans = real.solve(instance, options, Monitor.NONE)
                                .front()
                                .plans();
                        Outcome half = new Outcome(
                                name,
                                Status.UNPROVED,
                                Front.of(plans.subList(0, plans.size() / 2)),
                                Ceiling.NONE,
                                1,
                                "");
                        monitor.progress(0.5, () -> half);
                        while (!monitor.stopRequested()) {
                            LockSupport.parkNanos(5_000_000);
                        }
                        return half;
                    }
                };
    }

    @Test
    void fromASampleToASavedFile() {
        clickOn("#sample-coal");
        waitUntil(() -> workspace.session().isOpen().get());
        setBreak("10");
        clickOn("#solve");
        waitUntil(() -> text("#status").contains("so far"));
        clickOn("#stop");
        assertThat(awaitOutcome().status()).isEqualTo(Status.UNPROVED);
        assertThat(read(() -> text("#status"))).contains("not proved");

        clickOn("#go-system");
        System.gc();
        setBreak("12.0\n");
        waitUntil(() -> lookup("#out-of-date").query().isVisible());
        Front front = solve().front();
        assertThat(read(() -> text("#status"))).startsWith("144 plans, proved");
        assertThat(read(() -> lookup("#out-of-date").query().isVisible())).isFalse();
        assertThat(read(() -> text("#plan-title"))).startsWith("Recommended");

        Plan cheapest = front.get(0);
        FrontPlot plot = lookup("#front-plot").query();
        Point2D place = read(() -> plot.locate(cheapest));
        clickOn(place);
        assertThat(read(() -> plot.getLayoutBounds().getHeight()))
                .as("the chart has a size")
                .isGreaterThan(100);
        assertThat(read(() -> plot.locate(cheapest).getX()))
                .as("a click does not zoom")
                .isCloseTo(place.getX(), within(2.0));
        waitUntil(() -> text("#plan-cost").equals(Figures.of(Units.NONE).money(cheapest.cost())));
        clickOn("#tab-diagram");
        waitUntil(() -> lookup("#plan-diagram").tryQuery().isPresent());

        clickOn("#go-system");
        setBreak("11");
        Path file = folder.resolve("coal.pitstop");
        dialogs.files.add(file);
        push(KeyCode.SHORTCUT, KeyCode.S).push(KeyCode.SHORTCUT, KeyCode.W);
        waitUntil(() -> !workspace.session().isOpen().get());
        clickOn("#start-recent");
        waitUntil(() -> stage.getTitle().equals("coal.pitstop – Pitstop"));
        assertThat(read(() -> lookup("#break").queryTextInputControl().getText()))
                .isEqualTo("11");
        assertThat(dialogs.shown).isEmpty();
    }

    private void setBreak(String text) {
        clickOn("#break").push(KeyCode.SHORTCUT, KeyCode.A).write(text);
    }

    private String text(String query) {
        return lookup(query).queryLabeled().getText();
    }

    @Test
    void quitWaitsForAnExport() {
        open(Sample.COAL);
        CompletableFuture<Boolean> slowDisk = new CompletableFuture<>();
        onWindow(() -> new Exports(workspace).write(folder.resolve("orders.pdf"), file -> slowDisk.join()));
        push(KeyCode.SHORTCUT, KeyCode.Q);
        waitUntil(() -> workspace.notice().get().contains("quit once orders.pdf"));
        assertThat(read(stage::isShowing)).isTrue();
        slowDisk.complete(true);
        waitUntil(() -> !stage.isShowing());
    }
}
