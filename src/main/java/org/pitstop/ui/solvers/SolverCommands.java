package org.pitstop.ui.solvers;

import java.util.List;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The entries of the Solve menu that are about the solvers themselves. */
public final class SolverCommands {
    static final Messages TEXT = Messages.of("solvers");

    private SolverCommands() {}

    public static List<Command> of(Workspace workspace) {
        SettingsViewModel settings = new SettingsViewModel(workspace);
        return List.of(
                new Command(Command.Group.SOLVE, TEXT.get("settings"), settings::askRun),
                new Command(Command.Group.SOLVE, TEXT.get("avns"), settings::askAvns),
                new Command(
                                Command.Group.SOLVE,
                                TEXT.get("compare"),
                                () -> workspace
                                        .solving()
                                        .solvable()
                                        .ifPresent(instance -> ComparisonDialog.show(
                                                new ComparisonViewModel(workspace, instance),
                                                ChartTheme.of(workspace.dark().get()))))
                        .enabledWhen(workspace.session().isOpen()));
    }
}
