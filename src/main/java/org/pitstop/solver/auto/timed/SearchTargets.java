package org.pitstop.solver.auto.timed;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Goal;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.IncumbentArchive;

/** Decides where on the front the next {@link ScheduleSearch} works, from what, and for how long. */
final class SearchTargets {
    /** The front is cut into this many windows of about equal gain. */
    private static final int WINDOWS = 48;

    /** The first searches only schedule a proposal each, so that there is a front at once. */
    private static final int FIRST_SCHEDULES = 9;

    /** A first search makes this many moves for each component, within the two limits. Each later one makes more. */
    private static final long MOVES_PER_COMPONENT = 20;

    private static final long FEWEST_MOVES = 300;
    private static final long MOST_FIRST_MOVES = 3_000;
    private static final int MOST_GROWTH = 8;

    /** A window's claim falls with this power of the searches that it has had. Less favours the widest gaps more. */
    private static final double FATIGUE = 0.8;

    /** How many times its claim a window has if the user is looking at it. */
    private static final double FOCUS_WEIGHT = 3;

    private final Problem problem;
    private final IncumbentArchive proposals;
    private final Goal goal;
    private final SplittableRandom random;
    private final int[] searches = new int[WINDOWS + 1];
    private int started;

    SearchTargets(Problem problem, IncumbentArchive proposals, SolveOptions options) {
        this.problem = problem;
        this.proposals = proposals;
        goal = options.goal();
        random = new SplittableRandom(options.seed());
    }

    ScheduleSearch.Job next(ParetoArchive<Plan> plans, ScheduleBounds bounds, List<Double> focus) {
        long[] tops = windowTops(plans);
        double[] ceiling = bounds.at(tops);
        boolean quick = started++ < FIRST_SCHEDULES && tops.length > 1;
        int window = quick
                ? (int) ((long) (started - 1) * (tops.length - 1) / (FIRST_SCHEDULES - 1))
                : neediest(plans, tops, ceiling, focus);
        long high = tops[window];
        long low =
                window > 0 ? Math.min(high, tops[window - 1]) : goal instanceof Goal.WholeFront ? 0 : high - high / 50;
        int known = plans.lastWithin(high);
        int round = quick ? 0 : searches[window]++;
        Incumbent proposal = proposals.near(round % 4 == 2 ? low + random.nextLong(high - low + 1) : high);
        boolean afresh = quick || plans.size() == 0 || round == 0 || random.nextInt(3) == 0;
        double reached = known >= 0 ? plans.logReliability(known) : proposal != null ? proposal.logReliability : -1;
        // The gap sets the temperature, so it is kept to what a few jobs can change.
        double gap = Math.min(
                        Math.max(ceiling[window] - reached, -0.002 * reached),
                        -0.2 * reached / Math.sqrt(problem.components()))
                + Double.MIN_NORMAL;
        long moves = Math.max(FEWEST_MOVES, Math.min(MOST_FIRST_MOVES, MOVES_PER_COMPONENT * problem.components()))
                * Math.min(MOST_GROWTH, 1 + round);
        return new ScheduleSearch.Job(
                low,
                high,
                cutoff(plans),
                afresh ? null : plans.item(Math.max(0, known)),
                proposal,
                reached,
                gap,
                quick ? 0 : moves,
                goal instanceof Goal.WholeFront,
                random.nextLong());
    }

    private Cutoff cutoff(ParetoArchive<Plan> plans) {
        Cutoff cutoff = new Cutoff(-1, problem.dearest(), Double.NEGATIVE_INFINITY);
        for (int i = 0; i < plans.size(); i++) {
            cutoff.raise(plans.cost(i), plans.logReliability(i));
        }
        return cutoff;
    }

    /** Rising. */
    private long[] windowTops(ParetoArchive<Plan> plans) {
        if (goal instanceof Goal.Budget budget) {
            return new long[] {Math.max(0, problem.costWithin(budget.cost()))};
        }
        if (goal instanceof Goal.Target target) {
            double least = Reliability.leastLog(target.reliability());
            OptionalLong known = IntStream.range(0, plans.size())
                    .filter(i -> plans.logReliability(i) >= least)
                    .mapToLong(plans::cost)
                    .findFirst();
            long hoped = IntStream.range(0, proposals.size())
                    .mapToObj(proposals::get)
                    .filter(proposal -> proposal.logReliability >= least)
                    .mapToLong(proposal -> proposal.cost)
                    .findFirst()
                    .orElse(problem.dearest());
            return new long[] {
                known.orElse((long) Math.min((double) problem.dearest(), (double) hoped * (1 + 0.03 * searches[0])))
            };
        }
        long dearestKnown = plans.size() == 0 ? 0 : plans.cost(plans.size() - 1);
        long[] tops = proposals.spread(WINDOWS).stream()
                .mapToLong(proposal -> proposal.cost)
                .toArray();
        // Schedules cost more than their proposals, so the last window reaches beyond both.
        long last = tops.length == 0 ? problem.dearest() : Math.max(dearestKnown, tops[tops.length - 1]);
        return LongStream.concat(Arrays.stream(tops), LongStream.of(Math.min(problem.dearest(), last + last / 20)))
                .toArray();
    }

    private int neediest(ParetoArchive<Plan> plans, long[] tops, double[] ceiling, List<Double> focus) {
        int best = 0;
        double most = -1;
        for (int w = 0; w < tops.length; w++) {
            // The front at the window's middle counts too, so that a long step is not hidden by a plan at its top.
            long from = w == 0 ? tops[0] : tops[w - 1];
            int known = Math.max(0, plans.lastWithin(tops[w]));
            int halfway = Math.max(0, plans.lastWithin(from + (tops[w] - from) / 2));
            double reached = plans.size() == 0
                    ? 0
                    : 0.8 * Math.exp(plans.logReliability(known)) + 0.2 * Math.exp(plans.logReliability(halfway));
            double dearer = w == 0 && plans.size() > 0
                    ? 0.05 * Math.max(0, 1 - (double) tops[0] / (1.0 + (double) plans.cost(0)))
                    : 0;
            double claim =
                    (Math.max(0, Math.exp(ceiling[w]) - reached) + dearer + 1e-9) / Math.pow(1 + searches[w], FATIGUE);
            for (double cost : focus) {
                claim *= cost >= problem.amount(from) && cost <= problem.amount(tops[w]) ? FOCUS_WEIGHT : 1;
            }
            if (claim > most) {
                most = claim;
                best = w;
            }
        }
        return best;
    }
}
