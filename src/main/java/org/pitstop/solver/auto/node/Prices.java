package org.pitstop.solver.auto.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Constraints;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.MixedCrew;

/**
 * The Lagrange multipliers: a price on money and on each linking constraint. They give a valid {@link LinearBound}
 * whatever they are, so long as none is negative, and none on a soft constraint exceeds the price of exceeding it.
 */
public final class Prices {
    /** Those of {@link Constraints#basic}, which begin with each crew's time, and then any cuts. */
    public final List<Constraint> constraints;

    /** The price of the budget, then of each constraint. */
    public final double[] duals;

    private final boolean seeksCheapest;

    /** Takes the array, and lowers any price in it that is too high. */
    private Prices(boolean seeksCheapest, List<Constraint> constraints, double[] duals) {
        this.seeksCheapest = seeksCheapest;
        this.constraints = constraints;
        this.duals = duals;
        for (int m = 0; m < constraints.size(); m++) {
            duals[1 + m] = Math.min(duals[1 + m], most(m));
        }
    }

    static Prices free(Decomposition decomposition, boolean seeksCheapest) {
        List<Constraint> basic = decomposition.constraints.basic();
        return new Prices(seeksCheapest, basic, new double[1 + basic.size()]);
    }

    public Prices with(double[] newDuals) {
        return new Prices(seeksCheapest, constraints, newDuals);
    }

    /** How much log reliability counts in the objective. */
    public double weight() {
        return seeksCheapest ? 0 : 1;
    }

    public double slope() {
        return duals[0];
    }

    public double money() {
        return seeksCheapest ? 1 : duals[0];
    }

    public double of(int constraint) {
        return duals[1 + constraint];
    }

    /** The price of exceeding the constraint by one unit. */
    public double most(int constraint) {
        Constraint own = constraints.get(constraint);
        return own.isSoft() ? money() * (double) own.extraCost : Double.POSITIVE_INFINITY;
    }

    /** What one hire of each crew can do, at these prices. */
    public double[] personValues(Problem problem) {
        double[] values = new double[problem.crews()];
        for (int m = 0; m < constraints.size(); m++) {
            if (of(m) > 0 && constraints.get(m).crew != Constraint.EVERY_CREW) {
                values[constraints.get(m).crew] += of(m) * (double) constraints.get(m).perPerson;
            }
        }
        return values;
    }

    /** By crew, what a unit of its time is worth beyond its pay, in money at this price. */
    public double[] timeCosts(Decomposition decomposition, Ranges ranges, double money) {
        Problem problem = decomposition.problem;
        double[] costs = new double[problem.crews()];
        for (int r = 0; r < costs.length; r++) {
            // The price of a crew's time includes its share of the hiring, which a real plan pays whole.
            MixedCrew mixed = decomposition.pools.ledBy(r);
            for (int place = 0; mixed != null && place < mixed.people.length; place++) {
                int row = problem.crewOf(mixed.people[place]);
                costs[row] = Math.max(
                        0, of(r) / money - (double) mixed.premium(place) - hiringPerUnit(problem, ranges, row));
            }
            if (!decomposition.pools.isMixed(r)) {
                costs[r] = Math.max(
                        0, of(r) / money - (ranges.least(r) < ranges.most(r) ? hiringPerUnit(problem, ranges, r) : 0));
            }
        }
        return costs;
    }

    private static double hiringPerUnit(Problem problem, Ranges ranges, int row) {
        return (double) problem.hireCost(row)
                / (double) Math.max(1, problem.times().capacity(row, ranges.mostOverrun()));
    }

    /** The supplies in stock, at these prices. */
    public double stockValue() {
        double value = 0;
        for (int m = 0; m < constraints.size(); m++) {
            value += of(m) * (double) constraints.get(m).limit;
        }
        return value;
    }

    /** Fills in the price of each of the crew's {@link Ranges#jobTypes}; infinite where it has too little time. */
    public void priceJobs(Problem problem, Ranges ranges, int crew, double[] price) {
        double money = money();
        double time = of(crew);
        for (int t : ranges.jobTypes(crew)) {
            price[t] = ranges.canDo(t, crew)
                    ? money * (double) ranges.jobCost(t, crew) + time * (double) problem.duration(t, crew)
                    : Double.POSITIVE_INFINITY;
        }
        for (int m = problem.crews(); m < constraints.size(); m++) {
            if (of(m) > 0 && constraints.get(m).appliesTo(crew)) {
                long[] weight = constraints.get(m).weight;
                for (int t : ranges.jobTypes(crew)) {
                    price[t] += of(m) * (double) weight[t];
                }
            }
        }
    }

    /** Without the cuts that have no price, and with these new ones at none. The first {@code basic} are no cuts. */
    public Prices withCuts(int basic, List<Constraint> added) {
        List<Constraint> kept = new ArrayList<>();
        double[] keptDuals = new double[duals.length + added.size()];
        keptDuals[0] = duals[0];
        for (int m = 0; m < constraints.size(); m++) {
            if (m < basic || of(m) > 0) {
                kept.add(constraints.get(m));
                keptDuals[kept.size()] = of(m);
            }
        }
        kept.addAll(added);
        return new Prices(seeksCheapest, kept, Arrays.copyOf(keptDuals, 1 + kept.size()));
    }

    /** With each crew's time as the ranges have it. Cuts stay valid when time shrinks. */
    public Prices within(Decomposition decomposition, Ranges ranges) {
        List<Constraint> changed = new ArrayList<>(constraints);
        for (int r = 0; r < decomposition.problem.crews(); r++) {
            changed.set(r, decomposition.constraints.time(r, ranges.capacity(r)));
        }
        return new Prices(seeksCheapest, changed, duals.clone());
    }
}
