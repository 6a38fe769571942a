package org.pitstop.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.model.Action;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.State;
import org.pitstop.model.Task;

/** Finds in an instance the components, actions and people that a saved plan names. */
final class OrderMatcher {
    private record Name(String crew, int number) {}

    private final Instance instance;
    private final Map<Name, Person> people = new HashMap<>();
    private final int[] actions;
    private final int[] doers;
    private final List<ScheduledStep> steps = new ArrayList<>();
    private final List<String> lost = new ArrayList<>();

    OrderMatcher(Instance instance) {
        this.instance = instance;
        instance.people().forEach(person -> people.put(new Name(person.crew().name(), person.number()), person));
        actions = new int[instance.components().size()];
        doers = new int[actions.length];
        Arrays.fill(actions, Plan.NOTHING);
    }

    ChosenPlan.Check match(ChosenPlan saved) {
        for (ChosenPlan.Order job : saved.jobs()) {
            ComponentName name = new ComponentName(job.subsystem(), job.component());
            OptionalInt component = instance.componentNamed(name);
            Optional<String> obstacle =
                    component.isEmpty() ? Optional.of("there is no such component") : place(job, component.getAsInt());
            obstacle.ifPresent(why -> lost.add(name.label() + ": " + why + "."));
        }
        Evaluator evaluator = new Evaluator(instance);
        if (instance.timed()) {
            for (ChosenPlan.AccessOrder order : saved.access()) {
                instance.structure().subsystemNamed(order.subsystem()).ifPresent(s -> {
                    schedule(Task.opening(s), order.open());
                    schedule(Task.closing(s), order.close());
                });
            }
        }
        Plan plan = instance.timed() ? evaluator.plan(actions, new Schedule(steps)) : evaluator.plan(actions, doers);
        return new ChosenPlan.Check(plan, List.copyOf(lost), evaluator.violations(plan));
    }

    /** Enters the job, or says why it cannot be done. */
    private Optional<String> place(ChosenPlan.Order job, int component) {
        if (actions[component] != Plan.NOTHING) {
            return Optional.of("it has two jobs, and may have only one");
        }
        State state = instance.components().get(component).state();
        List<Action> known = instance.actionsOf(component);
        OptionalInt action = IntStream.range(0, known.size())
                .filter(a ->
                        known.get(a).name().equals(job.action()) && known.get(a).when() == state)
                .findFirst();
        if (action.isEmpty()) {
            return Optional.of("there is no action " + Names.quote(job.action()) + " for it while it is "
                    + state.name().toLowerCase(Locale.ROOT));
        }
        if (!instance.timed()) {
            Person person = people.get(new Name(job.crew(), job.person()));
            if (person == null) {
                return Optional.of("the crew has no " + job.crew() + " " + job.person());
            }
            if (known.get(action.getAsInt()).duration(person.crew()) == null) {
                return Optional.of(job.crew() + " is not qualified for " + Names.quote(job.action()));
            }
            doers[component] = person.index();
        }
        actions[component] = action.getAsInt();
        schedule(Task.job(component), job.steps());
        return Optional.empty();
    }

    /** A step that the work no longer has is left out, and so is a person who is gone. The checker finds what is then amiss. */
    private void schedule(Task task, List<ChosenPlan.StepOrder> ordered) {
        int count =
                Math.min(ordered.size(), task.work(instance, c -> actions[c]).size());
        for (int place = 0; place < count; place++) {
            ChosenPlan.StepOrder step = ordered.get(place);
            List<Seat> team = step.people().stream()
                    .flatMap(worker -> Stream.ofNullable(people.get(new Name(worker.crew(), worker.person())))
                            .map(person -> new Seat(person.index(), worker.trade())))
                    .toList();
            steps.add(new ScheduledStep(
                    task, place, step.start().ticks(), step.end().ticks(), team));
        }
    }
}
