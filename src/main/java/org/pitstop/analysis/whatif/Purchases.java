package org.pitstop.analysis.whatif;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/**
 * What is worth buying: for each purchase, what it gains at a budget and what it saves for a target.
 *
 * @param target the reliability that savings are measured at
 * @param present the cheapest plan for the target, with nothing bought
 * @param values those worked out so far, the greatest gain first
 * @param sweeps empty until the breaks and the crews have been tried
 */
public record Purchases(
        Instance instance,
        double budget,
        double target,
        Level level,
        Cheapest present,
        List<Value> values,
        Optional<Sweeps> sweeps) {
    /**
     * The cheapest plan found that reaches the target, and whether that, or that there is none, is proved.
     *
     * @param floor no plan that reaches the target costs less
     */
    public record Cheapest(Optional<Plan> plan, boolean proved, double floor) {}

    public record Value(Purchase purchase, Effect effect, Cheapest cheapest) {}

    /**
     * The time limit is for all the solves together.
     *
     * @param target empty for what the budget buys now
     * @param soFar hears of each purchase as it is valued, on any thread
     */
    public static Purchases run(
            Instance instance,
            double budget,
            OptionalDouble target,
            Solver solver,
            SolveOptions options,
            Monitor monitor,
            Consumer<Purchases> soFar) {
        return new Appraisal(instance, budget, solver, options, monitor, soFar).run(target);
    }

    /** How much less the target costs with the purchase, if it can be reached both ways. */
    public OptionalDouble saving(Value value) {
        return present.plan().isPresent() && value.cheapest().plan().isPresent()
                ? OptionalDouble.of(present.plan().get().cost()
                        - value.cheapest().plan().get().cost())
                : OptionalDouble.empty();
    }

    /** Whether the gain is more than a longer search could find with nothing bought. */
    public boolean gainsForSure(Value value) {
        return value.effect().change() > level.gap();
    }

    /** The same for the saving. */
    public boolean savesForSure(Value value) {
        return saving(value).orElse(0) > 0
                && (present.proved() || value.cheapest().plan().orElseThrow().cost() < present.floor());
    }

    Purchases with(Value value) {
        Comparator<Value> order = Comparator.<Value>comparingDouble(
                        one -> -one.effect().change())
                .thenComparingDouble(one -> -saving(one).orElse(0))
                .thenComparing(one -> one.purchase().kind())
                .thenComparing(one -> one.purchase().subject());
        return new Purchases(
                instance,
                budget,
                target,
                level,
                present,
                Stream.concat(values.stream(), Stream.of(value)).sorted(order).toList(),
                sweeps);
    }

    Purchases with(Sweeps swept) {
        return new Purchases(instance, budget, target, level, present, values, Optional.of(swept));
    }
}
