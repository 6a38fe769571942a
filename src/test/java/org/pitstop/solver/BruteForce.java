package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.pitstop.model.Action;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;

/** The exact front by trying every action and every person on every component. It shares nothing with any solver. */
public final class BruteForce {
    private final Instance instance;
    private final Evaluator evaluator;
    private final int[] actions;
    private final int[] people;
    private final long[] loads;
    private final List<Plan> best = new ArrayList<>();

    private BruteForce(Instance instance) {
        this.instance = instance;
        evaluator = new Evaluator(instance);
        actions = new int[instance.components().size()];
        people = new int[actions.length];
        loads = new long[instance.people().size()];
    }

    public static Front front(Instance instance) {
        BruteForce search = new BruteForce(instance);
        search.extend(0);
        return Front.of(search.best);
    }

    /** Asserts that every plan found is feasible, and that the two fronts have the same points. */
    public static void assertSameFront(Front found, Front exact) {
        assertFeasible(found);
        assertThat(found.plans().stream().map(Plan::cost).toList())
                .isEqualTo(exact.plans().stream().map(Plan::cost).toList());
        for (int i = 0; i < exact.size(); i++) {
            assertThat(found.get(i).covers(exact.get(i)) && exact.get(i).covers(found.get(i)))
                    .as("%s is %s", found.get(i), exact.get(i))
                    .isTrue();
        }
    }

    public static void assertFeasible(Front front) {
        if (!front.isEmpty()) {
            Evaluator evaluator = new Evaluator(front.get(0).instance());
            front.plans().forEach(plan -> assertThat(evaluator.violations(plan)).isEmpty());
        }
    }

    private void extend(int c) {
        if (c == actions.length) {
            Plan plan = evaluator.plan(actions, people);
            if (best.stream().noneMatch(other -> other.covers(plan))
                    && evaluator.violations(plan).isEmpty()) {
                best.removeIf(plan::covers);
                best.add(plan);
            }
            return;
        }
        actions[c] = Plan.NOTHING;
        extend(c + 1);
        for (int a = 0; a < instance.actionsOf(c).size(); a++) {
            Action action = instance.actionsOf(c).get(a);
            for (Person person : instance.people()) {
                WorkTime time = action.duration(person.crew());
                if (time != null
                        && instance.components().get(c).allows(action)
                        && loads[person.index()] + time.ticks()
                                <= instance.timeLimit(person).ticks()) {
                    actions[c] = a;
                    people[c] = person.index();
                    loads[person.index()] += time.ticks();
                    extend(c + 1);
                    loads[person.index()] -= time.ticks();
                }
            }
        }
    }
}
