package org.pitstop.io;

import java.util.List;
import org.pitstop.document.Cell;
import org.pitstop.document.ChosenPlan;
import org.pitstop.model.Limits;
import org.pitstop.model.WorkTime;

/** A saved plan, in the shape of a plan of {@code solve --json}. */
final class PlanJson {
    private PlanJson() {}

    static ChosenPlan read(JsonIn plan) {
        return new ChosenPlan(
                plan.rows("jobs", "job", PlanJson::order),
                plan.number("cost"),
                plan.number("reliability"),
                plan.rows(
                        "access",
                        "access",
                        row -> new ChosenPlan.AccessOrder(
                                row.text("subsystem"), steps(row, "open"), steps(row, "close"))));
    }

    static JsonOut write(ChosenPlan plan) {
        JsonOut out = new JsonOut()
                .put("cost", plan.cost())
                .put("reliability", plan.reliability())
                .rows("jobs", plan.jobs(), PlanJson::json);
        return plan.access().isEmpty()
                ? out
                : out.rows(
                        "access",
                        plan.access(),
                        order -> new JsonOut()
                                .put("subsystem", order.subsystem())
                                .rows("open", order.open(), PlanJson::json)
                                .rows("close", order.close(), PlanJson::json));
    }

    private static ChosenPlan.Order order(JsonIn job) {
        List<ChosenPlan.StepOrder> steps = steps(job, "steps");
        int person = !job.has("person") && !steps.isEmpty() ? 0 : person(job);
        return new ChosenPlan.Order(
                job.text("subsystem"), job.text("component"), job.text("action"), job.text("crew"), person, steps);
    }

    private static List<ChosenPlan.StepOrder> steps(JsonIn holder, String key) {
        return holder.rows(
                key,
                "step",
                step -> new ChosenPlan.StepOrder(
                        step.text("name"),
                        time(step, "start"),
                        time(step, "end"),
                        step.rows(
                                "people",
                                "person",
                                one -> new ChosenPlan.Worker(one.text("crew"), person(one), one.text("trade")))));
    }

    private static int person(JsonIn holder) {
        double person = holder.number("person");
        if (person < 1 || person > Math.floor(person)) {
            holder.fault("person is " + JsonOut.number(person) + "; it must be a whole number from 1");
        }
        return (int) person;
    }

    private static WorkTime time(JsonIn step, String key) {
        double time = step.number(key);
        if (time < 0 || time > 2.0 * Limits.WORK_TIME) {
            step.fault(key + " is " + JsonOut.number(time) + "; it must be a time within the break");
            return WorkTime.ZERO;
        }
        return Double.isNaN(time) ? WorkTime.ZERO : WorkTime.of(time);
    }

    private static JsonOut json(ChosenPlan.Order job) {
        JsonOut out = new JsonOut()
                .put("subsystem", job.subsystem())
                .put("component", job.component())
                .put("action", job.action());
        if (job.person() > 0 || job.steps().isEmpty()) {
            out.put("crew", job.crew()).put("person", Math.max(1, job.person()));
        }
        return job.steps().isEmpty() ? out : out.rows("steps", job.steps(), PlanJson::json);
    }

    private static JsonOut json(ChosenPlan.StepOrder step) {
        return new JsonOut()
                .put("name", step.name())
                .put("start", Cell.of(step.start().decimal()))
                .put("end", Cell.of(step.end().decimal()))
                .rows(
                        "people",
                        step.people(),
                        one -> new JsonOut()
                                .put("crew", one.crew())
                                .put("person", one.person())
                                .put("trade", one.trade()));
    }
}
