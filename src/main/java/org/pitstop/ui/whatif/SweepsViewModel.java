package org.pitstop.ui.whatif;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.model.Instance;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;

/** What a longer break and one more person buy, at the screen's budget. */
final class SweepsViewModel extends Inquiry<SweepsViewModel.Question, Sweeps> {
    record Question(Instance instance, double budget) {}

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final ObservableValue<OptionalDouble> budget;

    SweepsViewModel(Workspace workspace, PlansViewModel plans, ObservableValue<OptionalDouble> budget) {
        super(workspace);
        this.workspace = workspace;
        this.plans = plans;
        this.budget = budget;
    }

    @Override
    Optional<Question> question() {
        OptionalDouble cost = budget.getValue();
        return workspace
                .session()
                .instance()
                .filter(instance -> cost.isPresent())
                .map(instance -> new Question(instance, cost.getAsDouble()));
    }

    @Override
    Function<Monitor, Sweeps> work(Question question) {
        Solver solver = workspace.solving().chosenSolver();
        SolveOptions options = workspace.solving().options().withStart(plans.currentFront());
        return monitor -> Sweeps.run(question.instance(), question.budget(), solver, options, monitor);
    }
}
