package org.pitstop.solver.auto.relaxation;

import java.util.Arrays;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;

/**
 * Finds prices by an interior-point method: Newton steps on the {@link SmoothDual} plus a logarithmic barrier, at a
 * falling temperature. It takes a few dozen steps however many crews there are.
 */
final class InteriorPoint implements DualMethod {
    /** Cooling ends when smoothing lifts the bound by this share of its height over the cutoff. */
    private static final double PRECISION = 0.06;

    private static final double COOLING = 0.25;
    private static final int MOST_COOLINGS = 14;
    private static final int MOST_STEPS = 24;

    /** No price changes by more than this factor in a step. */
    private static final double STRIDE = 8;

    /** Amounts are whole, so this much more of each changes no plan, and it keeps the prices finite. */
    private static final double LEEWAY = 0.1;

    private final Node node;
    private final Subproblem subproblem;
    private final long budget;
    private final double level;
    private final SmoothDual dual;

    /** The rows that have a price, and the most that each can offer. */
    private final int[] rows;

    private final double[] limit;
    /** By row: the cost of exceeding it, or 0 if it is hard. A second barrier keeps its price below that. */
    private final double[] extraCost;

    private double[] duals;
    private double temperature;
    private LagrangianSolution best;

    /** {@code first} is the solution to the starting prices, and has a bound. */
    InteriorPoint(Subproblem subproblem, LagrangianSolution first, long budget, double level) {

        node = subproblem.node;
        this.subproblem = subproblem;
        this.budget = budget;
        this.level = level;
        best = first;
        dual = new SmoothDual(subproblem.decomposition, node, subproblem.tables, first.prices, budget);
        duals = new double[first.prices.duals.length];
        limit = new double[duals.length];
        extraCost = new double[duals.length];
        limit[0] = node.seeksCheapest ? 0 : budget + 1.0;
        for (int i = 1; i < limit.length; i++) {
            Constraint constraint = first.prices.constraints.get(i - 1);
            limit[i] = (double) constraint.room(node.ranges::most);
            extraCost[i] = (double) Math.max(0, constraint.extraCost);
        }
        int[] priced = new int[limit.length];
        int count = 0;
        for (int i = 0; i < limit.length; i++) {
            if (limit[i] > 0) {
                priced[count++] = i;
                duals[i] = first.prices.duals[i];
            }
        }
        rows = Arrays.copyOf(priced, count);
    }

    @Override
    public LagrangianSolution solve() {
        double start = bound(best);
        temperature = Math.max(Math.abs(start - level), 1e-9 * Math.abs(level)) / (rows.length + 1) + Double.MIN_NORMAL;
        for (int i = 0; i < MOST_COOLINGS && dual.at(best.prices, temperature) - start > Math.abs(start - level); i++) {
            temperature *= COOLING;
        }
        for (int row : rows) {
            duals[row] = Math.max(duals[row], temperature / limit[row]);
            if (extraCost[row] > 0) {
                double most = most(duals, row);
                duals[row] = Math.min(duals[row], Math.max(most / 2, most - temperature / limit[row]));
            }
        }
        for (int round = 1; ; round++) {
            double smooth = centre();
            LagrangianSolution solution = subproblem.solve(prices(duals));
            best = bound(solution) < bound(best) ? solution : best;
            double lift = smooth - bound(solution) + rows.length * temperature;
            if (round == MOST_COOLINGS || bound(best) < level || lift <= PRECISION * (bound(best) - level)) {
                return withoutIdlePrices();
            }
            temperature *= COOLING;
        }
    }

    /** Minimises at the present temperature. Returns the smooth value, without the barrier. */
    private double centre() {
        double smooth = dual.at(prices(duals), temperature);
        for (int step = 1; ; step++) {
            dual.differentiate();
            double[] gradient = new double[rows.length];
            double[][] hessian = new double[rows.length][];
            for (int i = 0; i < rows.length; i++) {
                double price = duals[rows[i]];
                double slack = dual.slack[rows[i]] + LEEWAY;
                gradient[i] = slack - temperature / price;
                hessian[i] = new double[i + 1];
                for (int j = 0; j <= i; j++) {
                    hessian[i][j] = dual.curvature[rows[i]][rows[j]] / temperature;
                }
                // Where nothing else bends, this sends a price straight to its place, or up by a stride.
                hessian[i][i] += Math.max(temperature / price, Math.max(slack, -slack / STRIDE)) / price;
            }
            addUpperBarriers(gradient, hessian);
            double[] descent = Cholesky.solve(hessian, gradient);
            double expected = 0;
            for (int i = 0; i < rows.length; i++) {
                expected += descent[i] * gradient[i];
            }
            if (step == MOST_STEPS || !(expected > temperature * (1 + rows.length / 8.0)) || smooth < level) {
                return smooth;
            }
            double reached = advance(descent, smooth + barrier(duals));
            if (Double.isNaN(reached)) {
                dual.at(prices(duals), temperature);
                return smooth;
            }
            smooth = reached;
        }
    }

    /** Of {@code -t log(highest price - price)}, for each soft row. Row 0, if it has a price, is that of money. */
    private void addUpperBarriers(double[] gradient, double[][] hessian) {
        for (int i = 0; i < rows.length; i++) {
            double cost = extraCost[rows[i]];
            if (cost > 0) {
                double headroom = most(duals, rows[i]) - duals[rows[i]];
                double extra = temperature / headroom;
                // The excess that the row has now, where that is more, as a primal-dual method would have it.
                double bend = Math.max(extra, -dual.slack[rows[i]]) / headroom;
                gradient[i] += extra;
                hessian[i][i] += bend;
                if (!node.seeksCheapest) {
                    gradient[0] -= cost * extra;
                    hessian[i][0] -= cost * bend;
                    hessian[0][0] += cost * cost * bend;
                }
            }
        }
    }

    private double most(double[] at, int row) {
        return (node.seeksCheapest ? 1 : at[0]) * extraCost[row];
    }

    /** Steps against {@code descent} as far as lowers the objective. Returns the smooth value there, or NaN. */
    private double advance(double[] descent, double objective) {
        for (double length = 1; length > 1e-4; length *= 0.3) {
            double[] tried = duals.clone();
            for (int i = 0; i < rows.length; i++) {
                double price = duals[rows[i]];
                tried[rows[i]] = Math.max(price / STRIDE, Math.min(price * STRIDE, price - length * descent[i]));
                if (extraCost[rows[i]] > 0) {
                    double share = 1 - (1 - price / most(duals, rows[i])) / STRIDE;
                    tried[rows[i]] = Math.min(tried[rows[i]], Math.min(share, 1 - 1e-9) * most(tried, rows[i]));
                }
            }
            double smooth = dual.at(prices(tried), temperature);
            if (smooth + barrier(tried) < objective) {
                duals = tried;
                return smooth;
            }
        }
        return Double.NaN;
    }

    private double barrier(double[] at) {
        double barrier = 0;
        for (int row : rows) {
            barrier += LEEWAY * at[row] - temperature * Math.log(at[row] / duals[row]);
            if (extraCost[row] > 0) {
                barrier -= temperature * Math.log((most(at, row) - at[row]) / (most(duals, row) - duals[row]));
            }
        }
        return barrier;
    }

    /** The barrier leaves traces of price on rows that have room, and each priced row must be counted in the labels. */
    private LagrangianSolution withoutIdlePrices() {
        double[] clean = best.prices.duals.clone();
        for (int row : rows) {
            double headroom = extraCost[row] > 0 ? most(best.prices.duals, row) - clean[row] : Double.POSITIVE_INFINITY;
            if (Math.min(clean[row], headroom) * limit[row] < 10 * temperature) {
                clean[row] = headroom < clean[row] ? Double.POSITIVE_INFINITY : 0;
            }
        }
        LagrangianSolution solution = subproblem.solve(prices(clean));
        return bound(solution) <= bound(best) + PRECISION * Math.abs(bound(best) - level) ? solution : best;
    }

    private Prices prices(double[] values) {
        return best.prices.with(values);
    }

    private double bound(LagrangianSolution solution) {
        return solution.boundAt(budget);
    }

    /** A fraction that is worth no more than the smoothing is its doing, and is rounded off. */
    @Override
    public double hired(int crew) {
        double hired = dual.hired[crew];
        double profit = Math.abs(hired - Math.rint(hired))
                * prices(duals).money()
                * subproblem.decomposition.problem.hireCost(crew);
        return profit < 4 * temperature ? Math.rint(hired) : hired;
    }

    @Override
    public double[] jobs(int crew) {
        return dual.jobs(crew);
    }
}
