package org.pitstop.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;

/** Seeded instances that use every feature of the model, with many ties and zeros. */
public final class RandomInstances {
    private RandomInstances() {}

    /** Small enough for {@link BruteForce}. */
    public static Instance small(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return of(random, 2 + random.nextInt(5), 1 + random.nextInt(4), 4);
    }

    public static Instance of(Random random, int components, int crewRows, int mostPeople) {
        int grid = random.nextInt(4);
        double breakLength = time(random, grid, 4) + 2;
        List<Crew> crew = new ArrayList<>();
        int left = mostPeople;
        for (int r = 0; r < crewRows; r++) {
            int count = Math.min(
                    left, random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(Math.max(3, mostPeople / crewRows)));
            left -= count;
            WorkTime available = random.nextInt(4) == 0 ? WorkTime.of(time(random, grid, 7)) : null;
            crew.add(new Crew("Crew " + r, count, price(random, 30), price(random, 10), available));
        }
        List<ActionSet> sets = new ArrayList<>();
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            sets.add(new ActionSet("Set " + sets.size(), actions(random, grid, crew)));
        }
        List<Subsystem> subsystems = new ArrayList<>();
        for (int made = 0; made < components; ) {
            int size = Math.min(components - made, 1 + random.nextInt(4));
            List<Component> members = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                members.add(
                        i > 0 && random.nextInt(4) == 0
                                ? twin(members.get(i - 1), "C" + i)
                                : component(random, "C" + i, sets, components));
            }
            subsystems.add(new Subsystem("S" + subsystems.size(), 1 + random.nextInt(size), members));
            made += size;
        }
        double mission = new double[] {0.01, 5, 20, 20, 60, 300}[random.nextInt(6)];
        return new Instance("Random", mission, WorkTime.of(breakLength), Units.NONE, crew, sets, subsystems);
    }

    private static List<Action> actions(Random random, int grid, List<Crew> crew) {
        List<Action> actions = new ArrayList<>();
        for (State when : State.values()) {
            for (int level = random.nextInt(3); level >= 0; level--) {
                Map<String, WorkTime> durations = new LinkedHashMap<>();
                for (Crew row : crew) {
                    if (random.nextInt(6) > 0) {
                        durations.put(row.name(), WorkTime.of(random.nextInt(15) == 0 ? 0 : time(random, grid, 3.5)));
                    }
                }
                double factor = new double[] {0, 0, 0.3, 0.5, 1, random.nextDouble()}[random.nextInt(6)];
                actions.add(new Action("Level " + level, when, factor, durations, price(random, 40)));
            }
        }
        return actions;
    }

    private static Component component(Random random, String name, List<ActionSet> sets, int components) {
        ActionSet set = sets.get(random.nextInt(sets.size()));
        State state = random.nextInt(3) == 0 ? State.FAILED : State.WORKING;
        double shape = new double[] {0.7, 1, 1.5, 2, 2, 3.2, 1 + 2 * random.nextDouble()}[random.nextInt(7)];
        Weibull lifetime = new Weibull(shape, 50 + 25 * random.nextInt(8));
        List<String> allowed = null;
        if (random.nextInt(2 + 2 * components) == 0) {
            allowed = set.actions().stream()
                    .filter(action -> action.when() == state && random.nextBoolean())
                    .map(Action::name)
                    .toList();
        }
        boolean mandatory = random.nextInt(10) == 0 && (allowed == null || !allowed.isEmpty());
        return new Component(name, lifetime, 20 * random.nextInt(8), state, set.name(), mandatory, allowed);
    }

    private static Component twin(Component of, String name) {
        return new Component(
                name, of.lifetime(), of.age(), of.state(), of.actionSet(), of.mandatory(), of.allowedActions());
    }

    /** In whole units, tenths, thirds, or on no common grid. */
    private static double time(Random random, int grid, double most) {
        double perUnit = new double[] {1, 10, 3, 10_000}[grid];
        return Math.ceil(random.nextDouble() * most * perUnit) / perUnit;
    }

    private static Price price(Random random, int most) {
        return switch (random.nextInt(6)) {
            case 0 -> Price.ZERO;
            case 1 -> Price.of(random.nextDouble() * most);
            default -> Price.of(random.nextInt(most + 1));
        };
    }
}
