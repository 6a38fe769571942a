package org.pitstop.solver.auto.relaxation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Finds the prices whose bound is lowest at one budget, by Dantzig-Wolfe column generation: a {@link RestrictedMaster} mixes the
 * solutions seen so far, and its duals, smoothed toward the best prices yet, ask for the next one.
 */
final class ColumnGeneration implements DualMethod {
    /** Prices are good enough when their bound is this close to the lowest, as a share of its height over the cutoff. */
    private static final double PRECISION = 1e-2;

    /** Dropping idle prices may lift the bound by this share of its height. Less leaves more resources for labels to count. */
    private static final double IDLE_LIFT = 0.1;

    /** The weight of the best prices yet in the next ones, after Wentges (1997). More is steadier, and moves slower. */
    private static final double SMOOTHING = 0.5;

    private final Problem problem;
    private final Node node;
    private final Subproblem subproblem;
    private final long budget;
    private final double level;
    private final List<Constraint> constraints;

    /** The master sees numbers near 1: the objective and each row are divided by these. */
    private final double scale;

    private final double[] rowScale;
    private final int rows;
    private final RestrictedMaster master;
    /** By crew, the column of the first corner beyond its least hires. The other corners follow it. */
    private final int[] hireColumn;

    private final Map<Integer, LagrangianSolution> solutions = new LinkedHashMap<>();
    private LagrangianSolution best;

    /** {@code first} is the solution to the starting prices, and has a bound. */
    ColumnGeneration(Subproblem subproblem, LagrangianSolution first, long budget, double level) {

        problem = subproblem.decomposition.problem;
        node = subproblem.node;
        this.subproblem = subproblem;
        this.budget = budget;
        this.level = level;
        best = first;
        constraints = first.prices.constraints;
        scale = Math.max(-level, 1e-200);
        rowScale = new double[1 + constraints.size()];
        rowScale[0] = Math.max(1, budget);
        for (int m = 0; m < constraints.size(); m++) {
            rowScale[1 + m] =
                    Math.max(1, (double) constraints.get(m).room(crew -> Math.max(1, node.ranges.most(crew))));
        }
        int open = 0;
        for (int r = 0; r < problem.crews(); r++) {
            open += node.ranges.least(r) < node.ranges.most(r) ? 1 : 0;
        }
        rows = 1 + rowScale.length + open;
        hireColumn = new int[problem.crews()];
        master = new RestrictedMaster(limits(), column(first));
        solutions.put(0, first);
        addHireColumns();
        for (int m = 0; m < constraints.size(); m++) {
            if (constraints.get(m).isSoft()) {
                double[] extra = new double[rows + 1];
                spend(extra, rowScale[1 + m] * (double) constraints.get(m).extraCost);
                extra[2 + m] = -1;
                master.add(extra);
            }
        }
    }

    private double leastFixedCost() {
        double cost = (double) node.ranges.overrunCost();
        for (int r = 0; r < problem.crews(); r++) {
            cost += (double) node.ranges.hiringCost(r, node.ranges.least(r));
        }
        return cost;
    }

    private double[] limits() {
        double[] limits = new double[rows];
        Arrays.fill(limits, 1);
        limits[1] = node.seeksCheapest ? 1 : (budget - leastFixedCost()) / rowScale[0];
        for (int m = 0; m < constraints.size(); m++) {
            limits[2 + m] = (double) constraints.get(m).room(node.ranges::least) / rowScale[1 + m];
        }
        return limits;
    }

    /** For each crew whose hires are open, a column for each corner beyond the least. Together they come to 1 at most. */
    private void addHireColumns() {
        int row = 1 + rowScale.length;
        for (int r = 0; r < problem.crews(); r++) {
            int[] corners = node.ranges.corners(r);
            for (int c = 1; c < corners.length; c++) {
                double span = corners[c] - corners[0];
                double[] column = new double[rows + 1];
                spend(column, (double) (node.ranges.hiringCost(r, corners[c]) - node.ranges.hiringCost(r, corners[0])));
                for (int m = 0; m < constraints.size(); m++) {
                    column[2 + m] =
                            constraints.get(m).crew == r ? -span * constraints.get(m).perPerson / rowScale[1 + m] : 0;
                }
                column[row] = 1;
                hireColumn[r] = master.add(column) - (c - 1);
            }
            row += corners.length > 1 ? 1 : 0;
        }
    }

    private void spend(double[] column, double cost) {
        if (node.seeksCheapest) {
            column[rows] -= cost / scale;
        } else {
            column[1] = cost / rowScale[0];
        }
    }

    private double[] column(LagrangianSolution solution) {
        double[] column = new double[rows + 1];
        column[0] = 1;
        column[rows] =
                node.seeksCheapest ? -leastFixedCost() / scale : Math.max(-1e7, solution.logReliability() / scale);
        spend(column, solution.cost(node.ranges));
        for (int m = 0; m < constraints.size(); m++) {
            column[2 + m] = solution.load(constraints.get(m)) / rowScale[1 + m];
        }
        return column;
    }

    @Override
    public LagrangianSolution solve() {
        double smoothing = SMOOTHING;
        for (int round = 0; round < 100 + 15 * rows; round++) {
            Cancellation.check();
            double reached = master.solve() * scale;
            if (bound(best) - reached <= Math.max(PRECISION * Math.abs(bound(best) - level), 1e-9 * scale)) {
                break;
            }
            double[] duals = new double[rowScale.length];
            for (int i = node.seeksCheapest ? 1 : 0; i < duals.length; i++) {
                duals[i] =
                        smoothing * best.prices.duals[i] + (1 - smoothing) * master.dual(1 + i) * scale / rowScale[i];
            }
            double[] column = column(ask(duals));
            if (!master.improves(column) && smoothing == 0) {
                break;
            }
            smoothing = master.improves(column) ? SMOOTHING : 0;
        }
        return withoutIdlePrices();
    }

    private LagrangianSolution ask(double[] duals) {
        LagrangianSolution solution = subproblem.solve(best.prices.with(duals));
        solutions.put(master.add(column(solution)), solution);
        if (bound(solution) < bound(best)) {
            best = solution;
        }
        return solution;
    }

    /**
     * Smoothing leaves traces of price on rows that have room, and keeps those that are exceeded just short of their highest
     * price. Either would have to be counted in the labels.
     */
    private LagrangianSolution withoutIdlePrices() {
        master.solve();
        double[] duals = best.prices.duals.clone();
        for (int i = 0; i < duals.length; i++) {
            duals[i] = master.dual(1 + i) == 0 ? 0 : duals[i];
        }
        for (int m = 0; m < constraints.size(); m++) {
            boolean exceeded = master.dual(2 + m) * scale / rowScale[1 + m]
                    >= (1 - 1e-6)
                            * (double) constraints.get(m).extraCost
                            * (node.seeksCheapest ? 1 : master.dual(1) * scale / rowScale[0]);
            duals[1 + m] = constraints.get(m).isSoft() && exceeded && duals[1 + m] > 0
                    ? Double.POSITIVE_INFINITY
                    : duals[1 + m];
        }
        if (Arrays.equals(duals, best.prices.duals)) {
            return best;
        }
        LagrangianSolution clean = subproblem.solve(best.prices.with(duals));
        return bound(clean) <= bound(best) + IDLE_LIFT * Math.abs(bound(best) - level) ? clean : best;
    }

    private double bound(LagrangianSolution solution) {
        return solution.boundAt(budget);
    }

    @Override
    public double hired(int crew) {
        int[] corners = node.ranges.corners(crew);
        double hired = corners[0];
        for (int c = 1; c < corners.length; c++) {
            hired += master.amount(hireColumn[crew] + c - 1) * (corners[c] - corners[0]);
        }
        return hired;
    }

    @Override
    public double[] jobs(int crew) {
        double[] jobs = new double[problem.jobTypes()];
        for (Map.Entry<Integer, LagrangianSolution> entry : solutions.entrySet()) {
            double share = master.amount(entry.getKey());
            LagrangianSolution solution = entry.getValue();
            for (int i = 0; share > 0 && i < solution.chosenTypes.size(); i++) {
                int t = solution.chosenTypes.get(i);
                jobs[t] += solution.crew[t] == crew ? share * solution.jobs[t] : 0;
            }
        }
        return jobs;
    }

    @Override
    public Map<Double, Double> mixture(int block) {
        Map<Double, Double> shares = new TreeMap<>();
        for (Map.Entry<Integer, LagrangianSolution> entry : solutions.entrySet()) {
            double share = master.amount(entry.getKey());
            if (share > 0) {
                shares.merge(
                        subproblem.tables[block].logReliability(entry.getValue().pattern[block]), share, Double::sum);
            }
        }
        return shares;
    }
}
