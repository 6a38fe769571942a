package org.pitstop.solver.auto.timed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Task;
import org.pitstop.solver.CheapestStart;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.Subtree;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.schedule.ScheduleMoves;
import org.pitstop.solver.schedule.Timetable;

/** Schedules the work that the pooled relaxation proposes, and leaves out what finds no room. */
final class FirstSchedule {
    private static final int ATTEMPTS = 4;
    /** Other ways to get the system started are tried this often, if the proposal's do not fit. */
    private static final int OTHER_STARTS = 6;

    private final Problem problem;
    private final ScheduleMoves moves;
    private final SplittableRandom random;

    FirstSchedule(Problem problem, ScheduleMoves moves, SplittableRandom random) {
        this.problem = problem;
        this.moves = moves;
        this.random = random;
    }

    /** Fills the empty timetable. Returns false if not even the jobs that are needed to start were placed. */
    boolean build(@Nullable Incumbent proposal) {
        int[] wanted = proposal == null ? cheapestStart(0) : new int[problem.components()];
        if (proposal != null) {
            Arrays.setAll(wanted, c -> problem.choices(c)[proposal.choice(problem, c)].action());
            proposal.forEachJob(problem, (type, person) -> moves.scheduler.teams.expected.set(person));
        }
        boolean built = moves.build(wanted, 2, Cancellation::requested) || buildInTurn(wanted);
        moves.scheduler.teams.expected.clear();
        Cancellation.check();
        return built;
    }

    private boolean buildInTurn(int[] wanted) {
        boolean started = moves.build(necessary(wanted), ATTEMPTS, Cancellation::requested);
        for (int other = 0; !started && other < OTHER_STARTS; other++) {
            started = moves.build(cheapestStart(other), ATTEMPTS, Cancellation::requested);
        }
        if (started) {
            Timetable timetable = moves.timetable;
            moves.scheduler.teams.setUrgency(moves.costOfTick() * Math.pow(10, 2 * random.nextDouble() - 2));
            for (int c : order(wanted)) {
                Cancellation.check();
                if (wanted[c] != Plan.NOTHING
                        && timetable.setAction(c, wanted[c])
                        && moves.scheduler.placePending(task -> 0)) {
                    timetable.commit();
                } else {
                    timetable.rollBack();
                }
            }
        }
        return started;
    }

    /** Long jobs first, as in bin packing; but those that gain least for their time go last, to be the ones left out. */
    private int[] order(int[] wanted) {
        double[] size = new double[wanted.length];
        double[] worth = new double[wanted.length];
        IntUnaryOperator actionOf = c -> wanted[c];
        for (int c = 0; c < wanted.length; c++) {
            int own = c;
            int top = problem.instance().structure().top(problem.instance().subsystemOf(c));
            size[c] = 1 + ScheduleMoves.size(problem.network().of(Task.job(c), wanted[c]));
            worth[c] = wanted[c] == Plan.NOTHING
                    ? Double.POSITIVE_INFINITY
                    : (problem.evaluator().subsystemSurvival(top, actionOf).log()
                                    - problem.evaluator()
                                            .subsystemSurvival(
                                                    top, other -> other == own ? Plan.NOTHING : wanted[other])
                                            .log())
                            / size[c];
        }
        int[] byWorth = Sorting.order(worth);
        int last = (int) (0.3
                * random.nextDouble()
                * (double) Arrays.stream(wanted)
                        .filter(action -> action != Plan.NOTHING)
                        .count());
        double[] keys = new double[wanted.length];
        for (int i = 0; i < keys.length; i++) {
            keys[byWorth[i]] = i < last ? last - i : -size[byWorth[i]];
        }
        return Sorting.order(keys);
    }

    /** Without the jobs that the system can start without. */
    private int[] necessary(int[] wanted) {
        Instance instance = problem.instance();
        int[] kept = wanted.clone();
        for (int c = 0; c < kept.length; c++) {
            if (!instance.components().get(c).mandatory()) {
                kept[c] = Plan.NOTHING;
                int top = instance.structure().top(instance.subsystemOf(c));
                boolean starts = instance.components().get(c).working()
                        || instance.structure()
                                .starts(
                                        top,
                                        other -> kept[other] != Plan.NOTHING
                                                || instance.components()
                                                        .get(other)
                                                        .working());
                kept[c] = starts ? Plan.NOTHING : wanted[c];
            }
        }
        return kept;
    }

    /** The least work that starts the system, with job sizes blurred more and more. */
    private int[] cheapestStart(int blur) {
        int[] actions = new int[problem.components()];
        for (Subtree top : problem.tops()) {
            byte[] choices = new CheapestStart(
                            top,
                            (c, job) ->
                                    (1 + ScheduleMoves.size(problem.network().of(Task.job(c), job.action())))
                                            * Math.exp(blur * random.nextDouble()),
                            access -> 0)
                    .choices();
            for (int i = 0; i < choices.length; i++) {
                actions[top.component(i)] = top.choices(i)[choices[i]].action();
            }
        }
        return actions;
    }
}
