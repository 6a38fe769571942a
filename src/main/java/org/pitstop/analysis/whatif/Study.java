package org.pitstop.analysis.whatif;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.Indicators;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Scenario;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;
import org.pitstop.solver.Thinning;

/** The fronts of an instance and of its scenarios, all measured up to one reference point. The base comes first. */
public record Study(Instance instance, List<ScenarioResult> results, ReferencePoint reference) {
    /** In components, summed over the plans of all fronts that are not proved: about 250 MB. */
    private static final int MOST_KEPT = 80_000_000;

    private static final int LEAST_PLANS = 20;

    /**
     * Solves the base and then the scenarios side by side, each starting from the base's plans. The time limit is for
     * all of them together. After Stop, those that have not had their turn have no plans and say so.
     *
     * @param baseName what to call the base
     * @param reference null for the nadir of all the fronts
     */
    public static Study run(
            Instance instance,
            String baseName,
            List<Scenario> scenarios,
            Solver solver,
            SolveOptions options,
            @Nullable ReferencePoint reference,
            Monitor monitor) {
        return run(instance, baseName, scenarios, solver, options, reference, monitor, soFar -> {});
    }

    /** The same. {@code soFar} hears of the study as each scenario ends, on any thread. */
    public static Study run(
            Instance instance,
            String baseName,
            List<Scenario> scenarios,
            Solver solver,
            SolveOptions options,
            @Nullable ReferencePoint reference,
            Monitor monitor,
            Consumer<Study> soFar) {
        Batch batch = new Batch(solver, options, monitor, scenarios.size() + 1);
        int most = Math.max(
                LEAST_PLANS,
                MOST_KEPT / (scenarios.size() + 1) / instance.components().size());
        Outcome base = thinned(batch.alone(instance, Goal.WHOLE_FRONT, options.start()), most);
        SortedMap<Integer, ScenarioResult> results = new TreeMap<>();
        results.put(
                -1,
                measure(new Scenario(baseName), base, base.front(), base.front().plans()));
        batch.sideBySide(IntStream.range(0, scenarios.size()).boxed().toList(), place -> {
            ScenarioResult result = solve(scenarios.get(place), instance, base.front(), batch, most);
            synchronized (results) {
                results.put(place, result);
                soFar.accept(of(instance, results.values(), reference));
            }
            return result;
        });
        return of(instance, results.values(), reference);
    }

    private static Study of(Instance instance, Collection<ScenarioResult> results, @Nullable ReferencePoint reference) {
        return new Study(
                instance,
                List.copyOf(results),
                reference != null
                        ? reference
                        : ReferencePoint.nadir(
                                results.stream().map(ScenarioResult::front).toList()));
    }

    public ScenarioResult base() {
        return results.get(0);
    }

    public List<ScenarioResult> scenarios() {
        return results.subList(1, results.size());
    }

    /** The base, and the results of those of these scenarios that have one, up to the same reference point. */
    public Study limitedTo(List<Scenario> scenarios) {
        return new Study(
                instance,
                Stream.concat(
                                Stream.of(base()),
                                scenarios().stream().filter(result -> scenarios.contains(result.scenario())))
                        .toList(),
                reference);
    }

    public double hypervolume(ScenarioResult result) {
        return reference.hypervolume(result.front());
    }

    /** Whether the scenario's hypervolume is too near the base's to be told from the gaps of the two fronts. */
    public boolean hypervolumeUndecided(ScenarioResult result) {
        double doubt = result.hypervolumeGap(reference) + base().hypervolumeGap(reference);
        return doubt > 0 && Math.abs(hypervolume(result) - hypervolume(base())) <= doubt;
    }

    public Effect effect(ScenarioResult result, double budget) {
        return new Effect(base().at(budget), result.at(budget));
    }

    /** The scenarios by the size of their effect at the budget, as a tornado chart lists them. */
    public List<ScenarioResult> ranked(double budget) {
        return scenarios().stream()
                .sorted(Comparator.comparing(result -> effect(result, budget), Effect.BY_SIZE))
                .toList();
    }

    /** The cost of the plan that the base recommends, or failing that the first scenario with a plan. */
    public double usualBudget() {
        return results.stream()
                .flatMap(result -> result.front().recommended().stream())
                .mapToDouble(Plan::cost)
                .findFirst()
                .orElse(0);
    }

    private static ScenarioResult solve(Scenario scenario, Instance instance, Front base, Batch batch, int most) {
        Instance changed;
        try {
            changed = scenario.applyTo(instance);
        } catch (Scenario.Inapplicable fault) {
            return new ScenarioResult(
                    scenario, false, batch.unsolved(fault.reason()), Double.NaN, Double.NaN, Double.NaN, List.of());
        }
        List<Plan> carried = batch.stopped() ? List.of() : new Transfer(changed).ofAll(base.plans());
        Outcome outcome = batch.beside(changed, Goal.WHOLE_FRONT, Front.of(carried));
        return measure(scenario, thinned(outcome, most), base, carried);
    }

    private static ScenarioResult measure(Scenario scenario, Outcome outcome, Front base, List<Plan> carried) {
        Front front = outcome.front();
        long unbeaten = carried.stream()
                .filter(plan -> front.bestWithin(plan.cost())
                        .filter(rival -> rival.covers(plan) && !plan.covers(rival))
                        .isEmpty())
                .count();
        Indicators indicators = new Indicators(base);
        return new ScenarioResult(
                scenario,
                true,
                outcome,
                indicators.igd(front),
                indicators.additiveEpsilon(front),
                outcome.status() == Status.UNKNOWN ? Double.NaN : (double) unbeaten / base.size(),
                Team.on(front));
    }

    private static Outcome thinned(Outcome outcome, int most) {
        return outcome.status() == Status.PROVED ? outcome : outcome.withFront(Thinning.thin(outcome.front(), most));
    }
}
