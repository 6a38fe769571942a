package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a plan's components, actions and people by name in an evaluator's instance. */
final class Adoption {
    private static final int GONE = -2;

    private final Evaluator evaluator;
    private final Plan plan;
    private final Instance from;
    private final Instance to;
    private final Map<String, Integer> crewRows = new HashMap<>();

    Adoption(Evaluator evaluator, Plan plan) {
        this.evaluator = evaluator;
        this.plan = plan;
        from = plan.instance();
        to = evaluator.instance();
        for (int r = 0; r < to.crew().size(); r++) {
            crewRows.put(to.crew().get(r).name(), r);
        }
    }

    /** Empty if something that the plan names is gone. It may not be feasible. */
    Optional<Plan> plan() {
        int[] actions = new int[to.components().size()];
        int[] people = new int[actions.length];
        Arrays.fill(actions, Plan.NOTHING);
        for (int old = 0; old < from.components().size(); old++) {
            Action action = plan.action(old);
            if (action != null) {
                int c = component(old);
                if (c == GONE) {
                    return Optional.empty();
                }
                actions[c] = action(c, action);
                people[c] = person(plan.personIndex(old));
                if (actions[c] == GONE || !(to.timed() || isQualified(c, actions[c], people[c]))) {
                    return Optional.empty();
                }
            }
        }
        return to.timed()
                ? schedule().map(schedule -> evaluator.plan(actions, schedule))
                : Optional.of(evaluator.plan(actions, people));
    }

    private boolean isQualified(int component, int action, int person) {
        return person != GONE
                && to.actionsOf(component)
                                .get(action)
                                .duration(to.people().get(person).crew())
                        != null;
    }

    private Optional<Schedule> schedule() {
        List<ScheduledStep> steps = new ArrayList<>();
        for (ScheduledStep step : plan.schedule().steps()) {
            Task task = step.task();
            int index = task.kind() == Task.Kind.JOB
                    ? component(task.index())
                    : to.structure().subsystemNamed(task.place(from)).orElse(GONE);
            List<Seat> team = step.team().stream()
                    .map(seat -> new Seat(person(seat.person()), seat.trade()))
                    .toList();
            if (index == GONE || team.stream().anyMatch(seat -> seat.person() == GONE)) {
                return Optional.empty();
            }
            boolean same = index == task.index() && team.equals(step.team());
            steps.add(
                    same
                            ? step
                            : new ScheduledStep(
                                    new Task(task.kind(), index),
                                    step.place(),
                                    step.startTicks(),
                                    step.endTicks(),
                                    team));
        }
        return Optional.of(new Schedule(steps));
    }

    private int component(int old) {
        ComponentName name = from.nameOf(old);
        return old < to.components().size() && to.nameOf(old).equals(name)
                ? old
                : to.componentNamed(name).orElse(GONE);
    }

    private int action(int component, Action old) {
        List<Action> actions = to.actionsOf(component);
        for (int a = 0; a < actions.size(); a++) {
            if (actions.get(a).when() == old.when() && actions.get(a).name().equals(old.name())) {
                return a;
            }
        }
        return GONE;
    }

    private int person(int old) {
        if (old == Plan.NOTHING) {
            return GONE;
        }
        Person person = from.people().get(old);
        Integer row = crewRows.get(person.crew().name());
        return row == null || person.number() > to.crew().get(row).count()
                ? GONE
                : to.firstPerson(row) + person.number() - 1;
    }
}
