package org.pitstop.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Feature;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/** Solves the instance that a time reserve leaves, and gives its plans as plans of the instance that was asked about. */
record ReservingSolver(Solver solver, TimeReserve reserve) implements Solver {
    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public Set<Feature> features() {
        return solver.features();
    }

    @Override
    public Outcome solve(Instance instance, SolveOptions options, Monitor monitor) {
        Evaluator asked = new Evaluator(instance);
        Evaluator tighter = new Evaluator(reserve.tighten(instance));
        Monitor translating = new Monitor() {
            @Override
            public boolean stopRequested() {
                return monitor.stopRequested();
            }

            @Override
            public List<Double> focus() {
                return monitor.focus();
            }

            @Override
            public void counted(Map<String, Long> counters) {
                monitor.counted(counters);
            }

            @Override
            public void progress(double fraction, Supplier<Outcome> soFar) {
                monitor.progress(fraction, () -> adopt(soFar.get(), asked));
            }
        };
        return adopt(
                solver.solve(tighter.instance(), options.withStart(adopt(options.start(), tighter)), translating),
                asked);
    }

    private static Outcome adopt(Outcome outcome, Evaluator evaluator) {
        return outcome.withFront(adopt(outcome.front(), evaluator));
    }

    private static Front adopt(Front front, Evaluator evaluator) {
        return Front.of(front.plans().stream()
                .flatMap(plan -> evaluator.adopt(plan).stream())
                .toList());
    }
}
