package org.pitstop.solver.avns;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.Problem;

/** A feasible plan as the front keeps it: the two arrays of Figure 4 of Lima (2022), and each subsystem's rating. */
final class Solution {
    final byte[] choices;
    final short[] people;
    final double[] subsystemLog;

    /** Whether SCIP has had its turn at the people. */
    boolean restaffed;

    private @Nullable Plan plan;

    Solution(byte[] choices, short[] people, double[] subsystemLog) {
        this.choices = choices;
        this.people = people;
        this.subsystemLog = subsystemLog;
    }

    int[] chosen() {
        return IntStream.range(0, choices.length).map(c -> choices[c]).toArray();
    }

    Plan plan(Problem problem) {
        if (plan == null) {
            plan = problem.plan(
                    chosen(),
                    IntStream.range(0, people.length).map(c -> people[c]).toArray());
        }
        return plan;
    }
}
