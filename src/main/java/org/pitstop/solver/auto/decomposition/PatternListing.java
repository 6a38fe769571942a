package org.pitstop.solver.auto.decomposition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pitstop.solver.Choice;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;

/** Decides which subsystems have their patterns listed, so that listing stays within a number of patterns in all. */
public final class PatternListing {
    record Cheap(long mostCost, List<Pattern> patterns) {}

    /** A subsystem with this few is always listed: pricing it as wide would cost more. */
    private static final int FEW = 300;

    /** Partial patterns allowed for each pattern expected, as several may share a multiset of jobs. */
    private static final int RIVALS = 16;

    private final Problem problem;
    private final BooleanSupplier stop;
    private final IdentityHashMap<Subtree, Double> expected = new IdentityHashMap<>();
    private final double most;
    private final long[] free;

    public PatternListing(Problem problem, long total, BooleanSupplier mustStop) {
        this.problem = problem;
        free = new long[problem.jobTypes()];
        stop = new BooleanSupplier() {
            private int polls;

            @Override
            public boolean getAsBoolean() {
                return ++polls % 256 == 0 && mustStop.getAsBoolean();
            }
        };
        List<Subtree> parts = Decomposition.parts(problem);
        double[] rising = new double[parts.size()];
        for (int i = 0; i < rising.length; i++) {
            Subtree part = parts.get(i);
            rising[i] = part.isComponent() ? 0 : ranks(part) ? multisets(part) : combinations(part);
            expected.put(part, rising[i]);
        }
        Arrays.sort(rising);
        double sum = 0;
        double largest = Math.min(FEW, total);
        for (double count : rising) {
            sum += count > FEW ? count : 0;
            largest = sum <= total ? Math.max(largest, Math.min(count, (double) total)) : largest;
        }
        most = largest;
    }

    /** Whether partial patterns can dominate one another throughout. */
    private static boolean ranks(Subtree part) {
        boolean ranks = !part.isStandby() && part.rule().countsMembers();
        for (Subtree member : part.members()) {
            ranks &= ranks(member);
        }
        return ranks;
    }

    private double combinations(Subtree part) {
        double count = 1;
        for (int i = 0; i < part.size(); i++) {
            count *= Patterns.usefulChoices(problem, part.component(i)).length;
        }
        return Math.max(count / RIVALS, Math.min(count, multisets(part)));
    }

    /** At most this many multisets of jobs: m components that share a job types have C(m + a, a). */
    private static double multisets(Subtree part) {
        Map<JobSet, Integer> sharing = new HashMap<>();
        double count = 1;
        for (int c = 0; c < part.size(); c++) {
            Choice[] choices = part.choices(c);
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
        return expected.values().stream().allMatch(count -> count <= most);
    }

    /** Empty if the subsystem is too wide, or on a stop. */
    Optional<List<Pattern>> patterns(Subtree part) {
        double count = Objects.requireNonNull(expected.get(part));
        return count > most && !part.isComponent()
                ? Optional.empty()
                : Patterns.within(problem, part, free, 0, (int) (RIVALS * (count + FEW)), stop);
    }

    /**
     * All the patterns of a wide subsystem up to a cost, which is as high as keeps them to about {@code count}. Empty
     * if even those of the {@code leastCost} are too many.
     */
    Optional<Cheap> cheapPatterns(Subtree part, long[] jobCost, long leastCost, int count) {
        Optional<Cheap> cheap = Optional.empty();
        long step = problem.dearest();
        for (int i = 0; i < part.size(); i++) {
            for (Choice choice : part.choices(i)) {
                long cost = choice.isJob()
                        ? Arrays.stream(problem.withSeats(choice.jobType()))
                                .mapToLong(type -> jobCost[type])
                                .sum()
                        : 0;
                step = cost > 0 ? Math.min(step, cost) : step;
            }
        }
        for (long extra = 0; cheap.isEmpty() || cheap.get().mostCost < problem.dearest(); extra += step + extra / 3) {
            Optional<List<Pattern>> listed = Patterns.within(problem, part, jobCost, leastCost + extra, count, stop);
            if (listed.isEmpty()) {
                break;
            }
            cheap = Optional.of(new Cheap(leastCost + extra, listed.get()));
        }
        return cheap;
    }
}
