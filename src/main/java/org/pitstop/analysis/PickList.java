package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.model.Amount;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Supply;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;

/** What a plan draws from stores. */
public final class PickList {
    /** One job's use of a supply, needed when the job starts. */
    public record Draw(Job job, Amount amount, WorkTime needed) {}

    /** A supply that the plan uses, with its draws in order of time. */
    public record Item(Supply supply, Amount used, List<Draw> draws) {}

    private PickList() {}

    /** In the order of the supplies. */
    public static List<Item> of(Plan plan) {
        Schedule schedule = plan.schedule();
        Map<String, List<Draw>> draws = new HashMap<>();
        for (Job job : plan.jobs()) {
            WorkTime start = schedule.stepsOf(Task.job(job.index())).stream()
                    .map(ScheduledStep::start)
                    .findFirst()
                    .orElse(WorkTime.ZERO);
            job.action().uses().forEach((name, amount) -> {
                if (!amount.equals(Amount.ZERO)) {
                    draws.computeIfAbsent(name, any -> new ArrayList<>()).add(new Draw(job, amount, start));
                }
            });
        }
        return plan.supplies().entrySet().stream()
                .filter(use -> draws.containsKey(use.getKey().name()))
                .map(use -> new Item(
                        use.getKey(),
                        use.getValue(),
                        draws.getOrDefault(use.getKey().name(), List.of()).stream()
                                .sorted(Comparator.comparing(Draw::needed))
                                .toList()))
                .toList();
    }
}
