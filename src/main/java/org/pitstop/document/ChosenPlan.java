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
import org.pitstop.model.Action;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.State;
import org.pitstop.model.Violation;

/**
 * The plan that was decided on, by names, so that it outlives edits. The cost and the reliability are those at the time
 * of choosing, and serve only to tell that the instance has changed since.
 */
public record ChosenPlan(List<Order> jobs, double cost, double reliability) implements Attachment {
    /** One job. The person counts from 1 within the crew. */
    public record Order(String subsystem, String component, String action, String crew, int person) {}

    /**
     * The chosen plan on an instance.
     *
     * @param plan every job that can still be done as ordered; it may break a limit or a rule
     * @param lost for each other job, why it cannot
     */
    public record Check(Plan plan, List<String> lost, List<Violation> violations) {
        public boolean holds() {
            return lost.isEmpty() && violations.isEmpty();
        }
    }

    public ChosenPlan {
        jobs = List.copyOf(jobs);
    }

    public static ChosenPlan of(Plan plan) {
        return new ChosenPlan(
                plan.jobs().stream()
                        .map(job -> new Order(
                                job.subsystem().name(),
                                job.component().name(),
                                job.action().name(),
                                job.person().crew().name(),
                                job.person().number()))
                        .toList(),
                plan.cost(),
                plan.reliability());
    }

    /** Whether the plan is worth what it was when it was chosen. */
    public boolean worthTheSame(Plan plan) {
        return plan.cost() == cost && Math.abs(plan.reliability() - reliability) <= Reliability.TOLERANCE * reliability;
    }

    @Override
    public ChosenPlan follow(Renames renames) {
        Map<String, String> crews = new HashMap<>();
        return new ChosenPlan(
                jobs.stream()
                        .map(job -> {
                            Renames.Address was = new Renames.Address(job.subsystem(), job.component());
                            Renames.Address now = renames.component(was);
                            return new Order(
                                    now.subsystem(),
                                    now.component(),
                                    renames.action(was, job.action()),
                                    crews.computeIfAbsent(job.crew(), renames::crew),
                                    job.person());
                        })
                        .toList(),
                cost,
                reliability);
    }

    public Check check(Instance instance) {
        Map<Renames.Address, Integer> places = new HashMap<>();
        for (int c = 0; c < instance.components().size(); c++) {
            places.put(
                    new Renames.Address(
                            instance.subsystems().get(instance.subsystemOf(c)).name(),
                            instance.components().get(c).name()),
                    c);
        }
        int[] actions = new int[places.size()];
        int[] people = new int[actions.length];
        Arrays.fill(actions, Plan.NOTHING);
        List<String> lost = new ArrayList<>();
        for (Order job : jobs) {
            Integer component = places.get(new Renames.Address(job.subsystem(), job.component()));
            Optional<String> obstacle = component == null
                    ? Optional.of("there is no such component")
                    : place(job, component, instance, actions, people);
            obstacle.ifPresent(why -> lost.add(job.subsystem() + " / " + job.component() + ": " + why + "."));
        }
        Evaluator evaluator = new Evaluator(instance);
        Plan plan = evaluator.plan(actions, people);
        return new Check(plan, List.copyOf(lost), evaluator.violations(plan));
    }

    /** Enters the job in the two arrays, or says why it cannot be done. */
    private static Optional<String> place(Order job, int component, Instance instance, int[] actions, int[] people) {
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
        Optional<Person> person = instance.people().stream()
                .filter(one -> one.number() == job.person() && one.crew().name().equals(job.crew()))
                .findFirst();
        if (person.isEmpty()) {
            return Optional.of("the crew has no " + job.crew() + " " + job.person());
        }
        if (known.get(action.getAsInt()).duration(person.get().crew()) == null) {
            return Optional.of(job.crew() + " is not qualified for " + Names.quote(job.action()));
        }
        actions[component] = action.getAsInt();
        people[component] = person.get().index();
        return Optional.empty();
    }
}
