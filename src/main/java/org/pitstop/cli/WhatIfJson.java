package org.pitstop.cli;

import java.util.Optional;
import org.pitstop.analysis.whatif.Effect;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Cell;
import org.pitstop.io.JsonOut;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.report.PurchaseText;
import org.pitstop.report.SetbackText;
import org.pitstop.report.SweepText;
import org.pitstop.report.export.WhatIf;

/** The output of whatif --json. */
final class WhatIfJson {
    private WhatIfJson() {}

    static JsonOut of(WhatIf whatIf) {
        JsonOut out = new JsonOut().put("budget", whatIf.budget());
        whatIf.study()
                .ifPresent(study -> out.put(
                                "reference",
                                new JsonOut()
                                        .put("reliability", study.reference().reliability())
                                        .put("cost", study.reference().cost()))
                        .rows("scenarios", study.results(), result -> scenario(study, result, whatIf.budget())));
        whatIf.sweeps().ifPresent(sweeps -> out.put("sweeps", sweeps(sweeps)));
        whatIf.trust().ifPresent(trust -> out.put("trust", trust(trust, whatIf.reserve())));
        whatIf.purchases()
                .ifPresent(purchases -> out.rows("purchases", purchases.values(), value -> purchase(purchases, value)));
        whatIf.setbacks()
                .ifPresent(setbacks -> out.rows("setbacks", setbacks.results(), result -> setback(setbacks, result)));
        return out;
    }

    private static JsonOut purchase(Purchases purchases, Purchases.Value value) {
        return effect(
                        new JsonOut()
                                .put(
                                        "name",
                                        new PurchaseText(purchases, Printing.figures(purchases.instance()))
                                                .what(value.purchase())),
                        value.effect())
                .put("target", purchases.target())
                .put("saving", purchases.saving(value).orElse(Double.NaN))
                .put(
                        "savingProved",
                        Cell.of(value.cheapest().proved() && purchases.present().proved()));
    }

    private static JsonOut setback(Setbacks setbacks, Setbacks.Result result) {
        return new JsonOut()
                .put(
                        "name",
                        new SetbackText(
                                        setbacks,
                                        Printing.figures(setbacks.plan().instance()))
                                .what(result))
                .put("feasible", Cell.of(result.faults().isEmpty()))
                .put("cost", result.same().cost())
                .put("reliability", result.same().reliability())
                .put(
                        "bestReliability",
                        result.best().best().map(Plan::reliability).orElse(Double.NaN))
                .put("doubt", result.best().gap())
                .put("chooseAnother", Cell.of(setbacks.wouldChooseAnother(result)));
    }

    private static JsonOut scenario(Study study, ScenarioResult result, double budget) {
        JsonOut out = new JsonOut()
                .put("name", result.name())
                .put("status", result.outcome().status().label())
                .put("plans", result.front().size())
                .put("hypervolume", study.hypervolume(result))
                .put("hypervolumeGap", result.hypervolumeGap(study.reference()))
                .put("igd", result.igd())
                .put("epsilon", result.epsilon())
                .put("stillOptimal", result.stillOptimal())
                .put("gap", result.outcome().gap().orElse(Double.NaN))
                .put("seconds", result.outcome().seconds())
                .put("atBudget", effect(new JsonOut(), study.effect(result, budget)))
                .rows("teams", result.teams(), team -> {
                    JsonOut crews = new JsonOut();
                    team.members().forEach((crew, count) -> crews.put(crew, count));
                    return new JsonOut()
                            .put("people", team.headCount())
                            .put("crew", crews)
                            .put("plans", team.plans());
                });
        return result.outcome().reason().isEmpty()
                ? out
                : out.put("reason", result.outcome().reason());
    }

    private static JsonOut sweeps(Sweeps sweeps) {
        SweepText text = new SweepText(sweeps, Printing.figures(sweeps.instance()));
        JsonOut out = new JsonOut()
                .texts("findings", text.levers().stream().map(text::sentence).toList())
                .rows("breaks", sweeps.breaks(), point -> effect(length(point.length()), sweeps.effect(point.level())))
                .rows(
                        "hires",
                        sweeps.hires(),
                        hire -> effect(new JsonOut().put("crew", hire.crew().name()), sweeps.effect(hire.level())));
        sweeps.plateau()
                .ifPresent(plateau -> out.put(
                        "plateau",
                        effect(length(plateau.length()), sweeps.effect(plateau.level()))
                                .put("proved", Cell.of(plateau.exact()))));
        return out;
    }

    private static JsonOut trust(Trust trust, Optional<Reserve> reserve) {
        JsonOut out = new JsonOut()
                .put("cost", trust.plan().cost())
                .put("reliability", trust.plan().reliability())
                .numbers(
                        "reliabilityBounds",
                        trust.reliability().low().survives(),
                        trust.reliability().high().survives())
                .put("fittedComponents", trust.reliability().fitted())
                .put("parameterError", trust.doubts().parameters())
                .put("timeVariation", trust.doubts().times())
                .put("draws", trust.draws())
                .put("allFinish", trust.punctuality().allFinish())
                .rows(
                        "overruns",
                        trust.punctuality().people(),
                        one -> new JsonOut()
                                .put("crew", one.shift().person().crew().name())
                                .put("person", one.shift().person().number())
                                .put("chance", one.chance()));
        reserve.ifPresent(kept -> out.put(
                "reserve",
                kept.plan()
                        .map(plan -> new JsonOut()
                                .put("share", kept.share())
                                .put("cost", plan.cost())
                                .put("reliability", plan.reliability())
                                .put("allFinish", kept.allFinish()))
                        .orElseGet(() -> new JsonOut()
                                .put("share", kept.share())
                                .put("reason", kept.reason())
                                .put("proved", Cell.of(kept.proved())))));
        return out;
    }

    private static JsonOut length(WorkTime length) {
        return new JsonOut().put("breakLength", Cell.of(length.decimal()));
    }

    private static JsonOut effect(JsonOut out, Effect effect) {
        Optional<Plan> best = effect.after().best();
        return out.put("cost", best.map(Plan::cost).orElse(Double.NaN))
                .put("reliability", best.map(Plan::reliability).orElse(Double.NaN))
                .put("change", best.isEmpty() ? Double.NaN : effect.change())
                .put("doubt", effect.doubt())
                .put("undecided", Cell.of(effect.undecided()));
    }
}
