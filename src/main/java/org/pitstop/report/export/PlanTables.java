package org.pitstop.report.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pitstop.analysis.KneeRegion;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Shift;
import org.pitstop.document.Cell;
import org.pitstop.io.Table;
import org.pitstop.io.Table.Column;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;

/** Plans and fronts as tables for spreadsheets, at full precision. Reliabilities run from 0 to 1. */
public final class PlanTables {
    private PlanTables() {}

    /** Person by person, in the order of work. */
    public static Table jobs(Plan plan) {
        Instance instance = plan.instance();
        Units units = instance.units();
        double mission = instance.missionLength();
        List<Shift.Slot> slots =
                Shift.of(plan).stream().flatMap(shift -> shift.slots().stream()).toList();
        return Table.of(
                Words.get("sheet.jobs"),
                slots,
                List.of(
                        Column.text(
                                title("subsystem"),
                                slot -> slot.job().subsystem().name()),
                        Column.text(
                                title("component"),
                                slot -> slot.job().component().name()),
                        Column.text(title("action"), slot -> slot.job().action().name()),
                        Column.text(
                                title("crew"),
                                slot -> slot.job().person().crew().name()),
                        Column.number(
                                title("person"), slot -> slot.job().person().number()),
                        time("start", units, Shift.Slot::start),
                        time("end", units, Shift.Slot::end),
                        time("duration", units, slot -> slot.job().duration()),
                        money(
                                "labour",
                                units,
                                slot -> slot.job()
                                        .person()
                                        .crew()
                                        .wage(slot.job().duration())
                                        .amount()),
                        money(
                                "parts",
                                units,
                                slot -> slot.job().action().partsCost().amount()),
                        Column.number(
                                Figures.header(title("ageBefore"), units.age()),
                                slot -> slot.job().component().age()),
                        new Column<>(
                                Figures.header(title("ageAfter"), units.age()),
                                slot -> Cell.of(new BigDecimal(
                                        slot.job()
                                                .component()
                                                .ageAfter(slot.job().action()),
                                        MathContext.DECIMAL64))),
                        Column.number(
                                title("reliabilityBefore"),
                                slot -> slot.job()
                                        .component()
                                        .survival(null, mission)
                                        .survives()),
                        Column.number(
                                title("reliabilityAfter"),
                                slot -> slot.job()
                                        .component()
                                        .survival(slot.job().action(), mission)
                                        .survives())));
    }

    /** By rising cost. */
    public static Table front(KnownFront known, Units units) {
        Front front = known.front();
        Optional<Plan> knee = KneeRegion.of(front).map(KneeRegion::knee);
        List<Column<Plan>> columns = new ArrayList<>(figures(units));
        columns.add(new Column<>(
                title("knee"), plan -> Cell.of(knee.filter(plan::equals).isPresent())));
        columns.addAll(claims(known));
        return Table.of(Words.get("sheet.front"), front.plans(), columns);
    }

    /** The plan's figures, its jobs, its people, and the front if there is one. */
    public static List<Table> workbook(Decision decision) {
        Plan plan = decision.plan();
        Units units = plan.instance().units();
        List<Column<Plan>> summary = new ArrayList<>(figures(units));
        summary.addAll(claims(decision.known()));
        summary.add(Column.text(title("system"), one -> one.instance().name()));
        List<Table> tables = new ArrayList<>(
                List.of(jobs(plan), people(plan), Table.of(Words.get("sheet.plan"), List.of(plan), summary)));
        if (!decision.known().front().isEmpty()) {
            tables.add(front(decision.known(), units));
        }
        return tables;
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
                        Column.number(title("jobs"), shift -> shift.slots().size()),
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
                Column.number(title("people"), Plan::headCount),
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

    private static <T> Column<T> time(String key, Units units, Function<T, WorkTime> time) {
        return new Column<>(
                Figures.header(title(key), units.work()),
                item -> Cell.of(time.apply(item).decimal()));
    }

    private static <T> Column<T> money(String key, Units units, ToDoubleFunction<T> amount) {
        return Column.number(Figures.header(title(key), units.currency()), amount);
    }

    private static String title(String key) {
        return Words.get("column." + key);
    }
}
