package org.pitstop.ui.plans;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.PlanCriteria;
import org.pitstop.model.Plan;
import org.pitstop.report.AssumptionText;
import org.pitstop.report.Inquiries;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Workspace;

/** How far to trust the selected plan: the range of its chance, and its chance to finish on time. */
final class OutlookViewModel {
    /** So that stepping along the front starts no simulation at each plan. */
    private static final Duration DELAY = Duration.ofMillis(200);

    /** Of the document's attachments only the fits matter here, so choosing a plan simulates nothing again. */
    private record Question(Plan plan, Document document, Trust.Doubts doubts) {}

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final Computation<Trust> simulation;
    private final Computation<List<String>> cautions;
    private Optional<Question> asked = Optional.empty();

    OutlookViewModel(Workspace workspace, PlansViewModel plans) {
        this.workspace = workspace;
        this.plans = plans;
        simulation = new Computation<>(workspace);
        cautions = new Computation<>(workspace);
        Stream.<ObservableValue<?>>of(
                        plans.selection(),
                        plans.current(),
                        plans.doubts(),
                        workspace.solving().running(),
                        workspace.session().documentProperty())
                .forEach(source -> source.subscribe((was, now) -> refresh()));
        refresh();
    }

    /** Empty while it is being worked out, or the solver has the cores. */
    ReadOnlyObjectProperty<Optional<Trust>> trust() {
        return simulation.result();
    }

    /** Where the plan rests on values that are only assumed. */
    ReadOnlyObjectProperty<Optional<List<String>>> cautions() {
        return cautions.result();
    }

    /** The reserve that would make the plan sure enough, if it is not. */
    OptionalDouble advisedReserve() {
        return trust().get().stream()
                .map(Trust::punctuality)
                .filter(punctuality -> !punctuality.sureEnough())
                .mapToDouble(punctuality -> Math.min(
                        PlanCriteria.MOST_RESERVE,
                        Math.max(
                                punctuality.reserve(),
                                (Math.round(100 * plans.reserve().get().share()) + 1) / 100.0)))
                .findFirst();
    }

    private void refresh() {
        Document document = workspace.session().document();
        Optional<Question> now = plans.currentPlan()
                .map(plan -> new Question(
                        plan,
                        document.withAttachments(Map.of(Fits.class, Fits.of(document))),
                        plans.doubts().get()));
        if (now.equals(asked)) {
            return;
        }
        simulation.clear();
        cautions.clear();
        asked = now.filter(any -> !workspace.solving().running().get());
        asked.ifPresent(question -> workspace.background().after(DELAY, () -> {
            if (asked.equals(now)
                    && !simulation.running().get()
                    && trust().get().isEmpty()) {
                Plan plan = question.plan();
                Inquiries inquiries = workspace.solving().inquiries(question.document(), plan.instance());
                cautions.start(monitor -> AssumptionText.about(question.document(), plan));
                simulation.start(monitor -> inquiries.trust(plan, question.doubts(), monitor));
            }
        }));
    }
}
