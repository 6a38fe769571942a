package org.pitstop.analysis.whatif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.model.Change;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;

/** The sensitivity analysis of section 4.2 of Lima (2022), for any instance. */
public final class StandardStudy {
    private StandardStudy() {}

    /** The names are the same in every locale, because they are saved and appear in results. */
    public static List<Scenario> of(List<String> crews) {
        List<Scenario> study = new ArrayList<>(lessAndMore("Break", Quantity.BREAK_LENGTH));
        for (String crew : crews) {
            study.add(new Scenario(
                    "Everyone is " + crew,
                    new Change(Quantity.CREW_COUNT, Operation.ALL, 0, List.of(Target.crew(crew)))));
        }
        study.add(new Scenario("No imperfect actions", new Change(Quantity.IMPERFECT_ACTIONS, Operation.REMOVE, 0)));
        study.addAll(lessAndMore("Imperfect age factors", Quantity.IMPERFECT_AGE_FACTOR));
        study.add(times("Mission", Quantity.MISSION_LENGTH, 0.2));
        study.add(new Scenario("Every k at 1", new Change(Quantity.REQUIRED, Operation.SET, 1)));
        study.add(new Scenario("Every k one higher", new Change(Quantity.REQUIRED, Operation.ADD, 1)));
        study.add(new Scenario("Every k at n", new Change(Quantity.REQUIRED, Operation.ALL, 0)));
        study.addAll(lessAndMore("Shape", Quantity.SHAPE));
        study.addAll(lessAndMore("Scale", Quantity.SCALE));
        study.addAll(lessAndMore("Fixed cost", Quantity.FIXED_COST));
        study.addAll(lessAndMore("Variable cost", Quantity.VARIABLE_COST));
        return List.copyOf(study);
    }

    /** The user's scenarios, then the standard ones that they do not have yet. One with a name in use is numbered. */
    public static List<Scenario> addedTo(List<Scenario> scenarios, List<String> crews) {
        List<Scenario> all = new ArrayList<>(scenarios);
        Set<String> names = scenarios.stream().map(Scenario::name).collect(Collectors.toCollection(HashSet::new));
        for (Scenario standard : of(crews)) {
            if (scenarios.stream().noneMatch(own -> own.changes().equals(standard.changes()))) {
                String name = standard.name();
                for (int number = 2; !names.add(name); number++) {
                    name = standard.name() + " (" + number + ")";
                }
                all.add(new Scenario(name, standard.changes()));
            }
        }
        return List.copyOf(all);
    }

    private static List<Scenario> lessAndMore(String subject, Quantity quantity) {
        return List.of(times(subject, quantity, 0.5), times(subject, quantity, 1.5));
    }

    private static Scenario times(String subject, Quantity quantity, double factor) {
        return new Scenario(subject + " x" + factor, new Change(quantity, Operation.MULTIPLY, factor));
    }
}
