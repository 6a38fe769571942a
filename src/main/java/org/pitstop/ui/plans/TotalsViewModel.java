package org.pitstop.ui.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Plan;
import org.pitstop.report.CostTotals;
import org.pitstop.report.Figures;
import org.pitstop.report.WorkText;
import org.pitstop.ui.core.Messages;

/** A plan's supplies against their limits, and its cost by one of the site's own columns. */
record TotalsViewModel(Plan plan, SiteWords words, Figures figures) {
    private static final Messages TEXT = PlansScreen.TEXT;

    boolean isEmpty() {
        return plan.instance().supplies().isEmpty() && words.headings().isEmpty();
    }

    List<Ranking> lines(Optional<String> column) {
        List<Ranking> lines = new ArrayList<>();
        if (!plan.instance().supplies().isEmpty()) {
            lines.add(Ranking.heading(TEXT.get("totals.supplies")));
            plan.supplies()
                    .forEach((supply, used) -> lines.add(new Ranking(
                            supply.name(),
                            "",
                            new WorkText(plan, figures).use(supply, used),
                            Optional.ofNullable(supply.limit())
                                    .map(limit -> Math.min(1, used.value() / limit.value()))
                                    .orElse(0.0),
                            0)));
        }
        column.ifPresent(heading -> {
            lines.add(Ranking.heading(TEXT.get("totals.by", heading)));
            CostTotals.by(heading, plan, words)
                    .forEach(total -> lines.add(new Ranking(
                            total.value(),
                            total.jobs() == 0 ? "" : TEXT.get("totals.jobs", total.jobs()),
                            figures.money(total.cost()),
                            Math.max(0, total.cost() / plan.cost()),
                            0)));
        });
        return lines;
    }
}
