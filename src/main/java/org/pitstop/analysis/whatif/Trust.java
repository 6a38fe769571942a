package org.pitstop.analysis.whatif;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Weibull;

/** How far to trust one plan, by seeded simulation. */
public record Trust(Plan plan, Doubts doubts, int draws, ReliabilitySpread reliability, Punctuality punctuality) {
    private static final int MOST_DRAWS = 20_000;
    private static final int LEAST_DRAWS = 1_000;

    /** In components, summed over draws: about a second's work. */
    private static final int USUAL_WORK = 4_000_000;

    /** A component in standby is an integral, and takes about as long as this many others. */
    private static final int STANDBY_WORK = 500;

    /** What is not known for sure, as shares.
     *
     * @param parameters of the shape and the scale of each component that has no fit
     * @param times of each job's time, from 0 to 1
     */
    public record Doubts(double parameters, double times) {
        public static final Doubts USUAL = new Doubts(0.1, 0.2);
    }

    public static Trust simulate(
            Plan plan,
            Function<Weibull, Optional<FittedLifetime>> fits,
            Doubts doubts,
            long seed,
            BooleanSupplier stop) {
        int draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, USUAL_WORK / work(plan.instance())));
        return new Trust(
                plan,
                doubts,
                draws,
                ReliabilitySpread.simulate(plan, fits, doubts.parameters(), draws, seed, stop),
                Punctuality.simulate(plan, doubts.times(), draws, seed, stop));
    }

    private static int work(Instance instance) {
        return instance.components().size()
                + STANDBY_WORK
                        * IntStream.range(0, instance.subsystems().size())
                                .filter(s -> instance.subsystems().get(s).standby())
                                .map(s -> instance.structure().componentsIn(s).length)
                                .sum();
    }
}
