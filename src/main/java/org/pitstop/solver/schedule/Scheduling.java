package org.pitstop.solver.schedule;

import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;

/** What every scheduler of one problem shares. Thread-safe. */
public final class Scheduling {
    public final Problem problem;

    private final double costOfTick;
    private @Nullable Problem mirror;

    public Scheduling(Problem problem) {
        this.problem = problem;
        double rates = 0;
        for (int r = 0; r < problem.instance().crew().size(); r++) {
            rates += ((double) (problem.rate(r) + problem.pay(r).topRate())
                            + (1.0 + (double) problem.hireCost(r)) / (1.0 + (double) problem.capacity(r)))
                    / (double) problem.times().unit(r);
        }
        costOfTick = rates / Math.max(1, problem.instance().crew().size());
    }

    /** What a tick of a typical person's time costs: the scale of a scheduler's urgency. */
    double costOfTick() {
        return costOfTick;
    }

    /** The problem backward; or the problem itself, if the other's costs do not fit. */
    synchronized Problem mirror() {
        if (mirror == null) {
            mirror = Problem.compile(Mirror.of(problem)).orElse(problem);
        }
        return mirror;
    }
}
