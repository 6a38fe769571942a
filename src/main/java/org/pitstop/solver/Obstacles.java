package org.pitstop.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Step;
import org.pitstop.model.Structure;
import org.pitstop.model.Supply;
import org.pitstop.model.Task;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.network.ActivityNetwork;
import org.pitstop.solver.network.TeamOption;

/** Says why a job cannot be done even on its own. Each reason is a clause, to follow "but" or "and". */
public final class Obstacles {
    private Obstacles() {}

    /** Why no action can be done on the component. */
    static String of(Problem problem, int c) {
        Instance instance = problem.instance();
        Component component = instance.components().get(c);
        List<Action> allowed =
                instance.actionsOf(c).stream().filter(component::allows).toList();
        if (allowed.isEmpty()) {
            return component.allowedActions() != null
                    ? "its rules allow no action"
                    : "action set " + component.actionSet() + " has no action for a "
                            + (component.working() ? "working" : "failed") + " component";
        }
        return instance.timed()
                        || allowed.stream()
                                .anyMatch(action ->
                                        lackingSupply(instance, action).isPresent())
                ? allowed.stream()
                        .map(action -> of(problem, c, action))
                        .distinct()
                        .limit(3)
                        .collect(Collectors.joining(", and "))
                : lackingPerson(instance, allowed);
    }

    /** For an action that is not among the component's {@link Problem#choices}. */
    public static String of(Problem problem, int component, Action action) {
        Instance instance = problem.instance();
        return lackingSupply(instance, action)
                .orElseGet(() -> instance.timed()
                        ? lackingTeamOrTime(problem, component, action)
                        : lackingPerson(instance, List.of(action)));
    }

    private static Optional<String> lackingSupply(Instance instance, Action action) {
        return instance.supplies().stream()
                .filter(supply -> !supply.allows(action.uses().getOrDefault(supply.name(), Amount.ZERO)))
                .map(supply -> action.name() + " uses " + action.uses().get(supply.name()) + " of " + supply.name()
                        + ", of which " + inStock(supply))
                .findFirst();
    }

    /** "there is 1", for a supply that has a limit. */
    public static String inStock(Supply supply) {
        Amount limit = Objects.requireNonNull(supply.limit());
        return limit.equals(Amount.ZERO)
                ? "there is none"
                : (limit.equals(Amount.ONE) || !supply.unit().isEmpty() ? "there is " : "there are ") + limit;
    }

    private static String lackingPerson(Instance instance, List<Action> actions) {
        String nearest = "nobody who is available is qualified to work on it";
        long leastOver = Long.MAX_VALUE;
        for (Action action : actions) {
            for (Crew crew : instance.crew()) {
                WorkTime time = action.duration(crew);
                WorkTime limit = crew.timeLimit(instance.horizon());
                if (time != null && crew.count() > 0 && time.minus(limit).ticks() < leastOver) {
                    leastOver = time.minus(limit).ticks();
                    nearest = action.name() + " takes " + crew.name() + " " + time(instance, time.ticks())
                            + ", which is " + time(instance, leastOver) + " more than they have";
                }
            }
        }
        return nearest;
    }

    private static String lackingTeamOrTime(Problem problem, int component, Action action) {
        Instance instance = problem.instance();
        ActivityNetwork network = problem.network();
        String name = instance.components().get(component).name();
        Map<String, List<Activity>> chains = new LinkedHashMap<>(Map.of(name, network.of(action)));
        for (int s = instance.subsystemOf(component);
                s != Structure.SYSTEM;
                s = instance.structure().parent(s)) {
            List<Activity> access = new ArrayList<>(network.of(Task.opening(s), Plan.NOTHING));
            access.addAll(network.of(Task.closing(s), Plan.NOTHING));
            chains.merge(
                    instance.subsystems().get(s).name(),
                    access,
                    (one, other) -> Stream.concat(one.stream(), other.stream()).toList());
        }
        long least = 0;
        for (Map.Entry<String, List<Activity>> chain : chains.entrySet()) {
            for (Activity activity : chain.getValue()) {
                if (activity.optimistic().isEmpty()) {
                    return lackingTeam(instance, activity, chain.getKey());
                }
                least += activity.optimistic().stream()
                        .mapToLong(TeamOption::length)
                        .min()
                        .orElseThrow();
            }
        }
        long release = network.release(component);
        boolean waits = release > network.openedBy(instance.subsystemOf(component));
        String what = action.name() + " on " + name + " takes at least " + time(instance, least)
                + (chains.values().stream().mapToInt(List::size).sum()
                                > network.of(action).size()
                        ? " with opening and closing"
                        : "");
        if (waits) {
            return what
                    + (release == WorkCalendar.NEVER
                            ? ", and waits for jobs that do not end in time"
                            : ", and waits for other jobs until " + time(instance, release) + " of "
                                    + time(instance, instance.horizon().ticks()));
        }
        return least > instance.horizon().ticks()
                ? what + ", which is "
                        + time(instance, least - instance.horizon().ticks()) + " more than the break allows"
                : what + ", and its steps do not fit their teams' shifts, in order, within "
                        + time(instance, instance.horizon().ticks());
    }

    private static String lackingTeam(Instance instance, Activity activity, String place) {
        Step step = activity.step();
        Map.Entry<String, WorkTime> quickest = step.durations().entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .orElse(null);
        if (quickest == null) {
            return "no trade has a time for " + step.name() + " on " + place;
        }
        Map<String, Integer> seats = step.seats(quickest.getKey());
        String team = seats.entrySet().stream()
                .map(seat -> seat.getValue() + " " + seat.getKey())
                .collect(Collectors.joining(" and "));
        String needs = step.name() + " on " + place + " needs " + team + " for "
                + time(instance, quickest.getValue().ticks());
        if (!activity.hasPeople()) {
            return needs + "; there are not so many people with the trades and the time";
        }
        boolean alone = seats.values().stream().mapToInt(Integer::intValue).sum() == 1;
        return needs + (step.unbroken() ? " unbroken" : "")
                + (alone ? "; they are on shift for " : "; they are together for ")
                + time(instance, activity.longestTogether().ticks()) + " at most";
    }

    /** With the instance's unit of work. */
    public static String time(Instance instance, long ticks) {
        String unit = instance.units().work();
        return new WorkTime(ticks) + " " + (unit.isEmpty() ? "time units" : unit);
    }
}
