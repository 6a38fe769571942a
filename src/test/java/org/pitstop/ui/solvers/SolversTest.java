package org.pitstop.ui.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.analysis.Measure;
import org.pitstop.io.Sample;
import org.pitstop.io.UserFolders;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.ui.ManualBackground;
import org.pitstop.ui.ScriptedDialogs;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.SolverSettings;
import org.pitstop.ui.core.Workspace;

class SolversTest {
    @TempDir
    Path folder;

    private final ManualBackground background = new ManualBackground();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private Workspace workspace;

    @BeforeEach
    void openTheExample() {
        workspace = new Workspace(background, dialogs, UserFolders.under(folder));
        workspace.files().open(Sample.EXAMPLE_AS_RUN);
    }

    @Test
    void settingsReachTheSolverAndAreRemembered() {
        SettingsViewModel settings = new SettingsViewModel(workspace);
        dialogs.forms.add(List.of("2,5", "7", "0"));
        settings.askRun();
        assertThat(dialogs.shown).singleElement().asString().startsWith("Threads is \"0\"");
        dialogs.forms.add(List.of("2,5", "7", "1"));
        settings.askRun();
        dialogs.forms.add(List.of("1", "", "", "0", "", "", "", "", "", "2"));
        settings.askAvns();

        workspace.solving().solver().set("avns");
        workspace.solving().solve();
        background.settle();
        SolveViewModel.Result result = workspace.solving().result().get().orElseThrow();
        assertThat(result.options().timeLimit().toMillis()).isEqualTo(2500);
        assertThat(result.options().seed()).isEqualTo(7);
        assertThat(result.outcome().front().size()).isEqualTo(1);
        assertThat(new Workspace(background, dialogs, UserFolders.under(folder))
                        .solving()
                        .settings()
                        .get())
                .isEqualTo(new SolverSettings(
                        7, 1, new AvnsSettings(Map.of(AvnsParameter.STARTS, 1.0, AvnsParameter.ITERATIONS, 0.0))));
    }

    @Test
    void theComparisonRunsTheTickedSolversAndCanBeStopped() {
        ComparisonViewModel model = new ComparisonViewModel(
                workspace, workspace.session().instance().orElseThrow());
        model.start("2", "56.67", "");
        assertThat(model.objection().get()).contains("reference point");
        model.start("2", "56.67", "306");
        background.settle();
        assertThat(model.result().get().orElseThrow().entries()).hasSize(2).allSatisfy(entry -> {
            assertThat(entry.runs()).hasSize(2);
            assertThat(entry.figures().get(Measure.HYPERVOLUME).mean()).isCloseTo(112.96, within(0.001));
        });
        model.start("1000", "", "");
        model.stop();
        background.settle();
        assertThat(model.running().get()).isFalse();
        assertThat(model.result().get().orElseThrow().entries()).isEmpty();
    }
}
