package org.pitstop.report;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.LeftDown;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Amount;
import org.pitstop.model.Plan;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** What is said of a plan's work as a whole: when it ends, what it uses, and what it leaves down. */
public record WorkText(Plan plan, Figures figures) {
    private static final int MOST_NAMED = 3;

    /** "Sun 17:00", or "34:30 h". */
    public String finish() {
        return new Clock(plan.instance(), figures).time(plan.finish());
    }

    /** "at Sun 17:00", or "after 34:30 h". */
    public String ends() {
        return Words.get(new Clock(plan.instance(), figures).isDated() ? "finish.at" : "finish.after", finish());
    }

    /** "ends Sun 17:00", or "takes 34:30 h". */
    public String briefly() {
        return Words.get(
                new Clock(plan.instance(), figures).isDated() ? "finish.short.at" : "finish.short.after", finish());
    }

    /** When the work ends, and how that stands to the end of the break. */
    public String finishing() {
        WorkTime spare = plan.instance().breakLength().minus(plan.finish());
        return Words.get(
                spare.ticks() < 0 ? "finish.late" : spare.ticks() == 0 ? "finish.exact" : "finish.early",
                ends(),
                figures.duration(new WorkTime(Math.abs(spare.ticks()))));
    }

    /** What this schedule gains over another of the same jobs. */
    public String gainOver(Plan other) {
        return plan.cost() < other.cost()
                ? Words.get("polish.cheaper", figures.money(other.cost() - plan.cost()), ends())
                : Words.get("polish.earlier", figures.duration(other.finish().minus(plan.finish())), ends());
    }

    /** "2 of 3 kg", and what is bought beyond the limit. */
    public String use(Supply supply, Amount used) {
        Amount limit = supply.limit();
        if (limit == null) {
            return figures.quantity(used, supply.unit());
        }
        String within = Words.get("supply.used", figures.number(used.value()), figures.quantity(limit, supply.unit()));
        return supply.extraCost() == null || supply.extra(used).equals(Amount.ZERO)
                ? within
                : Words.get(
                        "supply.extra",
                        within,
                        figures.number(supply.extra(used).value()),
                        figures.money(supply.cost(used).amount()));
    }

    /** Empty if every train can start. */
    public String trainsDown() {
        List<String> names = LeftDown.of(plan).trains().stream()
                .map(s -> plan.instance().subsystems().get(s).name())
                .toList();
        return names.isEmpty() ? "" : Words.get("down.trains", Words.firstFew(names, MOST_NAMED), names.size());
    }

    /** By how much the plan lies outside the manager's limits; empty if it does not. */
    public String outside(Criteria criteria, TimeReserve reserve) {
        List<String> sentences = new ArrayList<>();
        criteria.budget().stream()
                .filter(budget -> plan.cost() > budget)
                .forEach(budget -> sentences.add(
                        Words.get("outside.budget", figures.money(plan.cost() - budget), figures.exactMoney(budget))));
        criteria.target().stream()
                .filter(target -> !plan.reaches(target))
                .forEach(target -> sentences.add(Words.get(
                        "outside.target",
                        new PlanText(figures).points(target - plan.reliability()),
                        figures.exactPercent(target))));
        if (!reserve.isKeptBy(plan)) {
            sentences.add(Words.get("outside.reserve", figures.exactPercent(reserve.share())));
        }
        return String.join(" ", sentences);
    }

    /** The site's own words for a component, as "Location: Hall 2". */
    public static List<String> details(SiteWords words, int component) {
        return words.headings().stream()
                .filter(heading -> !words.detail(component, heading).isBlank())
                .map(heading -> heading + ": " + words.detail(component, heading))
                .toList();
    }
}
