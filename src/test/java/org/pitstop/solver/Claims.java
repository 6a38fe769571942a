package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;

/** Checks what a solver says against the exact front. */
public final class Claims {
    private Claims() {}

    public static Monitor stoppingAfter(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        return Monitor.stoppingWhen(() -> left.decrementAndGet() < 0);
    }

    public static List<Goal> goals(Front exact, Random random) {
        Optional<Plan> some = exact.plans().stream()
                .skip(random.nextInt(Math.max(1, exact.size())))
                .findFirst();
        double cost = some.map(Plan::cost).orElse(50.0);
        double reliability = some.map(Plan::reliability).orElse(0.5);
        return List.of(
                new Goal.Budget(cost),
                new Goal.Budget(cost * 2 * random.nextDouble()),
                new Goal.Target(reliability),
                new Goal.Target(random.nextDouble()));
    }

    public static void assertProved(Outcome outcome, Front exact) {
        assertThat(outcome.status()).isEqualTo(exact.isEmpty() ? Status.INFEASIBLE : Status.PROVED);
        assertThat(outcome.reason().isEmpty()).isEqualTo(!exact.isEmpty());
        BruteForce.assertSameFront(outcome.front(), exact);
    }

    public static void assertHonest(Outcome outcome, Goal goal, Front exact) {
        if (outcome.status() == Status.PROVED || outcome.status() == Status.INFEASIBLE) {
            assertProved(outcome, goal.select(exact));
        } else if (outcome.status() != Status.UNKNOWN) {
            assertThat(outcome.status()).isIn(Status.BOUNDED, Status.UNPROVED);
            assertThat(outcome.reason()).isEmpty();
            BruteForce.assertFeasible(outcome.front());
            if (outcome.status() == Status.UNPROVED) {
                return;
            }
            double first = goal instanceof Goal.Target target
                    ? target.reliability()
                    : outcome.front().get(0).reliability();
            exact.cheapestReaching(first)
                    .filter(plan -> first > 1e-300 && first < 1 - 1e-9)
                    .ifPresent(plan ->
                            assertThat(outcome.costFloor().orElseThrow()).isLessThanOrEqualTo(plan.cost()));
            List<Ceiling.Step> steps = outcome.ceiling().steps();
            assertThat(steps).isSortedAccordingTo(Comparator.comparingDouble(Ceiling.Step::cost));
            assertThat(steps.get(steps.size() - 1).cost())
                    .isGreaterThanOrEqualTo(exact.get(exact.size() - 1).cost());
            for (Plan plan : exact.plans()) {
                assertThat(outcome.ceiling().at(plan.cost()))
                        .as("over %s", plan)
                        .isGreaterThanOrEqualTo(plan.reliability() * (1 - 1e-13));
            }
        }
    }
}
