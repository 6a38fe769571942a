package org.pitstop.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitstop.model.Action;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.model.State;
import org.pitstop.model.WorkTime;

/**
 * What the hours that were really worked say of one action's times.
 *
 * @param planned the time of the jobs that have an actual time, and {@code actual} theirs
 */
public record TimeCorrection(String actionSet, Action action, int jobs, WorkTime planned, WorkTime actual) {
    /** A smaller difference is not worth a question. */
    private static final double LEAST_SHARE = 0.05;

    private record Kind(String actionSet, Action action) {}

    /** {@code actual} is by component, for jobs that were done as planned. Waits are no part of either time. */
    public static List<TimeCorrection> of(Plan plan, Map<Integer, WorkTime> actual) {
        Map<Kind, TimeCorrection> sums = new LinkedHashMap<>();
        for (Job job : plan.jobs()) {
            WorkTime took = actual.get(job.index());
            WorkTime waits = job.action().work().stream()
                    .flatMap(step -> Stream.ofNullable(step.waitTime()))
                    .reduce(WorkTime.ZERO, WorkTime::plus);
            if (took != null) {
                sums.merge(
                        new Kind(job.component().actionSet(), job.action()),
                        new TimeCorrection(
                                job.component().actionSet(),
                                job.action(),
                                1,
                                job.duration().minus(waits),
                                took),
                        (one, other) -> new TimeCorrection(
                                one.actionSet,
                                one.action,
                                one.jobs + 1,
                                one.planned.plus(other.planned),
                                one.actual.plus(other.actual)));
            }
        }
        return sums.values().stream()
                .filter(sum -> sum.planned.ticks() > 0 && Math.abs(sum.factor() - 1) >= LEAST_SHARE)
                .toList();
    }

    public static Document applyAll(List<TimeCorrection> corrections, Document document) {
        Document corrected = document;
        for (TimeCorrection correction : corrections) {
            corrected = correction.applyTo(corrected);
        }
        return corrected;
    }

    public double factor() {
        return actual.units() / planned.units();
    }

    /** Multiplies every trade's time for the action, in each of its steps, to four decimals. */
    public Document applyTo(Document document) {
        String when = action.when() == State.FAILED ? ActionRow.FAILED : ActionRow.WORKING;
        return document.withActionSets(document.actionSets().stream()
                .map(set -> !set.name().equals(actionSet)
                        ? set
                        : set.withActions(set.actions().stream()
                                .map(row -> row.name().equals(action.name())
                                                && row.when().equals(when)
                                        ? row.withValues(row.values().map(this::corrected))
                                        : row)
                                .toList()))
                .toList());
    }

    private Cell corrected(Field field, Cell cell) {
        return field == Field.DURATION
                ? cell.mapNumbers(
                        time -> time.multiply(BigDecimal.valueOf(factor())).setScale(4, RoundingMode.HALF_EVEN))
                : cell;
    }
}
