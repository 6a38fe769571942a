package org.pitstop.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitstop.io.Sample;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Evaluator;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.report.TrustText;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.catalog.Solvers;

/** The simulations, against cases with a closed form. */
class TrustTest {
    private static final Weibull LIFE = new Weibull(1, 100);
    private static final double MISSION = 10;
    private static final double Z = 1.959964;

    /** An exponential life has the reliability exp(-U / scale), whose quantiles follow from those of the scale. */
    @ParameterizedTest
    @CsvSource({"1", "3"})
    void componentsThatShareAFitShareItsError(int components) {
        double sd = 0.3;
        FittedLifetime fit = new FittedLifetime("Pump", "", LIFE, 11, 11, 0, sd * sd, 0);
        ReliabilitySpread spread = spread(plan(10, 1, new int[components]), fit, 0);
        double hazard = components * MISSION / LIFE.scale();
        assertThat(spread.fitted()).isEqualTo(components);
        assertThat(-spread.low().log()).isCloseTo(hazard * Math.exp(Z * sd), withinPercentage(1));
        assertThat(-spread.high().log()).isCloseTo(hazard * Math.exp(-Z * sd), withinPercentage(1));
    }

    /** With shape and scale moving as one, the hazard (U / scale)^shape falls steadily with the one draw. */
    @Test
    void theCovarianceOfAFitIsUsed() {
        double sd = 0.1;
        FittedLifetime fit = new FittedLifetime("Pump", "", LIFE, 11, 11, sd * sd, sd * sd, sd * sd);
        double factor = Math.exp(-Z * sd);
        assertThat(-spread(plan(10, 1, 0), fit, 0).low().log())
                .isCloseTo(Math.pow(MISSION / (LIFE.scale() * factor), factor), withinPercentage(1));
    }

    /** The hazard is h where shape = ln h / ln(U / scale), which leaves one integral over the scale. */
    @Test
    void withoutAFitTheStatedErrorIsUsed() {
        ReliabilitySpread spread = spread(plan(10, 1, 0), null, 0.2);
        NormalDistribution error = new NormalDistribution(0, Math.log(1.2) / Z);
        double logHazard = Math.log(-spread.low().log());
        double below = IntStream.range(0, 1000)
                .mapToDouble(i -> LIFE.scale() * Math.exp(error.inverseCumulativeProbability((i + 0.5) / 1000)))
                .map(scale -> error.cumulativeProbability(Math.log(logHazard / Math.log(MISSION / scale))))
                .average()
                .orElseThrow();
        assertThat(spread.fitted()).isZero();
        assertThat(below).isCloseTo(0.025, within(0.002));
    }

    @Test
    void withNoErrorTheIntervalIsThePlansOwnReliability() {
        Plan plan = knee(Sample.COAL.instance());
        ReliabilitySpread spread = ReliabilitySpread.simulate(plan, life -> Optional.empty(), 0, 10, 1, () -> false);
        assertThat(spread.low().survives()).isCloseTo(plan.reliability(), within(1e-12));
        assertThat(spread.high().survives()).isCloseTo(plan.reliability(), within(1e-12));
    }

    /** One job of 5 takes 4 to 6. Two take 8 to 12, with a triangular density. */
    @ParameterizedTest
    @CsvSource({"5.5, 1, 0.75", "5, 1, 0.5", "6, 1, 1", "11, 2, 0.875"})
    void onePersonFinishesAsOftenAsTheSumOfTheirJobsSays(double length, int jobs, double chance) {
        assertThat(punctuality(plan(length, 1, new int[jobs])).allFinish()).isCloseTo(chance, within(0.005));
    }

    @Test
    void peopleOverrunIndependentlyAndTheLikeliestComesFirst() {
        assertThat(punctuality(plan(5.5, 2, 0, 1)).allFinish()).isCloseTo(0.75 * 0.75, within(0.005));
        Punctuality uneven = punctuality(plan(11, 2, 0, 1, 1));
        assertThat(uneven.people().get(0).shift().person().number()).isEqualTo(2);
        assertThat(uneven.people().get(0).chance()).isCloseTo(0.125, within(0.005));
        assertThat(uneven.people().get(1).chance()).isZero();
    }

    /** One job is at most 18% late 95 times in 100, and 1 - 1 / 1.18 is 15.3%. */
    @Test
    void theReserveAbsorbsAllButOneDelayInTwenty() {
        assertThat(punctuality(plan(5, 1, 0)).reserve()).isEqualTo(0.16);
    }

    @Test
    void aPlanWithAReserveLeavesThatTimeFreeAndCostsNoMore() {
        Plan plan = knee(Sample.COAL.instance());
        Trust trust = Trust.simulate(plan, life -> Optional.empty(), Trust.Doubts.USUAL, 1, () -> false);
        Reserve reserve =
                Reserve.solve(trust, 0.25, Solvers.named("auto").orElseThrow(), SolveOptions.defaults(), Monitor.NONE);
        Plan safer = reserve.plan().orElseThrow();
        assertThat(safer.instance()).isEqualTo(plan.instance());
        assertThat(safer.cost()).isLessThanOrEqualTo(plan.cost());
        assertThat(safer.loads().values()).allMatch(load -> load.units() <= 9);
        assertThat(reserve.allFinish()).isEqualTo(1);
        assertThat(Trust.simulate(plan, life -> Optional.empty(), Trust.Doubts.USUAL, 1, () -> false)
                        .reliability()
                        .logs())
                .isEqualTo(trust.reliability().logs());
    }

    @Test
    void onlyWhatCannotHappenIsStatedAsCertain() {
        Function<Plan, String> stated = plan -> new TrustText(
                        Trust.simulate(plan, life -> Optional.empty(), Trust.Doubts.USUAL, 1, () -> false),
                        new Figures(Locale.US, Units.NONE))
                .allFinish();
        assertThat(stated.apply(plan(60, 1, new int[10]))).isEqualTo("100%");
        assertThat(stated.apply(plan(59.5, 1, new int[10]))).isEqualTo("> 99%");
        assertThat(stated.apply(plan(5, 20, IntStream.range(0, 20).toArray()))).isEqualTo("< 1%");
    }

    private static Plan knee(Instance instance) {
        return Solvers.named("auto")
                .orElseThrow()
                .solve(instance, SolveOptions.defaults(), Monitor.NONE)
                .front()
                .recommended()
                .orElseThrow();
    }

    private static ReliabilitySpread spread(Plan plan, @Nullable FittedLifetime fit, double share) {
        return ReliabilitySpread.simulate(plan, life -> Optional.ofNullable(fit), share, 100_000, 1, () -> false);
    }

    private static Punctuality punctuality(Plan plan) {
        return Punctuality.simulate(plan, 0.2, 100_000, 1, () -> false);
    }

    /** Components in series, each replaced in 5 hours by the person given for it. */
    private static Plan plan(double breakLength, int people, int... who) {
        Action replace = new Action("Replace", State.FAILED, 0, Map.of("Fitter", WorkTime.of(5)), Price.ZERO);
        Instance instance = new Instance(
                "Series",
                MISSION,
                WorkTime.of(breakLength),
                Units.NONE,
                List.of(new Crew("Fitter", people, Price.ZERO, Price.ZERO, null)),
                List.of(new ActionSet("Set", List.of(replace))),
                IntStream.range(0, who.length)
                        .mapToObj(s ->
                                new Subsystem("S" + s, 1, List.of(new Component("C", LIFE, 50, State.FAILED, "Set"))))
                        .toList());
        return new Evaluator(instance).plan(new int[who.length], who);
    }
}
