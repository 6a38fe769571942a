package org.pitstop.ui.whatif;

import java.util.Optional;
import java.util.function.Function;
import org.pitstop.model.Instance;
import org.pitstop.report.Inquiries;
import org.pitstop.solver.Monitor;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Workspace;

/**
 * A question that follows the document, and its answer. An answer to another problem is dropped at once, so nothing on
 * the screen is ever out of date. The new one is worked out when somebody looks.
 */
abstract class Inquiry<Q, A> {
    private final Workspace workspace;
    private final Computation<A> computation;
    private Optional<Q> asked = Optional.empty();

    Inquiry(Workspace workspace) {
        this.workspace = workspace;
        computation = new Computation<>(workspace);
    }

    /** Empty while there is nothing to ask. */
    abstract Optional<Q> question();

    /** Called on the window's thread. What it returns runs on another. */
    abstract Computation.Stepwise<A> work(Q question);

    final Optional<Instance> instance() {
        return workspace.session().instance();
    }

    /** With the document, the solver and its options as they now are. */
    final Inquiries inquiries(Instance instance) {
        return workspace.solving().inquiries(workspace.session().document(), instance);
    }

    /** Whether the answer to one question will do for another. */
    boolean settles(Q before, Q now) {
        return before.equals(now);
    }

    /** Whether it is at least true still, and may show until the new answer comes. */
    boolean holdsMeanwhile(Q before, Q now) {
        return settles(before, now);
    }

    final Computation<A> computation() {
        return computation;
    }

    Optional<A> answer() {
        return computation.result().get();
    }

    final void refresh(boolean wanted) {
        Optional<Q> now = question();
        if (asked.isPresent()
                && now.filter(one -> holdsMeanwhile(asked.get(), one)).isEmpty()) {
            asked = Optional.empty();
            computation.clear();
        }
        if (wanted && !isAsked(now)) {
            run();
        }
    }

    final void run() {
        asked = question();
        asked.map(this::work).ifPresent(computation::startStepwise);
    }

    /** The answer in hand if it is whole, or else the work that finds it. */
    final Function<Monitor, Optional<A>> answerOrWork() {
        Optional<Q> now = question();
        Optional<A> known =
                answer().filter(one -> isAsked(now) && !computation.running().get());
        Optional<Computation.Stepwise<A>> work = now.map(this::work);
        return monitor -> known.or(() -> work.map(one -> one.run(monitor, soFar -> {})));
    }

    private boolean isAsked(Optional<Q> now) {
        return asked.isPresent() && now.isPresent() && settles(asked.get(), now.get());
    }
}
