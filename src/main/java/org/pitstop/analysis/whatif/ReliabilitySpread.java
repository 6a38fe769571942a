package org.pitstop.analysis.whatif;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.pitstop.model.Component;
import org.pitstop.model.Evaluator;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;
import org.pitstop.model.Weibull;

/**
 * How a plan's reliability varies when its Weibull parameters are uncertain. The logarithms of shape and scale are
 * drawn from a normal distribution. Components with the same shape and scale have them from the same estimate, so they
 * share one draw.
 *
 * @param logs the simulated log reliabilities, rising; read only
 * @param fitted how many components have their uncertainty from a fit
 */
@SuppressWarnings("ArrayRecordComponent")
public record ReliabilitySpread(double[] logs, int fitted) {
    public static final double CONFIDENCE = 0.95;

    /** The normal quantile of 0.975. */
    private static final double Z = 1.959963984540054;

    /** The covariance of ln shape and ln scale. */
    private record Uncertainty(double logShapeVariance, double logScaleVariance, double covariance) {
        /** Each parameter, by itself, is within a factor of 1 + share with 95% confidence. */
        static Uncertainty within(double share) {
            double sd = Math.log1p(share) / Z;
            return new Uncertainty(sd * sd, sd * sd, 0);
        }

        static Uncertainty of(FittedLifetime fit) {
            return new Uncertainty(fit.logShapeVariance(), fit.logScaleVariance(), fit.covariance());
        }

        Weibull draw(Weibull about, Random random) {
            double shapeSd = Math.sqrt(logShapeVariance);
            double along = shapeSd == 0 ? 0 : covariance / shapeSd;
            double across = Math.sqrt(Math.max(0, logScaleVariance - along * along));
            double first = random.nextGaussian();
            double second = random.nextGaussian();
            return new Weibull(
                    about.shape() * Math.exp(shapeSd * first),
                    about.scale() * Math.exp(along * first + across * second));
        }
    }

    /**
     * Draws the parameters, and works out the plan's reliability for each draw.
     *
     * @param fits the fit that a lifetime comes from, if any
     * @param share each other shape and scale is within a factor of 1 + share, with 95% confidence
     * @param stop ends the simulation with the draws made so far, of which there is at least one
     */
    public static ReliabilitySpread simulate(
            Plan plan,
            Function<Weibull, Optional<FittedLifetime>> fits,
            double share,
            int draws,
            long seed,
            BooleanSupplier stop) {
        List<Component> components = plan.instance().components();
        Map<Weibull, Integer> places = new LinkedHashMap<>();
        int[] estimateOf = components.stream()
                .mapToInt(component -> places.computeIfAbsent(component.lifetime(), unseen -> places.size()))
                .toArray();
        List<Weibull> estimates = List.copyOf(places.keySet());
        List<Optional<Uncertainty>> known = estimates.stream()
                .map(estimate -> fits.apply(estimate).map(Uncertainty::of))
                .toList();
        Uncertainty stated = Uncertainty.within(share);

        Random random = new Random(seed);
        Weibull[] drawn = new Weibull[estimates.size()];
        double[] logs = new double[draws];
        int done = 0;
        do {
            Arrays.setAll(drawn, e -> known.get(e).orElse(stated).draw(estimates.get(e), random));
            logs[done++] = logReliability(plan, c -> drawn[estimateOf[c]]);
        } while (done < draws && !stop.getAsBoolean());
        Arrays.sort(logs, 0, done);
        return new ReliabilitySpread(Arrays.copyOf(logs, done), (int)
                Arrays.stream(estimateOf).filter(e -> known.get(e).isPresent()).count());
    }

    public Survival low() {
        return quantile((1 - CONFIDENCE) / 2);
    }

    public Survival high() {
        return quantile((1 + CONFIDENCE) / 2);
    }

    public Survival quantile(double share) {
        return Survival.ofHazard(0.0 - logs[(int) Math.round(share * (logs.length - 1))]);
    }

    private static double logReliability(Plan plan, IntFunction<Weibull> lifetime) {
        double log = 0;
        for (int top : plan.instance().structure().tops()) {
            log += Evaluator.survival(
                            plan, top, c -> plan.starts(c) ? Optional.of(lifetime.apply(c)) : Optional.empty())
                    .log();
        }
        return log;
    }
}
