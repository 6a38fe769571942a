package org.pitstop.solver.avns;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pitstop.model.Plan;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;

/** Builds a plan from nothing: Algorithm 2 of Lima (2022). */
final class Construction {
    private final Draft draft;
    private final Problem problem;
    private final Moves moves;
    private final SplittableRandom random;
    private final double greed;
    private final double addChance;
    /** Each component's mean reliability for the money, over its jobs. */
    private final double[] appeal;

    private final int[] candidates;
    private final double[] merits;
    private int failuresInARow;

    Construction(Draft draft, Moves moves, SplittableRandom random, double greed, double addChance) {
        this.draft = draft;
        this.problem = draft.problem();
        this.moves = moves;
        this.random = random;
        this.greed = greed;
        this.addChance = addChance;
        candidates = new int[problem.components()];
        merits = new double[candidates.length];
        appeal = IntStream.range(0, problem.components())
                .mapToDouble(c -> Arrays.stream(problem.choices(c))
                        .filter(Choice::isJob)
                        .mapToDouble(job -> moves.merit(c, job, moves.meanCost(job)))
                        .average()
                        .orElse(0))
                .toArray();
    }

    /** Whether the draft now holds a feasible plan. */
    boolean build() {
        if (!makeFeasible()) {
            failuresInARow++;
            return false;
        }
        failuresInARow = 0;
        for (int s : shuffledSubsystems()) {
            int tries = problem.tops().get(s).size();
            while (tries-- > 0 && random.nextDouble() < addChance) {
                int c = pickIdle(s, false);
                if (c >= 0) {
                    draft.open(c);
                    listChoices(c, 0);
                    moves.apply(c, Rule.PSEUDO_RANDOM, greed);
                }
            }
        }
        return true;
    }

    private boolean makeFeasible() {
        draft.clear();
        for (int c = 0; c < problem.components(); c++) {
            if (!problem.choices(c)[0].isJob()) {
                draft.set(c, 0, Plan.NOTHING);
            }
        }
        for (int s : shuffledSubsystems()) {
            for (int i = 0; i < problem.tops().get(s).size(); i++) {
                int c = problem.tops().get(s).component(i);
                if (draft.choice(c) == Draft.OPEN && !giveJob(c, 0)) {
                    return false;
                }
            }
            while (!draft.canStart(s)) {
                int c = pickIdle(s, true);
                if (c < 0 || !giveJob(c, 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** In a tight break, choosing by merit may never fit, so every other attempt after a failure takes quick jobs. */
    private boolean giveJob(int component, int firstJob) {
        draft.open(component);
        listChoices(component, firstJob);
        if (moves.count() == 0) {
            return false;
        }
        boolean hurry = failuresInARow % 2 == 1;
        if (hurry) {
            moves.preferQuick(component);
        }
        moves.apply(component, hurry ? Rule.GREEDY : Rule.PSEUDO_RANDOM, greed);
        return true;
    }

    private void listChoices(int component, int from) {
        moves.clear();
        for (int index = from; index < problem.choices(component).length; index++) {
            moves.addWithAnyone(component, index);
        }
    }

    /** A component of the subsystem that could have a job and has none, or -1. */
    private int pickIdle(int subsystem, boolean failedOnly) {
        int count = 0;
        Subtree top = problem.tops().get(subsystem);
        for (int i = 0; i < top.size(); i++) {
            int c = top.component(i);
            Choice[] choices = problem.choices(c);
            if (draft.person(c) == Plan.NOTHING && choices.length > 1 && !(failedOnly && choices[0].starts())) {
                candidates[count] = c;
                merits[count++] = appeal[c];
            }
        }
        return count == 0 ? -1 : candidates[Rule.PSEUDO_RANDOM.pick(merits, count, greed, random)];
    }

    private int[] shuffledSubsystems() {
        int[] order = new int[problem.tops().size()];
        for (int i = 0; i < order.length; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
