package org.pitstop.analysis.whatif;

import java.util.List;
import java.util.Optional;
import org.pitstop.model.Action;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/** Carries plans over to a variant of their instance: one with the same components and crew rows, in the same order. */
final class Transfer {
    private static final int GONE = -2;

    private final Instance to;
    private final Evaluator evaluator;

    Transfer(Instance to) {
        this.to = to;
        evaluator = new Evaluator(to);
    }

    /** The same jobs by the same people, if that is feasible. A crew's people are alike, so they are renumbered. */
    Optional<Plan> of(Plan plan) {
        if (to.timed() || plan.instance().timed()) {
            return evaluator.adopt(plan);
        }
        int[] newPerson = people(plan);
        int[] actions = new int[to.components().size()];
        int[] people = new int[actions.length];
        for (int c = 0; c < actions.length; c++) {
            Action action = plan.action(c);
            actions[c] = action == null ? Plan.NOTHING : place(action, c, plan.actionIndex(c));
            people[c] = action == null ? Plan.NOTHING : newPerson[plan.personIndex(c)];
            if (actions[c] == GONE || people[c] == GONE) {
                return Optional.empty();
            }
        }
        return Optional.of(evaluator.plan(actions, people))
                .filter(moved -> evaluator.violations(moved).isEmpty());
    }

    List<Plan> ofAll(List<Plan> plans) {
        return plans.stream().flatMap(plan -> of(plan).stream()).toList();
    }

    /** Actions are only ever removed, so one can only have moved up its list. */
    private int place(Action action, int component, int was) {
        List<Action> actions = to.actionsOf(component);
        for (int a = Math.min(was, actions.size() - 1); a >= 0; a--) {
            if (actions.get(a).when() == action.when() && actions.get(a).name().equals(action.name())) {
                return a;
            }
        }
        return GONE;
    }

    private int[] people(Plan plan) {
        Instance from = plan.instance();
        boolean[] hired = new boolean[from.people().size()];
        for (int c = 0; c < from.components().size(); c++) {
            if (plan.personIndex(c) != Plan.NOTHING) {
                hired[plan.personIndex(c)] = true;
            }
        }
        int[] moved = new int[hired.length];
        for (int crew = 0; crew < from.crew().size(); crew++) {
            int next = to.firstPerson(crew);
            for (int p = from.firstPerson(crew); p < from.firstPerson(crew + 1); p++) {
                moved[p] = hired[p] && next < to.firstPerson(crew + 1) ? next++ : GONE;
            }
        }
        return moved;
    }
}
