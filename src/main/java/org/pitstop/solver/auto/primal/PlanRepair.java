package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.support.Cancellation;

/** Makes a feasible plan of one whose jobs do not all fit: hands them to others, or settles for lighter ones. */
final class PlanRepair {
    /** How many components with a job of the type are weighed for lightening. More loses less, and takes longer. */
    private static final int MOST_WEIGHED = 12;

    private PlanRepair() {}

    /** Returns whether every job is now placed. */
    static boolean repair(Decomposition decomposition, WorkingPlan plan) {
        double[] noTimeCost = new double[decomposition.problem.crews()];
        for (int tries = 2 * decomposition.problem.components(); !plan.placeAll(noTimeCost, false); tries--) {
            Cancellation.check();
            if (tries == 0 || !lighten(decomposition, plan, plan.nextUnplaced(), noTimeCost)) {
                return false;
            }
        }
        return true;
    }

    /** Changes the one job of this type that loses least reliability by it, to something that there is room for. */
    private static boolean lighten(Decomposition decomposition, WorkingPlan plan, int jobType, double[] timeCost) {
        Problem problem = decomposition.problem;
        Pattern best = null;
        int bestBlock = 0;
        double leastLost = Double.POSITIVE_INFINITY;
        for (int b = 0, weighed = 0; b < decomposition.blocks.size() && (best == null || weighed < MOST_WEIGHED); b++) {
            Block block = decomposition.blocks.get(b);
            Pattern now = plan.pattern(b);
            for (int i = Arrays.binarySearch(now.jobTypes(), jobType) < 0 ? block.size() : 0;
                    i < block.size() && (best == null || weighed < MOST_WEIGHED);
                    i++) {
                Choice[] all = block.choices(i);
                if (!brings(problem, all[now.choices()[i]], jobType)) {
                    continue;
                }
                weighed++;
                for (int c = 0; c < all.length; c++) {
                    Pattern other = !brings(problem, all[c], jobType) && hasRoom(problem, plan, all[c], timeCost)
                            ? block.neighbour(now, i, c)
                            : null;
                    if (other != null && now.logReliability() - other.logReliability() < leastLost) {
                        leastLost = now.logReliability() - other.logReliability();
                        best = other;
                        bestBlock = b;
                    }
                }
            }
        }
        if (best != null) {
            plan.setPattern(bestBlock, best);
        }
        return best != null;
    }

    private static boolean brings(Problem problem, Choice choice, int jobType) {
        boolean brings = false;
        for (int type : jobsOf(problem, choice)) {
            brings |= type == jobType;
        }
        return brings;
    }

    private static boolean hasRoom(Problem problem, WorkingPlan plan, Choice choice, double[] timeCost) {
        for (int type : jobsOf(problem, choice)) {
            if (plan.cheapestPerson(type, timeCost, false, WorkingPlan.NOBODY) == WorkingPlan.NOBODY) {
                return false;
            }
        }
        return true;
    }

    private static int[] jobsOf(Problem problem, Choice choice) {
        return choice.isJob() ? problem.withSeats(choice.jobType()) : new int[0];
    }
}
