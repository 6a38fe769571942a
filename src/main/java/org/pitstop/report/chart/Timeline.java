package org.pitstop.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.schedule.CriticalChain;
import org.pitstop.analysis.schedule.Period;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.analysis.schedule.TaskOrder;
import org.pitstop.analysis.schedule.TradeLoad;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;

/** A timed plan's schedule as the rows of a Gantt chart. */
public final class Timeline {
    /** What the rows are. */
    public enum Grouping {
        PERSON,
        EQUIPMENT
    }

    /**
     * One person, or one job, opening or closing.
     *
     * @param calendar when the person is on shift; for equipment, when anyone is
     * @param steps in order of time
     */
    public record Row(String label, List<Period> calendar, List<ScheduledStep> steps) {}

    private final Plan plan;
    private final StepText text;
    private final Optional<CriticalChain> chain;
    private final Map<ScheduledStep, List<Period>> worked = new HashMap<>();
    private final Map<Grouping, List<Row>> rows = new EnumMap<>(Grouping.class);
    private final List<TradeLoad> loads;
    private @Nullable TimelineKey key;

    /** A schedule that is not feasible is drawn as it is, with no chain. */
    public Timeline(Plan plan, boolean feasible, Figures figures) {
        this.plan = plan;
        text = new StepText(plan, figures);
        chain = feasible ? Optional.of(new CriticalChain(new StepNetwork(plan))) : Optional.empty();
        plan.schedule().steps().forEach(step -> worked.put(step, Period.worked(plan.instance(), step)));
        loads = TradeLoad.of(plan);
        rows.put(Grouping.PERSON, byPerson());
        rows.put(Grouping.EQUIPMENT, byEquipment());
    }

    public Plan plan() {
        return plan;
    }

    public StepText text() {
        return text;
    }

    public Optional<CriticalChain> chain() {
        return chain;
    }

    public List<Row> rows(Grouping grouping) {
        return Objects.requireNonNull(rows.get(grouping));
    }

    public List<TradeLoad> loads() {
        return loads;
    }

    /** The time that the whole chart spans. A break that is as good as endless would shrink every step to a hair. */
    public double length() {
        double finish = (double) plan.finish().ticks();
        double length = (double) plan.instance().breakLength().ticks();
        return Math.max(1, 1.02 * (finish > 0 && length > 8 * finish ? 1.25 * finish : Math.max(length, finish)));
    }

    /** The step at a place in a row, or the nearest within a few pixels of it. */
    public Optional<ScheduledStep> stepAt(Row row, TimeAxis axis, double x) {
        ToDoubleFunction<ScheduledStep> distance =
                step -> Math.max(axis.x((double) step.startTicks()) - x, x - axis.x((double) step.endTicks()));
        return row.steps().stream()
                .filter(step -> axis.shows(step.startTicks(), step.endTicks()) && distance.applyAsDouble(step) <= 3)
                .min(Comparator.comparingDouble(distance));
    }

    TimelineKey key() {
        if (key == null) {
            key = TimelineKey.of(this);
        }
        return key;
    }

    List<Period> worked(ScheduledStep step) {
        return worked.getOrDefault(step, List.of());
    }

    private List<Period> onShift(int crew) {
        return Period.within(
                plan.instance().calendar(crew), 0, plan.instance().horizon().ticks());
    }

    private List<Row> byPerson() {
        Instance instance = plan.instance();
        return plan.schedule().byPerson().entrySet().stream()
                .map(theirs -> new Row(
                        instance.people().get(theirs.getKey()).label(),
                        onShift(instance.crewOf(theirs.getKey())),
                        theirs.getValue()))
                .toList();
    }

    private List<Row> byEquipment() {
        List<Period> anyone = union(
                IntStream.range(0, plan.instance().crew().size()).boxed().flatMap(crew -> onShift(crew).stream()));
        return TaskOrder.byEquipment(plan).stream()
                .map(task -> new Row(
                        task.kind() == Task.Kind.JOB
                                ? task.place(plan.instance()) + " · " + text.work(task)
                                : text.work(task) + " · " + task.place(plan.instance()),
                        anyone,
                        plan.schedule().stepsOf(task)))
                .toList();
    }

    private static List<Period> union(Stream<Period> periods) {
        List<Period> merged = new ArrayList<>();
        periods.sorted(Comparator.comparingLong(Period::from)).forEachOrdered(period -> {
            Period last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.to() >= period.from()) {
                merged.set(merged.size() - 1, new Period(last.from(), Math.max(last.to(), period.to())));
            } else {
                merged.add(period);
            }
        });
        return merged;
    }
}
