package org.pitstop.report;

import org.pitstop.analysis.whatif.Punctuality;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Trust;

/** The simulations in plain sentences. */
public record TrustText(Trust trust, Figures figures) {
    public String interval() {
        return Words.get(
                "trust.range",
                figures.percent(trust.reliability().low()),
                figures.percent(trust.reliability().high()));
    }

    public String reliability() {
        int fitted = trust.reliability().fitted();
        int others = trust.plan().instance().components().size() - fitted;
        return Words.get("trust.reliability", figures.reliability(trust.plan()), interval()) + " "
                + Words.get(
                        fitted == 0 ? "trust.stated" : others == 0 ? "trust.fitted" : "trust.mixed",
                        share(trust.doubts().parameters()),
                        fitted,
                        others);
    }

    public String punctuality() {
        Punctuality punctuality = trust.punctuality();
        return Words.get("trust.finish", share(trust.doubts().times()), chance(punctuality.allFinish()))
                + punctuality.people().stream()
                        .findFirst()
                        .filter(overrun -> overrun.chance() > 0)
                        .map(overrun -> " "
                                + Words.get(
                                        "trust.likeliest",
                                        overrun.shift().person().label(),
                                        chance(overrun.chance())))
                        .orElse("");
    }

    public String reserve(Reserve reserve) {
        return reserve.plan()
                .map(plan -> Words.get(
                        plan.cost() <= trust.plan().cost() ? "trust.reserve" : "trust.reserve.dearer",
                        share(reserve.share()),
                        new PlanText(figures).point(plan),
                        chance(reserve.allFinish())))
                .orElse(Words.get("trust.reserve.none", share(reserve.share()), reserve.reason()));
    }

    public String method() {
        return Words.get("trust.method", trust.draws());
    }

    /** In whole percent, which is all that the draws can tell, and never rounded to a certainty. */
    public String chance(double chance) {
        return chance > 0 && chance < 0.01
                ? "< " + figures.percent(0.01, 0)
                : chance < 1 && chance > 0.99 ? "> " + figures.percent(0.99, 0) : figures.percent(chance, 0);
    }

    public String share(double share) {
        return figures.decimals(100 * share, 0, 2) + "%";
    }
}
