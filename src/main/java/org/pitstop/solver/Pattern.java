package org.pitstop.solver;

import java.util.Arrays;
import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;

/**
 * One way to treat a whole subsystem. The arrays are read only.
 *
 * @param choices for each component of its {@link Subtree}, a place in {@link Problem#choices}
 * @param jobTypes the jobs that this implies, sorted, with repeats
 */
@SuppressWarnings("ArrayRecordComponent")
public record Pattern(byte[] choices, int[] jobTypes, double logReliability) {
    /** Rates the choices and lists their jobs. */
    public static Pattern of(Problem problem, int subsystem, byte[] choices) {
        return problem.subtree(subsystem).pattern(choices);
    }

    /** The same for any run of components, from {@code first} on, of which {@code required} must survive. */
    public static Pattern of(Problem problem, int first, int required, byte[] choices) {
        Survival[] survivals = new Survival[choices.length];
        int[] jobs = new int[choices.length];
        int count = 0;
        for (int i = 0; i < choices.length; i++) {
            Choice choice = problem.choices(first + i)[choices[i]];
            survivals[i] = choice.survival();
            if (choice.isJob()) {
                jobs[count++] = choice.jobType();
            }
        }
        Arrays.sort(jobs, 0, count);
        return new Pattern(
                choices,
                Arrays.copyOf(jobs, count),
                Reliability.atLeast(required, survivals).log());
    }
}
