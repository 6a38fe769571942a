package org.pitstop.cli;

import static org.pitstop.cli.Printing.count;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.pitstop.model.Amount;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.WorkTime;
import org.pitstop.report.CostPart;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Status;

/** The readable result of {@code solve}: the front in a few lines, then one plan, person by person. */
final class OutcomeSummary {
    private static final int MOST_JOBS = 40;

    private static final int MOST_STEPS = 60;
    private static final double UNSEEN_GAP = 1e-9;

    private OutcomeSummary() {}

    static void write(Outcome outcome, Goal goal, PrintWriter out) {
        Front front = outcome.front();
        Plan plan = front.recommended().orElseThrow();
        Figures figures = Printing.figures(plan.instance());
        if (!plan.instance().name().isBlank()) {
            out.println(plan.instance().name());
        }
        out.println(count(front.size(), "plan", "plans") + ", " + worth(outcome, figures) + " (" + outcome.solver()
                + ", " + figures.seconds(outcome.seconds()) + ")");
        if (front.size() > 1) {
            out.println("Cheapest:      " + point(front.get(0), figures));
            out.println("Most reliable: " + point(front.get(front.size() - 1), figures));
        }
        String title = !(goal instanceof Goal.WholeFront)
                ? outcome.status() == Status.PROVED ? "Best plan" : "Best plan found"
                : front.knee().isPresent() ? "Knee plan" : "Most reliable plan (the front has no knee)";
        out.println();
        out.println(title + ": " + point(plan, figures));
        terms(plan, figures, out);
        if (plan.instance().timed()) {
            steps(plan, figures, out);
        } else {
            jobs(plan, figures, out);
        }
    }

    private static String worth(Outcome outcome, Figures figures) {
        return switch (outcome.status()) {
            case PROVED -> "proved";
            case BOUNDED -> "bounded: " + doubt(outcome, figures);
            default -> "unproved: better plans may exist";
        };
    }

    /** The larger doubt comes first, and a gap that nobody could see is not worth a figure beside a doubt about cost. */
    private static String doubt(Outcome outcome, Figures figures) {
        double gap = outcome.gap().orElse(1);
        double floor = outcome.costFloor().orElse(0);
        double first = outcome.front().get(0).cost();
        String reliability = "on average within " + figures.significant(100 * gap, 2) + " points of the best possible";
        if (floor >= first) {
            return reliability;
        }
        String cost = "a plan as reliable as the first may cost as little as " + figures.money(floor);
        return gap < UNSEEN_GAP
                ? cost
                : 1 - floor / first > gap && outcome.front().size() == 1
                        ? cost + ", and it is " + reliability
                        : reliability + ", and " + cost;
    }

    /** Only what the instance has beyond wages, hiring and parts. */
    private static void terms(Plan plan, Figures figures, PrintWriter out) {
        Instance instance = plan.instance();
        List<CostPart> parts = CostPart.of(instance);
        if (parts.stream().anyMatch(part -> part.compareTo(CostPart.PARTS) > 0)) {
            out.println("  Cost: "
                    + parts.stream()
                            .filter(part -> part.in(plan.breakdown()) > 0 || part == CostPart.PARTS)
                            .map(part -> part.key() + " " + figures.money(part.in(plan.breakdown())))
                            .collect(Collectors.joining(", ")));
        }
        if (instance.timed() || parts.contains(CostPart.OVERRUN)) {
            out.println("  Finishes after " + figures.time(plan.finish()) + ", in a break of "
                    + figures.time(instance.breakLength()));
        }
        plan.supplies().forEach((supply, used) -> {
            Amount limit = supply.limit();
            if (!used.equals(Amount.ZERO)) {
                out.println("  Uses " + figures.quantity(used, supply.unit()) + " of " + supply.name()
                        + (limit == null ? "" : " (limit " + figures.quantity(limit, supply.unit()) + ")"));
            }
        });
    }

    private static void steps(Plan plan, Figures figures, PrintWriter out) {
        StepText text = new StepText(plan, figures);
        boolean listed = plan.schedule().steps().size() <= MOST_STEPS;
        plan.schedule().byPerson().forEach((index, steps) -> {
            Person person = plan.instance().people().get(index);
            out.println("  " + person.label() + ": " + count(steps.size(), "step", "steps") + ", "
                    + figures.time(plan.loads().getOrDefault(person, WorkTime.ZERO)) + " of work");
            for (ScheduledStep step : listed ? steps : List.<ScheduledStep>of()) {
                out.println("    " + text.when(step) + "  " + text.equipment(step.task()) + ": " + text.work(step));
            }
        });
        if (!listed) {
            out.println("Add --json for every step.");
        }
    }

    private static String point(Plan plan, Figures figures) {
        return "cost " + figures.money(plan.cost()) + ", reliability " + figures.reliability(plan) + ", "
                + count(plan.jobs().size(), "job", "jobs") + ", " + count(plan.headCount(), "person", "people");
    }

    private static void jobs(Plan plan, Figures figures, PrintWriter out) {
        List<Job> jobs = plan.jobs();
        boolean listed = jobs.size() <= MOST_JOBS;
        plan.loads().forEach((person, load) -> {
            List<Job> theirs = jobs.stream()
                    .filter(job -> job.person().index() == person.index())
                    .toList();
            out.println("  " + person.label() + ": " + count(theirs.size(), "job", "jobs") + ", "
                    + figures.number(load.units()) + " of "
                    + figures.time(plan.instance().timeLimit(person)));
            for (Job job : listed ? theirs : List.<Job>of()) {
                out.println("    " + job.subsystem().name() + " / "
                        + job.component().name() + ": " + job.action().name() + " (" + figures.time(job.duration())
                        + ")");
            }
        });
        if (!listed) {
            out.println("Add --json for every job.");
        }
    }
}
