package org.pitstop.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;

/**
 * How to run a solver.
 *
 * @param start plans to carry on from. Those that are not feasible in the instance at hand are left out
 * @param checkpoint where a search for the whole front may be taken up and left again; a solver may ignore it
 * @param mostPlans a front that is not proved is thinned to this many; empty for the default
 */
public record SolveOptions(
        Duration timeLimit,
        long seed,
        int threads,
        Goal goal,
        Front start,
        Optional<Checkpoint> checkpoint,
        GapLimit gapLimit,
        OptionalInt mostPlans) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    /** With no stop at a gap, and the default number of plans. */
    public SolveOptions(
            Duration timeLimit, long seed, int threads, Goal goal, Front start, Optional<Checkpoint> checkpoint) {
        this(timeLimit, seed, threads, goal, start, checkpoint, GapLimit.NONE, OptionalInt.empty());
    }

    /** The whole front, on every core, with seed 1 and the default time limit. */
    public static SolveOptions defaults() {
        return new SolveOptions(
                DEFAULT_TIME_LIMIT,
                1,
                Runtime.getRuntime().availableProcessors(),
                Goal.WHOLE_FRONT,
                Front.EMPTY,
                Optional.empty());
    }

    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(limit, seed, threads, goal, start, checkpoint, gapLimit, mostPlans);
    }

    public SolveOptions withSeed(long newSeed) {
        return new SolveOptions(timeLimit, newSeed, threads, goal, start, checkpoint, gapLimit, mostPlans);
    }

    public SolveOptions withThreads(int count) {
        return new SolveOptions(timeLimit, seed, count, goal, start, checkpoint, gapLimit, mostPlans);
    }

    public SolveOptions withGoal(Goal newGoal) {
        return new SolveOptions(timeLimit, seed, threads, newGoal, start, checkpoint, gapLimit, mostPlans);
    }

    public SolveOptions withStart(Front plans) {
        return new SolveOptions(timeLimit, seed, threads, goal, plans, checkpoint, gapLimit, mostPlans);
    }

    public SolveOptions withCheckpoint(Checkpoint place) {
        return new SolveOptions(timeLimit, seed, threads, goal, start, Optional.of(place), gapLimit, mostPlans);
    }

    public SolveOptions withGap(GapLimit limit) {
        return new SolveOptions(timeLimit, seed, threads, goal, start, checkpoint, limit, mostPlans);
    }

    public SolveOptions withMostPlans(int count) {
        return new SolveOptions(timeLimit, seed, threads, goal, start, checkpoint, gapLimit, OptionalInt.of(count));
    }

    /** How many plans a front of this instance is thinned to, if it is not proved. */
    public int mostPlans(Instance instance) {
        return mostPlans.orElse(instance.timed() ? Outcome.MOST_UNPROVED_SCHEDULES : Outcome.MOST_UNPROVED_PLANS);
    }
}
