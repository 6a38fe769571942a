package org.pitstop.ui.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.analysis.Shift;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.WorkText;

/** A line of the list of jobs: a heading, or a component with what is done to it. */
sealed interface JobLine {
    record Heading(String text) implements JobLine {}

    record Item(Plan plan, int component) implements JobLine {}

    /** The jobs, then the components that are left alone; of both, only those that mention the search text. */
    static List<JobLine> of(Plan plan, SiteWords words, boolean byPerson, String search, Figures figures) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        List<JobLine> lines = new ArrayList<>();
        BiConsumer<String, Stream<Integer>> group = (heading, components) -> {
            List<Item> items = components
                    .filter(c -> mentions(plan, words, c, wanted))
                    .map(c -> new Item(plan, c))
                    .toList();
            if (!items.isEmpty() && !heading.isEmpty()) {
                lines.add(new Heading(heading));
            }
            lines.addAll(items);
        };
        if (byPerson) {
            for (Shift shift : Shift.of(plan)) {
                group.accept(
                        PlansScreen.TEXT.get(
                                "jobs.person",
                                shift.person().label(),
                                figures.duration(shift.load()),
                                figures.duration(shift.limit())),
                        shift.components().stream());
            }
        } else {
            group.accept("", plan.jobs().stream().map(Job::index));
        }
        group.accept(
                PlansScreen.TEXT.get("jobs.leftAlone"),
                IntStream.range(0, plan.instance().components().size())
                        .filter(c -> plan.action(c) == null)
                        .boxed());
        return lines;
    }

    private static boolean mentions(Plan plan, SiteWords words, int component, String wanted) {
        Job job = plan.job(component);
        return wanted.isEmpty()
                || (PlanText.address(plan.instance(), component) + "\n"
                                + String.join("\n", WorkText.details(words, component))
                                + (job == null
                                        ? ""
                                        : "\n" + job.action().name() + "\n"
                                                + job.person().label()))
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted);
    }
}
