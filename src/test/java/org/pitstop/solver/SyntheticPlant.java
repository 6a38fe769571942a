package org.pitstop.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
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

/**
 * Seeded process plants of any size. The crew has time for about half of all replacements, and the mission is as long
 * as makes the plant, left alone, about as likely to fail as not.
 *
 * @param stepsPerHour durations are whole steps: 4 for quarter hours, 10,000 for no common grid
 * @param shapes the k and n of the subsystems to draw from
 */
public record SyntheticPlant(int components, int crews, double breakHours, int stepsPerHour, List<Shape> shapes) {
    public record Shape(int required, int size) {}

    public static final List<Shape> USUAL = List.of(
            new Shape(1, 1),
            new Shape(1, 2),
            new Shape(1, 3),
            new Shape(2, 3),
            new Shape(2, 4),
            new Shape(3, 4),
            new Shape(4, 5));

    private static final int EQUIPMENT_TYPES = 8;
    private static final double[] AGE_FACTORS = {0.7, 0.35, 0};

    public static SyntheticPlant of(int components) {
        return new SyntheticPlant(components, 4, 48, 4, USUAL);
    }

    public Instance generate(long seed) {
        Random random = new Random(seed);
        double[] pace = random.doubles(crews, 0.6, 1.6).toArray();
        List<Crew> crew = new ArrayList<>();
        int each = (int) Math.ceil(2.4 * components / breakHours / crews);
        for (int r = 0; r < crews; r++) {
            Price wage = Price.of(Math.rint(random.nextDouble(45, 65) / Math.pow(pace[r], 1.3)));
            crew.add(new Crew("Crew " + (r + 1), each, Price.of(10.0 * random.nextInt(8, 50)), wage, null));
        }
        List<ActionSet> sets = new ArrayList<>();
        for (int i = 1; i <= EQUIPMENT_TYPES; i++) {
            sets.add(new ActionSet("Type " + i, actions(random, crew, pace)));
        }
        List<Subsystem> subsystems = new ArrayList<>();
        for (int made = 0; made < components; ) {
            Shape shape = shapes.get(random.nextInt(shapes.size()));
            int size = Math.min(shape.size(), components - made);
            subsystems.add(subsystem(random, "S" + (subsystems.size() + 1), Math.min(shape.required(), size), size));
            made += size;
        }
        String name = "Synthetic plant, " + components + " components";
        return new Instance(
                name, 12_000.0 / (components + 20), WorkTime.of(breakHours), Units.NONE, crew, sets, subsystems);
    }

    private List<Action> actions(Random random, List<Crew> crew, double[] pace) {
        double hours = random.nextDouble(2, 8);
        double parts = random.nextDouble(200, 3000);
        int sure = random.nextInt(crews);
        boolean[] qualified = new boolean[crews];
        for (int r = 0; r < crews; r++) {
            qualified[r] = r == sure || random.nextDouble() < 0.6;
        }
        List<Action> actions = new ArrayList<>();
        for (State when : State.values()) {
            for (int level = 0; level < AGE_FACTORS.length; level++) {
                double depth = (level + 1.0) / AGE_FACTORS.length;
                Map<String, WorkTime> durations = new LinkedHashMap<>();
                for (int r = 0; r < crews; r++) {
                    double time = hours * depth * pace[r] * random.nextDouble(0.85, 1.15);
                    if (qualified[r]) {
                        durations.put(crew.get(r).name(), WorkTime.of(Math.ceil(time * stepsPerHour) / stepsPerHour));
                    }
                }
                double factor = when == State.FAILED && level == 0 ? 1 : AGE_FACTORS[level];
                Price cost = Price.of(5 * Math.rint(parts * Math.pow(depth, 2.5) / 5));
                actions.add(new Action("Level " + (level + 1), when, factor, durations, cost));
            }
        }
        return actions;
    }

    private static Subsystem subsystem(Random random, String name, int required, int size) {
        String set = "Type " + (1 + random.nextInt(EQUIPMENT_TYPES));
        // Equipment with no spare is built to last.
        double scale = random.nextDouble(600, 2000) * (required == size ? 3 : 1);
        List<Component> members = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            Weibull lifetime = new Weibull(random.nextDouble(1.5, 3.5), scale * random.nextDouble(0.8, 1.2));
            State state = random.nextDouble() < 0.08 ? State.FAILED : State.WORKING;
            members.add(new Component(
                    name + "/" + i, lifetime, Math.rint(scale * random.nextDouble(0.1, 0.9)), state, set, false, null));
        }
        return new Subsystem(name, required, members);
    }

    /** One row for each person, with a rate within 15% of their trade's, and a third to all of the break to give. */
    public static Instance withNamedPeople(Instance plant, long seed) {
        Random random = new Random(seed);
        List<Crew> rows = new ArrayList<>();
        for (Crew trade : plant.crew()) {
            for (int i = 1; i <= trade.count(); i++) {
                Price rate = Price.of(Math.rint(trade.variableCost().amount() * (0.85 + 0.3 * random.nextDouble())));
                WorkTime hours = WorkTime.of(Math.ceil(plant.breakLength().units() * (2 + random.nextInt(5)) / 6));
                rows.add(new Crew(trade.name() + " " + i, 1, trade.fixedCost(), rate, hours)
                        .withTrades(List.of(trade.name())));
            }
        }
        return plant.withCrew(rows);
    }
}
