package org.pitstop.ui.plans;

import java.util.Optional;
import org.pitstop.document.Decisions;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/**
 * What the user is looking at. It holds no plan of the document, so that it can never disagree with it.
 *
 * @param clicked the plan of the front, for {@link Selection.Source#CLICKED}
 */
record Focus(Selection.Source source, Optional<Plan> clicked) {
    static final Focus PICKED = new Focus(Selection.Source.PICKED, Optional.empty());
    static final Focus CHOSEN = new Focus(Selection.Source.CHOSEN, Optional.empty());
    static final Focus ADJUSTED = new Focus(Selection.Source.ADJUSTED, Optional.empty());

    static Focus on(Plan plan) {
        return new Focus(Selection.Source.CLICKED, Optional.of(plan));
    }

    /** Where a document opens: on work in hand, else on the decision. */
    static Focus opening(Decisions decisions) {
        return decisions.adjusted().isPresent() ? ADJUSTED : decisions.chosen().isPresent() ? CHOSEN : PICKED;
    }

    /**
     * Where it goes when another front arrives.
     *
     * @param related whether the front is of the same problem, or of one that differs by a rule
     */
    Focus following(Front front, boolean related, Decisions decisions) {
        return switch (source) {
            case PICKED, ADJUSTED -> this;
            case CHOSEN -> decisions.standing().isPresent() || front.isEmpty() ? this : PICKED;
            case CLICKED ->
                clicked.filter(plan -> related)
                        .flatMap(plan -> front.bestWithin(plan.cost())
                                .or(() -> front.plans().stream().findFirst()))
                        .map(Focus::on)
                        .orElse(PICKED);
        };
    }
}
