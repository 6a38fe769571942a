package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.model.Access;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Overrun;
import org.pitstop.model.Price;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** Adds structure, terms of work and timing to a seeded instance, in any mix. */
public final class RandomFeatures {
    private RandomFeatures() {}

    /** Half are plain, and half are {@link #untimed}. A third of each have {@link #withNamedPeople}. */
    public static Instance anyUntimed(long seed) {
        Random random = new Random(seed);
        int kind = random.nextInt(6000) % 6;
        Instance instance = kind % 2 == 0 ? RandomInstances.small(seed) : untimed(seed);
        return kind < 2 ? withNamedPeople(instance, random) : instance;
    }

    /** Each person gets a row with their own rate and hours. Times are put on a grid, as a site has them. */
    public static Instance withNamedPeople(Instance instance, Random random) {
        List<Crew> named = new ArrayList<>();
        for (Crew row : instance.crew()) {
            for (int i = 0; i < row.count(); i++) {
                Crew trade = random.nextInt(3) == 0 ? row : instance.crew().get(0);
                named.add(new Crew(
                                "Person " + named.size(),
                                1,
                                random.nextBoolean() ? trade.fixedCost() : Price.of(random.nextInt(20)),
                                Price.of(random.nextInt(4)),
                                random.nextBoolean() ? null : WorkTime.of(1 + random.nextInt(5)))
                        .withTrades(List.of(trade.name()))
                        .withTerms(
                                WorkTime.of(random.nextInt(4) == 0 ? 1 : 0),
                                trade.regularTime() == null ? null : WorkTime.of(1 + random.nextInt(3)),
                                trade.regularTime() == null ? null : Price.of(6)));
            }
        }
        return withActions(instance, action -> {
                    Map<String, WorkTime> rounded = new LinkedHashMap<>();
                    action.durations()
                            .forEach((trade, time) ->
                                    rounded.put(trade, WorkTime.of(Math.floor(2 * time.units() + 1) / 2)));
                    return action.withDurations(rounded);
                })
                .withCrew(named);
    }

    /** Small enough for {@link BruteForce}. A third have structure, a third terms, and a third both. */
    public static Instance untimed(long seed) {
        Random random = new Random(new SplittableRandom(seed).split().nextLong());
        Instance instance = RandomInstances.small(seed);
        int kind = random.nextInt(3);
        instance = kind == 0 ? instance : withStructure(instance, random);
        return kind == 1 ? instance : withTerms(instance, random);
    }

    public static Instance withStructure(Instance instance, Random random) {
        List<Subsystem> all = new ArrayList<>(instance.subsystems());
        if (random.nextBoolean()) {
            all.add(0, new Subsystem("Frame", 1, List.of()));
        }
        // A parent comes before its children here, so there is no circle, and the frame has a member.
        int[] parent = new int[all.size()];
        for (int s = 0; s < parent.length; s++) {
            boolean framed = s == 1 && all.get(0).components().isEmpty();
            parent[s] = s > 0 && (framed || random.nextInt(3) > 0) ? random.nextInt(random.nextBoolean() ? 1 : s) : -1;
        }
        boolean[] inStandby = new boolean[parent.length];
        for (int s = 0; s < parent.length; s++) {
            int own = s;
            List<Integer> children = IntStream.range(0, parent.length)
                    .filter(t -> parent[t] == own)
                    .boxed()
                    .toList();
            int members = all.get(s).components().size() + children.size();
            inStandby[s] = parent[s] >= 0 && inStandby[parent[s]];
            int kind = random.nextInt(4);
            double required = 1 + random.nextInt(members);
            if (kind == 0 && !inStandby[s]) {
                inStandby[s] = true;
                required = Math.max(1, members - random.nextInt(3));
                all.set(s, all.get(s).withStandby(true, new double[] {1, 0.95, 0.4}[random.nextInt(3)]));
            }
            double[] capacity = random.ints(members, 1, 6)
                    .mapToDouble(half -> kind == 1 ? half / 2.0 : 1)
                    .toArray();
            required = kind == 1
                    ? (1 + random.nextInt((int) (4 * Arrays.stream(capacity).sum()))) / 4.0
                    : required;
            List<Component> components = new ArrayList<>(all.get(s).components());
            for (int m = 0; m < members; m++) {
                if (m < components.size()) {
                    components.set(m, components.get(m).withCapacity(Amount.of(capacity[m])));
                } else {
                    int child = children.get(m - components.size());
                    all.set(child, all.get(child).withParent(all.get(s).name(), Amount.of(capacity[m])));
                }
            }
            all.set(s, all.get(s).withComponents(components).withRequired(Amount.of(required)));
        }
        Collections.shuffle(all, random);
        return instance.withSubsystems(all);
    }

    public static Instance withTerms(Instance instance, Random random) {
        List<Crew> crew = new ArrayList<>();
        for (Crew row : instance.crew()) {
            double regular = random.nextInt(8) / 2.0;
            boolean overtime = random.nextBoolean();
            crew.add(row.withTrades(
                            random.nextInt(3) == 0
                                    ? Stream.of(row.name(), "Crew 0").distinct().toList()
                                    : List.of())
                    .withTerms(
                            WorkTime.of(random.nextInt(3) == 0 ? Math.min(regular, 0.5 + random.nextInt(3)) : 0),
                            overtime ? WorkTime.of(regular) : null,
                            overtime
                                    ? row.variableCost().equals(Price.ZERO)
                                            ? Price.of(3)
                                            : Price.of(row.variableCost().amount() * (1 + random.nextInt(3)))
                                    : null));
        }
        List<Supply> supplies = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            Amount limit = random.nextInt(8) == 0 ? null : Amount.of(random.nextInt(8) / 2.0);
            supplies.add(
                    new Supply("Spare " + i, "", limit, random.nextBoolean() ? null : Price.of(random.nextInt(20))));
        }
        Instance changed = withActions(instance, action -> {
            Map<String, Amount> uses = new HashMap<>();
            supplies.stream()
                    .filter(supply -> random.nextBoolean())
                    .forEach(supply -> uses.put(supply.name(), Amount.of(random.nextInt(8) / 4.0)));
            return action.withUses(uses);
        });
        changed = changed.withSubsystems(instance.subsystems().stream()
                .map(subsystem -> random.nextInt(3) == 0
                        ? subsystem.withAccess(new Access(Price.of(random.nextInt(15))))
                        : subsystem)
                .toList());
        if (random.nextBoolean()) {
            changed = changed.withBreakLength(instance.breakLength().minus(WorkTime.of(1.5)))
                    .withOverrun(new Overrun(WorkTime.of(0.5 + random.nextInt(3)), Price.of(random.nextInt(12))));
        }
        return changed.withCrew(crew).withSupplies(supplies);
    }

    static Instance withActions(Instance instance, UnaryOperator<Action> change) {
        return instance.withActionSets(instance.actionSets().stream()
                .map(set -> new ActionSet(
                        set.name(), set.actions().stream().map(change).toList()))
                .toList());
    }
}
