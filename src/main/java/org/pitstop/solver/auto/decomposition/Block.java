package org.pitstop.solver.auto.decomposition;

import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;

/**
 * Components whose log reliability is one term of the system's: a subsystem, or one component of a series subsystem.
 *
 * @param wide whether it has too many patterns to list, so that {@link PatternPricing} must find them
 */
public record Block(int first, int size, int required, boolean wide) {
    Pattern pattern(Problem problem, byte[] choices) {
        return Pattern.of(problem, first, required, choices);
    }

    /** How many more components start than must; negative if the block cannot start. */
    int surplus(Problem problem, byte[] choices) {
        int starting = 0;
        for (int i = 0; i < size; i++) {
            starting += problem.choices(first + i)[choices[i]].starts() ? 1 : 0;
        }
        return starting - required;
    }

    /** For each place, the chances of exactly 0, 1... failures from there on, up to the number of spares. */
    double[][] failuresOfRest(Problem problem, byte[] choices) {
        double[][] rest = new double[size + 1][size - required + 1];
        rest[size][0] = 1;
        for (int i = size - 1; i >= 0; i--) {
            Survival survival = problem.choices(first + i)[choices[i]].survival();
            for (int j = 0; j <= size - required; j++) {
                rest[i][j] = rest[i + 1][j] * survival.survives() + (j > 0 ? rest[i + 1][j - 1] * survival.fails() : 0);
            }
        }
        return rest;
    }

    /** Whether no job of the pattern can be left out. The cheapest plan needs no other kind. */
    boolean isMinimal(Problem problem, Pattern pattern) {
        boolean canSpareOne = surplus(problem, pattern.choices()) > 0;
        for (int i = 0; i < size; i++) {
            Choice idle = problem.choices(first + i)[0];
            if (pattern.choices()[i] > 0 && !idle.isJob() && (idle.starts() || canSpareOne)) {
                return false;
            }
        }
        return true;
    }
}
