package org.pitstop.ui.whatif;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.Inquiries;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;

/** What becomes of the plan on the Plans screen if the data is wrong. */
final class SetbacksViewModel extends Inquiry<SetbacksViewModel.Question, Setbacks> {
    /** The instance is here because plans of two instances can be equal. */
    record Question(Instance instance, Plan plan, double budget) {}

    private final PlansViewModel plans;
    private final ObservableValue<OptionalDouble> budget;

    SetbacksViewModel(Workspace workspace, PlansViewModel plans, ObservableValue<OptionalDouble> budget) {
        super(workspace);
        this.plans = plans;
        this.budget = budget;
    }

    @Override
    Optional<Question> question() {
        return plans.currentPlan()
                .map(plan ->
                        new Question(plan.instance(), plan, budget.getValue().orElse(plan.cost())));
    }

    @Override
    Computation.Stepwise<Setbacks> work(Question question) {
        Inquiries inquiries = inquiries(question.instance());
        return (monitor, soFar) -> inquiries.setbacks(question.plan(), question.budget(), monitor, soFar);
    }
}
