package org.pitstop.io;

import java.util.Optional;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;

/** The key {@code chosenPlan}, in the shape of a plan of {@code solve --json}. */
final class ChosenPlanSection implements Section {
    private static final String KEY = "chosenPlan";

    @Override
    public Optional<ChosenPlan> read(JsonIn top) {
        return top.object(
                KEY,
                plan -> new ChosenPlan(
                        plan.rows("jobs", "job", ChosenPlanSection::order),
                        plan.number("cost"),
                        plan.number("reliability")));
    }

    private static ChosenPlan.Order order(JsonIn job) {
        double person = job.number("person");
        if (person < 1 || person > Math.floor(person)) {
            job.fault("person is " + JsonOut.number(person) + "; it must be a whole number from 1");
        }
        return new ChosenPlan.Order(
                job.text("subsystem"), job.text("component"), job.text("action"), job.text("crew"), (int) person);
    }

    @Override
    public void write(Document document, JsonOut top) {
        document.attachment(ChosenPlan.class)
                .ifPresent(plan -> top.put(
                        KEY,
                        new JsonOut()
                                .put("cost", plan.cost())
                                .put("reliability", plan.reliability())
                                .rows(
                                        "jobs",
                                        plan.jobs(),
                                        job -> new JsonOut()
                                                .put("subsystem", job.subsystem())
                                                .put("component", job.component())
                                                .put("action", job.action())
                                                .put("crew", job.crew())
                                                .put("person", job.person()))));
    }
}
