package org.pitstop.ui.whatif;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.model.Instance;
import org.pitstop.report.Inquiries;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;

/** What is worth buying, at the screen's budget and for the document's target. */
final class BuyingViewModel extends Inquiry<BuyingViewModel.Question, Purchases> {
    record Question(Instance instance, double budget, OptionalDouble target) {}

    private final PlansViewModel plans;
    private final ObservableValue<OptionalDouble> budget;

    BuyingViewModel(Workspace workspace, PlansViewModel plans, ObservableValue<OptionalDouble> budget) {
        super(workspace);
        this.plans = plans;
        this.budget = budget;
    }

    @Override
    Optional<Question> question() {
        OptionalDouble cost = budget.getValue();
        return instance()
                .filter(instance -> cost.isPresent())
                .map(instance -> new Question(
                        instance, cost.getAsDouble(), plans.criteria().get().target()));
    }

    @Override
    Computation.Stepwise<Purchases> work(Question question) {
        Inquiries inquiries = inquiries(question.instance()).from(plans.currentFront());
        return (monitor, soFar) -> inquiries.purchases(question.budget(), monitor, soFar);
    }
}
