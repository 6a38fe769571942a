package org.pitstop.solver.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.solver.Problem;

/** The people of a crew are alike, so a plan that needs three of them should name the first three. */
public final class Renumbering {
    private Renumbering() {}

    public static Plan of(Problem problem, Plan plan) {
        int[] next =
                IntStream.range(0, problem.crews()).map(problem::firstPerson).toArray();
        int[] renamed = new int[problem.people()];
        boolean changed = false;
        for (int person : plan.schedule().byPerson().keySet()) {
            renamed[person] = next[problem.crewOf(person)]++;
            changed |= renamed[person] != person;
        }
        if (!changed) {
            return plan;
        }
        List<ScheduledStep> steps = new ArrayList<>();
        for (ScheduledStep step : plan.schedule().steps()) {
            List<Seat> team = step.team().stream()
                    .map(seat -> new Seat(renamed[seat.person()], seat.trade()))
                    .toList();
            steps.add(new ScheduledStep(step.task(), step.place(), step.startTicks(), step.endTicks(), team));
        }
        return problem.evaluator().plan(plan.actionIndices(), new Schedule(steps));
    }
}
