package org.pitstop.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.ChosenPlan;
import org.pitstop.model.ComponentName;

/** What changed from the plan that was issued to the one that supersedes it. Both are compared by names. */
public record RevisionText(ChosenPlan before, ChosenPlan after, Clock clock) {
    public record Change(String equipment, String was, String now) {}

    private record Work(String equipment, String action, List<String> people, List<ChosenPlan.StepOrder> steps) {}

    /** In the order of the new plan, then the work that it no longer has. */
    public List<Change> changes() {
        Map<String, Work> old = work(before);
        List<Change> changes = new ArrayList<>();
        work(after).forEach((key, now) -> {
            Work was = old.remove(key);
            if (!now.equals(was)) {
                changes.add(new Change(
                        now.equipment(), was == null ? Words.get("revision.none") : describe(was), describe(now)));
            }
        });
        old.values()
                .forEach(was ->
                        changes.add(new Change(was.equipment(), describe(was), Words.get("revision.cancelled"))));
        return changes;
    }

    private String describe(Work work) {
        return work.steps().isEmpty()
                ? work.action() + ", " + String.join("; ", work.people())
                : work.action()
                        + work.steps().stream()
                                .map(step -> "\n" + step.name() + ", " + clock.span(step.start(), step.end())
                                        + step.people().stream()
                                                .map(one -> one.crew() + " " + one.person())
                                                .collect(Collectors.joining(
                                                        "; ", step.people().isEmpty() ? "" : ": ", "")))
                                .collect(Collectors.joining());
    }

    private static Map<String, Work> work(ChosenPlan plan) {
        Map<String, Work> work = new LinkedHashMap<>();
        for (ChosenPlan.Order job : plan.jobs()) {
            String equipment = new ComponentName(job.subsystem(), job.component()).label();
            work.put(
                    job.subsystem() + "\0" + job.component(),
                    new Work(equipment, job.action(), List.of(job.crew() + " " + job.person()), job.steps()));
        }
        for (ChosenPlan.AccessOrder order : plan.access()) {
            work.put(
                    order.subsystem(),
                    new Work(
                            order.subsystem(),
                            Words.get("task.access"),
                            List.of(),
                            Stream.concat(order.open().stream(), order.close().stream())
                                    .toList()));
        }
        return work;
    }
}
