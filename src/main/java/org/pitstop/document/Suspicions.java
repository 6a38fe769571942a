package org.pitstop.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.model.WorkTime;

/** Warns of what is legal but probably a slip. An unfinished cell reads as NaN, fails every test, and so warns of nothing. */
final class Suspicions {
    /** Even at a constant failure rate, fewer than 1 in 100 units live this many times their scale. */
    private static final int MANY_SCALES = 5;

    /** Steeper than wear is in practice, and what a misread decimal mark gives. */
    private static final int STEEP_SHAPE = 50;

    private final Document document;
    /** The longest that each crew with anyone in it can work. */
    private final Map<String, Double> timeLimits = new HashMap<>();

    Suspicions(Document document) {
        this.document = document;
        List<String> keys = Names.keys(document.crew());
        double breakLength = document.breakLength().asDouble();
        for (int r = 0; r < keys.size(); r++) {
            CrewRow crew = document.crew().get(r);
            if (crew.count().asDouble() != 0) {
                timeLimits.put(
                        keys.get(r),
                        crew.availableTime().isBlank()
                                ? breakLength
                                : Math.min(breakLength, crew.availableTime().asDouble()));
            }
        }
    }

    void check(ActionRow action, RowCheck check) {
        List<String> qualified = action.durations().keySet().stream()
                .filter(timeLimits::containsKey)
                .toList();
        if (qualified.isEmpty()) {
            check.warn(Field.NAME, "nobody can do it; give it a duration for a crew that has someone in it");
        } else if (qualified.stream()
                .allMatch(
                        crew -> ticks(action.duration(crew).asDouble()) > ticks(timeLimits.getOrDefault(crew, 0.0)))) {
            check.warn(
                    Field.NAME,
                    "it takes longer than anyone who can do it has, so no plan will use it; check its durations against the break");
        }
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
