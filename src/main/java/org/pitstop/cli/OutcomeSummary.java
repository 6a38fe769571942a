package org.pitstop.cli;

import static org.pitstop.cli.Printing.count;

import java.io.PrintWriter;
import java.util.List;
import org.pitstop.model.Front;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;

/** The readable result of {@code solve}: the front in a few lines, then one plan, person by person. */
final class OutcomeSummary {
    private static final int MOST_JOBS = 40;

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
                ? "Best plan"
                : front.knee().isPresent() ? "Knee plan" : "Most reliable plan (the front has no knee)";
        out.println();
        out.println(title + ": " + point(plan, figures));
        jobs(plan, figures, out);
    }

    private static String worth(Outcome outcome, Figures figures) {
        return switch (outcome.status()) {
            case PROVED -> "proved";
            case BOUNDED ->
                "bounded: on average within "
                        + figures.significant(100 * outcome.gap().orElse(1), 2) + " points of the best possible"
                        + costDoubt(outcome, figures);
            default -> "unproved: better plans may exist";
        };
    }

    private static String costDoubt(Outcome outcome, Figures figures) {
        double floor = outcome.costFloor().orElse(0);
        return floor < outcome.front().get(0).cost()
                ? ", and a plan as reliable as the first may cost as little as " + figures.money(floor)
                : "";
    }

    private static String point(Plan plan, Figures figures) {
        return "cost " + figures.money(plan.cost()) + ", reliability " + figures.reliability(plan) + ", "
                + count(plan.jobs().size(), "job", "jobs") + ", " + count(plan.headCount(), "person", "people");
    }

    private static void jobs(Plan plan, Figures figures, PrintWriter out) {
        List<Job> jobs = plan.jobs();
        boolean listed = jobs.size() <= MOST_JOBS;
        plan.loads().forEach((person, load) -> {
            List<Job> theirs =
                    jobs.stream().filter(job -> job.person().equals(person)).toList();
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
