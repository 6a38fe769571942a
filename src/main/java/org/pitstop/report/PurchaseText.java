package org.pitstop.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitstop.analysis.whatif.Effect;
import org.pitstop.analysis.whatif.Level;
import org.pitstop.analysis.whatif.Purchase;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** What is worth buying, in plain sentences. */
public record PurchaseText(Purchases purchases, Figures figures) {
    /** What everything is measured from. */
    public String baseline() {
        Level level = purchases.level();
        return level.best()
                .map(plan -> Words.claim(
                        "buy.baseline",
                        level.proved(),
                        figures.exactMoney(purchases.budget()),
                        figures.reliability(plan)))
                .orElseGet(() -> Words.claim("buy.noBaseline", level.proved(), figures.exactMoney(purchases.budget())));
    }

    /** The best purchase, or that none helps. Empty until all have been tried. */
    public String verdict() {
        if (purchases.sweeps().isEmpty()
                || purchases.values().isEmpty()
                || purchases.level().best().isEmpty()) {
            return "";
        }
        Purchases.Value best = purchases.values().get(0);
        if (purchases.gainsForSure(best)) {
            return Words.get("buy.best", what(best.purchase()), gain(best));
        }
        if (best.effect().change() > 0) {
            return Words.get("buy.none.unsure");
        }
        return purchases.savesForSure(best)
                ? Words.get("buy.bestSaving", what(best.purchase()), saving(best))
                : Words.claim("buy.none", doubt().isEmpty());
    }

    public String gainTitle() {
        return Words.get("buy.gain", figures.exactMoney(purchases.budget()));
    }

    public String savingTitle() {
        boolean own = purchases.target() == purchases.level().reliability();
        return Words.get(
                "buy.saving", own ? figures.percent(purchases.target()) : figures.exactPercent(purchases.target()));
    }

    public String what(Purchase purchase) {
        String amount = switch (purchase.kind()) {
            case LONGER_BREAK, LONGER_OVERRUN -> figures.duration(WorkTime.of(purchase.amount()));
            case OVERTIME -> figures.exactPercent(purchase.amount());
            case PERSON, SPARE -> "";
            case CAP ->
                figures.quantity(Amount.of(purchase.amount()), supply(purchase).unit());
        };
        return Words.get("buy." + purchase.kind().name(), amount, purchase.subject());
    }

    /** A price that the data holds is paid from the budget. For any other, the saving is the most that it is worth. */
    public String price(Purchase purchase) {
        Instance instance = purchases.instance();
        String unit = figures.units().work().isBlank() ? "h" : figures.units().work();
        return switch (purchase.kind()) {
            case LONGER_BREAK ->
                instance.overrun().allowed()
                        ? Words.get(
                                "buy.price.production",
                                figures.money(instance.overrun().cost().amount() * purchase.amount()))
                        : Words.get("buy.price.break");
            case LONGER_OVERRUN ->
                Words.get(
                        "buy.price.rate",
                        figures.money(instance.overrun().cost().amount()),
                        unit);
            case OVERTIME -> Words.get("buy.price.overtime", Purchase.OVERTIME_PREMIUM);
            case PERSON ->
                instance.crew().stream()
                        .filter(crew -> crew.name().equals(purchase.subject()))
                        .map(crew -> Words.get(
                                "buy.price.person",
                                figures.money(crew.fixedCost().amount()),
                                figures.money(crew.variableCost().amount()),
                                unit))
                        .findFirst()
                        .orElseThrow();
            case SPARE, CAP ->
                Optional.ofNullable(supply(purchase).extraCost())
                        .map(cost -> Words.get("buy.price.supply", figures.money(cost.amount() * purchase.amount())))
                        .orElse(Words.get("buy.price.unknown"));
        };
    }

    public String gain(Purchases.Value value) {
        Effect effect = value.effect();
        if (effect.after().best().isEmpty()) {
            return Words.claim("buy.noPlan", effect.after().proved());
        }
        if (effect.change() <= 0) {
            return Words.claim("buy.nothing", effect.doubt() == 0);
        }
        String points = new PlanText(figures).points(effect.change());
        return purchases.gainsForSure(value)
                ? Words.claim(
                        "buy.points",
                        effect.doubt() == 0,
                        points,
                        figures.reliability(effect.after().best().get()))
                : Words.get("buy.unsure", "+" + points);
    }

    public String saving(Purchases.Value value) {
        Purchases.Cheapest with = value.cheapest();
        boolean proved = with.proved() && purchases.present().proved();
        OptionalDouble saving = purchases.saving(value);
        if (saving.isEmpty()) {
            return with.plan()
                    .map(plan -> Words.claim("buy.reaches", proved, figures.money(plan.cost())))
                    .orElseGet(() -> Words.claim("buy.noPlan", with.proved()));
        }
        if (saving.getAsDouble() <= 0) {
            return Words.claim("buy.nothing", proved);
        }
        String money = figures.money(saving.getAsDouble());
        return purchases.savesForSure(value) ? Words.claim("buy.saves", proved, money) : Words.get("buy.unsure", money);
    }

    /** Empty when every figure is proved. */
    public String doubt() {
        double doubt = purchases.values().stream()
                .mapToDouble(value -> value.effect().doubt())
                .max()
                .orElse(0);
        return doubt == 0 ? "" : Words.get("buy.doubt", new PlanText(figures).points(Math.min(1, doubt)));
    }

    private Supply supply(Purchase purchase) {
        return purchases.instance().supplies().stream()
                .filter(supply -> supply.name().equals(purchase.subject()))
                .findFirst()
                .orElseThrow();
    }
}
