package org.pitstop.solver.auto.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.CeilingSteps;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Thinning;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.primal.IncumbentArchive;
import org.pitstop.solver.auto.search.BranchAndBound;
import org.pitstop.solver.auto.search.Progress;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Workers;
import org.pitstop.solver.schedule.ExactScheduler;
import org.pitstop.solver.schedule.LeftShift;
import org.pitstop.solver.schedule.Renumbering;
import org.pitstop.solver.schedule.Scheduling;

/**
 * The main loop for timed work. Three kinds of work share the threads: the branch and bound on pooled hours, which gives
 * the ceiling and proposes work; searches that schedule those proposals; and calls of the exact scheduler.
 */
public final class TimedSearch {
    /** The share of the threads' time that the relaxation keeps for as long as it has open nodes. */
    private static final double RELAXATION_SHARE = 0.3;

    /** Searches that come before the first exact call, which is slow to load. */
    private static final int SEARCHES_FIRST = 12;

    private static final long BYTES_PER_COMPONENT = 600;
    private static final long POLL_MILLIS = 2;

    /** Looking for a proof walks the whole front, so it is done no more often than this, unless something has ended. */
    private static final double SECONDS_BETWEEN_LOOKS = 0.05;

    private record Searched(List<Plan> plans, double seconds) {}

    private final Decomposition decomposition;
    private final Problem problem;
    private final BranchAndBound relaxation;
    private final Scheduling scheduling;
    private final SearchTargets targets;
    private final ExactCalls exact;
    private final int threads;
    private final List<Future<Searched>> searches = new ArrayList<>();
    private @Nullable Future<ExactCalls.Result> call;
    private ParetoArchive<Plan> plans = new ParetoArchive<>();
    private int searched;
    private int lastFruitful;
    private double schedulingSeconds;

    /** {@code proposals} holds any plans of the pooled relaxation so far. */
    public TimedSearch(
            Decomposition decomposition, IncumbentArchive proposals, SolveOptions options, ExactScheduler scheduler) {
        this.decomposition = decomposition;
        problem = decomposition.problem;
        // A target's schedule costs more than its proposal, so it needs bounds beyond that.
        relaxation = new BranchAndBound(
                decomposition,
                proposals,
                options.goal() instanceof Goal.Target ? options.withGoal(Goal.WHOLE_FRONT) : options);
        scheduling = new Scheduling(problem);
        targets = new SearchTargets(problem, proposals, options);
        exact = new ExactCalls(problem, scheduler);
        threads = Math.max(1, options.threads());
    }

    /** Searches until the run stops. It may be called again, with a later run. */
    public Outcome solve(Run run) {
        run.options().start().plans().forEach(this::add);
        schedulingSeconds = 0;
        ExecutorService workers = Workers.start(threads);
        try {
            double lookAt = 0;
            while (!run.shouldStop()) {
                boolean relaxing = relaxation.startVisits(workers, 2 * threads);
                if (takeInFinished() || run.seconds() >= lookAt) {
                    lookAt = run.seconds() + SECONDS_BETWEEN_LOOKS;
                    if (!startWork(workers, relaxing, run)) {
                        break;
                    }
                }
                if (relaxing) {
                    relaxation.takeInOldest();
                } else {
                    Thread.sleep(POLL_MILLIS);
                }
                run.report(this::progress, () -> outcome(run));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            workers.shutdownNow();
            searches.clear();
            call = null;
        }
        relaxation.abandonVisits();
        return outcome(run);
    }

    public Counters counters() {
        return decomposition.counters;
    }

    private ScheduleBounds bounds() {
        return new ScheduleBounds(relaxation.bounds(), exact.floors);
    }

    /** Returns false if nothing is in doubt any more. */
    private boolean startWork(ExecutorService workers, boolean relaxing, Run run) {
        ScheduleBounds bounds = bounds();
        List<ScheduleBounds.Doubt> doubts =
                bounds.doubts(problem, plans, run.options().goal());
        if (doubts.isEmpty()) {
            return false;
        }
        boolean stalled = searched > 2 * lastFruitful + SEARCHES_FIRST;
        if (call == null && searched >= SEARCHES_FIRST && exact.isDue(threads * run.seconds(), stalled)) {
            Callable<ExactCalls.Result> next = exact.next(doubts, plans, 2 * threads, run.secondsLeft());
            call = next == null ? null : workers.submit(next);
        }
        while (searches.size() + (call == null ? 0 : 1) < threads
                && (!relaxing
                        || searched < SEARCHES_FIRST
                        || schedulingSeconds < (1 - RELAXATION_SHARE) * threads * run.seconds())) {
            ScheduleSearch.Job job = targets.next(plans, bounds, run.monitor().focus());
            searches.add(workers.submit(() -> search(job, run)));
        }
        return true;
    }

    private Searched search(ScheduleSearch.Job job, Run run) {
        long started = System.nanoTime();
        List<Plan> found = new ScheduleSearch(decomposition, scheduling, job).call();
        // Checked here, so that a stop need not wait for it.
        found.forEach(run::check);
        return new Searched(
                found, (double) (decomposition.counters.end(Counters.Phase.SCHEDULING, started) - started) / 1e9);
    }

    /** Returns whether anything had finished. */
    private boolean takeInFinished() throws InterruptedException {
        Map<Boolean, List<Future<Searched>>> byEnded =
                searches.stream().collect(Collectors.partitioningBy(Future::isDone));
        List<Future<Searched>> done = byEnded.getOrDefault(true, List.of());
        searches.clear();
        searches.addAll(byEnded.getOrDefault(false, List.of()));
        for (Future<Searched> future : done) {
            searched++;
            Searched result = Workers.result(future).orElse(new Searched(List.of(), 0));
            schedulingSeconds += result.seconds;
            for (Plan plan : result.plans) {
                lastFruitful = add(plan) ? searched : lastFruitful;
            }
        }
        if (call == null || !call.isDone()) {
            return !done.isEmpty();
        }
        Workers.result(call).ifPresent(result -> {
            Plan plan = result.answer().plan();
            exact.takeIn(result, plan != null && add(Renumbering.of(problem, LeftShift.of(problem, plan))));
            schedulingSeconds += result.seconds();
            counters().add(Counters.Count.EXACT_CALLS, 1);
            counters().end(Counters.Phase.EXACT_CALLS, System.nanoTime() - (long) (1e9 * result.seconds()));
        });
        call = null;
        return true;
    }

    private boolean add(Plan plan) {
        long cost = problem.costOf(plan);
        if (!plans.accepts(cost, plan.logReliability())) {
            return false;
        }
        plans.add(cost, plan.logReliability(), plan);
        long most = Math.max(16, decomposition.tuning.heap() / 4 / (BYTES_PER_COMPONENT * problem.components()));
        if (plans.size() > most) {
            Front kept = Thinning.thin(plans.front(each -> each), (int) (most * 3 / 4));
            plans = new ParetoArchive<>();
            kept.plans().forEach(this::add);
        }
        return true;
    }

    private double progress() {
        if (plans.size() == 0) {
            return 0;
        }
        long[] budgets = CeilingSteps.evenly(plans.cost(0), plans.cost(plans.size() - 1), 64)
                .toArray();
        double[] ceiling = bounds().at(budgets);
        return Progress.ofGap(IntStream.range(0, budgets.length)
                .mapToDouble(i -> Math.exp(ceiling[i]) - Math.exp(plans.logReliability(plans.lastWithin(budgets[i]))))
                .average()
                .orElse(1));
    }

    private Outcome outcome(Run run) {
        Goal goal = run.options().goal();
        ScheduleBounds bounds = bounds();
        Front front = plans.front(plan -> plan);
        if (bounds.doubts(problem, plans, goal).isEmpty()) {
            return run.proved(problem, front);
        }
        Front shown = Thinning.thin(goal.select(front), run.options().mostPlans(problem.instance()));
        if (shown.isEmpty()) {
            return run.partial(front, Ceiling.NONE);
        }
        long[] costs = shown.plans().stream().mapToLong(problem::costOf).toArray();
        double wanted = goal instanceof Goal.Target target
                ? Reliability.leastLog(target.reliability())
                : shown.get(0).logReliability();
        return run.partial(
                shown, CeilingSteps.over(problem, costs, bounds), problem.amount(bounds.costFloor(wanted, costs[0])));
    }
}
