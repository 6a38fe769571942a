package org.pitstop.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Pick;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.TimeCorrection;
import org.pitstop.model.Cost;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.Violation;

/** What is said of a plan, in the same words on screen and on paper. */
public record PlanText(Figures figures) {
    /** Why this plan, with the user's own figure as they gave it. */
    public String title(Pick pick) {
        return switch (pick.aim()) {
            case KNEE -> Words.get("title.recommended");
            case BUDGET ->
                Words.claim(
                        "title.budget",
                        pick.proved(),
                        figures.exactMoney(
                                pick.criteria().budget().orElse(pick.plan().cost())));
            case TARGET ->
                Words.claim(
                        "title.target",
                        pick.proved(),
                        figures.exactPercent(pick.criteria().target().orElse(0)));
            case FAILURE_COST -> Words.claim("title.failureCost", pick.proved());
        };
    }

    /** How good a feasible plan is, claiming no more than is known. */
    public String standing(Plan plan, KnownFront known) {
        TimeReserve reserve = known.reserve();
        if (reserve.isNone()) {
            return standingAmong(plan, known);
        }
        String share = figures.exactPercent(reserve.share());
        return reserve.isKeptBy(plan)
                ? Words.get("standing.reserve", share, standingAmong(plan, known))
                : Words.get("standing.noReserve", share);
    }

    private String standingAmong(Plan plan, KnownFront known) {
        Optional<Plan> sameMoney = known.front().bestWithin(plan.cost());
        if (sameMoney.isPresent() && sameMoney.get().covers(plan) && !plan.covers(sameMoney.get())) {
            Plan sameChance = known.front().plans().stream()
                    .filter(other -> other.covers(plan))
                    .findFirst()
                    .orElseThrow();
            if (sameChance.cost() == plan.cost()) {
                return Words.get("standing.lessReliable", figures.reliability(sameMoney.get()));
            }
            return Reliability.better(sameMoney.get().logReliability(), plan.logReliability())
                    ? Words.get(
                            "standing.beaten", figures.reliability(sameMoney.get()), figures.money(sameChance.cost()))
                    : Words.get("standing.dearer", figures.money(sameChance.cost()));
        }
        if (known.proves(plan)) {
            return Words.get("standing.proved");
        }
        OptionalDouble ceiling = known.ceilingAt(plan.cost());
        if (ceiling.isPresent()) {
            return known.doubtsCostMore(plan, ceiling.getAsDouble() - plan.reliability())
                    ? costDoubt(plan, known)
                    : !Reliability.better(Math.log(ceiling.getAsDouble()), plan.logReliability())
                            ? Words.get("standing.atCeiling")
                            : bounded(ceiling.getAsDouble(), plan);
        }
        return Words.get(known.front().isEmpty() ? "standing.unsolved" : "standing.unproved");
    }

    /**
     * A bound must not be rounded down, and needs decimals enough to show how near it is. The plan's own chance is given
     * to as many, because with fewer it can round to above the bound.
     */
    private String bounded(double bound, Plan plan) {
        double telling =
                Math.min(Math.min(bound, 1 - bound) / 10, Math.max(bound - plan.reliability(), plan.risk() / 1000));
        int decimals = bound >= 1 ? 0 : (int) Math.max(1, Math.min(12, Math.ceil(-Math.log10(100 * telling))));
        String most = figures.percent(
                BigDecimal.valueOf(bound)
                        .setScale(decimals + 2, RoundingMode.CEILING)
                        .doubleValue(),
                decimals);
        String own = figures.percent(plan.reliability(), decimals);
        return decimals <= 1
                ? Words.get("standing.bounded", most)
                : own.equals(most) ? Words.get("standing.bounded.same") : Words.get("standing.bounded.near", most, own);
    }

    /** A floor must not be rounded up. */
    private String costDoubt(Plan plan, KnownFront known) {
        return Words.get("standing.floor", figures.money(Math.floor(100 * known.costFloor(plan)) / 100));
    }

    /** What the next plan up the front costs and buys, and for the knee why it is recommended. */
    public String nextStep(Plan plan, Front front) {
        Optional<Plan> next = front.plans().stream()
                .filter(other -> other.cost() > plan.cost() && !plan.covers(other))
                .findFirst();
        if (next.isEmpty()) {
            return front.isEmpty() ? "" : Words.get("step.top");
        }
        String costs = figures.money(next.get().cost() - plan.cost());
        String buys = points(Front.gain(plan, next.get()));
        if (!front.recommended().orElseThrow().equals(plan)) {
            return Words.get("step.next", costs, buys);
        }
        Plan first = front.get(0);
        Plan last = front.get(front.size() - 1);
        return Words.get(
                "step.knee",
                costs,
                buys,
                figures.percent(Front.gain(first, plan) / Front.gain(first, last), 0),
                figures.percent((plan.cost() - first.cost()) / (last.cost() - first.cost()), 0));
    }

    /** A difference between chances, in percentage points. */
    public String points(double difference) {
        double points = Math.abs(100 * difference);
        return Words.get(
                "points",
                points != 0 && points < 1e-9
                        ? String.format(figures.locale(), "%.1e", points)
                        : figures.significant(points, 2));
    }

    public String point(Plan plan) {
        return Words.get("point", figures.reliability(plan), figures.money(plan.cost()), Workforce.people(plan));
    }

    public String costs(Cost cost) {
        String more = Stream.of(CostPart.values())
                .filter(part -> part.compareTo(CostPart.PARTS) > 0 && part.in(cost) > 0)
                .map(part -> " " + Words.get("costs.part", part.title(), figures.money(part.in(cost))))
                .collect(Collectors.joining());
        return Words.get(
                        "costs",
                        figures.money(cost.hiring().amount()),
                        figures.money(cost.labour().amount()),
                        figures.money(cost.parts().amount()))
                + more;
    }

    public String violation(Violation violation, Instance instance) {
        return new ViolationText(instance, figures).of(violation);
    }

    /** Everything that is wrong with the chosen plan. */
    public List<String> faults(ChosenPlan.Check check) {
        return Stream.concat(
                        check.lost().stream(),
                        check.violations().stream()
                                .map(violation ->
                                        violation(violation, check.plan().instance())))
                .toList();
    }

    /** What an edit has done to the worth of the chosen plan, if anything. */
    public Optional<String> drift(ChosenPlan chosen, Plan now) {
        return chosen.worthTheSame(now)
                ? Optional.empty()
                : Optional.of(Words.get(
                        "chosen.drift",
                        figures.percent(chosen.reliability()),
                        figures.money(chosen.cost()),
                        figures.reliability(now),
                        figures.money(now.cost())));
    }

    public String correction(TimeCorrection correction) {
        return Words.get(
                "next.correction",
                correction.action().name(),
                correction.actionSet(),
                correction.jobs(),
                figures.duration(correction.actual()),
                figures.duration(correction.planned()),
                figures.decimals(correction.factor(), 0, 2));
    }

    public static String address(Instance instance, int component) {
        return instance.subsystems().get(instance.subsystemOf(component)).name() + " / "
                + instance.components().get(component).name();
    }
}
