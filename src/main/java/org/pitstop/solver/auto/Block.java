package org.pitstop.solver.auto;

import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;

/**
 * Components whose log reliability is one term of the system's: a subsystem, or one component of a series subsystem.
 *
 * @param wide whether it has too many patterns to list, so that {@link WidePricing} must find them
 */
record Block(int first, int size, int required, boolean wide) {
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
