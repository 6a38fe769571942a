package org.pitstop.report;

import java.util.stream.IntStream;
import org.pitstop.analysis.whatif.Level;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Violation;

/** What becomes of a plan if the data is wrong, in plain sentences. */
public record SetbackText(Setbacks setbacks, Figures figures) {
    public String what(Setbacks.Result result) {
        return Words.get("setback." + result.kind().name(), result.subject());
    }

    /** What happens to the plan as it is. */
    public String fate(Setbacks.Result result) {
        Plan plan = setbacks.plan();
        Plan same = result.same();
        PlanText text = new PlanText(figures);
        if (!result.faults().isEmpty()) {
            return Words.get(
                    "setback.breaks",
                    result.faults().get(0) instanceof Violation.BadStep
                            ? Words.get("setback.late")
                            : text.violation(result.faults().get(0), same.instance()));
        }
        if (result.kind() == Setbacks.Kind.LONGER_JOBS) {
            return Words.get(
                    setbacks.stillFits(result) ? "setback.fits" : "setback.dearer",
                    new WorkText(same, figures).ends(),
                    figures.money(same.cost()),
                    figures.money(same.cost() - setbacks.budget()));
        }
        double change = Front.gain(plan, same);
        return Words.get(
                change < 0 ? "setback.falls" : change > 0 ? "setback.rises" : "setback.stays",
                figures.reliability(same),
                text.points(change));
    }

    /** Whether the budget would then be better spent on another plan. */
    public String advice(Setbacks.Result result) {
        Level best = result.best();
        if (best.best().isEmpty()) {
            return Words.claim("setback.none", best.proved(), figures.exactMoney(setbacks.budget()));
        }
        if (!setbacks.wouldChooseAnother(result)) {
            return Words.claim("setback.keep", best.proved());
        }
        Plan other = best.best().get();
        long jobs = IntStream.range(0, other.instance().components().size())
                .filter(c -> other.actionIndex(c) != result.same().actionIndex(c))
                .count();
        return Words.get(
                !setbacks.stillFits(result)
                        ? "setback.other"
                        : isSlight(result.same(), other) ? "setback.slight" : "setback.better",
                figures.reliability(other),
                figures.money(other.cost()),
                jobs,
                new PlanText(figures).points(Front.gain(result.same(), other)));
    }

    /** Whether the advice is to choose another plan. */
    public boolean urgesAnother(Setbacks.Result result) {
        return setbacks.wouldChooseAnother(result)
                && !(setbacks.stillFits(result)
                        && isSlight(result.same(), result.best().best().orElseThrow()));
    }

    /** Under a tenth of a point, and under a hundredth of the risk or of the chance. */
    private static boolean isSlight(Plan from, Plan to) {
        return Front.gain(from, to) < Math.min(0.001, Math.min(from.risk(), from.reliability()) / 100);
    }
}
