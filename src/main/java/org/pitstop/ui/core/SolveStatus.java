package org.pitstop.ui.core;

import org.pitstop.analysis.KnownFront;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Status;

/** A solver's result in one line, for the status bar. */
final class SolveStatus {
    private static final Messages TEXT = Messages.of("shell");

    private SolveStatus() {}

    static String of(SolveViewModel.Result result) {
        Outcome outcome = result.outcome();
        KnownFront known = result.known();
        Figures figures = Figures.of(Units.NONE);
        String seconds = figures.seconds(outcome.seconds());
        boolean wholeFront = result.options().goal() instanceof Goal.WholeFront;
        Front front = wholeFront ? known.front() : outcome.front();
        String gap = outcome.status() == Status.BOUNDED
                ? doubt(known, front, Figures.of(result.instance().units()))
                : "";
        if (wholeFront) {
            return result.finished()
                    ? TEXT.get(
                            outcome.stoppedAtGap()
                                    ? "status.closeEnough"
                                    : "status." + outcome.status().label(),
                            front.size(),
                            seconds,
                            gap)
                    : TEXT.get("status.soFar", front.size(), gap);
        }
        return result.finished()
                ? TEXT.get(
                        outcome.status() == Status.PROVED ? "status.onePlan.proved" : "status.onePlan.open",
                        seconds,
                        gap)
                : TEXT.get("status.proving", gap);
    }

    /** The gap in reliability, or the doubt about the cheapest plan's cost if that is the larger. */
    private static String doubt(KnownFront known, Front front, Figures figures) {
        double gap = known.ceiling().gapAbove(front);
        Plan cheapest = front.get(0);
        return known.doubtsCostMore(cheapest, gap)
                ? TEXT.get(
                        "status.floor",
                        figures.money(Math.ceil(100 * (cheapest.cost() - known.costFloor(cheapest))) / 100))
                : TEXT.get("status.gap", new PlanText(figures).points(gap), front.size());
    }
}
