package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Crew;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;
import org.pitstop.solver.RecordFields;

/**
 * Crew rows that differ only in name are one crew to the search, which would otherwise try every way to swap them. Rows
 * that differ in pay or hours too may be one {@link MixedCrew} to the relaxation.
 */
public final class CrewPools {
    /**
     * Two rows are the same crew exactly when these are equal.
     *
     * @param terms the row with what cannot matter left out, so that a field that is added to it counts
     * @param durations by job type
     */
    private record SameCrew(Crew terms, long capacity, List<Long> durations) {
        @Override
        public boolean equals(@Nullable Object other) {
            return RecordFields.equal(this, other);
        }

        /** Leaves out most of the terms, whose own hash takes long to set up on a cold start. */
        @Override
        public int hashCode() {
            return 31 * durations.hashCode()
                    + Long.hashCode(capacity + terms.variableCost().tenThousandths());
        }
    }

    private static final int MOST_CREWS_BESIDE_MIXED = 20;

    private final int[][] people;
    private final int[] poolOf;

    private final int[][] doable;
    private final Problem problem;

    /** By row, the mixed crew that it belongs to, if any. */
    private final @Nullable MixedCrew[] mixed;

    private final boolean hasMixed;

    CrewPools(Problem problem) {
        this.problem = problem;
        people = new int[problem.crews()][0];
        poolOf = new int[problem.crews()];
        Map<SameCrew, Integer> first = new HashMap<>();
        for (int crew = 0; crew < people.length; crew++) {
            boolean real = crew < problem.instance().crew().size() && problem.count(crew) > 0;
            Integer known = real ? first.putIfAbsent(keyOf(problem, crew), crew) : null;
            int pool = known == null ? crew : known;
            int before = people[pool].length;
            poolOf[crew] = pool;
            people[pool] = Arrays.copyOf(people[pool], before + problem.count(crew));
            for (int i = before; i < people[pool].length; i++) {
                people[pool][i] = problem.firstPerson(crew) + i - before;
            }
        }
        doable = new int[people.length][];
        for (int r = 0; r < doable.length; r++) {
            IntList own = new IntList();
            for (int t = 0; t < problem.jobTypes(); t++) {
                if (problem.canDo(t, r)) {
                    own.add(t);
                }
            }
            doable[r] = own.toArray();
        }
        mixed = new MixedCrew[people.length];
        List<MixedCrew> found = MixedCrew.find(problem, poolOf);
        for (MixedCrew crew : found) {
            Arrays.stream(crew.people).forEach(person -> mixed[problem.crewOf(person)] = crew);
        }
        int unmixed = 0;
        for (int r = 0; r < people.length; r++) {
            unmixed += mixed[r] == null && people[r].length > 0 ? 1 : 0;
        }
        hasMixed = !found.isEmpty() && unmixed + found.size() <= MOST_CREWS_BESIDE_MIXED;
        if (!hasMixed) {
            // So many constraints need the interior-point method, which knows no hiring curves.
            Arrays.fill(mixed, null);
        }
    }

    /** Left out on purpose: the name and the count; the trades and the hours, which durations and capacity have. */
    private static SameCrew keyOf(Problem problem, int row) {
        Crew terms = problem.instance()
                .crew()
                .get(row)
                .withName("")
                .withCount(0)
                .withTrades(List.of())
                .withAvailableTime(null);
        List<Long> durations = new ArrayList<>();
        for (int t = 0; t < problem.jobTypes(); t++) {
            durations.add(
                    problem.canDo(t, row)
                            ? problem.time(row, problem.duration(t, row)).ticks()
                            : Problem.CANNOT);
        }
        return new SameCrew(terms, problem.time(row, problem.capacity(row)).ticks(), durations);
    }

    /** The first of several like crews has all their people, and the others have none. Read only. */
    public int[] people(int crew) {
        return people[crew];
    }

    /** The first crew that is like this one. */
    public int poolOf(int crew) {
        return poolOf[crew];
    }

    /** The mixed crew that this row stands for, if any. */
    public @Nullable MixedCrew ledBy(int crew) {
        MixedCrew own = mixed[crew];
        return own != null && own.leader == crew ? own : null;
    }

    public boolean isMixed(int crew) {
        return mixed[crew] != null;
    }

    public boolean hasMixed() {
        return hasMixed;
    }

    /** As the relaxation has it: at the lowest rate of a mixed crew. The crew must be able to do the job. */
    public long jobCost(int jobType, int crew) {
        MixedCrew own = mixed[crew];
        return problem.jobCost(jobType, crew) - (own == null ? 0 : own.discount * problem.duration(jobType, crew));
    }

    /** The job types that the crew can do. Read only. */
    public int[] jobTypes(int crew) {
        return doable[crew];
    }
}
