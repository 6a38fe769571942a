package org.pitstop.analysis;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.Task;

/** Fits changed jobs to a schedule by leaving out the steps of those that are gone. */
public record Rescheduler(Instance instance) {
    public record Result(@Nullable Plan plan, String reason) {}

    public Result reschedule(int[] actions, Schedule hint) {
        Evaluator evaluator = new Evaluator(instance);
        Set<Task> tasks = new HashSet<>(evaluator.plan(actions, Schedule.EMPTY).tasks());
        Plan plan = evaluator.plan(
                actions,
                new Schedule(hint.steps().stream()
                        .filter(step -> tasks.contains(step.task()))
                        .toList()));
        return evaluator.violations(plan).isEmpty()
                ? new Result(plan, "")
                : new Result(null, "It needs a new schedule. Give the component a rule, and solve again.");
    }
}
