package org.pitstop.solver.catalog;

import java.util.List;
import java.util.Optional;
import org.pitstop.solver.Solver;
import org.pitstop.solver.auto.AutoSolver;
import org.pitstop.solver.enumeration.EnumerationSolver;

/** The solvers that a user can name. Creating one loads no other's libraries. */
public final class Solvers {
    private Solvers() {}

    /** The default comes first. */
    public static List<String> names() {
        return List.of(AutoSolver.NAME, EnumerationSolver.NAME);
    }

    public static Optional<Solver> named(String name) {
        return switch (name) {
            case AutoSolver.NAME -> Optional.of(new AutoSolver());
            case EnumerationSolver.NAME -> Optional.of(new EnumerationSolver());
            default -> Optional.empty();
        };
    }
}
