package org.pitstop.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.pitstop.model.Access;
import org.pitstop.model.Component;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Price;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.Step;
import org.pitstop.model.Subsystem;
import org.pitstop.model.WorkTime;

/** Seeded timed instances in whole units, with every feature in any mix. */
public final class RandomSchedules {
    private static final List<String> TRADES = List.of("Fitter", "Rigger");

    private RandomSchedules() {}

    /** Small enough for {@link ExhaustiveSchedules}. */
    public static Instance tiny(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return of(random, 2 + random.nextInt(2), 3, 5 + random.nextInt(5));
    }

    public static Instance of(Random random, int components, int people, int breakLength) {
        Instance instance = RandomInstances.of(random, components, 2, people).withBreakLength(WorkTime.of(breakLength));
        instance = random.nextBoolean() ? RandomFeatures.withStructure(instance, random) : instance;
        instance = random.nextBoolean() ? RandomFeatures.withTerms(instance, random) : instance;
        List<Crew> crew = instance.crew().stream()
                .map(row -> row.withCount(Math.max(1, row.count()))
                        .withTrades(random.nextBoolean() ? TRADES : List.of(TRADES.get(random.nextInt(2))))
                        .withShifts(shifts(random)))
                .toList();
        instance = RandomFeatures.withActions(
                instance, action -> action.withSteps(steps(random, random.nextInt(3) == 0 ? 2 : 1)));
        List<Subsystem> subsystems = new ArrayList<>();
        List<ComponentName> earlier = new ArrayList<>();
        boolean hasAccess = false;
        for (Subsystem subsystem : instance.subsystems()) {
            List<Component> members = new ArrayList<>();
            for (Component component : subsystem.components()) {
                members.add(
                        earlier.isEmpty() || random.nextBoolean()
                                ? component
                                : component.withAfter(List.of(earlier.get(random.nextInt(earlier.size())))));
                earlier.add(new ComponentName(subsystem.name(), component.name()));
            }
            boolean opens = random.nextInt(hasAccess ? 8 : 3) == 0;
            hasAccess |= opens;
            Access access = opens
                    ? new Access(
                            Price.of(random.nextInt(5)),
                            steps(random, random.nextInt(2)),
                            steps(random, random.nextInt(2)))
                    : subsystem.access();
            subsystems.add(subsystem.withComponents(members).withAccess(access));
        }
        return instance.withCrew(crew).withSubsystems(subsystems);
    }

    private static ShiftPattern shifts(Random random) {
        int from = random.nextInt(2);
        int to = from + 1 + random.nextInt(3);
        return random.nextBoolean()
                ? null
                : new ShiftPattern(
                        List.of(new ShiftPattern.Span(WorkTime.of(from), WorkTime.of(to))),
                        WorkTime.of(to + random.nextInt(2)));
    }

    private static List<Step> steps(Random random, int count) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, WorkTime> durations = new LinkedHashMap<>();
            for (int leads = random.nextInt(3); leads >= 0; leads--) {
                durations.put(
                        TRADES.get(random.nextInt(2)),
                        WorkTime.of(random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3)));
            }
            Map<String, Integer> with = random.nextInt(5) == 0 ? Map.of(TRADES.get(random.nextInt(2)), 1) : Map.of();
            steps.add(
                    random.nextInt(8) == 0
                            ? Step.waiting("Cure", WorkTime.of(1 + random.nextInt(2)))
                            : new Step(
                                    "Step " + i,
                                    durations,
                                    random.nextInt(7) == 0 ? 2 : 1,
                                    with,
                                    random.nextInt(4) == 0,
                                    null));
        }
        return steps;
    }
}
