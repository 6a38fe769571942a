package org.pitstop.document;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Amount;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Overrun;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** One pass over a document, which builds the instance and notes every problem on the way. It maps the top fields and the supplies itself. */
final class Validator {
    private final Document document;
    private final List<Problem> problems = new ArrayList<>();
    private final RowCheck top;
    private final boolean suspicious;

    /** Without {@code suspicious}, it does not look for likely slips, which give only warnings. */
    Validator(Document document, boolean suspicious) {
        this.suspicious = suspicious;
        this.document = document;
        top = new RowCheck(problems, document.values());
    }

    Validation validate() {
        if (!withinLimits()) {
            return new Validation(Optional.empty(), problems);
        }
        double mission = top.number(Field.MISSION_LENGTH).doubleValue();
        WorkTime breakLength = top.time(Field.BREAK_LENGTH);
        Overrun overrun = new Overrun(top.time(Field.OVERRUN_LIMIT), top.price(Field.OVERRUN_COST));
        top.needs(Field.OVERRUN_COST, top.has(Field.OVERRUN_LIMIT), "an overrun limit");
        LocalDateTime start = top.dateTimeIfAny(Field.START);
        Suspicions suspicions = suspicious ? new Suspicions(document) : null;
        if (suspicions != null) {
            suspicions.checkUnits(top);
        }
        WorkCheck work = new WorkCheck(document, suspicions);
        List<Crew> crew = CrewCheck.crew(document.crew(), top, breakLength.plus(overrun.limit()));
        List<Supply> supplies = supplies();
        List<ActionSet> sets = work.actionSets(top);
        List<Subsystem> subsystems = new SystemCheck(document, work, suspicions).subsystems(top);
        if (!problems.isEmpty()) {
            problems.sort(Comparator.comparing(Problem::severity));
            if (problems.get(0).isError()) {
                return new Validation(Optional.empty(), problems);
            }
        }
        return new Validation(
                Optional.of(new Instance(
                        document.name(),
                        mission,
                        breakLength,
                        document.units(),
                        crew,
                        sets,
                        subsystems,
                        overrun,
                        supplies,
                        start)),
                problems);
    }

    static Values valuesOf(Instance instance) {
        return Values.NONE
                .with(Field.MISSION_LENGTH, Cell.of(instance.missionLength()))
                .with(Field.BREAK_LENGTH, instance.breakLength().decimal())
                .with(Field.START, instance.start().map(LocalDateTime::toString).orElse(""))
                .with(Field.OVERRUN_LIMIT, instance.overrun().limit().decimal())
                .with(Field.OVERRUN_COST, instance.overrun().cost().decimal());
    }

    /** Past these, the rest is not worth the time that it would take to check. */
    private boolean withinLimits() {
        List<ComponentRow> components = document.components();
        top.limit(Field.NAME, components.size(), Limits.COMPONENTS, "components");
        top.limit(Field.NAME, document.crew().size(), Limits.CREW_ROWS_IN_FORMAT_2, "crew rows");
        top.limit(Field.NAME, document.supplies().size(), Limits.SUPPLIES, "supplies");
        long links = 0;
        for (ComponentRow row : components) {
            links += row.get(Field.AFTER).asLinks().size();
        }
        top.limit(Field.NAME, links, Limits.AFTER_LINKS, "links of jobs that wait for others");
        return problems.isEmpty();
    }

    private List<Supply> supplies() {
        List<Supply> supplies = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SupplyRow row : document.supplies()) {
            RowCheck check = top.child("supply", row, supplies.size());
            check.name(row.name(), names.add(row.name()), "supply");
            check.needs(Field.EXTRA_COST, check.has(Field.LIMIT), "a limit (0 if all must be bought)");
            supplies.add(new Supply(
                    row.name(),
                    row.get(Field.UNIT).plain(),
                    check.has(Field.LIMIT) ? check.amount(Field.LIMIT) : null,
                    check.priceIfAny(Field.EXTRA_COST)));
        }
        return supplies;
    }

    static Values valuesOf(Supply supply) {
        Amount limit = supply.limit();
        return Values.NONE
                .with(Field.UNIT, supply.unit())
                .with(Field.LIMIT, limit == null ? null : limit.decimal())
                .withPrice(Field.EXTRA_COST, supply.extraCost());
    }
}
