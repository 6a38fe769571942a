package org.pitstop.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pitstop.model.Action;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;

/** The changes that can be made to a plan by hand. */
public final class Adjustments {
    private Adjustments() {}

    /** The places of the actions that suit the component's state and that somebody is qualified for, rules aside. */
    public static List<Integer> actions(Instance instance, int component) {
        List<Action> all = instance.actionsOf(component);
        return IntStream.range(0, all.size())
                .filter(a -> all.get(a).when()
                                == instance.components().get(component).state()
                        && (instance.timed() || !qualified(instance, all.get(a)).isEmpty()))
                .boxed()
                .toList();
    }

    /** Those who may do the action, or if it has steps, lead its first step of work. */
    public static List<Person> qualified(Instance instance, Action action) {
        Set<String> trades = action.work().stream()
                .filter(step -> !step.isWait())
                .findFirst()
                .map(step -> step.durations().keySet())
                .orElse(Set.of());
        return instance.people().stream()
                .filter(person -> !Collections.disjoint(person.crew().trades(), trades))
                .toList();
    }

    /**
     * Changes an untimed plan to one of {@link #actions}, or to {@link Plan#NOTHING}. A job stays with its person if they are qualified. A
     * new one goes to whoever has time for it and adds the least cost.
     */
    public static Plan withAction(Plan plan, int component, int action, Evaluator evaluator) {
        if (action == Plan.NOTHING) {
            return evaluator.change(plan, component, action, Plan.NOTHING);
        }
        Instance instance = plan.instance();
        Action work = instance.actionsOf(component).get(action);
        Map<Person, WorkTime> loads = plan.loads();
        Function<Person, WorkTime> duration = person -> Objects.requireNonNull(work.duration(person.crew()));
        Person best = Collections.min(
                qualified(instance, work),
                Comparator.comparing((Person person) -> person.index() != plan.personIndex(component))
                        .thenComparing(person -> loads.getOrDefault(person, WorkTime.ZERO)
                                        .plus(duration.apply(person))
                                        .compareTo(instance.timeLimit(person))
                                > 0)
                        .thenComparingDouble(person ->
                                person.crew().wage(duration.apply(person)).amount()
                                        + (loads.containsKey(person)
                                                ? 0
                                                : person.crew().fixedCost().amount())));
        return evaluator.change(plan, component, action, best.index());
    }
}
