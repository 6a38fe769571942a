package org.pitstop.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.model.Job;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;

/** What a change by hand did besides what was asked for. */
public record AdjustmentText(Plan before, Plan after) {
    private static final int MOST_NAMED = 3;

    /** In one line. {@code component} is the one that was changed, or -1. */
    public String sideEffects(int component) {
        int moved = 0;
        int handedOver = 0;
        Schedule old = before.schedule();
        Schedule renewed = after.schedule();
        for (Job job : after.jobs()) {
            List<ScheduledStep> was = old.stepsOf(Task.job(job.index()));
            List<ScheduledStep> now = renewed.stepsOf(Task.job(job.index()));
            if (job.index() != component) {
                // The order of untimed jobs is free, so they have no time to move from.
                moved += after.instance().timed() && !starts(was).equals(starts(now)) ? 1 : 0;
                handedOver += teams(was).equals(teams(now)) ? 0 : 1;
            }
        }
        List<String> sentences = new ArrayList<>();
        name(sentences, "adjusted.hired", onlyIn(after, before));
        name(sentences, "adjusted.released", onlyIn(before, after));
        if (moved > 0) {
            sentences.add(Words.get("adjusted.moved", moved));
        }
        if (handedOver > 0) {
            sentences.add(Words.get("adjusted.handedOver", handedOver));
        }
        if (moved + handedOver == 0) {
            sentences.add(Words.get("adjusted.alone"));
        }
        return String.join(" ", sentences);
    }

    private static List<Long> starts(List<ScheduledStep> steps) {
        return steps.stream().map(ScheduledStep::startTicks).toList();
    }

    private static List<Set<Integer>> teams(List<ScheduledStep> steps) {
        return steps.stream()
                .map(step -> step.team().stream().map(Seat::person).collect(Collectors.toSet()))
                .toList();
    }

    private static List<String> onlyIn(Plan plan, Plan other) {
        Set<String> others = other.loads().keySet().stream().map(Person::label).collect(Collectors.toSet());
        return plan.loads().keySet().stream()
                .map(Person::label)
                .filter(label -> !others.contains(label))
                .toList();
    }

    private static void name(List<String> sentences, String key, List<String> people) {
        if (!people.isEmpty()) {
            sentences.add(Words.get(key, Words.firstFew(people, MOST_NAMED)));
        }
    }
}
