package org.pitstop.ui.plans;

import java.util.List;
import org.pitstop.analysis.KneeRegion;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Messages;

/** The jobs that nearly all plans around the recommended one have, with what to say of them. */
record SharedJobsViewModel(List<Line> lines, String note) {
    private static final Messages TEXT = PlansScreen.TEXT;

    record Line(Instance instance, Job job, String count) {}

    static SharedJobsViewModel of(Front front, Figures figures) {
        return KneeRegion.of(front)
                .map(region -> {
                    List<Line> lines = region.sharedJobs().stream()
                            .map(shared -> new Line(
                                    region.knee().instance(),
                                    shared.job(),
                                    TEXT.get(
                                            "safe.count",
                                            shared.plans(),
                                            region.plans().size())))
                            .toList();
                    return new SharedJobsViewModel(
                            lines,
                            TEXT.get(
                                    lines.isEmpty() ? "safe.none" : "safe.note",
                                    figures.money(region.fromCost()),
                                    figures.money(region.toCost())));
                })
                .orElseGet(() -> new SharedJobsViewModel(List.of(), TEXT.get("safe.noKnee")));
    }
}
