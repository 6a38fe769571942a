package org.pitstop.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.model.Access;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Overrun;
import org.pitstop.model.Price;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.Step;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** Adds to a {@link SyntheticPlant} what a real site has: terms of work, a fleet, or shifts and steps. */
public final class SyntheticSite {
    private SyntheticSite() {}

    /** Overtime after two thirds of the break, an overrun, scarce spares, a price on emissions, and access. */
    public static Instance withTerms(Instance plant) {
        double hours = plant.breakLength().units();
        int size = plant.components().size();
        Instance using = RandomFeatures.withActions(
                plant,
                action -> action.withUses(Map.of(
                        "Spare", Amount.of(action.ageFactor() == 0 ? 1 : 0),
                        "CO2", Amount.of(Math.rint(action.partsCost().amount() / 50)))));
        List<Subsystem> subsystems = new ArrayList<>(plant.subsystems());
        for (int s = 0; s < subsystems.size(); s += 2) {
            subsystems.set(s, subsystems.get(s).withAccess(new Access(Price.of(300))));
        }
        return using.withSubsystems(subsystems)
                .withSupplies(List.of(
                        new Supply("Spare", "", Amount.of(Math.ceil(size / 3.0)), null),
                        new Supply("CO2", "kg", Amount.of(6.0 * size), Price.of(10))))
                .withOverrun(new Overrun(WorkTime.of(Math.ceil(hours / 4)), Price.of(400)))
                .withCrew(plant.crew().stream()
                        .map(row -> row.withTerms(
                                WorkTime.of(2),
                                WorkTime.of(Math.ceil(2 * hours / 3)),
                                Price.of(1.5 * row.variableCost().amount())))
                        .toList());
    }

    /** The subsystems are dealt into so many like units, each a series, of which all but a quarter must work. */
    public static Instance asFleet(Instance plant, int units) {
        List<Subsystem> subsystems = new ArrayList<>(List.of(new Subsystem("Fleet", units - units / 4, List.of())));
        int[] members = new int[units];
        for (int s = 0; s < plant.subsystems().size(); s++) {
            members[s % units]++;
            subsystems.add(plant.subsystems().get(s).withParent("Unit " + s % units, Amount.ONE));
        }
        for (int u = 0; u < units; u++) {
            subsystems.add(new Subsystem("Unit " + u, members[u], List.of()).withParent("Fleet", Amount.ONE));
        }
        return plant.withSubsystems(subsystems).withMissionLength(4 * plant.missionLength());
    }

    /**
     * A break of three days, worked in two shifts of eight hours. Replacing takes an unbroken lift with a crane and a wait,
     * every other subsystem is isolated and tested, and in every third each job waits for the one before.
     */
    public static Instance asTurnaround(Instance plant) {
        int size = plant.components().size();
        List<Crew> crew = new ArrayList<>();
        for (Crew row : plant.crew()) {
            crew.add(row.withShifts(shift(8 * (crew.size() % 2), 8)).withCount(Math.max(2, row.count())));
        }
        crew.add(new Crew("Crane", (size + 59) / 60, Price.of(600), Price.of(120), null).withShifts(shift(2, 12)));
        crew.add(new Crew("Operator", (size + 79) / 80, Price.ZERO, Price.of(45), null));
        Step operate = new Step("Isolate", Map.of("Operator", WorkTime.of(1)));
        List<Subsystem> subsystems = new ArrayList<>();
        for (Subsystem subsystem : plant.subsystems()) {
            List<Component> members = new ArrayList<>(subsystem.components());
            for (int c = 1; subsystems.size() % 3 == 0 && c < members.size(); c++) {
                members.set(
                        c,
                        members.get(c)
                                .withAfter(List.of(new ComponentName(
                                        subsystem.name(), members.get(c - 1).name()))));
            }
            Access access = new Access(Price.of(100), List.of(operate), List.of(new Step("Test", operate.durations())));
            subsystems.add(subsystem.withComponents(members).withAccess(subsystems.size() % 2 == 0 ? access : null));
        }
        return RandomFeatures.withActions(
                        plant, action -> action.ageFactor() > 0 ? action : action.withSteps(replacing(action)))
                .withCrew(crew)
                .withSubsystems(subsystems)
                .withBreakLength(WorkTime.of(72));
    }

    private static List<Step> replacing(Action action) {
        Map<String, WorkTime> lift = new LinkedHashMap<>();
        action.durations().keySet().forEach(trade -> lift.put(trade, WorkTime.of(1.5)));
        return List.of(
                new Step("Lift", lift, 2, Map.of("Crane", 1), true, null),
                Step.waiting("Cure", WorkTime.of(3)),
                new Step("Fit", action.durations()));
    }

    private static ShiftPattern shift(int from, int hours) {
        return new ShiftPattern(
                List.of(new ShiftPattern.Span(WorkTime.of(from), WorkTime.of(from + hours))), WorkTime.of(24));
    }
}
