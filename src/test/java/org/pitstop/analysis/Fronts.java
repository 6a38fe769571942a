package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;

/** Fronts with points of a test's choosing: one failed component, and an action for each point. */
public final class Fronts {
    private static final double MISSION = 1e-4;
    private static final double AGE = 1e5;

    private Fronts() {}

    /** Cost, reliability, cost, reliability, and so on. */
    public static Front of(double... points) {
        List<Action> actions = new ArrayList<>();
        for (int i = 0; i < points.length; i += 2) {
            // With shape 2 and scale 1, the mission's hazard is 2 A U + U^2.
            double age = (-Math.log(points[i + 1]) - MISSION * MISSION) / (2 * MISSION);
            actions.add(new Action(
                    "A" + i, State.FAILED, age / AGE, Map.of("Fitter", WorkTime.of(1)), Price.of(points[i])));
        }
        Evaluator evaluator = new Evaluator(new Instance(
                "Points",
                MISSION,
                WorkTime.of(1),
                Units.NONE,
                List.of(new Crew("Fitter", 1, Price.ZERO, Price.ZERO, null)),
                List.of(new ActionSet("Set", actions)),
                List.of(new Subsystem(
                        "S", 1, List.of(new Component("C", new Weibull(2, 1), AGE, State.FAILED, "Set"))))));
        return Front.of(IntStream.range(0, actions.size())
                .mapToObj(a -> evaluator.plan(new int[] {a}, new int[] {0}))
                .toList());
    }
}
