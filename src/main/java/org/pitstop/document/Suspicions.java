package org.pitstop.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitstop.model.WorkTime;

/** Warns of what is legal but probably a slip. An unfinished cell reads as NaN, fails every test, and so warns of nothing. */
final class Suspicions {
    /** Even at a constant failure rate, fewer than 1 in 100 units live this many times their scale. */
    private static final int MANY_SCALES = 5;

    /** Steeper than wear is in practice, and what a misread decimal mark gives. */
    private static final int STEEP_SHAPE = 50;

    private final Document document;
    /** By trade, the longest that anyone who has it can work. */
    private final Map<String, Double> timeLimits = new HashMap<>();

    private final Map<String, Double> headCounts = new HashMap<>();

    private final Set<String> equipment;

    Suspicions(Document document) {
        this.document = document;
        equipment = Trades.equipment(document.crew());
        List<List<String>> trades = Trades.ofEach(document.crew());
        double horizon = document.breakLength().asDouble() + or(document.get(Field.OVERRUN_LIMIT), 0);
        for (int r = 0; r < trades.size(); r++) {
            CrewRow crew = document.crew().get(r);
            if (crew.count().asDouble() != 0) {
                for (String trade : trades.get(r)) {
                    timeLimits.merge(trade, Math.min(horizon, or(crew.availableTime(), horizon)), Math::max);
                    headCounts.merge(trade, or(crew.count(), 1), Double::sum);
                }
            }
        }
    }

    /** A unit has no cell of its own, so the warning stands at the length that was probably meant. */
    void checkUnits(RowCheck top) {
        checkUnit(top, Field.MISSION_LENGTH, "age", document.units().age(), "days", "mission");
        checkUnit(top, Field.BREAK_LENGTH, "work", document.units().work(), "h", "break");
    }

    private static void checkUnit(RowCheck top, Field length, String of, String unit, String example, String period) {
        if (unit.chars().anyMatch(Character::isDigit) && unit.chars().noneMatch(Character::isLetter)) {
            top.warn(
                    length,
                    "the unit of " + of + " is " + Names.quote(unit) + ", which is a number; give a word such as "
                            + example + ", and put the length of the " + period + " in its own field");
        }
    }

    /** Of a step, or of an action that has none. */
    void checkWork(Values work, RowCheck check) {
        Cell durations = work.get(Field.DURATION);
        List<String> qualified = durations.asMap().keySet().stream()
                .filter(timeLimits::containsKey)
                .toList();
        double people = or(work.get(Field.PEOPLE), 1);
        if (qualified.isEmpty()) {
            check.warn(Field.NAME, "nobody can do it; give it a duration for a crew that has someone in it");
        } else if (qualified.stream()
                .allMatch(trade ->
                        ticks(durations.entry(trade).asDouble()) > ticks(timeLimits.getOrDefault(trade, 0.0)))) {
            check.warn(
                    Field.NAME,
                    "it takes longer than anyone who can do it has, so no plan will use it; check its durations against the break");
        } else if (qualified.stream().allMatch(trade -> people > headCounts.getOrDefault(trade, 0.0))) {
            check.warn(
                    Field.PEOPLE,
                    "it takes " + (long) people
                            + " people of one trade, and none that can lead it has so many, so no plan will use it");
        }
        if (!equipment.containsAll(qualified)) {
            qualified.stream()
                    .filter(equipment::contains)
                    .forEach(trade -> check.warn(
                            Field.DURATION,
                            trade,
                            "a time under " + trade + " means that " + trade
                                    + " can do the job alone; if the job only needs it, clear that time, turn on More > Teams and cranes, and put "
                                    + trade + " in the With column"));
        }
        work.get(Field.WITH).asMap().forEach((trade, count) -> {
            double there = headCounts.getOrDefault(trade, 0.0);
            if (count.asDouble() > there) {
                check.warn(
                        Field.WITH,
                        "it needs " + count.plain() + " of " + trade + ", and the crew has " + (long) there
                                + ", so no plan will use it");
            }
        });
    }

    private static double or(Cell cell, double ifBlank) {
        return cell.isBlank() ? ifBlank : cell.asDouble();
    }

    void check(ComponentRow component, RowCheck check) {
        double shape = component.shape().asDouble();
        double scale = component.scale().asDouble();
        if (shape > 0 && shape <= 1) {
            check.warn(
                    Field.SHAPE,
                    "shape is " + component.shape().plain()
                            + "; at 1 or less it does not wear out, so preventive work will not help");
        } else if (shape > STEEP_SHAPE) {
            check.warn(
                    Field.SHAPE,
                    "shape is " + component.shape().plain()
                            + ", and most lie between 0.5 and 10; is it the scale, or is the decimal mark wrong?");
        }
        if (scale > 0 && component.age().asDouble() > MANY_SCALES * scale) {
            check.warn(Field.AGE, "age " + component.age().plain() + mixedUnits(component));
        } else if (scale > 0 && document.missionLength().asDouble() > MANY_SCALES * scale) {
            check.warn(Field.SCALE, "the mission of " + document.missionLength().plain() + mixedUnits(component));
        }
        List<String> allowed = component.allowedActions();
        if (component.mandatory().is(true) && allowed != null && allowed.isEmpty()) {
            check.warn(Field.MANDATORY, "it must be worked on, but no action is allowed, so there can be no plan");
        }
    }

    private static String mixedUnits(ComponentRow component) {
        return " is more than " + MANY_SCALES + " times the scale of "
                + component.scale().plain() + "; are they in the same unit?";
    }

    private static double ticks(double time) {
        return Math.rint(time * WorkTime.TICKS_PER_UNIT);
    }
}
