package org.pitstop.solver.auto;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.solver.Problem;

/**
 * Finds the prices whose line is lowest at one budget, by Dantzig-Wolfe column generation: a {@link Master} mixes the
 * responses seen so far, and its duals, smoothed toward the best prices yet, ask for the next one.
 */
final class ColumnRelaxation implements Relaxation {
    /** Prices are good enough when their line is this close to the lowest, as a share of its height over the bar. */
    private static final double PRECISION = 1e-3;

    private static final double SMOOTHING = 0.5;

    private final Plant plant;
    private final Problem problem;
    private final Node node;
    private final Menu[] menus;
    private final long budget;
    private final double level;
    private final List<Measure> measures;

    /** The master sees numbers near 1: the objective and each row are divided by these. */
    private final double scale;

    private final double[] rowScale;
    private final int rows;
    private final Master master;
    private final int[] hireColumn;
    private final Map<Integer, Response> responses = new LinkedHashMap<>();
    private Response best;

    /** {@code first} is the response to the starting prices, and has a line. */
    ColumnRelaxation(Plant plant, Node node, Menu[] menus, Response first, long budget, double level) {
        this.plant = plant;
        this.problem = plant.problem;
        this.node = node;
        this.menus = menus;
        this.budget = budget;
        this.level = level;
        best = first;
        measures = first.prices.measures;
        scale = Math.max(-level, 1e-200);
        rowScale = new double[1 + measures.size()];
        rowScale[0] = Math.max(1, budget);
        for (int m = 0; m < measures.size(); m++) {
            rowScale[1 + m] = Math.max(
                    1, (double) measures.get(m).perPerson * Math.max(1, node.hires.most(measures.get(m).crew)));
        }
        int open = 0;
        for (int r = 0; r < problem.crews(); r++) {
            open += node.hires.least(r) < node.hires.most(r) ? 1 : 0;
        }
        rows = 1 + rowScale.length + open;
        hireColumn = new int[problem.crews()];
        master = new Master(limits(), column(first));
        responses.put(0, first);
        addHireColumns();
    }

    private double leastHiring() {
        double cost = 0;
        for (int r = 0; r < problem.crews(); r++) {
            cost += (double) problem.hireCost(r) * node.hires.least(r);
        }
        return cost;
    }

    private double[] limits() {
        double[] limits = new double[rows];
        Arrays.fill(limits, 1);
        limits[1] = node.seeksCheapest ? 1 : (budget - leastHiring()) / rowScale[0];
        for (int m = 0; m < measures.size(); m++) {
            limits[2 + m] =
                    (double) measures.get(m).perPerson * node.hires.least(measures.get(m).crew) / rowScale[1 + m];
        }
        return limits;
    }

    /** One column for each crew whose hires are open, from 0 for the least to 1 for the most. */
    private void addHireColumns() {
        int row = 1 + rowScale.length;
        for (int r = 0; r < problem.crews(); r++) {
            double span = node.hires.most(r) - node.hires.least(r);
            hireColumn[r] = -1;
            if (span > 0) {
                double[] column = new double[rows + 1];
                spend(column, span * problem.hireCost(r));
                for (int m = 0; m < measures.size(); m++) {
                    column[2 + m] = measures.get(m).crew == r ? -span * measures.get(m).perPerson / rowScale[1 + m] : 0;
                }
                column[row++] = 1;
                hireColumn[r] = master.add(column);
            }
        }
    }

    private void spend(double[] column, double cost) {
        if (node.seeksCheapest) {
            column[rows] -= cost / scale;
        } else {
            column[1] = cost / rowScale[0];
        }
    }

    private double[] column(Response response) {
        double[] column = new double[rows + 1];
        column[0] = 1;
        column[rows] = node.seeksCheapest ? -leastHiring() / scale : Math.max(-1e7, response.logReliability() / scale);
        spend(column, response.cost(problem));
        for (int m = 0; m < measures.size(); m++) {
            column[2 + m] = response.load(measures.get(m)) / rowScale[1 + m];
        }
        return column;
    }

    @Override
    public Response solve() {
        double smoothing = SMOOTHING;
        for (int round = 0; round < 100 + 15 * rows; round++) {
            Stopped.check();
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

    private Response ask(double[] duals) {
        Response response = new Response(plant, node, menus, new Prices(node.seeksCheapest, measures, duals));
        responses.put(master.add(column(response)), response);
        if (bound(response) < bound(best)) {
            best = response;
        }
        return response;
    }

    /** Smoothing leaves traces of price on rows that have room, and each priced row must be counted in the labels. */
    private Response withoutIdlePrices() {
        master.solve();
        double[] duals = best.prices.duals.clone();
        for (int i = 0; i < duals.length; i++) {
            duals[i] = master.dual(1 + i) == 0 ? 0 : duals[i];
        }
        if (Arrays.equals(duals, best.prices.duals)) {
            return best;
        }
        Response clean = new Response(plant, node, menus, new Prices(node.seeksCheapest, measures, duals));
        return bound(clean) <= bound(best) + 10 * PRECISION * Math.abs(bound(best) - level) ? clean : best;
    }

    private double bound(Response response) {
        return response.bound(budget);
    }

    @Override
    public double hired(int crew) {
        return node.hires.least(crew)
                + (hireColumn[crew] < 0
                        ? 0
                        : master.amount(hireColumn[crew]) * (node.hires.most(crew) - node.hires.least(crew)));
    }

    @Override
    public double[] jobs(int crew) {
        double[] jobs = new double[problem.jobTypes()];
        for (Map.Entry<Integer, Response> entry : responses.entrySet()) {
            double share = master.amount(entry.getKey());
            for (int t = 0; share > 0 && t < jobs.length; t++) {
                jobs[t] += entry.getValue().crew[t] == crew ? share * entry.getValue().jobs[t] : 0;
            }
        }
        return jobs;
    }
}
