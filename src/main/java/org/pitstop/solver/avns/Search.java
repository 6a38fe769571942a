package org.pitstop.solver.avns;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.milp.Staffing;

/** The main loop: Algorithms 2 and 3 of Lima (2022). */
final class Search {
    private static final int LEAST_REMOVALS = 2;

    private final Problem problem;
    private final Run run;
    private final ToDoubleFunction<AvnsParameter> parameters;
    private final @Nullable Staffing staffing;
    private final SplittableRandom random;
    private final Draft draft;
    private final Archive archive;
    private double fractionDone;

    Search(Problem problem, Run run, ToDoubleFunction<AvnsParameter> parameters, @Nullable Staffing staffing) {
        this.problem = problem;
        this.run = run;
        this.parameters = parameters;
        this.staffing = staffing;
        random = new SplittableRandom(run.options().seed());
        draft = new Draft(problem);
        archive = new Archive(problem, run);
    }

    Outcome run() {
        Moves moves = new Moves(draft, random);
        archive.carryOn(run.options().start(), draft);
        multiStart(new Construction(
                draft, moves, random, value(AvnsParameter.START_GREED), value(AvnsParameter.ADD_CHANCE)));
        restaff();
        Operators operators = new Operators(draft, moves, random, value(AvnsParameter.SEARCH_GREED));
        LocalSearch localSearch = new LocalSearch(draft, moves, archive);
        double iterations = value(AvnsParameter.ITERATIONS);
        for (int i = 0; i < iterations && !archive.isEmpty() && !reportAndPoll(); i++) {
            fractionDone = i / iterations;
            double hypervolume = archive.hypervolume();
            long entries = archive.entries();
            draft.load(archive.select(ramp(AvnsParameter.FIRST_KNEE_FOCUS, AvnsParameter.LAST_KNEE_FOCUS), random));
            if (operators.removeAndRepair(removals())) {
                archive.offer(draft);
                localSearch.around(run::shouldStop);
                restaff();
            }
            operators.adapt(archive.entries() > entries, archive.hypervolume() / hypervolume - 1);
        }
        return archive.outcome(run.shouldStop() && run.secondsLeft() > 0);
    }

    /** Once there is a plan, construction leaves at least half of the time to the search. */
    private void multiStart(Construction construction) {
        for (int i = 0; i < value(AvnsParameter.STARTS) && !reportAndPoll(); i++) {
            if (!archive.isEmpty() && run.seconds() > run.secondsLeft()) {
                return;
            }
            if (construction.build()) {
                archive.offer(draft);
            }
        }
    }

    private void restaff() {
        if (staffing != null) {
            archive.restaff(staffing, draft, this::reportAndPoll);
        }
    }

    /** From a Poisson distribution, cut to the range from 2 to μ. */
    private int removals() {
        int most = (int) Math.min(value(AvnsParameter.MOST_REMOVALS), problem.components());
        if (most <= LEAST_REMOVALS) {
            return LEAST_REMOVALS;
        }
        PoissonDistribution poisson = new PoissonDistribution(
                null,
                ramp(AvnsParameter.FIRST_REMOVAL_MEAN, AvnsParameter.LAST_REMOVAL_MEAN),
                PoissonDistribution.DEFAULT_EPSILON,
                PoissonDistribution.DEFAULT_MAX_ITERATIONS);
        double[] chances = IntStream.rangeClosed(LEAST_REMOVALS, most)
                .mapToDouble(poisson::probability)
                .toArray();
        return LEAST_REMOVALS + Rule.PSEUDO_RANDOM.pick(chances, chances.length, 1, random);
    }

    private double ramp(AvnsParameter first, AvnsParameter last) {
        return value(first) + fractionDone * (value(last) - value(first));
    }

    private double value(AvnsParameter parameter) {
        return parameters.applyAsDouble(parameter);
    }

    private boolean reportAndPoll() {
        run.report(() -> fractionDone, () -> archive.outcome(true));
        return run.shouldStop();
    }
}
