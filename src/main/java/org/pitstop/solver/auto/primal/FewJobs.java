package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.SupplyLimit;
import org.pitstop.solver.Workload;
import org.pitstop.solver.auto.decomposition.Decomposition;

/**
 * The exact front of a small plant with many different crews, where prices say little and are slow to find. It lists each
 * multiset of jobs with its most reliable patterns, and staffs those that could still be on the front.
 */
public final class FewJobs {
    /** More takes longer to list than the branch and bound takes to come close. */
    private static final int MOST_MULTISETS = 200_000;

    private record Work(
            JobSet jobs,
            double logReliability,
            @Nullable Pattern last,
            @Nullable Work before) {}

    private final Decomposition decomposition;
    private final Problem problem;

    public FewJobs(Decomposition decomposition) {
        this.decomposition = decomposition;
        problem = decomposition.problem;
    }

    /** Returns whether the archive now has the whole front. If not, it may have gained some plans. */
    public boolean solveInto(IncumbentArchive archive, BooleanSupplier stop) {
        if (!suits()) {
            return false;
        }
        List<Work> works = list(stop);
        SubsetStaffing staffing = new SubsetStaffing(problem);
        long cheapest = Long.MAX_VALUE / 4;
        for (Work work : works) {
            int[] types = work.jobs.types();
            long supplies = costOfSupplies(types);
            long leastJobs = Arrays.stream(types)
                    .mapToLong(t -> decomposition.leastJobCost[t])
                    .sum();
            if (supplies < 0 || supplies + leastJobs >= cheapest) {
                continue;
            }
            if (stop.getAsBoolean()) {
                return false;
            }
            short[] people = staffing.cheapest(types, cheapest - supplies);
            if (people != null) {
                Incumbent plan = incumbent(work, people);
                cheapest = plan.cost;
                archive.add(plan);
            }
        }
        return !works.isEmpty();
    }

    /** A priced overrun is shared by everybody, so people could not be costed one by one. */
    private boolean suits() {
        int crews = 0;
        for (int r = 0; r < problem.crews(); r++) {
            crews += !decomposition.pools.isMixed(r) && decomposition.pools.people(r).length > 0 ? 1 : 0;
        }
        if (crews < decomposition.tuning.manyCrews() || decomposition.hasWide() || problem.overrunCost() > 0) {
            return false;
        }
        return IntStream.range(0, decomposition.blocks.size())
                        .map(b -> patterns(b).stream()
                                .mapToInt(pattern -> pattern.jobTypes().length)
                                .max()
                                .orElse(0))
                        .sum()
                <= SubsetStaffing.MOST_JOBS;
    }

    private List<Pattern> patterns(int block) {
        return decomposition.table(block, problem.dearest(), false).patterns;
    }

    /** The most reliable first. Empty if there are too many, or on a stop. */
    private List<Work> list(BooleanSupplier stop) {
        List<Work> works = List.of(new Work(JobSet.EMPTY, 0, null, null));
        for (int b = 0; b < decomposition.blocks.size(); b++) {
            Map<JobSet, Work> next = new LinkedHashMap<>();
            for (Pattern pattern : patterns(b)) {
                JobSet own = JobSet.of(pattern.jobTypes());
                for (Work work : works) {
                    Work longer = new Work(
                            work.jobs.plus(own), work.logReliability + pattern.logReliability(), pattern, work);
                    next.merge(
                            longer.jobs,
                            longer,
                            (old, other) -> other.logReliability > old.logReliability ? other : old);
                }
                if (next.size() > MOST_MULTISETS || stop.getAsBoolean()) {
                    return List.of();
                }
            }
            works = List.copyOf(next.values());
        }
        return works.stream()
                .sorted(Comparator.comparingDouble(work -> -work.logReliability))
                .toList();
    }

    /** Negative if there are too few. */
    private long costOfSupplies(int[] types) {
        long cost = 0;
        for (SupplyLimit supply : problem.supplies()) {
            long used = Arrays.stream(types).mapToLong(t -> supply.use()[t]).sum();
            if (!supply.allows(used)) {
                return -1;
            }
            cost += supply.cost(used);
        }
        return cost;
    }

    private Incumbent incumbent(Work work, short[] people) {
        Workload workload = new Workload(problem);
        for (int job = 0; job < people.length; job++) {
            workload.add(work.jobs.types()[job], people[job]);
        }
        Pattern[] patterns = new Pattern[decomposition.blocks.size()];
        Work part = work;
        for (int b = patterns.length - 1; b >= 0; b--) {
            patterns[b] = Objects.requireNonNull(part.last);
            part = Objects.requireNonNull(part.before);
        }
        return Incumbent.of(decomposition, patterns, people, workload.cost());
    }
}
