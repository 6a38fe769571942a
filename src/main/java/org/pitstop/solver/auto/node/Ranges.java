package org.pitstop.solver.auto.node;

import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;

/** For each crew, the least and the most people hired. */
public final class Ranges {
    private final int[] least;
    private final int[] most;

    private Ranges(int[] least, int[] most) {
        this.least = least;
        this.most = most;
    }

    /** Every possibility. People who cost nothing to hire may as well all be there. */
    static Ranges any(Decomposition decomposition) {
        Problem problem = decomposition.problem;
        int[] least = new int[problem.crews()];
        int[] most = new int[problem.crews()];
        for (int r = 0; r < most.length; r++) {
            most[r] = decomposition.pools.people(r).length;
            least[r] = problem.hireCost(r) == 0 ? most[r] : 0;
        }
        return new Ranges(least, most);
    }

    /** How many crews may have anybody hired. */
    public int crewsInPlay() {
        int count = 0;
        for (int people : most) {
            count += people > 0 ? 1 : 0;
        }
        return count;
    }

    public int least(int crew) {
        return least[crew];
    }

    public int most(int crew) {
        return most[crew];
    }

    public Ranges with(int crew, int newLeast, int newMost) {
        Ranges narrower = new Ranges(least.clone(), most.clone());
        narrower.least[crew] = newLeast;
        narrower.most[crew] = newMost;
        return narrower;
    }
}
