package org.pitstop.ui.plans;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.Adjustments;
import org.pitstop.analysis.Polishing;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.document.PlanCriteria;
import org.pitstop.model.Action;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.report.AdjustmentText;
import org.pitstop.report.Figures;
import org.pitstop.report.WorkText;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.solver.schedule.Rescheduler;
import org.pitstop.ui.core.LatestTask;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Changes to the selected plan by hand. Timed work is scheduled again in the background, moving as little as it can. */
final class AdjustmentViewModel {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final Duration POLISH_TIME = Duration.ofSeconds(10);

    /** What can be done to one component, and by whom. */
    record Choices(List<Integer> actions, List<Person> people, Map<Person, WorkTime> loads) {}

    private final Workspace workspace;
    private final ObservableValue<Optional<Selection>> selection;
    private final Consumer<Plan> keep;
    private final LatestTask task;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    /** {@code keep} makes a plan the adjusted one. */
    AdjustmentViewModel(Workspace workspace, ObservableValue<Optional<Selection>> selection, Consumer<Plan> keep) {
        this.workspace = workspace;
        this.selection = selection;
        this.keep = keep;
        task = new LatestTask(workspace.background());
        selection.subscribe((was, now) -> {
            if (!was.map(Selection::plan).equals(now.map(Selection::plan))) {
                task.discard();
                if (busy.get()) {
                    end(() -> {});
                }
            }
        });
    }

    ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    static Choices choices(Plan plan, int component) {
        Action action = plan.action(component);
        return new Choices(
                Stream.concat(Stream.of(Plan.NOTHING), Adjustments.actions(plan.instance(), component).stream())
                        .toList(),
                action == null ? List.of() : Adjustments.qualified(plan.instance(), action),
                plan.loads());
    }

    /** Gives the component another action, with the people who suit it best, or {@link Plan#NOTHING}. */
    void changeAction(int component, int action) {
        change(
                component,
                shown -> Adjustments.withAction(shown.plan(), component, action, shown.evaluator()),
                (plan, scheduler) -> {
                    int[] actions = plan.actionIndices();
                    actions[component] = action;
                    return scheduler.reschedule(actions, plan.schedule());
                });
    }

    void changePerson(int component, Person person) {
        change(
                component,
                shown -> shown.evaluator()
                        .change(shown.plan(), component, shown.plan().actionIndex(component), person.index()),
                (plan, scheduler) ->
                        scheduler.reschedule(plan.actionIndices(), plan.schedule(), component, person.index()));
    }

    /** The same jobs, for a schedule that an edit of the data has broken. */
    void scheduleAgain() {
        change(-1, Selection::plan, (plan, scheduler) -> scheduler.reschedule(plan.actionIndices(), plan.schedule()));
    }

    /** Looks for a cheaper or an earlier schedule of the same jobs. */
    void polish() {
        TimeReserve reserve =
                new TimeReserve(PlanCriteria.of(workspace.session().document()).timeReserve());
        schedule((plan, stop) -> {
            Optional<Plan> polished = Polishing.of(plan, reserve, POLISH_TIME, stop);
            return () -> polished.ifPresentOrElse(
                    better -> {
                        keepIfCurrent(better);
                        workspace
                                .notice()
                                .set(new WorkText(
                                                better,
                                                Figures.of(plan.instance().units()))
                                        .gainOver(plan));
                    },
                    () -> workspace.notice().set(TEXT.get("polish.none")));
        });
    }

    private void change(
            int component, Function<Selection, Plan> untimed, BiFunction<Plan, Rescheduler, Rescheduler.Result> timed) {
        Selection shown = selection.getValue().orElseThrow();
        if (!shown.plan().instance().timed()) {
            keepAndSay(shown.plan(), untimed.apply(shown), component);
            return;
        }
        schedule((plan, stop) -> {
            Rescheduler.Result result = timed.apply(plan, Solvers.rescheduler(plan.instance()));
            Plan changed = result.plan();
            return changed != null
                    ? () -> keepAndSay(plan, changed, component)
                    : () -> workspace.dialogs().inform(TEXT.get("adjust.noFit"), result.reason());
        });
    }

    private void schedule(BiFunction<Plan, BooleanSupplier, Runnable> work) {
        Plan plan = selection.getValue().orElseThrow().plan();
        busy.set(true);
        workspace.notice().set(TEXT.get("adjust.scheduling"));
        task.start(
                handle -> {
                    Runnable report = work.apply(plan, handle::stopRequested);
                    return () -> end(report);
                },
                error -> end(() -> LatestTask.rethrow(error)));
    }

    private void end(Runnable report) {
        busy.set(false);
        workspace.notice().set("");
        report.run();
    }

    private void keepAndSay(Plan before, Plan after, int component) {
        if (keepIfCurrent(after)) {
            workspace.notice().set(new AdjustmentText(before, after).sideEffects(component));
        }
    }

    private boolean keepIfCurrent(Plan plan) {
        boolean current = workspace
                .session()
                .instance()
                .filter(plan.instance()::sameProblemAs)
                .isPresent();
        if (current) {
            keep.accept(plan);
        }
        return current;
    }
}
