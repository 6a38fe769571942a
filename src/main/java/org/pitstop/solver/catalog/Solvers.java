package org.pitstop.solver.catalog;

import java.util.List;
import java.util.Optional;
import org.pitstop.model.Instance;
import org.pitstop.solver.Solver;
import org.pitstop.solver.auto.AutoSolver;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.avns.AvnsSolver;
import org.pitstop.solver.enumeration.EnumerationSolver;
import org.pitstop.solver.ortools.CpSatScheduler;
import org.pitstop.solver.ortools.OrToolsScip;
import org.pitstop.solver.schedule.Rescheduler;
import org.pitstop.solver.scip.ScipSolver;

/** The solvers that a user can name. Creating one loads no native library. */
public final class Solvers {
    private Solvers() {}

    /** The default comes first. */
    public static List<String> names() {
        return List.of(
                AutoSolver.NAME, EnumerationSolver.NAME, AvnsSolver.NAME, AvnsSolver.MATHEURISTIC, ScipSolver.NAME);
    }

    public static Optional<Solver> named(String name) {
        return named(name, AvnsSettings.PUBLISHED);
    }

    /** The settings matter only to the solvers for which {@link #takesSettings} holds. */
    public static Optional<Solver> named(String name, AvnsSettings settings) {
        return switch (name) {
            case AutoSolver.NAME -> Optional.of(new AutoSolver());
            case EnumerationSolver.NAME -> Optional.of(new EnumerationSolver());
            case AvnsSolver.NAME -> Optional.of(AvnsSolver.metaheuristic(settings));
            case AvnsSolver.MATHEURISTIC -> Optional.of(AvnsSolver.matheuristic(settings, new OrToolsScip()));
            case ScipSolver.NAME -> Optional.of(new ScipSolver(new OrToolsScip()));
            default -> Optional.empty();
        };
    }

    public static boolean takesSettings(String name) {
        return name.equals(AvnsSolver.NAME) || name.equals(AvnsSolver.MATHEURISTIC);
    }

    /** For a timed instance. It is worth keeping for as long as the instance stays the same. */
    public static Rescheduler rescheduler(Instance instance) {
        return new Rescheduler(instance, new CpSatScheduler());
    }
}
