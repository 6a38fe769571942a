package org.pitstop.ui;

import java.nio.file.Path;
import java.util.function.Function;
import org.pitstop.document.Cell;
import org.pitstop.io.Sample;
import org.pitstop.io.UserFolders;
import org.pitstop.solver.Solver;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/** A workspace with no window, for tests of view models. */
public final class Bench {
    public final ManualBackground background = new ManualBackground();
    public final ScriptedDialogs dialogs = new ScriptedDialogs();
    public final Workspace workspace;
    public final Session session;

    public Bench(Path home) {
        this(home, name -> Solvers.named(name).orElseThrow());
    }

    public Bench(Path home, Function<String, Solver> solvers) {
        workspace =
                new Workspace(background, dialogs, UserFolders.under(home), (name, settings) -> solvers.apply(name));
        session = workspace.session();
    }

    public Bench with(Sample sample) {
        workspace.files().open(sample);
        return this;
    }

    public void setBreak(double length) {
        session.edit("change break", document -> document.withBreakLength(Cell.of(length)));
    }
}
