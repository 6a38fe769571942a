package org.pitstop.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitstop.analysis.whatif.Effect;
import org.pitstop.analysis.whatif.Punctuality;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.Cell;
import org.pitstop.io.Table;
import org.pitstop.io.Table.Column;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.report.PurchaseText;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.SetbackText;
import org.pitstop.report.SweepText;
import org.pitstop.report.Words;

/** A what-if analysis as sheets, at full precision. Reliabilities and shares run from 0 to 1. */
final class WhatIfTables {
    private record Part<T>(ScenarioResult result, T item) {}

    private record Figure(String title, double value) {}

    private final WhatIf whatIf;
    private final Figures figures;
    private final Units units;

    WhatIfTables(WhatIf whatIf) {
        this.whatIf = whatIf;
        units = whatIf.instance().units();
        figures = Figures.of(units);
    }

    List<Table> all() {
        List<Table> tables = new ArrayList<>();
        whatIf.study().ifPresent(study -> tables.addAll(List.of(scenarios(study), fronts(study), teams(study))));
        whatIf.sweeps().ifPresent(sweeps -> tables.addAll(List.of(levers(sweeps), breaks(sweeps))));
        whatIf.purchases().map(this::purchases).ifPresent(tables::add);
        whatIf.setbacks().map(this::setbacks).ifPresent(tables::add);
        whatIf.trust().ifPresent(trust -> tables.addAll(List.of(trust(trust), overruns(trust))));
        return tables;
    }

    private Table scenarios(Study study) {
        double budget = whatIf.budget();
        List<Column<ScenarioResult>> columns = new ArrayList<>(List.of(
                Column.text(Words.get("scenario"), ScenarioResult::name),
                Column.text(
                        Words.get("scenario.changes"), result -> new ScenarioText(figures).describe(result.scenario())),
                Column.text(Words.get("scenario.status"), ScenarioText::status),
                Column.number(
                        Words.get("measure.plans"), result -> result.front().size()),
                Column.number(Words.get("measure.hypervolume"), study::hypervolume),
                Column.number(Words.get("scenario.hypervolumeGap"), result -> result.hypervolumeGap(study.reference())),
                Column.number(Words.get("measure.igd"), ScenarioResult::igd),
                Column.number(Words.get("measure.epsilon"), ScenarioResult::epsilon),
                Column.number(Words.get("scenario.stillOptimal"), ScenarioResult::stillOptimal),
                Column.number(money("chart.budget"), result -> budget)));
        columns.addAll(effects(result -> study.effect(result, budget)));
        columns.addAll(List.of(
                Column.number(
                        Words.get("scenario.referenceReliability"),
                        result -> study.reference().reliability()),
                Column.number(
                        money("scenario.referenceCost"),
                        result -> study.reference().cost()),
                Column.text(
                        Words.get("scenario.reason"), result -> result.outcome().reason())));
        return Table.of(Words.get("sheet.scenarios"), study.results(), columns);
    }

    private Table fronts(Study study) {
        return Table.of(
                Words.get("sheet.fronts"),
                parts(study, result -> result.front().plans()),
                List.of(
                        Column.text(Words.get("scenario"), part -> part.result().name()),
                        Column.number(money("column.cost"), part -> part.item().cost()),
                        Column.number(
                                Words.get("column.reliability"),
                                part -> part.item().reliability()),
                        Column.number(
                                Words.get("column.risk"), part -> part.item().risk()),
                        Column.number(
                                Words.get("column.people"), part -> part.item().headCount()),
                        Column.number(
                                Words.get("column.jobs"), part -> part.item().jobCount())));
    }

    private static Table teams(Study study) {
        return Table.of(
                Words.get("sheet.teams"),
                parts(study, ScenarioResult::teams),
                List.of(
                        Column.text(Words.get("scenario"), part -> part.result().name()),
                        Column.number(
                                Words.get("column.people"), part -> part.item().headCount()),
                        Column.text(Words.get("team"), part -> ScenarioText.members(part.item())),
                        Column.number(
                                Words.get("measure.plans"), part -> part.item().plans()),
                        Column.number(
                                Words.get("team.shareTitle"),
                                part -> part.item().share())));
    }

    private Table purchases(Purchases purchases) {
        PurchaseText text = new PurchaseText(purchases, figures);
        List<Column<Purchases.Value>> columns = new ArrayList<>(List.of(
                Column.text(Words.get("buy.what"), value -> text.what(value.purchase())),
                Column.text(Words.get("buy.price"), value -> text.price(value.purchase())),
                Column.number(money("chart.budget"), value -> purchases.budget())));
        columns.addAll(effects(Purchases.Value::effect));
        columns.add(Column.number(
                Figures.header(text.savingTitle(), units.currency()),
                value -> purchases.saving(value).orElse(Double.NaN)));
        columns.add(new Column<>(
                Words.get("buy.savingProved"),
                value ->
                        Cell.of(value.cheapest().proved() && purchases.present().proved())));
        return Table.of(Words.get("sheet.purchases"), purchases.values(), columns);
    }

    private Table setbacks(Setbacks setbacks) {
        SetbackText text = new SetbackText(setbacks, figures);
        return Table.of(
                Words.get("sheet.setbacks"),
                setbacks.results(),
                List.of(
                        Column.text(Words.get("setback.if"), text::what),
                        Column.text(Words.get("setback.fate"), text::fate),
                        Column.text(Words.get("setback.advice"), text::advice),
                        Column.number(
                                Words.get("column.reliability"),
                                result -> result.faults().isEmpty()
                                        ? result.same().reliability()
                                        : Double.NaN)));
    }

    private Table levers(Sweeps sweeps) {
        SweepText text = new SweepText(sweeps, figures);
        List<Column<SweepText.Lever>> columns = new ArrayList<>(List.of(
                Column.text(Words.get("sweep.finding"), text::sentence),
                Column.number(money("chart.budget"), lever -> sweeps.budget())));
        columns.addAll(effects(SweepText.Lever::effect));
        return Table.of(Words.get("sheet.levers"), text.levers(), columns);
    }

    private Table breaks(Sweeps sweeps) {
        Optional<WorkTime> plateau = sweeps.plateau().map(Sweeps.Plateau::length);
        List<Column<Sweeps.Point>> columns = new ArrayList<>(List.of(new Column<>(
                Figures.header(Words.get("sweep.length"), units.work()),
                point -> Cell.of(point.length().decimal()))));
        columns.addAll(effects(point -> sweeps.effect(point.level())));
        columns.add(Column.text(
                Words.get("pdf.order.notes"),
                point -> plateau.filter(point.length()::equals).isPresent()
                        ? new SweepText(sweeps, figures).plateau()
                        : ""));
        return Table.of(Words.get("sheet.breaks"), sweeps.points(), columns);
    }

    private Table trust(Trust trust) {
        List<Figure> rows = new ArrayList<>(List.of(
                new Figure(money("column.cost"), trust.plan().cost()),
                new Figure(Words.get("column.reliability"), trust.plan().reliability()),
                new Figure(Words.get("trust.low"), trust.reliability().low().survives()),
                new Figure(Words.get("trust.high"), trust.reliability().high().survives()),
                new Figure(Words.get("trust.fittedCount"), trust.reliability().fitted()),
                new Figure(Words.get("trust.parameters"), trust.doubts().parameters()),
                new Figure(Words.get("trust.times"), trust.doubts().times()),
                new Figure(Words.get("trust.allFinish"), trust.punctuality().allFinish()),
                new Figure(Words.get("trust.draws"), trust.draws())));
        whatIf.reserve()
                .ifPresent(reserve -> reserve.plan()
                        .ifPresent(plan -> rows.addAll(List.of(
                                new Figure(Words.get("trust.reserve.share"), reserve.share()),
                                new Figure(Words.get("trust.reserve.figure", money("column.cost")), plan.cost()),
                                new Figure(
                                        Words.get("trust.reserve.figure", Words.get("column.reliability")),
                                        plan.reliability()),
                                new Figure(
                                        Words.get("trust.reserve.figure", Words.get("trust.allFinish")),
                                        reserve.allFinish())))));
        return Table.of(
                Words.get("sheet.trust"),
                rows,
                List.of(
                        Column.text(Words.get("trust.figure"), Figure::title),
                        Column.number(Words.get("trust.value"), Figure::value)));
    }

    private Table overruns(Trust trust) {
        return Table.of(
                Words.get("sheet.overruns"),
                trust.punctuality().people(),
                List.of(
                        Column.text(
                                Words.get("column.person"),
                                one -> one.shift().person().label()),
                        Column.number(
                                Figures.header(Words.get("column.work"), units.work()),
                                one -> one.shift().load().units()),
                        Column.number(
                                Figures.header(Words.get("column.idle"), units.work()),
                                one -> one.shift().idle().units()),
                        Column.number(Words.get("trust.overrun"), Punctuality.Overrun::chance)));
    }

    private static <T> List<Column<T>> effects(Function<T, Effect> effect) {
        return List.of(
                Column.number(
                        Words.get("column.reliability"),
                        row -> effect.apply(row)
                                .after()
                                .best()
                                .map(Plan::reliability)
                                .orElse(Double.NaN)),
                Column.number(
                        Words.get("effect.change"),
                        row -> effect.apply(row).after().best().isEmpty()
                                ? Double.NaN
                                : effect.apply(row).change()),
                Column.number(
                        Words.get("effect.doubt"), row -> effect.apply(row).doubt()),
                new Column<>(
                        Words.get("effect.isUndecided"),
                        row -> Cell.of(effect.apply(row).undecided())));
    }

    private static <T> List<Part<T>> parts(Study study, Function<ScenarioResult, List<T>> items) {
        return study.results().stream()
                .flatMap(result -> items.apply(result).stream().map(item -> new Part<>(result, item)))
                .toList();
    }

    private String money(String key) {
        return Figures.header(Words.get(key), units.currency());
    }
}
