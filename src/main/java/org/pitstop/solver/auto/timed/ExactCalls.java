package org.pitstop.solver.auto.timed;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.schedule.ExactScheduler;
import org.pitstop.solver.schedule.WorkChoices;

/** Decides which doubt the exact scheduler is asked about next, and keeps what it has proved. */
final class ExactCalls {
    /** More patterns than this make a model that proves nothing in seconds. */
    private static final int MOST_PATTERNS = 20_000;
    /** A doubt's first call may take this long, and each later one so many times as long. */
    private static final double FIRST_SECONDS = 1;

    private static final double GROWTH = 4;
    /** The share of the time that it gets while its calls fail and the local search is still finding plans. */
    private static final double LEAST_SHARE = 0.08;

    /** What came of one call. */
    record Result(ScheduleBounds.Doubt doubt, ExactScheduler.Answer answer, double seconds) {}

    /** By a loss, the least that a plan with no more loss costs. */
    final NavigableMap<Double, Long> floors = new TreeMap<>();

    private final Problem problem;
    private final ExactScheduler exact;
    private final Map<Double, Integer> calls = new HashMap<>();
    private @Nullable WorkChoices work;
    private boolean available = true;
    private double wasted;
    private double useful;

    ExactCalls(Problem problem, ExactScheduler exact) {
        this.problem = problem;
        this.exact = exact;
    }

    /** {@code stalled} is whether the local search has found nothing for a good while. */
    boolean isDue(double elapsed, boolean stalled) {
        return available && (stalled || wasted + FIRST_SECONDS / 2 <= useful + LEAST_SHARE * elapsed || wasted == 0);
    }

    /** For the doubt that has had the fewest calls, and of those the cheapest. There must be one. Null if it cannot help. */
    @Nullable
    Callable<Result> next(
            List<ScheduleBounds.Doubt> doubts, ParetoArchive<Plan> plans, int threads, double secondsLeft) {
        work = work != null ? work : WorkChoices.all(problem, MOST_PATTERNS).orElse(null);
        if (work == null) {
            available = false;
            return null;
        }
        ScheduleBounds.Doubt doubt =
                Collections.min(doubts, Comparator.comparingInt(each -> calls.getOrDefault(each.mostLoss(), 0)));
        int round = calls.merge(doubt.mostLoss(), 1, Integer::sum) - 1;
        Plan hint = plans.size() == 0
                ? null
                : plans.item(Math.min(plans.size() - 1, plans.lastWithin(doubt.mostCost()) + 1));
        ExactScheduler.Question question =
                new ExactScheduler.Question(problem, work, doubt.mostLoss(), doubt.mostCost(), hint);
        double seconds = Math.min(secondsLeft, FIRST_SECONDS * Math.pow(GROWTH, round));
        return () -> {
            long started = System.nanoTime();
            ExactScheduler.Answer answer =
                    exact.cheapest(question, seconds, round == 0 ? 1 : threads, Cancellation::requested);
            return new Result(doubt, answer, (double) (System.nanoTime() - started) / 1e9);
        };
    }

    void takeIn(Result result, boolean foundPlan) {
        available &= result.answer.available();
        floors.merge(result.doubt.mostLoss(), result.answer.leastCost(), Math::max);
        if (foundPlan || result.answer.leastCost() > result.doubt.mostCost()) {
            useful += result.seconds;
        } else {
            wasted += result.seconds;
        }
    }
}
