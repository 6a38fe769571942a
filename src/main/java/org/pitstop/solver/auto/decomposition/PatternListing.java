package org.pitstop.solver.auto.decomposition;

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

/** Decides which subsystems have their patterns listed, so that listing stays within a number of patterns in all. */
public final class PatternListing {
    record Cheap(long mostCost, List<Pattern> patterns) {}

    /** A subsystem with this few is always listed: pricing it as wide would cost more. */
    private static final int FEW = 300;

    /** Partial patterns allowed for each pattern expected, as several may share a multiset of jobs. */
    private static final int RIVALS = 16;

    private final Problem problem;
    private final BooleanSupplier stop;
    private final double[] expected;
    private final double most;

    public PatternListing(Problem problem, long total, BooleanSupplier mustStop) {
        this.problem = problem;
        stop = new BooleanSupplier() {
            private int polls;

            @Override
            public boolean getAsBoolean() {
                return ++polls % 256 == 0 && mustStop.getAsBoolean();
            }
        };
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

    public boolean attemptsAll() {
        return Arrays.stream(expected).allMatch(count -> count <= most);
    }

    /** Empty if the subsystem is too wide, or on a stop. */
    Optional<List<Pattern>> patterns(int subsystem) {
        if (expected[subsystem] > most) {
            return Optional.empty();
        }
        return Patterns.of(problem, subsystem, (int) (RIVALS * (expected[subsystem] + FEW)), stop);
    }

    /**
     * All the patterns of a wide subsystem up to a cost, which is as high as keeps them to about {@code count}. Empty
     * if even those of the {@code leastCost} are too many.
     */
    Optional<Cheap> cheapPatterns(int subsystem, long[] jobCost, long leastCost, int count) {
        Optional<Cheap> cheap = Optional.empty();
        long step = problem.dearest();
        for (int c = problem.instance().firstComponent(subsystem);
                c < problem.instance().firstComponent(subsystem + 1);
                c++) {
            for (Choice choice : problem.choices(c)) {
                step = choice.isJob() && jobCost[choice.jobType()] > 0
                        ? Math.min(step, jobCost[choice.jobType()])
                        : step;
            }
        }
        for (long extra = 0; cheap.isEmpty() || cheap.get().mostCost < problem.dearest(); extra += step + extra / 3) {
            Optional<List<Pattern>> listed =
                    Patterns.within(problem, subsystem, jobCost, leastCost + extra, count, stop);
            if (listed.isEmpty()) {
                break;
            }
            cheap = Optional.of(new Cheap(leastCost + extra, listed.get()));
        }
        return cheap;
    }
}
