package org.pitstop.solver.catalog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.auto.AutoSolver;

/**
 * Solves a small made-up plant on a spare core while a command reads its file. Most of a short solve is Java loading and
 * compiling the solver, and that is then done. The result is thrown away.
 */
public final class WarmUp {
    /** About as long as a command takes to start. */
    private static final Duration LONGEST = Duration.ofMillis(400);

    private static final int SUBSYSTEMS = 4;

    private WarmUp() {}

    public static void start() {
        start(() -> {}, () -> false);
    }

    /**
     * The same, for as long as it is of use.
     *
     * @param first is run before the solve, to load something else that the caller is about to need
     * @param over whether the real solve has begun, and wants the core
     */
    public static void start(Runnable first, BooleanSupplier over) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(
                    () -> {
                        first.run();
                        solve(over);
                    },
                    "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    static Outcome solve(BooleanSupplier over) {
        return new AutoSolver()
                .solve(
                        plant(),
                        SolveOptions.defaults().withThreads(1).withTimeLimit(LONGEST),
                        Monitor.stoppingWhen(over));
    }

    static Instance plant() {
        List<Crew> crew = List.of(
                new Crew("Fitter", 2, Price.of(50), Price.of(20), null),
                new Crew("Contractor", 1, Price.of(90), Price.of(45), null));
        ActionSet actions = new ActionSet("Pump", List.of(action("Service", 0.6, 2, 30), action("Replace", 0, 5, 400)));
        List<Subsystem> subsystems = new ArrayList<>();
        for (int s = 0; s < SUBSYSTEMS; s++) {
            List<Component> pumps = new ArrayList<>();
            for (int c = 0; c < 2 + s % 2; c++) {
                pumps.add(new Component(
                        "P" + c, new Weibull(2, 900), 500 + 70 * s + 30 * c, State.WORKING, "Pump", false, null));
            }
            subsystems.add(new Subsystem("S" + s, 1 + s / 2, pumps));
        }
        return new Instance("Warm-up", 100, WorkTime.of(9), Units.NONE, crew, List.of(actions), subsystems);
    }

    private static Action action(String name, double ageFactor, double hours, double parts) {
        return new Action(
                name,
                State.WORKING,
                ageFactor,
                Map.of("Fitter", WorkTime.of(hours), "Contractor", WorkTime.of(hours - 1)),
                Price.of(parts));
    }
}
