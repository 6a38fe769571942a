package org.pitstop.solver.auto.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Thinning;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.relaxation.LagrangianDual;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Effort;
import org.pitstop.solver.schedule.Descent;
import org.pitstop.solver.schedule.Renumbering;
import org.pitstop.solver.schedule.ScheduleMoves;
import org.pitstop.solver.schedule.Scheduling;
import org.pitstop.solver.schedule.Timetable;

/**
 * One piece of work near one budget: simulated annealing on the work and its schedule together. Its objective is the
 * Lagrangian one, with the prices of the pooled relaxation. It returns the best plans that it meets.
 */
final class ScheduleSearch implements Callable<List<Plan>> {
    /**
     * What to search.
     *
     * @param low plans from this cost to {@code high} are of most interest
     * @param cutoff what is known already
     * @param start the plan to begin with, or null to schedule the proposal afresh
     * @param level about the log reliability that is reached there
     * @param gap about how much log reliability there may be to gain
     * @param sweeps whether plans are wanted all through the window, and not only the best in it
     */
    record Job(
            long low,
            long high,
            Cutoff cutoff,
            @Nullable Plan start,
            @Nullable Incumbent proposal,
            double level,
            double gap,
            long moves,
            boolean sweeps,
            long seed) {}

    /** Plans times their steps. Each plan that is returned must be tidied and checked. */
    private static final int MOST_RETURNED_STEPS = 20_000;

    /** Moves toward an earlier finish for each plan that is returned: so many for each step, and this many over its steps. */
    private static final int POLISHING_PER_STEP = 10;

    private static final int POLISHING_WORK = 2_000;

    /** Time is charged at this share of its price: in full, nothing would be gained by filling it. */
    private static final double TIME_SHARE = 0.5;

    /** At first the walk strays this share of the gap below the best that it has seen. */
    private static final double STRAY = 0.5;

    /** For this last share of the moves the budget falls through the window, which leaves plans all along it. */
    private static final double SWEEP_SHARE = 0.25;

    private static final int MOVES_PER_TEMPERATURE = 16;
    private static final int MOST_DRAWS = 64;

    private final Decomposition decomposition;
    private final Scheduling scheduling;
    private final Problem problem;
    private final Job job;
    private final SplittableRandom random;
    private final ParetoArchive<Timetable.Snapshot> found = new ParetoArchive<>();
    private final ScheduleMoves moves;
    private final Timetable timetable;
    private final WorkMoves work;
    private long high;
    private double money;
    private double[] timePrice;

    ScheduleSearch(Decomposition decomposition, Scheduling scheduling, Job job) {
        this.decomposition = decomposition;
        this.scheduling = scheduling;
        this.job = job;
        high = job.high;
        problem = scheduling.problem;
        random = new SplittableRandom(job.seed);
        timetable = job.start == null ? new Timetable(problem) : Timetable.of(problem, job.start);
        moves = new ScheduleMoves(scheduling, timetable, random);
        work = new WorkMoves(decomposition, timetable, random);
        timePrice = new double[problem.crews()];
    }

    @Override
    public List<Plan> call() {
        if (job.moves > 0) {
            price();
        }
        if (job.start == null) {
            decomposition.counters.add(Counters.Count.SCHEDULES, 1);
            if (!new FirstSchedule(problem, moves, random).build(job.proposal)) {
                return List.of();
            }
        }
        work.rate();
        keepIfNew();
        anneal();
        decomposition.counters.add(Counters.Count.SCHEDULE_MOVES, job.moves);
        return plans();
    }

    private void price() {
        Node node = Node.root(decomposition, false, job.low, job.high, Effort.of(decomposition.tuning.firstEffort()));
        long budget = job.high - (job.high - job.low) / 2;
        Prices prices = new LagrangianDual(decomposition, node).solveAt(budget, job.level).prices;
        money = Math.max(prices.money(), 0.05 * job.gap / (1.0 + (double) job.high));
        double[] timeCost = prices.timeCosts(decomposition, node.ranges, money);
        System.arraycopy(timeCost, 0, moves.scheduler.teams.timeCost, 0, timeCost.length);
        timePrice =
                Arrays.stream(timeCost).map(cost -> TIME_SHARE * money * cost).toArray();
        work.setPrices(money, timePrice);
    }

    private void anneal() {
        double now = objective();
        double best = now;
        double temperature = job.gap / (double) problem.components();
        for (long move = 1; move <= job.moves; move++) {
            Cancellation.check();
            double allowed = temperature * Math.log(random.nextDouble());
            if (tryMove(allowed)) {
                keepIfNew();
                double reached = objective();
                if (reached - now >= allowed) {
                    timetable.commit();
                    work.commit();
                    now = reached;
                    best = Math.max(best, now);
                }
            }
            timetable.rollBack();
            work.rollBack();
            if (move % MOVES_PER_TEMPERATURE == 0) {
                double left = (double) (job.moves - move) / (double) job.moves;
                if (job.sweeps && left < SWEEP_SHARE) {
                    high = job.low + (long) ((double) (job.high - job.low) * left / SWEEP_SHARE);
                    best += objective() - now;
                    now = objective();
                }
                boolean astray = best - now > STRAY * job.gap * left;
                temperature =
                        astray ? Math.max(1e-5 * job.gap, 0.8 * temperature) : Math.min(job.gap / 4, 1.1 * temperature);
            }
        }
    }

    /** Returns whether everything is placed again. */
    private boolean tryMove(double allowed) {
        if (random.nextInt(5) < 2) {
            return moves.shake();
        }
        long cost = timetable.cost();
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            // Scheduling is dear, so a change of work is first judged on its estimated cost.
            if (work.draw()
                    && work.estimatedGain() - money * (outside(cost + work.estimatedCost()) - outside(cost))
                            >= allowed - work.doubt()) {
                int component = work.apply();
                if (component != Plan.NOTHING && random.nextBoolean()) {
                    moves.ruin(component);
                }
                return component != Plan.NOTHING && moves.recreate();
            }
            work.rollBack();
        }
        return moves.shake();
    }

    private double outside(long cost) {
        return (double) Math.max(0, cost - high) + 0.5 * (double) Math.max(0, job.low - cost);
    }

    private double objective() {
        long cost = timetable.cost();
        return work.logReliability() - money * ((double) cost + outside(cost)) - timetable.timeUsed(timePrice);
    }

    private void keepIfNew() {
        long cost = timetable.cost();
        double log = work.logReliability();
        if (job.cutoff.excess(cost, log) > 0 && found.accepts(cost, log)) {
            found.add(cost, log, timetable.snapshot());
        }
    }

    /** An even spread of those found, with the best within the window among them. */
    private List<Plan> plans() {
        double[] costs = new double[found.size()];
        double[] logs = new double[costs.length];
        Arrays.setAll(costs, i -> (double) found.cost(i));
        Arrays.setAll(logs, found::logReliability);
        int steps = timetable.plan().schedule().steps().size() + 1;
        int most = Math.max(4, MOST_RETURNED_STEPS / (problem.components() / 4 + steps));
        long polishing = Math.min(job.moves, Math.min(POLISHING_PER_STEP * steps, POLISHING_WORK / steps));
        List<Plan> plans = new ArrayList<>();
        IntStream.concat(Arrays.stream(Thinning.keep(costs, logs, most)), IntStream.of(found.lastWithin(job.high)))
                .filter(i -> i >= 0)
                .distinct()
                .forEach(i -> {
                    Cancellation.check();
                    Timetable own = Timetable.of(scheduling.problem, found.item(i));
                    plans.add(
                            Renumbering.of(problem, Descent.from(scheduling, own, polishing, Cancellation::requested)));
                });
        return plans;
    }
}
