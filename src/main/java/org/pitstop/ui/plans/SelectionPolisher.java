package org.pitstop.ui.plans;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.Polishing;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.model.Plan;
import org.pitstop.ui.core.LatestTask;
import org.pitstop.ui.core.Workspace;

/** The search spreads its time over hundreds of schedules, so the one that the user stops at gets some time of its own. */
final class SelectionPolisher {
    /** So that stepping along the front starts no search at each plan. */
    private static final Duration DELAY = Duration.ofMillis(200);

    private static final Duration TIME = Duration.ofMillis(1500);

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final LatestTask task;
    private final Set<Plan> polished = new HashSet<>();
    private Optional<Plan> wanted = Optional.empty();

    SelectionPolisher(Workspace workspace, PlansViewModel plans) {
        this.workspace = workspace;
        this.plans = plans;
        task = new LatestTask(workspace.background());
    }

    void start() {
        workspace.solving().running().subscribe((was, now) -> polished.clear());
        workspace.session().onReplaced(polished::clear);
        Stream.<ObservableValue<?>>of(
                        plans.selection(),
                        plans.decisions(),
                        plans.current(),
                        workspace.solving().running())
                .forEach(source -> source.subscribe((was, now) -> refresh()));
    }

    /** The chosen plan and the adjusted plan are the user's, and stay as they are. */
    private void refresh() {
        Optional<Plan> now = plans.currentPlan()
                .filter(plan -> plan.instance().timed()
                        && !workspace.solving().running().get()
                        && !polished.contains(plan)
                        && plans.selection().get().orElseThrow().source() != Selection.Source.ADJUSTED
                        && !plans.decisions().get().standing().equals(Optional.of(plan))
                        && plans.fronts().front().plans().contains(plan));
        if (!now.equals(wanted)) {
            wanted = now;
            task.discard();
            now.ifPresent(plan -> workspace.background().after(DELAY, () -> {
                if (wanted.equals(now)) {
                    polish(plan);
                }
            }));
        }
    }

    private void polish(Plan plan) {
        TimeReserve reserve = plans.reserve().get();
        task.start(handle -> {
            Optional<Plan> better = Polishing.of(plan, reserve, TIME, handle::stopRequested);
            return () -> {
                polished.add(better.orElse(plan));
                better.ifPresent(workspace.solving()::prefer);
            };
        });
    }
}
