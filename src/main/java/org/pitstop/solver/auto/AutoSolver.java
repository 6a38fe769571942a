package org.pitstop.solver.auto;

import java.util.Optional;
import org.pitstop.model.Ceiling;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/** A good front at once, a ceiling that no plan can beat, and the proof of the exact front when time allows. */
public final class AutoSolver extends CompiledSolver {
    public static final String NAME = "auto";

    private final Tuning tuning;

    public AutoSolver() {
        this(Tuning.STANDARD);
    }

    AutoSolver(Tuning tuning) {
        this.tuning = tuning;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        Optional<Plant> plant = Plant.prepare(problem, tuning, run);
        return plant.isEmpty()
                ? run.partial(run.options().start(), Ceiling.NONE)
                : new Search(plant.get(), tuning, run).solve();
    }
}
