package org.pitstop.ui.plans;

import java.util.Optional;
import org.pitstop.analysis.KnownFront;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/**
 * The front that the screen shows. Boards of one problem share one evaluator.
 *
 * @param earlier the front before the last change of a rule
 * @param reason why there is no plan, if there is none
 */
record Board(Evaluator evaluator, KnownFront known, Front earlier, Optional<Plan> doNothing, String reason) {
    Front front() {
        return known.front();
    }

    boolean poses(Instance instance) {
        return evaluator.instance().sameProblemAs(instance);
    }
}
