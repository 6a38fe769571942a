package org.pitstop.solver.auto;

import org.pitstop.solver.Problem;

/** For each crew, the least and the most people hired. */
final class Hires {
    private final int[] least;
    private final int[] most;

    private Hires(int[] least, int[] most) {
        this.least = least;
        this.most = most;
    }

    /** Every possibility. People who cost nothing to hire may as well all be there. */
    static Hires any(Plant plant) {
        Problem problem = plant.problem;
        int[] least = new int[problem.crews()];
        int[] most = new int[problem.crews()];
        for (int r = 0; r < most.length; r++) {
            most[r] = plant.pools.people(r).length;
            least[r] = problem.hireCost(r) == 0 ? most[r] : 0;
        }
        return new Hires(least, most);
    }

    /** How many crews may have anybody hired. */
    int crewsInPlay() {
        int count = 0;
        for (int people : most) {
            count += people > 0 ? 1 : 0;
        }
        return count;
    }

    int least(int crew) {
        return least[crew];
    }

    int most(int crew) {
        return most[crew];
    }

    Hires with(int crew, int newLeast, int newMost) {
        Hires narrower = new Hires(least.clone(), most.clone());
        narrower.least[crew] = newLeast;
        narrower.most[crew] = newMost;
        return narrower;
    }
}
