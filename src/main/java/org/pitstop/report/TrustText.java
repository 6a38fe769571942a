package org.pitstop.report;

import org.pitstop.analysis.Shift;
import org.pitstop.analysis.whatif.Punctuality;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.model.Plan;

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
        return Words.get(
                        trust.plan().instance().overrun().allowed() ? "trust.finish.overrun" : "trust.finish",
                        share(trust.doubts().times()),
                        allFinish(),
                        chance(punctuality.withinBreak(), trust.doubts().times() == 0))
                + punctuality.people().stream()
                        .findFirst()
                        .filter(overrun ->
                                overrun.chance() > 0 && punctuality.people().size() > 1)
                        .map(overrun -> " "
                                + Words.get(
                                        "trust.likeliest",
                                        overrun.shift().person().label(),
                                        overrun(overrun)))
                        .orElse("");
    }

    public String reserve(Reserve reserve) {
        return reserve.plan()
                .map(plan -> Words.claim(
                        plan.cost() <= trust.plan().cost() ? "trust.reserve" : "trust.reserve.dearer",
                        reserve.proved(),
                        share(reserve.share()),
                        new PlanText(figures).point(plan),
                        allFinish(plan, reserve.allFinish())))
                .orElse(Words.claim("trust.reserve.none", reserve.proved(), share(reserve.share()), reserve.reason()));
    }

    public String method() {
        return Words.get("trust.method", trust.draws());
    }

    public String allFinish() {
        return allFinish(trust.plan(), trust.punctuality().allFinish());
    }

    public String overrun(Punctuality.Overrun overrun) {
        return chance(overrun.chance(), cannotOverrun(overrun.shift()));
    }

    private String allFinish(Plan plan, double chance) {
        return chance(chance, Shift.of(plan).stream().allMatch(this::cannotOverrun));
    }

    private boolean cannotOverrun(Shift shift) {
        return trust.plan().instance().timed()
                ? trust.doubts().times() == 0
                : trust.doubts().times() * (double) shift.load().ticks()
                        <= (double) shift.idle().ticks();
    }

    /** In whole percent, which is all that the draws can tell. No number of them shows a certainty. */
    private String chance(double chance, boolean certain) {
        if (certain || (chance >= 0.01 && chance <= 0.99)) {
            return figures.percent(chance, 0);
        }
        return chance < 0.01 ? "< " + figures.percent(0.01, 0) : "> " + figures.percent(0.99, 0);
    }

    public String share(double share) {
        return figures.decimals(100 * share, 0, 2) + "%";
    }
}
