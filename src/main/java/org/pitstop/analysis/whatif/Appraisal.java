package org.pitstop.analysis.whatif;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/** Runs the solves of {@link Purchases}: the plant as it is, then people and terms of work, then longer breaks. */
final class Appraisal {
    /** The sweep of the break gets this share of the time, and the purchases the rest. */
    private static final double SWEEP_SHARE = 0.4;

    private final Instance instance;
    private final double budget;
    private final Solver solver;
    private final SolveOptions options;
    private final Monitor monitor;
    private final Consumer<Purchases> soFar;
    private @Nullable Purchases found;

    Appraisal(
            Instance instance,
            double budget,
            Solver solver,
            SolveOptions options,
            Monitor monitor,
            Consumer<Purchases> soFar) {
        this.instance = instance;
        this.budget = budget;
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
        this.soFar = soFar;
    }

    Purchases run(OptionalDouble asked) {
        Front start = options.start();
        List<Purchase> purchases = new ArrayList<>(Purchase.termsOfWork(
                instance,
                Stream.concat(
                                start.bestWithin(budget).stream(),
                                asked.stream().boxed().flatMap(target -> start.cheapestReaching(target).stream()))
                        .toList()));
        if (instance.people().size() < Limits.PEOPLE) {
            instance.crew().forEach(crew -> purchases.add(Purchase.person(instance, crew)));
        }
        Batch batch = new Batch(
                solver,
                share(0.9 - SWEEP_SHARE),
                Monitor.part(monitor, 0, 0.9 - SWEEP_SHARE),
                2 * purchases.size() + 2);
        Level level = Level.of(batch.alone(instance, new Goal.Budget(budget), only(start.bestWithin(budget))), budget)
                .atLeast(start.bestWithin(budget));
        double target = asked.orElse(level.reliability());
        Purchases.Cheapest present = cheapest(
                batch,
                instance,
                target,
                Stream.concat(level.best().stream(), start.cheapestReaching(target).stream())
                        .toList());
        Purchases base = new Purchases(instance, budget, target, level, present, List.of(), Optional.empty());
        update(none -> base, base);
        batch.sideBySide(purchases, purchase -> value(batch, base, purchase, Optional.empty()));

        Sweeps sweeps = new Sweeper(
                        instance,
                        budget,
                        List.of(),
                        solver,
                        share(SWEEP_SHARE).withStart(only(level.best())),
                        Monitor.part(monitor, 0.9 - SWEEP_SHARE, 0.9))
                .run();
        List<Sweeps.Point> steps = sweeps.bestSteps();
        Batch last = new Batch(solver, share(0.1), Monitor.part(monitor, 0.9, 1), Math.max(1, steps.size()));
        last.sideBySide(
                steps,
                step -> value(last, base, Purchase.longerBreak(instance, step.length()), Optional.of(step.level())));
        return update(all -> all.with(sweeps), base);
    }

    /** Whatever is feasible without a purchase is feasible with it, so each solve starts from the present plans. */
    private Purchases value(Batch batch, Purchases base, Purchase purchase, Optional<Level> known) {
        if (batch.stopped()) {
            return base;
        }
        Transfer transfer = new Transfer(purchase.changed());
        Optional<Plan> carried = base.level().best().flatMap(transfer::of).filter(plan -> plan.cost() <= budget);
        Level level = known.orElseGet(() ->
                        Level.of(batch.beside(purchase.changed(), new Goal.Budget(budget), only(carried)), budget))
                .atLeast(carried);
        List<Plan> starts = transfer.ofAll(Stream.concat(base.present().plan().stream(), level.best().stream())
                .toList());
        Purchases.Value value = new Purchases.Value(
                purchase, new Effect(base.level(), level), cheapest(batch, purchase.changed(), base.target(), starts));
        return update(all -> all.with(value), base);
    }

    private static Purchases.Cheapest cheapest(Batch batch, Instance variant, double target, List<Plan> known) {
        Goal goal = new Goal.Target(target);
        Outcome outcome = batch.beside(variant, goal, goal.select(Front.of(known)));
        return new Purchases.Cheapest(
                Front.of(Stream.concat(outcome.front().plans().stream(), known.stream())
                                .toList())
                        .cheapestReaching(target),
                Batch.settled(outcome),
                outcome.costFloor().orElse(0));
    }

    private synchronized Purchases update(UnaryOperator<Purchases> change, Purchases base) {
        found = change.apply(found == null ? base : found);
        soFar.accept(found);
        return found;
    }

    private SolveOptions share(double share) {
        return options.withTimeLimit(
                Duration.ofMillis((long) (share * (double) options.timeLimit().toMillis())));
    }

    private static Front only(Optional<Plan> plan) {
        return Front.of(plan.stream().toList());
    }
}
