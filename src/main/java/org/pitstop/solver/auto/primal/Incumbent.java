package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.Problem;

/** A feasible plan in the solver's own terms. */
public final class Incumbent {
    public final long cost;
    public final double logReliability;
    private final byte[] choices;
    private final short[] people;
    private @Nullable Plan plan;

    Incumbent(long cost, double logReliability, byte[] choices, short[] people) {
        this.cost = cost;
        this.logReliability = logReliability;
        this.choices = choices;
        this.people = people;
    }

    /** A plan from an earlier solve of the same problem. */
    public static Incumbent of(Problem problem, Plan plan) {
        int[] actions = new int[problem.components()];
        int[] people = new int[actions.length];
        Arrays.setAll(actions, plan::actionIndex);
        Arrays.setAll(people, plan::personIndex);
        Plan own = problem.evaluator().plan(actions, people);
        Incumbent incumbent = new Incumbent(problem.costOf(own), own.logReliability(), new byte[0], new short[0]);
        incumbent.plan = own;
        return incumbent;
    }

    /** Just the cost and the reliability, to save memory. It still shows what can be reached. */
    Incumbent forgotten() {
        return new Incumbent(cost, logReliability, new byte[0], new short[0]);
    }

    public boolean isWhole() {
        return plan != null || choices.length > 0;
    }

    Plan plan(Problem problem) {
        if (plan == null) {
            int[] chosen = new int[choices.length];
            int[] who = new int[choices.length];
            for (int c = 0; c < chosen.length; c++) {
                chosen[c] = choices[c];
                who[c] = people[c];
            }
            plan = problem.plan(chosen, who);
        }
        return plan;
    }
}
