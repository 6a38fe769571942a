package org.pitstop.solver.scip;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.milp.MilpSolver;

/**
 * Finds the most reliable plan within a budget, lowers the budget to just under its cost, and goes on. The range of
 * costs is cut into windows that are walked side by side, so every core works, and a run that is cut short has plans
 * and bounds along the whole front.
 */
final class EpsilonConstraint {
    private static final int WINDOWS = 12;

    /** The share of the time left that a first solve may take, so that the solves after it get their turn. */
    private static final double FIRST_SHARE = 0.2;

    private final Problem problem;
    private final Run run;
    private final Findings findings;
    private final Oracle oracle;

    EpsilonConstraint(Menu menu, MilpSolver solver, Run run) {
        this.problem = menu.problem();
        this.run = run;
        findings = new Findings(menu, run);
        oracle = new Oracle(menu, solver, findings, run);
    }

    Outcome solve() {
        Goal goal = run.options().goal();
        boolean proved;
        if (goal instanceof Goal.Budget budget) {
            proved = bestWithin(problem.costWithin(budget.cost()));
        } else if (goal instanceof Goal.Target target) {
            proved = cheapestReaching(target.reliability());
        } else {
            proved = wholeFront();
        }
        return proved ? run.proved(problem, findings.front()) : findings.soFar();
    }

    private boolean bestWithin(long budget) {
        if (budget < 0) {
            return true;
        }
        Oracle.Answer answer = oracle.mostReliable(budget, null, run.secondsLeft());
        Oracle.Point best = answer.point();
        if (best == null || !answer.proved()) {
            return answer.proved();
        }
        // Another plan may be as reliable and cost less.
        return oracle.cheapestLike(best, run.secondsLeft()).proved();
    }

    private boolean cheapestReaching(double reliability) {
        Oracle.Answer answer = oracle.cheapest(reliability, (1 - FIRST_SHARE) * run.secondsLeft());
        Oracle.Point cheapest = answer.point();
        if (cheapest == null) {
            return answer.proved();
        }
        // Another plan may cost the same and be more reliable.
        return oracle.mostReliable(cheapest.cost(), cheapest, run.secondsLeft()).proved() && answer.proved();
    }

    private boolean wholeFront() {
        Oracle.Answer low = oracle.cheapest(0, FIRST_SHARE * run.secondsLeft());
        Oracle.Point cheapest = low.point();
        if (cheapest == null && low.proved()) {
            return true;
        }
        Window last = new Window(problem.dearest(), 0, 0, cheapest);
        last.step(FIRST_SHARE * run.secondsLeft());
        long from = cheapest == null ? 0 : cheapest.cost();
        long to = last.dearer != null ? last.budget : Math.min(last.budget, Math.max(last.reached, from));
        long floor = low.proved() ? from : 0;
        List<Window> windows = new ArrayList<>();
        for (int w = 1; w <= WINDOWS; w++) {
            long top = w == WINDOWS ? last.budget : from + (long) ((double) (to - from) * w / WINDOWS);
            if (top >= floor && top <= last.budget) {
                Window window = new Window(top, floor, 1.0 / WINDOWS, low.proved() ? cheapest : null);
                window.dearer = last.dearer;
                windows.add(window);
                floor = top + 1;
            }
        }
        int threads = Math.max(1, Math.min(run.options().threads(), windows.size()));
        double turn = run.secondsLeft() / 2 * threads / WINDOWS;
        sideBySide(windows, threads, window -> window.step(turn));
        sideBySide(windows, threads, Window::walk);
        return windows.stream().allMatch(Window::done);
    }

    private static void sideBySide(List<Window> windows, int threads, Consumer<Window> work) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletableFuture.allOf(windows.stream()
                            .map(window -> CompletableFuture.runAsync(() -> work.accept(window), pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            pool.shutdown();
        }
    }

    /** A range of costs. Every plan of the front that costs more than {@code budget} in it has been found. */
    private final class Window {
        private final long floor;
        private final double sharePerUnit;
        private final Oracle.@Nullable Point cheapest;
        private long budget;
        private long reached;
        private Oracle.@Nullable Point dearer;

        Window(long budget, long floor, double share, Oracle.@Nullable Point cheapest) {
            this.budget = budget;
            this.floor = floor;
            this.cheapest = cheapest;
            reached = budget;
            sharePerUnit = share / (budget - floor + 1);
        }

        boolean done() {
            return budget < floor;
        }

        void walk() {
            boolean moving = true;
            while (moving && !done()) {
                moving = step(run.secondsLeft());
            }
        }

        /** Whether the next plan down was proved. */
        boolean step(double seconds) {
            if (run.shouldStop()) {
                return false;
            }
            Oracle.Answer answer = oracle.mostReliable(budget, dearer, Math.min(seconds, run.secondsLeft()));
            Oracle.Point point = answer.point();
            if (point != null) {
                reached = point.cost();
            }
            if (!answer.proved()) {
                return false;
            }
            long next = -1;
            if (point != null) {
                next = (cheapest != null && cheapest.plan().covers(point.plan()) ? cheapest : point).cost() - 1;
            }
            findings.advance(sharePerUnit * (budget - Math.max(next, floor - 1)));
            budget = next;
            dearer = point;
            return true;
        }
    }
}
