package org.pitstop.solver.auto.decomposition;

import java.util.Arrays;
import org.pitstop.solver.Problem;

/** Crew rows that differ only in name are one crew to the search, which would otherwise try every way to swap them. */
public final class CrewPools {
    private final int[][] people;

    CrewPools(Problem problem) {
        people = new int[problem.crews()][0];
        for (int person = 0; person < problem.people(); person++) {
            int crew = problem.crewOf(person);
            int pool = 0;
            while (pool < crew && (people[pool].length == 0 || !alike(problem, pool, crew))) {
                pool++;
            }
            int before = people[pool].length;
            people[pool] = Arrays.copyOf(people[pool], before + problem.count(crew));
            for (int i = before; i < people[pool].length; i++) {
                people[pool][i] = person + i - before;
            }
            person += problem.count(crew) - 1;
        }
    }

    private static boolean alike(Problem problem, int one, int other) {
        boolean alike =
                problem.hireCost(one) == problem.hireCost(other) && problem.capacity(one) == problem.capacity(other);
        for (int t = 0; alike && t < problem.jobTypes(); t++) {
            alike = problem.duration(t, one) == problem.duration(t, other)
                    && problem.jobCost(t, one) == problem.jobCost(t, other);
        }
        return alike;
    }

    /** The first of several like crews has all their people, and the others have none. Read only. */
    public int[] people(int crew) {
        return people[crew];
    }
}
