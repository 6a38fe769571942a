package org.pitstop.solver.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.BruteForce;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.RandomFeatures;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Status;

class EnumerationSolverTest {
    @Test
    void provesTheFrontOfBruteForce() {
        for (long seed = 0; seed < 150; seed++) {
            Instance instance = RandomFeatures.anyUntimed(seed);
            Front exact = BruteForce.front(instance);
            Outcome outcome = new EnumerationSolver().solve(instance, SolveOptions.defaults(), Monitor.NONE);
            assertThat(outcome.status()).isEqualTo(exact.isEmpty() ? Status.INFEASIBLE : Status.PROVED);
            BruteForce.assertSameFront(outcome.front(), exact);
        }
    }

    @Test
    void declinesHopelessWorkWithItsCount() {
        Weibull life = new Weibull(2, 100);
        List<Component> pumps = IntStream.range(0, 40)
                .mapToObj(i -> new Component("P" + i, life, 50, State.WORKING, "Pump"))
                .toList();
        Action replace = new Action("Replace", State.WORKING, 0, Map.of("Fitter", WorkTime.of(1)), Price.ZERO);
        Instance instance = new Instance(
                "Pumps",
                10,
                WorkTime.of(8),
                Units.NONE,
                List.of(new Crew("Fitter", 9, Price.of(1), Price.of(1), null)),
                List.of(new ActionSet("Pump", List.of(replace))),
                List.of(new Subsystem("Station", 30, pumps)));

        Outcome outcome = new EnumerationSolver().solve(instance, SolveOptions.defaults(), Monitor.NONE);

        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.reason()).contains("1.0e+40 plans", "auto");
    }
}
