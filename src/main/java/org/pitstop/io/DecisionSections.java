package org.pitstop.io;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pitstop.document.AdjustedPlan;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Names;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.Revision;
import org.pitstop.document.SkippedJobs;

/** The keys that hold what was asked of a plan, what was decided, and what the last break left undone. */
final class DecisionSections {
    static final Section CRITERIA =
            new ObjectSection<>("criteria", PlanCriteria.class, DecisionSections::criteria, DecisionSections::json);

    static final Section CHOSEN = new ObjectSection<>("chosenPlan", ChosenPlan.class, PlanJson::read, PlanJson::write);

    static final Section ADJUSTED = new ObjectSection<>(
            "adjustedPlan",
            AdjustedPlan.class,
            plan -> new AdjustedPlan(PlanJson.read(plan)),
            plan -> PlanJson.write(plan.orders()));

    static final Section REVISION = new ObjectSection<>(
            "revision",
            Revision.class,
            DecisionSections::revision,
            revision -> new JsonOut()
                    .put("number", revision.number())
                    .put("date", revision.date().toString())
                    .put("supersedes", PlanJson.write(revision.superseded())));

    static final Section SKIPPED = new ObjectSection<>(
            "lastBreak",
            SkippedJobs.class,
            last -> new SkippedJobs(last.rows(
                    "skipped",
                    "job",
                    job -> new SkippedJobs.Skipped(job.text("subsystem"), job.text("component"), job.text("action")))),
            last -> new JsonOut()
                    .rows(
                            "skipped",
                            last.jobs(),
                            job -> new JsonOut()
                                    .put("subsystem", job.subsystem())
                                    .put("component", job.component())
                                    .put("action", job.action())));

    private DecisionSections() {}

    private static PlanCriteria criteria(JsonIn in) {
        Function<String, OptionalDouble> number =
                key -> in.has(key) ? OptionalDouble.of(in.number(key)) : OptionalDouble.empty();
        PlanCriteria criteria = new PlanCriteria(
                number.apply("budget"),
                number.apply("target"),
                number.apply("failureCost"),
                number.apply("timeReserve").orElse(0));
        criteria.flaw().ifPresent(in::fault);
        return criteria;
    }

    private static JsonOut json(PlanCriteria criteria) {
        JsonOut out = new JsonOut();
        criteria.budget().ifPresent(value -> out.put("budget", value));
        criteria.target().ifPresent(value -> out.put("target", value));
        criteria.failureCost().ifPresent(value -> out.put("failureCost", value));
        return criteria.timeReserve() == 0 ? out : out.put("timeReserve", criteria.timeReserve());
    }

    private static Revision revision(JsonIn in) {
        double number = in.number("number");
        if (number < 2 || number > Math.floor(number)) {
            in.fault("number is " + JsonOut.number(number) + "; it must be a whole number from 2");
        }
        LocalDate date = LocalDate.EPOCH;
        try {
            date = LocalDate.parse(in.text("date"));
        } catch (DateTimeParseException e) {
            in.fault("date is " + Names.quote(in.text("date")) + "; it must be like 2027-03-06");
        }
        return new Revision(
                (int) number,
                date,
                in.object("supersedes", PlanJson::read).orElseGet(() -> new ChosenPlan(List.of(), 0, 0)));
    }
}
