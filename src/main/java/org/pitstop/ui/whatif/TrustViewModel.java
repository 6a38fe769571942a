package org.pitstop.ui.whatif;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Fits;
import org.pitstop.model.Plan;
import org.pitstop.report.Inquiries;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;

/** The simulations of the plan that is selected on the Plans screen, and the solve with a time reserve. */
final class TrustViewModel extends Inquiry<TrustViewModel.Question, Trust> {
    record Question(Plan plan, Fits fits, Trust.Doubts doubts) {}

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final ObjectProperty<Trust.Doubts> doubts;
    private final Computation<Reserve> reserve;
    private OptionalDouble reserveShare = OptionalDouble.empty();

    TrustViewModel(Workspace workspace, PlansViewModel plans) {
        super(workspace);
        this.workspace = workspace;
        this.plans = plans;
        doubts = plans.doubts();
        reserve = new Computation<>(workspace);
        computation().result().subscribe(reserve::clear);
    }

    /** Each of the three takes a percentage, or nothing for the usual one. */
    void setParameterError(OptionalDouble percent) {
        doubts.set(new Trust.Doubts(
                share(percent, Trust.Doubts.USUAL.parameters()), doubts.get().times()));
    }

    void setTimeVariation(OptionalDouble percent) {
        doubts.set(new Trust.Doubts(doubts.get().parameters(), share(percent, Trust.Doubts.USUAL.times())));
    }

    void setReserve(OptionalDouble percent) {
        reserveShare = percent;
    }

    boolean planBreaksALimit() {
        return plans.selection().get().filter(shown -> !shown.feasible()).isPresent();
    }

    Computation<Reserve> reserve() {
        return reserve;
    }

    void solveWithReserve() {
        Trust trust = answer().orElseThrow();
        double share = share(reserveShare, trust.punctuality().reserve());
        Solver solver = workspace.solving().chosenSolver();
        SolveOptions options = workspace.solving().options();
        reserve.start(monitor -> Reserve.solve(trust, share, solver, options, monitor));
    }

    /** Saves the reserve, and goes to the Plans screen, where the plans that keep it can be compared, chosen and printed. */
    void useReservePlan() {
        plans.setTimeReserve(reserve.result().get().orElseThrow().share());
        workspace.screen().set(Workspace.PLANS);
    }

    @Override
    Optional<Question> question() {
        return plans.currentPlan()
                .map(plan ->
                        new Question(plan, Fits.withAssumed(workspace.session().document()), doubts.get()));
    }

    @Override
    Computation.Stepwise<Trust> work(Question question) {
        Inquiries inquiries = inquiries(question.plan().instance());
        return (monitor, soFar) -> inquiries.trust(question.plan(), question.doubts(), monitor);
    }

    @Override
    boolean settles(Question before, Question now) {
        return holdsMeanwhile(before, now) && before.doubts().equals(now.doubts());
    }

    @Override
    boolean holdsMeanwhile(Question before, Question now) {
        return before.plan().equals(now.plan())
                && before.plan().instance().sameProblemAs(now.plan().instance())
                && before.fits().equals(now.fits());
    }

    private static double share(OptionalDouble percent, double usual) {
        return percent.isPresent()
                ? BigDecimal.valueOf(percent.getAsDouble()).movePointLeft(2).doubleValue()
                : usual;
    }
}
