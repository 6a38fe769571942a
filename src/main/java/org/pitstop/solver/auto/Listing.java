package org.pitstop.solver.auto;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pitstop.solver.Choice;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/** Decides which subsystems have their patterns listed, so that listing stays within a number of patterns in all. */
final class Listing {
    /** A subsystem with this few is always listed: pricing it as wide would cost more. */
    private static final int FEW = 300;

    /** Partial patterns allowed for each pattern expected, as several may share a multiset of jobs. */
    private static final int RIVALS = 16;

    private final Problem problem;
    private final Run run;
    private final double[] expected;
    private final double most;

    Listing(Problem problem, long total, Run run) {
        this.problem = problem;
        this.run = run;
        expected = new double[problem.subsystems()];
        for (int s = 0; s < expected.length; s++) {
            expected[s] = multisets(s);
        }
        double[] rising = expected.clone();
        Arrays.sort(rising);
        double sum = 0;
        double largest = Math.min(FEW, total);
        for (double count : rising) {
            sum += count > FEW ? count : 0;
            largest = sum <= total ? Math.max(largest, Math.min(count, (double) total)) : largest;
        }
        most = largest;
    }

    /** At most this many multisets of jobs: m components that share a job types have C(m + a, a). */
    private double multisets(int subsystem) {
        int first = problem.instance().firstComponent(subsystem);
        int end = problem.instance().firstComponent(subsystem + 1);
        if (end - first == problem.required(subsystem)) {
            return 0;
        }
        Map<JobSet, Integer> sharing = new HashMap<>();
        double count = 1;
        for (int c = first; c < end; c++) {
            Choice[] choices = problem.choices(c);
            int[] types = new int[choices.length];
            for (int i = 0; i < types.length; i++) {
                types[i] = choices[i].jobType();
            }
            JobSet key = JobSet.of(types);
            int components = sharing.getOrDefault(key, 0) + 1;
            sharing.put(key, components);
            count *= (components + choices.length - 1.0) / components;
        }
        return count;
    }

    boolean attemptsAll() {
        return Arrays.stream(expected).allMatch(count -> count <= most);
    }

    /** Empty if the subsystem is too wide, or the run stops. */
    Optional<List<Pattern>> patterns(int subsystem) {
        if (expected[subsystem] > most) {
            return Optional.empty();
        }
        return Patterns.of(problem, subsystem, (int) (RIVALS * (expected[subsystem] + FEW)), new BooleanSupplier() {
            private int polls;

            @Override
            public boolean getAsBoolean() {
                return ++polls % 256 == 0 && run.shouldStop();
            }
        });
    }
}
