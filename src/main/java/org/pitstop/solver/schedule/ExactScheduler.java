package org.pitstop.solver.schedule;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.Problem;

/** All that Pitstop asks of CP-SAT. One may be called from several threads at once. */
public interface ExactScheduler {
    /** For a computer on which the native library does not load. */
    ExactScheduler NONE = (question, seconds, threads, stop) -> Answer.UNAVAILABLE;

    /**
     * Which is the cheapest plan within these limits?
     *
     * @param mostLoss minus the log reliability that it must reach; may be infinite
     * @param mostCost in the problem's unit
     * @param hint a plan that the answer may resemble
     */
    record Question(
            Problem problem,
            WorkChoices work,
            double mostLoss,
            long mostCost,
            @Nullable Plan hint) {}

    /**
     * What came of a question.
     *
     * @param plan the best found. It may miss the reliability by a rounding error
     * @param leastCost no plan with that reliability costs less
     * @param available false if asking again is of no use, because of the computer or of the problem's size
     */
    record Answer(@Nullable Plan plan, long leastCost, boolean available) {
        public static final Answer NOTHING = new Answer(null, 0, true);
        public static final Answer UNAVAILABLE = new Answer(null, 0, false);
    }

    /** Returns within about a tenth of a second of the time limit or the stop signal. */
    Answer cheapest(Question question, double seconds, int threads, BooleanSupplier stop);
}
