package org.pitstop.solver.avns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;

/**
 * The twelve operators and their adaptive weights. An operator removes or repairs, an action or a repairperson, by one
 * of three {@link Rule}s.
 */
final class Operators {
    private static final Rule[] RULES = Rule.values();
    private static final int REMOVE_ACTION = 0;
    private static final int REMOVE_PERSON = 3;
    private static final int REPAIR_ACTION = 6;
    private static final int REPAIR_PERSON = 9;
    private static final int COUNT = 12;

    /** A gain from next to nothing would otherwise give one operator the rest of the run. */
    private static final double MOST_REWARD = 100;

    private final Draft draft;
    private final Problem problem;
    private final Moves moves;
    private final SplittableRandom random;
    private final double greed;
    private final double[] weights = new double[COUNT];
    private final int[] uses = new int[COUNT];
    private final int[] candidates;
    private final double[] merits;

    Operators(Draft draft, Moves moves, SplittableRandom random, double greed) {
        this.draft = draft;
        this.problem = draft.problem();
        this.moves = moves;
        this.random = random;
        this.greed = greed;
        candidates = new int[problem.components()];
        merits = new double[candidates.length];
        Arrays.fill(weights, 1);
    }

    /** What an operator took from a component: its action, or only its repairperson. */
    private record Removal(int component, int choice, boolean action) {}

    /**
     * Lines 8 to 11 of Algorithm 3. Every removal comes before any repair, so that two people can swap jobs.
     *
     * @return whether every repair was possible; if not, the draft is left unfinished
     */
    boolean removeAndRepair(int count) {
        List<Removal> removals = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            int operator = draw(REMOVE_ACTION, 2 * RULES.length);
            boolean action = operator < REMOVE_PERSON;
            int c = pickToRemove(action, RULES[operator % RULES.length]);
            if (c >= 0) {
                removals.add(new Removal(c, draft.choice(c), action));
                draft.open(c);
            }
        }
        for (Removal removal : removals) {
            if (!repair(removal)) {
                return false;
            }
        }
        return removals.stream().allMatch(removal -> draft.canStart(draft.topOf(removal.component())));
    }

    private boolean repair(Removal removal) {
        int c = removal.component();
        moves.clear();
        if (removal.action()) {
            for (int other = 0; other < problem.choices(c).length; other++) {
                moves.addWithAnyone(c, other);
            }
        } else {
            moves.addWithAnyone(c, removal.choice());
        }
        Rule rule = RULES[draw(removal.action() ? REPAIR_ACTION : REPAIR_PERSON, RULES.length) % RULES.length];
        if (moves.count() > 0) {
            moves.apply(c, rule, greed);
        }
        return moves.count() > 0;
    }

    /** Prefers the action with the least reliability for the money, or the repairperson who costs the most. */
    private int pickToRemove(boolean action, Rule rule) {
        int count = 0;
        for (int c = 0; c < candidates.length; c++) {
            if (draft.choice(c) == Draft.OPEN) {
                continue;
            }
            Choice choice = problem.choices(c)[draft.choice(c)];
            if (action ? problem.choices(c).length > 1 : choice.isJob()) {
                double cost = choice.isJob() ? (double) draft.saving(c) : 0;
                candidates[count] = c;
                merits[count++] = action ? 1 / Math.max(moves.merit(c, choice, cost), leastMerit(c)) : 1 + cost;
            }
        }
        return count == 0 ? -1 : candidates[rule.pick(merits, count, greed, random)];
    }

    /** A failed component has no merit at all, and would be removed to the exclusion of all others. */
    private double leastMerit(int component) {
        return 0.1 / (1 + moves.meanCost(component));
    }

    private int draw(int first, int count) {
        int operator =
                first + Rule.PSEUDO_RANDOM.pick(Arrays.copyOfRange(weights, first, first + count), count, 1, random);
        uses[operator]++;
        return operator;
    }

    /** Line 13: each use earns the gain in hypervolume in percent, rounded up, or loses 1. No weight falls below 1. */
    void adapt(boolean improved, double gain) {
        double reward = !improved ? -1 : gain > 0.01 ? Math.min(MOST_REWARD, Math.ceil(100 * gain)) : 1;
        for (int operator = 0; operator < COUNT; operator++) {
            weights[operator] = Math.max(1, weights[operator] + reward * uses[operator]);
        }
        Arrays.fill(uses, 0);
    }
}
