package org.pitstop.report.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pitstop.analysis.KneeRegion;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.PickList;
import org.pitstop.analysis.Shift;
import org.pitstop.document.Cell;
import org.pitstop.document.SiteWords;
import org.pitstop.io.Table;
import org.pitstop.io.Table.Column;
import org.pitstop.model.Amount;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;
import org.pitstop.report.CostPart;
import org.pitstop.report.CostTotals;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;
import org.pitstop.report.Workforce;

/** Plans and fronts as tables for spreadsheets, at full precision. Reliabilities run from 0 to 1. */
public final class PlanTables {
    private PlanTables() {}

    /** A row for each job, or if the work is timed, for each step. */
    public static Table jobs(Plan plan) {
        return new WorkTable(plan, SiteWords.NONE).table(false);
    }

    /** By rising cost. */
    public static Table front(KnownFront known, Units units) {
        Front front = known.front();
        Optional<Plan> knee = KneeRegion.of(front).map(KneeRegion::knee);
        List<Column<Plan>> columns = new ArrayList<>(figures(units));
        columns.add(new Column<>(
                title("knee"), plan -> Cell.of(knee.filter(plan::equals).isPresent())));
        columns.addAll(claims(known));
        front.plans().stream().limit(1).forEach(plan -> columns.addAll(terms(plan.instance())));
        return Table.of(Words.get("sheet.front"), front.plans(), columns);
    }

    /** The plan's figures, its jobs, its people, and the front if there is one. */
    public static List<Table> workbook(Decision decision) {
        Plan plan = decision.plan();
        Units units = plan.instance().units();
        List<Column<Plan>> summary = new ArrayList<>(figures(units));
        summary.addAll(claims(decision.known()));
        summary.add(Column.text(title("system"), one -> one.instance().name()));
        summary.addAll(terms(plan.instance()));
        summary.add(Column.text(title("status"), one -> decision.status()));
        List<Table> tables = new ArrayList<>(List.of(
                new WorkTable(plan, decision.words()).table(true),
                people(plan),
                Table.of(Words.get("sheet.plan"), List.of(plan), summary)));
        if (!decision.known().front().isEmpty()) {
            tables.add(front(decision.known(), units));
        }
        if (!plan.instance().supplies().isEmpty()) {
            tables.add(pickList(plan));
        }
        if (!decision.words().headings().isEmpty()) {
            tables.add(totals(plan, decision.words()));
        }
        return tables;
    }

    private static Table pickList(Plan plan) {
        return Table.of(
                Words.get("sheet.pickList"),
                PickList.of(plan).stream()
                        .flatMap(item -> item.draws().stream().map(draw -> Map.entry(item, draw)))
                        .toList(),
                List.of(
                        Column.text(
                                title("supply"), row -> row.getKey().supply().name()),
                        Column.number(
                                title("amount"), row -> row.getValue().amount().value()),
                        Column.text(title("unit"), row -> row.getKey().supply().unit()),
                        Column.text(
                                title("subsystem"),
                                row -> row.getValue().job().subsystem().name()),
                        Column.text(
                                title("component"),
                                row -> row.getValue().job().component().name()),
                        Column.text(
                                title("action"),
                                row -> row.getValue().job().action().name()),
                        time(
                                "start",
                                plan.instance().units(),
                                row -> row.getValue().needed()),
                        Column.number(title("used"), row -> row.getKey().used().value()),
                        Column.number(
                                title("limit"),
                                row -> Optional.ofNullable(row.getKey().supply().limit())
                                        .map(Amount::value)
                                        .orElse(Double.NaN))));
    }

    private static Table totals(Plan plan, SiteWords words) {
        return Table.of(
                Words.get("sheet.totals"),
                words.headings().stream()
                        .flatMap(heading ->
                                CostTotals.by(heading, plan, words).stream().map(total -> Map.entry(heading, total)))
                        .toList(),
                List.of(
                        Column.text(title("column"), Map.Entry::getKey),
                        Column.text(
                                Words.get("trust.value"), row -> row.getValue().value()),
                        Column.number(title("jobs"), row -> row.getValue().jobs()),
                        money(
                                "cost",
                                plan.instance().units(),
                                row -> row.getValue().cost())));
    }

    /** What a plan has beyond format 1: its finish, the other parts of its cost, and its use of each supply. */
    private static List<Column<Plan>> terms(Instance instance) {
        List<Column<Plan>> columns = new ArrayList<>();
        if (!instance.features().isEmpty()) {
            columns.add(time("finish", instance.units(), Plan::finish));
        }
        CostPart.of(instance).stream()
                .filter(part -> part.compareTo(CostPart.PARTS) > 0)
                .forEach(part -> columns.add(money(part.key(), instance.units(), plan -> part.in(plan.breakdown()))));
        instance.supplies()
                .forEach(supply -> columns.add(Column.number(
                        Figures.header(supply.name(), supply.unit()),
                        plan -> plan.supplies()
                                .getOrDefault(supply, Amount.ZERO)
                                .value())));
        return columns;
    }

    private static Table people(Plan plan) {
        Units units = plan.instance().units();
        return Table.of(
                Words.get("sheet.people"),
                Shift.of(plan),
                List.of(
                        Column.text(
                                title("crew"), shift -> shift.person().crew().name()),
                        Column.number(title("person"), shift -> shift.person().number()),
                        Column.number(title("jobs"), shift -> shift.components().size()),
                        time("work", units, Shift::load),
                        time("idle", units, Shift::idle),
                        money(
                                "hiring",
                                units,
                                shift -> shift.person().crew().fixedCost().amount()),
                        money(
                                "labour",
                                units,
                                shift ->
                                        shift.person().crew().wage(shift.load()).amount())));
    }

    private static List<Column<Plan>> figures(Units units) {
        return List.of(
                money("cost", units, Plan::cost),
                Column.number(title("reliability"), Plan::reliability),
                Column.number(title("risk"), Plan::risk),
                Column.number(title("people"), Workforce::people),
                Column.number(title("jobs"), Plan::jobCount),
                money("hiring", units, plan -> plan.breakdown().hiring().amount()),
                money("labour", units, plan -> plan.breakdown().labour().amount()),
                money("parts", units, plan -> plan.breakdown().parts().amount()));
    }

    private static List<Column<Plan>> claims(KnownFront known) {
        return List.of(
                new Column<>(title("proved"), plan -> Cell.of(known.proves(plan))),
                Column.number(
                        title("ceiling"),
                        plan -> known.proves(plan)
                                ? plan.reliability()
                                : known.ceilingAt(plan.cost()).orElse(Double.NaN)));
    }

    static <T> Column<T> time(String key, Units units, Function<T, WorkTime> time) {
        return new Column<>(
                Figures.header(title(key), units.work()),
                item -> Cell.of(time.apply(item).decimal()));
    }

    static <T> Column<T> money(String key, Units units, ToDoubleFunction<T> amount) {
        return Column.number(Figures.header(title(key), units.currency()), amount);
    }

    static String title(String key) {
        return Words.get("column." + key);
    }
}
