package org.pitstop.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One plan for each non-dominated pair of cost and reliability, by rising cost. */
public final class Front {
    public static final Front EMPTY = new Front(List.of());

    /** On axes scaled to 0..1, a bulge smaller than this is rounding noise on a straight front. */
    private static final double FLAT = 1e-9;

    private final List<Plan> plans;

    private Front(List<Plan> plans) {
        this.plans = List.copyOf(plans);
    }

    /** Keeps the plans that no other covers. Of equal ones, the first is kept. */
    public static Front of(Collection<Plan> candidates) {
        List<Plan> sorted = new ArrayList<>(candidates);
        sorted.sort((a, b) -> Double.compare(a.cost(), b.cost()));
        List<Plan> kept = new ArrayList<>();
        for (Plan plan : sorted) {
            int last = kept.size() - 1;
            if (last >= 0 && kept.get(last).covers(plan)) {
                continue;
            }
            if (last >= 0 && kept.get(last).cost() == plan.cost()) {
                kept.remove(last);
            }
            kept.add(plan);
        }
        return new Front(kept);
    }

    public List<Plan> plans() {
        return plans;
    }

    public int size() {
        return plans.size();
    }

    public boolean isEmpty() {
        return plans.isEmpty();
    }

    public Plan get(int index) {
        return plans.get(index);
    }

    /** The most reliable plan that costs at most the budget. */
    public Optional<Plan> bestWithin(double budget) {
        int low = 0;
        int high = plans.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (plans.get(middle).cost() <= budget) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Optional.empty() : Optional.of(plans.get(low - 1));
    }

    /** The cheapest plan that is at least this reliable. */
    public Optional<Plan> cheapestReaching(double reliability) {
        double least = Reliability.leastLog(reliability);
        for (Plan plan : plans) {
            if (plan.logReliability() >= least) {
                return Optional.of(plan);
            }
        }
        return Optional.empty();
    }

    /** How far a plan stands above the line from the cheapest plan to the most reliable, on axes scaled to 0..1. */
    public double bulge(int index) {
        if (plans.size() < 3) {
            return 0;
        }
        Plan first = plans.get(0);
        Plan last = plans.get(plans.size() - 1);
        Plan plan = plans.get(index);
        return gain(first, plan) / gain(first, last) - (plan.cost() - first.cost()) / (last.cost() - first.cost());
    }

    /** The place of the plan with the greatest {@link #bulge}, if any lies above the line. */
    public OptionalInt knee() {
        OptionalInt knee = OptionalInt.empty();
        double greatest = FLAT;
        for (int i = 1; i < plans.size() - 1; i++) {
            double bulge = bulge(i);
            if (bulge > greatest) {
                greatest = bulge;
                knee = OptionalInt.of(i);
            }
        }
        return knee;
    }

    /** The knee, or else the most reliable plan. */
    public Optional<Plan> recommended() {
        return plans.isEmpty() ? Optional.empty() : Optional.of(plans.get(knee().orElse(plans.size() - 1)));
    }

    /** The area that the front dominates up to the reference point, in reliability times cost. */
    public double hypervolume(double referenceReliability, double referenceCost) {
        double area = 0;
        for (int i = 0; i < plans.size() && plans.get(i).cost() < referenceCost; i++) {
            double until = i + 1 < plans.size() ? Math.min(plans.get(i + 1).cost(), referenceCost) : referenceCost;
            area += (until - plans.get(i).cost()) * Math.max(0, plans.get(i).reliability() - referenceReliability);
        }
        return area;
    }

    /** The rise in reliability between two plans, accurate near 0 and near 1. */
    public static double gain(Plan from, Plan to) {
        return from.reliability() > 0.5 ? from.risk() - to.risk() : to.reliability() - from.reliability();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Front that && plans.equals(that.plans);
    }

    @Override
    public int hashCode() {
        return plans.hashCode();
    }

    @Override
    public String toString() {
        return "Front" + plans;
    }
}
