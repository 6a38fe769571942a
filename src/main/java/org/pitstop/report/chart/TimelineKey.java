package org.pitstop.report.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.report.Words;

/**
 * Which shapes and colours a schedule has, so that its key explains no others.
 *
 * @param actions the names of the actions by their age factor, which sets the colour; the lightest first
 */
record TimelineKey(
        boolean critical,
        boolean pauses,
        boolean waits,
        boolean offShift,
        boolean access,
        Map<Double, String> actions) {
    /** With more colours than this, the two ends stand for the scale. */
    private static final int MOST_COLOURS = 5;

    static TimelineKey of(Timeline timeline) {
        Plan plan = timeline.plan();
        List<ScheduledStep> steps = plan.schedule().steps();
        double end = Math.min(
                timeline.length(), (double) plan.instance().breakLength().ticks());
        return new TimelineKey(
                timeline.chain()
                        .filter(chain -> steps.stream().anyMatch(chain::contains))
                        .isPresent(),
                steps.stream()
                        .anyMatch(step -> !plan.step(step).isWait()
                                && timeline.worked(step).size() > 1),
                steps.stream().anyMatch(step -> plan.step(step).isWait()),
                timeline.rows(Timeline.Grouping.PERSON).stream()
                        .anyMatch(row -> row.calendar().stream()
                                .noneMatch(period -> period.from() <= 0 && (double) period.to() >= end)),
                steps.stream()
                        .anyMatch(step -> step.task().kind() != Task.Kind.JOB
                                && !plan.step(step).isWait()),
                actions(plan));
    }

    private static Map<Double, String> actions(Plan plan) {
        TreeMap<Double, Set<String>> names = new TreeMap<>(Comparator.reverseOrder());
        for (Job job : plan.jobs()) {
            names.computeIfAbsent(job.action().ageFactor(), factor -> new LinkedHashSet<>())
                    .add(job.action().name());
        }
        if (names.size() > MOST_COLOURS) {
            names.subMap(names.firstKey(), false, names.lastKey(), false).clear();
        }
        Map<Double, String> labels = new LinkedHashMap<>();
        names.forEach((factor, own) -> labels.put(factor, Words.firstFew(List.copyOf(own), 2)));
        return labels;
    }
}
