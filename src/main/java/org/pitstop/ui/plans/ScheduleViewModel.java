package org.pitstop.ui.plans;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.report.StepText;
import org.pitstop.report.WorkText;
import org.pitstop.report.chart.Timeline;

/** A timed plan's schedule: how its rows are grouped, the stretch of time in view, and the step in hand. */
final class ScheduleViewModel {
    private static final double MOST_ZOOM = 2000;

    /** In ticks. */
    record Window(double from, double length) {}

    private final PlansViewModel plans;
    private final ReadOnlyObjectWrapper<Optional<Timeline>> timeline = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Timeline.Grouping> grouping = new SimpleObjectProperty<>(Timeline.Grouping.PERSON);
    private final ReadOnlyObjectWrapper<Window> window = new ReadOnlyObjectWrapper<>(new Window(0, 1));
    private final ReadOnlyObjectWrapper<Optional<ScheduledStep>> step = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** A step of a team is in several rows, and this is the one that it was selected in. */
    private int row = -1;

    ScheduleViewModel(PlansViewModel plans) {
        this.plans = plans;
        grouping.subscribe((was, now) -> step.get().ifPresent(this::select));
        plans.component().subscribe((was, now) -> {
            Task job = Task.job(now.intValue());
            if (step.get().filter(own -> own.task().equals(job)).isEmpty()) {
                timeline.get()
                        .flatMap(shown ->
                                shown.plan().schedule().stepsOf(job).stream().findFirst())
                        .ifPresent(this::select);
            }
        });
    }

    ReadOnlyObjectProperty<Optional<Timeline>> timeline() {
        return timeline.getReadOnlyProperty();
    }

    ObjectProperty<Timeline.Grouping> grouping() {
        return grouping;
    }

    ReadOnlyObjectProperty<Window> window() {
        return window.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<ScheduledStep>> step() {
        return step.getReadOnlyProperty();
    }

    /** The row of the step in hand, or -1. */
    int row() {
        return row;
    }

    List<Timeline.Row> rows() {
        return timeline.get().map(shown -> shown.rows(grouping.get())).orElse(List.of());
    }

    double length() {
        return timeline.get().map(Timeline::length).orElse(1.0);
    }

    /** Takes up the selected plan. The zoom stays, and so does the step in hand if the plan has it. */
    void refresh() {
        boolean whole = window.get().length() >= length();
        Optional<ScheduledStep> was = step.get();
        row = -1;
        step.set(Optional.empty());
        timeline.set(plans.selection()
                .get()
                .filter(shown -> shown.plan().instance().timed())
                .map(shown -> new Timeline(
                        shown.plan(), shown.feasible(), plans.figures().get())));
        show(window.get().from(), whole ? length() : window.get().length());
        was.flatMap(old -> timeline.get()
                        .flatMap(shown -> shown.plan().schedule().stepsOf(old.task()).stream()
                                .filter(now -> now.place() == old.place())
                                .findFirst()))
                .ifPresent(this::select);
    }

    /** Magnifies about a time, which keeps its place. */
    void zoom(double factor, double about) {
        Window was = window.get();
        double length = Math.max(length() / MOST_ZOOM, Math.min(length(), was.length() / factor));
        show(about - (about - was.from()) * length / was.length(), length);
    }

    /** About the step in hand, or else the middle. */
    void zoom(double factor) {
        zoom(
                factor,
                step.get()
                        .map(own -> (double) own.startTicks())
                        .orElse(window.get().from() + window.get().length() / 2));
    }

    void scrollTo(double from) {
        show(from, window.get().length());
    }

    void showAll() {
        show(0, length());
    }

    void select(int inRow, ScheduledStep wanted) {
        row = inRow;
        Window view = window.get();
        if ((double) wanted.endTicks() < view.from() || (double) wanted.startTicks() > view.from() + view.length()) {
            scrollTo((double) wanted.startTicks() - view.length() / 4);
        }
        // Emptied first, so that the same step in another row is a change too.
        step.set(Optional.empty());
        step.set(Optional.of(wanted));
        if (wanted.task().kind() == Task.Kind.JOB) {
            plans.component().set(wanted.task().index());
        }
    }

    /** To a later or an earlier step of the row, or to the nearest in time in another row. */
    void move(int along, int across) {
        if (rows().isEmpty()) {
            return;
        }
        int next = Math.max(0, Math.min(rows().size() - 1, row < 0 ? 0 : row + across));
        List<ScheduledStep> steps = rows().get(next).steps();
        long time = step.get().map(ScheduledStep::startTicks).orElse(0L);
        int place = step.get().map(steps::indexOf).orElse(-1);
        steps.stream()
                .min(Comparator.comparingLong(one -> Math.abs(one.startTicks() - time)))
                .map(nearest -> place < 0 ? nearest : steps.get(Math.max(0, Math.min(steps.size() - 1, place + along))))
                .ifPresentOrElse(wanted -> select(next, wanted), () -> row = next);
    }

    /** What the step is, when, and by whom. */
    String describe(ScheduledStep one) {
        StepText text = timeline.get().orElseThrow().text();
        return text.equipment(one.task()) + " · " + text.work(one) + " · " + text.when(one) + " · " + text.team(one);
    }

    /** Why the step in hand starts when it does and how much it may slip; with none, when the work ends. */
    String explanation() {
        return timeline.get()
                .map(shown -> step.get()
                        .map(own -> shown.chain()
                                .map(chain -> shown.text().why(chain, own) + " "
                                        + shown.text().slack(chain, own))
                                .orElse(""))
                        .orElseGet(() -> PlansScreen.TEXT.get("schedule.hint")))
                .orElse("");
    }

    String headline() {
        return step.get()
                .map(this::describe)
                .or(() -> timeline.get()
                        .map(shown -> new WorkText(shown.plan(), plans.figures().get()).finishing()))
                .orElse("");
    }

    private void select(ScheduledStep wanted) {
        select(
                IntStream.range(0, rows().size())
                        .filter(r -> rows().get(r).steps().contains(wanted))
                        .findFirst()
                        .orElse(-1),
                wanted);
    }

    private void show(double from, double length) {
        double shown = Math.min(length, length());
        window.set(new Window(Math.max(0, Math.min(length() - shown, from)), shown));
    }
}
