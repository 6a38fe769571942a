package org.pitstop.lifedata;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** Newton's method with Levenberg's damping, on derivatives by central differences. It suits a few parameters of size 1. */
final class MaximumLikelihood {
    private static final double STEP = 1e-4;
    private static final int MOST_ROUNDS = 200;

    private MaximumLikelihood() {}

    /** Empty if it does not settle, as when the likelihood grows for ever. */
    static Optional<double[]> maximise(MultivariateFunction logLikelihood, double... start) {
        double[] at = start.clone();
        double value = logLikelihood.value(at);
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(value); round++) {
            RealMatrix information = information(logLikelihood, at);
            ArrayRealVector slope = new ArrayRealVector(slope(logLikelihood, at));
            double moved = 0;
            for (double damping = 0; damping < 1e12 && moved == 0; damping = Math.max(1e-6, 10 * damping)) {
                Optional<DecompositionSolver> solver = solver(information.add(
                        MatrixUtils.createRealIdentityMatrix(at.length).scalarMultiply(damping)));
                double[] next = solver.isPresent()
                        ? solver.get().solve(slope).add(new ArrayRealVector(at)).toArray()
                        : at;
                double reached = logLikelihood.value(next);
                if (reached > value) {
                    moved = new ArrayRealVector(next).getLInfDistance(new ArrayRealVector(at));
                    at = next;
                    value = reached;
                }
            }
            if (moved < 1e-9) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    /** The inverse of the observed information. Empty where the likelihood is flat in some direction. */
    static Optional<double[][]> covariance(MultivariateFunction logLikelihood, double[] at) {
        return solver(information(logLikelihood, at))
                .map(solver -> solver.getInverse().getData());
    }

    private static Optional<DecompositionSolver> solver(RealMatrix matrix) {
        try {
            return Double.isFinite(matrix.getFrobeniusNorm())
                    ? Optional.of(new CholeskyDecomposition(matrix, 1e-9, 1e-7).getSolver())
                    : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    private static double[] slope(MultivariateFunction function, double[] at) {
        double[] slope = new double[at.length];
        Arrays.setAll(
                slope, i -> (near(function, at, i, 0.1, i, 0) - near(function, at, i, -0.1, i, 0)) / (0.2 * STEP));
        return slope;
    }

    private static RealMatrix information(MultivariateFunction function, double[] at) {
        RealMatrix information = MatrixUtils.createRealMatrix(at.length, at.length);
        for (int i = 0; i < at.length; i++) {
            for (int j = 0; j <= i; j++) {
                double curvature = near(function, at, i, 1, j, 1)
                        - near(function, at, i, 1, j, -1)
                        - near(function, at, i, -1, j, 1)
                        + near(function, at, i, -1, j, -1);
                information.setEntry(i, j, -curvature / (4 * STEP * STEP));
                information.setEntry(j, i, information.getEntry(i, j));
            }
        }
        return information;
    }

    private static double near(
            MultivariateFunction function, double[] at, int i, double stepsInI, int j, double stepsInJ) {
        double[] moved = at.clone();
        moved[i] += stepsInI * STEP;
        moved[j] += stepsInJ * STEP;
        return function.value(moved);
    }
}
