package org.pitstop.solver.auto.node;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.CrewPools;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.MixedCrew;
import org.pitstop.solver.auto.packing.HiringCurve;

/**
 * What branching has left open: for each crew the least and the most that is hired, and the steps of overrun. Hires
 * count people, or for a {@link MixedCrew} units of time.
 */
public final class Ranges {
    private final Problem problem;
    private final CrewPools pools;
    private final int[] least;
    private final int[] most;
    private final long leastOverrun;
    private final long mostOverrun;
    private final long[] capacity;
    private final @Nullable HiringCurve[] curves;
    private final int[][] corners;

    private Ranges(Problem problem, CrewPools pools, int[] least, int[] most, long leastOverrun, long mostOverrun) {
        this.problem = problem;
        this.pools = pools;
        this.least = least;
        this.most = most;
        this.leastOverrun = leastOverrun;
        this.mostOverrun = mostOverrun;
        capacity = new long[least.length];
        curves = new HiringCurve[least.length];
        corners = new int[least.length][];
        for (int r = 0; r < capacity.length; r++) {
            MixedCrew mixed = pools.ledBy(r);
            if (mixed == null) {
                capacity[r] = problem.times().capacity(r, mostOverrun);
                corners[r] = least[r] == most[r] ? new int[] {least[r]} : new int[] {least[r], most[r]};
                continue;
            }
            HiringCurve curve = mixed.curve(mostOverrun);
            curves[r] = curve;
            capacity[r] = IntStream.range(0, curve.people())
                    .map(curve::capacity)
                    .max()
                    .orElse(0);
            most[r] = Math.min(most[r], curve.capacityFrom(0));
            least[r] = Math.min(least[r], most[r]);
            corners[r] = curve.corners(least[r], most[r]);
        }
    }

    /** Every possibility. People and overrun that cost nothing may as well all be there. */
    static Ranges any(Decomposition decomposition) {
        Problem problem = decomposition.problem;
        CrewPools pools = decomposition.pools;
        int[] least = new int[problem.crews()];
        int[] most = new int[problem.crews()];
        for (int r = 0; r < most.length; r++) {
            if (!pools.isMixed(r)) {
                most[r] = pools.people(r).length;
                least[r] = problem.hireCost(r) == 0 ? most[r] : 0;
            } else if (pools.ledBy(r) != null) {
                most[r] = Integer.MAX_VALUE;
            }
        }
        long overrun = problem.times().overrunSteps();
        return new Ranges(problem, pools, least, most, problem.overrunCost() == 0 ? overrun : 0, overrun);
    }

    /** Of a mixed crew; null for any other. */
    public @Nullable HiringCurve curve(int crew) {
        return curves[crew];
    }

    public long hiringCost(int crew, int hired) {
        HiringCurve curve = curves[crew];
        return curve == null ? hired * problem.hireCost(crew) : curve.cost(hired);
    }

    /** The hires, rising, among which the best is found at any prices. Read only. */
    public int[] corners(int crew) {
        return corners[crew];
    }

    /** The hires that gain most, when each is worth {@code value} and money has this price. */
    public int bestHires(int crew, double value, double money) {
        int best = least[crew];
        for (int hired : corners[crew]) {
            double dearer = (double) (hiringCost(crew, hired) - hiringCost(crew, best));
            best = value * (hired - best) > money * dearer ? hired : best;
        }
        return best;
    }

    /** Those that {@link #canDo} may allow. Read only. */
    public int[] jobTypes(int crew) {
        return pools.jobTypes(crew);
    }

    /** As the relaxation has it. */
    public long jobCost(int jobType, int crew) {
        return pools.jobCost(jobType, crew);
    }

    public int least(int crew) {
        return least[crew];
    }

    public int most(int crew) {
        return most[crew];
    }

    public long leastOverrun() {
        return leastOverrun;
    }

    public long mostOverrun() {
        return mostOverrun;
    }

    /** The relaxation pays for the least overrun, and has the time of the most. */
    public long overrunCost() {
        return leastOverrun * problem.overrunCost();
    }

    /** The longest that one person can work. */
    public long capacity(int crew) {
        return capacity[crew];
    }

    public boolean canDo(int jobType, int crew) {
        long duration = problem.duration(jobType, crew);
        return duration != Problem.CANNOT
                && duration <= capacity[crew]
                && (duration > 0 || problem.leastOverrun(jobType) <= mostOverrun);
    }

    /** Whether any job can count against the constraint. */
    public boolean inPlay(Constraint constraint) {
        return constraint.crew == Constraint.EVERY_CREW || most[constraint.crew] > 0;
    }

    public Ranges with(int crew, int newLeast, int newMost) {
        int[] leastHires = least.clone();
        int[] mostHires = most.clone();
        leastHires[crew] = newLeast;
        mostHires[crew] = newMost;
        return new Ranges(problem, pools, leastHires, mostHires, leastOverrun, mostOverrun);
    }

    public Ranges withOverrun(long newLeast, long newMost) {
        return new Ranges(problem, pools, least.clone(), most.clone(), newLeast, newMost);
    }
}
