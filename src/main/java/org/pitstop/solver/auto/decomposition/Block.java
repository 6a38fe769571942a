package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * A part of the structure whose log reliability is one term of the system's: a member of the system's series, or of a
 * series inside it.
 *
 * @param wide whether it has too many patterns to list, so that a {@link PatternPricing} must find them
 */
public record Block(Subtree subtree, boolean wide) {
    /** Where its choices begin among those of the whole system. */
    public int first() {
        return subtree.first();
    }

    public int size() {
        return subtree.size();
    }

    public Choice[] choices(int place) {
        return subtree.choices(place);
    }

    public Pattern pattern(byte[] choices) {
        return subtree.pattern(choices);
    }

    /** Of a flat block. */
    int spare() {
        return size() - subtree.rule().k();
    }

    /** For each place of a flat block, the chances of exactly 0, 1... failures from there on, up to the spares. */
    double[][] failuresOfRest(byte[] choices) {
        double[][] rest = new double[size() + 1][spare() + 1];
        rest[size()][0] = 1;
        for (int i = size() - 1; i >= 0; i--) {
            Survival survival = choices(i)[choices[i]].survival();
            KOutOfN.addMember(rest[i + 1], 0, 0, survival.survives(), survival.fails(), 1, rest[i], 0, spare());
        }
        return rest;
    }

    /** Whether no job of the pattern can be left out. The cheapest plan needs no other kind. */
    boolean isMinimal(Pattern pattern) {
        byte[] choices = pattern.choices();
        for (int i = 0; i < choices.length; i++) {
            Choice idle = choices(i)[0];
            if (choices[i] > 0 && !idle.isJob() && (idle.starts() || subtree.starts(with(choices, i, 0)))) {
                return false;
            }
        }
        return true;
    }

    /** The pattern with another choice for one component, or null if the block could not start then. */
    public @Nullable Pattern neighbour(Pattern pattern, int place, int choice) {
        byte[] changed = with(pattern.choices(), place, choice);
        return choices(place)[choice].starts() || subtree.starts(changed) ? pattern(changed) : null;
    }

    /** Every pattern that differs in one component. */
    List<Pattern> neighbours(Problem problem, Pattern centre) {
        List<Pattern> neighbours = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Cancellation.check();
            for (int choice : Patterns.usefulChoices(problem, subtree.component(i))) {
                Pattern neighbour = choice == centre.choices()[i] ? null : neighbour(centre, i, choice);
                if (neighbour != null) {
                    neighbours.add(neighbour);
                }
            }
        }
        return neighbours;
    }

    private static byte[] with(byte[] choices, int place, int choice) {
        byte[] changed = choices.clone();
        changed[place] = (byte) choice;
        return changed;
    }
}
