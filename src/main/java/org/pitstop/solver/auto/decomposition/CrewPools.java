package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.model.Crew;
import org.pitstop.solver.Problem;

/** Crew rows that differ only in name are one crew to the search, which would otherwise try every way to swap them. */
public final class CrewPools {
    /**
     * Two rows are the same crew exactly when these are equal.
     *
     * @param terms the row with what cannot matter left out, so that a field that is added to it counts
     * @param durations by job type
     */
    private record SameCrew(Crew terms, long capacity, List<Long> durations) {}

    private final int[][] people;
    private final int[] poolOf;

    CrewPools(Problem problem) {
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
}
