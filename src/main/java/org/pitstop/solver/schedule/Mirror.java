package org.pitstop.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.model.Access;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.Step;
import org.pitstop.model.Subsystem;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.Problem;

/** An instance with time running backward from its horizon, for the backward pass of forward-backward improvement. */
final class Mirror {
    private Mirror() {}

    static Instance of(Problem problem) {
        Instance instance = problem.instance();
        List<Crew> crew = new ArrayList<>();
        for (int r = 0; r < instance.crew().size(); r++) {
            WorkCalendar calendar =
                    instance.calendar(r).mirrored(instance.horizon().ticks());
            List<ShiftPattern.Span> shifts = IntStream.range(0, calendar.periods())
                    .mapToObj(i -> new ShiftPattern.Span(new WorkTime(calendar.from(i)), new WorkTime(calendar.to(i))))
                    .toList();
            crew.add(instance.crew().get(r).withShifts(new ShiftPattern(shifts, null)));
        }
        List<ActionSet> sets = instance.actionSets().stream()
                .map(set -> new ActionSet(
                        set.name(),
                        set.actions().stream()
                                .map(action -> action.withSteps(reversed(action.work())))
                                .toList()))
                .toList();
        List<Subsystem> subsystems = new ArrayList<>();
        int next = 0;
        for (Subsystem subsystem : instance.subsystems()) {
            List<Component> components = new ArrayList<>();
            for (Component component : subsystem.components()) {
                components.add(
                        component.withAfter(Arrays.stream(problem.network().successors(next++))
                                .mapToObj(instance::nameOf)
                                .toList()));
            }
            Access access = subsystem.access();
            subsystems.add(subsystem
                    .withComponents(components)
                    .withAccess(
                            access == null
                                    ? null
                                    : new Access(access.cost(), reversed(access.close()), reversed(access.open()))));
        }
        return new Instance(
                instance.name(),
                instance.missionLength(),
                instance.breakLength(),
                instance.units(),
                crew,
                sets,
                subsystems,
                instance.overrun(),
                instance.supplies(),
                null);
    }

    private static List<Step> reversed(List<Step> steps) {
        List<Step> backward = new ArrayList<>(steps);
        Collections.reverse(backward);
        return backward;
    }
}
