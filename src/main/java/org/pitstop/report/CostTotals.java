package org.pitstop.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Job;
import org.pitstop.model.Money;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;

/** A plan's cost, totalled by one of the site's own columns. */
public final class CostTotals {
    /** The jobs whose components have one value in the column. */
    public record Total(String value, int jobs, double cost) {}

    private CostTotals() {}

    /** A job's parts, and its people's time at their regular rates. */
    public static Money ofJob(Plan plan, Schedule schedule, Job job) {
        return schedule.stepsOf(Task.job(job.index())).stream()
                .map(step -> labour(plan, step))
                .reduce(Money.of(job.action().partsCost()), Money::plus);
    }

    /** At the team's regular rates. */
    public static Money labour(Plan plan, ScheduledStep step) {
        WorkTime length = Objects.requireNonNullElse(plan.step(step).length(step.team()), WorkTime.ZERO);
        return step.team().stream()
                .map(seat -> Money.wage(
                        plan.instance().people().get(seat.person()).crew().variableCost(), length))
                .reduce(Money.ZERO, Money::plus);
    }

    /** The dearest first. What belongs to no one job, such as hiring, comes last, so that they add up to the plan's cost. */
    public static List<Total> by(String heading, Plan plan, SiteWords words) {
        Schedule schedule = plan.schedule();
        Map<String, List<Money>> groups = new LinkedHashMap<>();
        Money shared = plan.breakdown().total();
        for (Job job : plan.jobs()) {
            Money cost = ofJob(plan, schedule, job);
            String value = words.detail(job.index(), heading);
            groups.computeIfAbsent(value.isBlank() ? Words.get("totals.blank") : value, any -> new ArrayList<>())
                    .add(cost);
            shared = shared.minus(cost);
        }
        return Stream.concat(
                        groups.entrySet().stream()
                                .map(group -> new Total(
                                        group.getKey(),
                                        group.getValue().size(),
                                        group.getValue().stream()
                                                .reduce(Money.ZERO, Money::plus)
                                                .amount()))
                                .sorted(Comparator.comparingDouble(total -> -total.cost())),
                        shared.equals(Money.ZERO)
                                ? Stream.empty()
                                : Stream.of(new Total(Words.get("totals.shared"), 0, shared.amount())))
                .toList();
    }
}
