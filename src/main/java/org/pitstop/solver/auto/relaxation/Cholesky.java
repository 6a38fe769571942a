package org.pitstop.solver.auto.relaxation;

/** Solves a positive definite system. Unlike a library's, it carries on when rounding has spoilt a pivot. */
final class Cholesky {
    private static final double LEAST_PIVOT = 1e-10;

    private Cholesky() {}

    /** {@code lower} is the matrix's lower triangle, and is overwritten with its factor. */
    static double[] solve(double[][] lower, double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, lower[j], j)) / lower[j][j];
            }
            row[i] = Math.sqrt(Math.max(row[i] - dot(row, row, i), LEAST_PIVOT * Math.abs(row[i])));
            x[i] = (x[i] - dot(row, x, i)) / row[i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= lower[i][j] * x[i];
            }
        }
        return x;
    }

    private static double dot(double[] one, double[] other, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }
}
