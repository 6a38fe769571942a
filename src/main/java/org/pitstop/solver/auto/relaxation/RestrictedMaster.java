package org.pitstop.solver.auto.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A tiny linear programme that grows by columns: maximise, with row 0 equal to 1 and every other row at most its limit,
 * or beyond it at a penalty. It only proposes prices, so its rounding errors cannot make a bound wrong. A library
 * solver is no use here: this one is re-solved thousands of times a second, and must cost nothing to load.
 */
final class RestrictedMaster {
    private static final double PENALTY = 1e4;
    private static final double TINY = 1e-11;

    private final int rows;
    private final double[][] inverse;
    private final double[] amounts;
    private final double[] duals;
    private final int[] basis;

    /** Each has an entry for every row, then its gain. */
    private final List<double[]> columns = new ArrayList<>();

    /** Starts from a column, number 0, that has a 1 in row 0. */
    RestrictedMaster(double[] limits, double[] first) {
        rows = limits.length;
        inverse = new double[rows][rows];
        amounts = new double[rows];
        duals = new double[rows];
        basis = new int[rows];
        columns.add(first);
        inverse[0][0] = 1;
        amounts[0] = 1;
        for (int i = 1; i < rows; i++) {
            // The nudge keeps ties, and so cycling, away.
            double room = limits[i] + 1e-10 * (1 + 0.37 * i) - first[i];
            double sign = room >= 0 ? 1 : -1;
            int slack = add(unit(i, 1, 0));
            int overrun = add(unit(i, -1, -PENALTY));
            basis[i] = room >= 0 ? slack : overrun;
            amounts[i] = sign * room;
            inverse[i][i] = sign;
            inverse[i][0] = -sign * first[i];
        }
    }

    private double[] unit(int row, double entry, double gain) {
        double[] column = new double[rows + 1];
        column[row] = entry;
        column[rows] = gain;
        return column;
    }

    int add(double[] column) {
        columns.add(column);
        return columns.size() - 1;
    }

    /** Runs the revised simplex method from the present basis, and returns the objective. */
    double solve() {
        for (int pivots = 0; ; pivots++) {
            updateDuals();
            int entering = mostPromising();
            if (entering < 0 || pivots > 10 * rows || !enter(entering)) {
                break;
            }
        }
        double objective = 0;
        for (int i = 0; i < rows; i++) {
            objective += columns.get(basis[i])[rows] * amounts[i];
        }
        return objective;
    }

    /** Never negative, and never beyond the penalty. */
    double dual(int row) {
        return duals[row] > TINY ? Math.min(duals[row], PENALTY) : 0;
    }

    double amount(int column) {
        for (int i = 0; i < rows; i++) {
            if (basis[i] == column) {
                return amounts[i];
            }
        }
        return 0;
    }

    boolean improves(double[] column) {
        return reducedGain(column) > 100 * TINY;
    }

    private double reducedGain(double[] column) {
        return column[rows] - dot(duals, column);
    }

    private double dot(double[] row, double[] column) {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += row[i] * column[i];
        }
        return sum;
    }

    private void updateDuals() {
        Arrays.fill(duals, 0);
        for (int i = 0; i < rows; i++) {
            addTo(duals, columns.get(basis[i])[rows], inverse[i]);
        }
    }

    private void addTo(double[] target, double factor, double[] row) {
        if (factor != 0) {
            for (int j = 0; j < rows; j++) {
                target[j] += factor * row[j];
            }
        }
    }

    private int mostPromising() {
        int best = -1;
        double most = 100 * TINY;
        for (int c = 0; c < columns.size(); c++) {
            double gain = reducedGain(columns.get(c));
            if (gain > most) {
                most = gain;
                best = c;
            }
        }
        return best;
    }

    private boolean enter(int column) {
        double[] direction = new double[rows];
        int leaving = -1;
        for (int i = 0; i < rows; i++) {
            direction[i] = dot(inverse[i], columns.get(column));
            if (direction[i] > 100 * TINY
                    && (leaving < 0 || amounts[i] * direction[leaving] < amounts[leaving] * direction[i])) {
                leaving = i;
            }
        }
        if (leaving < 0 || basis[leaving] == column) {
            return false;
        }
        amounts[leaving] /= direction[leaving];
        for (int j = 0; j < rows; j++) {
            inverse[leaving][j] /= direction[leaving];
        }
        for (int i = 0; i < rows; i++) {
            if (i != leaving) {
                amounts[i] = Math.max(0, amounts[i] - direction[i] * amounts[leaving]);
                addTo(inverse[i], -direction[i], inverse[leaving]);
            }
        }
        basis[leaving] = column;
        return true;
    }
}
