package org.pitstop.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Crew;
import org.pitstop.model.Limits;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.WorkTime;

/** Checks the crews' rows and makes the model's crews of them. The way back stands beside it, so a field is added in one place. */
final class CrewCheck {
    private CrewCheck() {}

    static List<Crew> crew(List<CrewRow> rows, RowCheck top, WorkTime horizon) {
        List<Crew> crew = new ArrayList<>();
        Set<String> names = new HashSet<>();
        long people = 0;
        for (CrewRow row : rows) {
            RowCheck check = top.child("crew", row, crew.size());
            check.name(row.name(), names.add(row.name()), "crew");
            int count = check.number(Field.COUNT).intValue();
            if (people <= Limits.PEOPLE) {
                check.limit(Field.COUNT, people + count, Limits.PEOPLE, "people up to this row");
            }
            people += count;
            crew.add(new Crew(
                    row.name(),
                    count,
                    check.price(Field.FIXED_COST),
                    check.price(Field.VARIABLE_COST),
                    check.timeIfAny(Field.AVAILABLE_TIME),
                    List.copyOf(new LinkedHashSet<>(
                            check.readable(Field.TRADES, "Fitter; Welder").asWords())),
                    check.time(Field.MINIMUM_TIME),
                    check.timeIfAny(Field.REGULAR_TIME),
                    check.priceIfAny(Field.OVERTIME_COST),
                    shifts(check, horizon)));
            terms(check);
        }
        return crew;
    }

    static Values valuesOf(Crew crew) {
        Values values = Values.NONE
                .with(Field.COUNT, Cell.of(crew.count()))
                .with(Field.FIXED_COST, crew.fixedCost().decimal())
                .with(Field.VARIABLE_COST, crew.variableCost().decimal())
                .withTime(Field.AVAILABLE_TIME, crew.availableTime())
                .with(Field.TRADES, Cell.words(crew.trades().equals(List.of(crew.name())) ? null : crew.trades()))
                .with(Field.MINIMUM_TIME, crew.minimumTime().decimal())
                .withTime(Field.REGULAR_TIME, crew.regularTime())
                .withPrice(Field.OVERTIME_COST, crew.overtimeCost());
        ShiftPattern pattern = crew.shifts();
        if (pattern == null) {
            return values;
        }
        List<Cell.Span> spans = pattern.shifts().stream()
                .map(shift -> new Cell.Span(
                        Cell.of(shift.from().decimal()), Cell.of(shift.to().decimal())))
                .toList();
        return values.with(Field.SHIFTS, new Cell.Spans(spans)).withTime(Field.SHIFT_CYCLE, pattern.cycle());
    }

    private static void terms(RowCheck check) {
        Cell regular = check.cell(Field.REGULAR_TIME);
        Cell minimum = check.cell(Field.MINIMUM_TIME);
        Cell overtime = check.cell(Field.OVERTIME_COST);
        Cell variable = check.cell(Field.VARIABLE_COST);
        if (minimum.asDouble() > regular.asDouble()) {
            check.error(
                    Field.MINIMUM_TIME,
                    "minimum time is " + minimum.plain() + "; it must be at most the regular time of "
                            + regular.plain());
        }
        if (overtime.asDouble() < variable.asDouble()) {
            check.error(
                    Field.OVERTIME_COST,
                    "overtime cost is " + overtime.plain()
                            + "; it is the whole rate, so it must be at least the variable cost of "
                            + variable.plain());
        }
        check.needs(Field.OVERTIME_COST, !regular.isBlank(), "a regular time");
    }

    private static @Nullable ShiftPattern shifts(RowCheck check, WorkTime horizon) {
        WorkTime cycle = check.timeIfAny(Field.SHIFT_CYCLE);
        check.needs(Field.SHIFT_CYCLE, check.has(Field.SHIFTS), "shifts");
        if (!(check.readable(Field.SHIFTS, "0-8; 24-32, or in the window as 06:00-18:00")
                instanceof Cell.Spans given)) {
            return null;
        }
        if (WorkTime.ZERO.equals(cycle)) {
            check.error(
                    Field.SHIFT_CYCLE, "shift cycle is 0; it must be above 0, or blank if the shifts do not repeat");
            return null;
        }
        List<ShiftPattern.Span> shifts = new ArrayList<>();
        long last = 0;
        long inBreak = 0;
        for (Cell.Span span : given.spans()) {
            WorkTime from = WorkTime.of(check.number(Field.SHIFTS, "", span.from()));
            WorkTime to = WorkTime.of(check.number(Field.SHIFTS, "", span.to()));
            String fault = to.compareTo(from) <= 0
                    ? "must end after it starts"
                    : from.ticks() < last
                            ? "starts before the one before it ends; list them in order, and apart"
                            : cycle != null && to.compareTo(cycle) > 0
                                    ? "ends after the cycle of " + cycle + "; split it in two at the cycle's end"
                                    : "";
            if (!fault.isEmpty()) {
                check.error(
                        Field.SHIFTS,
                        "the shift from " + span.from().plain() + " to "
                                + span.to().plain() + " " + fault);
                return null;
            }
            last = to.ticks();
            if (from.compareTo(horizon) < 0) {
                inBreak += cycle == null ? 1 : 1 + (horizon.ticks() - from.ticks() - 1) / cycle.ticks();
            }
            shifts.add(new ShiftPattern.Span(from, to));
        }
        check.limit(Field.SHIFTS, inBreak, Limits.SHIFTS_IN_BREAK, "shifts within the break");
        if (inBreak == 0) {
            check.warn(Field.SHIFTS, "none of its shifts lies within the break, so it can do no work");
        }
        return new ShiftPattern(shifts, cycle);
    }
}
