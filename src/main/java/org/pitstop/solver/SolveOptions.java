package org.pitstop.solver;

import java.time.Duration;
import java.util.Optional;
import org.pitstop.model.Front;

/**
 * How to run a solver.
 *
 * @param start feasible plans of the same problem to carry on from; a solver may ignore them
 * @param checkpoint where a search for the whole front may be taken up and left again; a solver may ignore it
 */
public record SolveOptions(
        Duration timeLimit, long seed, int threads, Goal goal, Front start, Optional<Checkpoint> checkpoint) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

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
        return new SolveOptions(limit, seed, threads, goal, start, checkpoint);
    }

    public SolveOptions withSeed(long newSeed) {
        return new SolveOptions(timeLimit, newSeed, threads, goal, start, checkpoint);
    }

    public SolveOptions withThreads(int count) {
        return new SolveOptions(timeLimit, seed, count, goal, start, checkpoint);
    }

    public SolveOptions withGoal(Goal newGoal) {
        return new SolveOptions(timeLimit, seed, threads, newGoal, start, checkpoint);
    }

    public SolveOptions withStart(Front plans) {
        return new SolveOptions(timeLimit, seed, threads, goal, plans, checkpoint);
    }

    public SolveOptions withCheckpoint(Checkpoint place) {
        return new SolveOptions(timeLimit, seed, threads, goal, start, Optional.of(place));
    }
}
