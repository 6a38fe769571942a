package org.pitstop.solver.avns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pitstop.model.Action;
import org.pitstop.model.Plan;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;

/** Offers the front every neighbour of the draft: its action and the next up and down, by every repairperson. */
final class LocalSearch {
    private static final int COMPONENTS_BETWEEN_POLLS = 32;

    private final Draft draft;
    private final Problem problem;
    private final Moves moves;
    private final Archive archive;
    /** For each component, the places of its choices from the lightest to the deepest. */
    private final List<List<Integer>> levels = new ArrayList<>();

    LocalSearch(Draft draft, Moves moves, Archive archive) {
        this.draft = draft;
        this.problem = draft.problem();
        this.moves = moves;
        this.archive = archive;
        for (int c = 0; c < problem.components(); c++) {
            Choice[] choices = problem.choices(c);
            List<Action> actions = problem.instance().actionsOf(c);
            levels.add(IntStream.range(0, choices.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> choices[i].isJob()
                            ? -actions.get(choices[i].action()).ageFactor()
                            : -2))
                    .toList());
        }
    }

    /** Leaves the draft as it was. */
    void around(BooleanSupplier stop) {
        for (int c = 0; c < problem.components(); c++) {
            if (c % COMPONENTS_BETWEEN_POLLS == COMPONENTS_BETWEEN_POLLS - 1 && stop.getAsBoolean()) {
                return;
            }
            int choice = draft.choice(c);
            int person = draft.person(c);
            List<Integer> ladder = levels.get(c);
            int level = ladder.indexOf(choice);
            draft.open(c);
            moves.clear();
            if (person != Plan.NOTHING) {
                moves.addWithAnyone(c, choice);
            }
            for (int next = level - 1; next <= level + 1; next += 2) {
                if (next >= 0 && next < ladder.size()) {
                    moves.addWithAnyone(c, ladder.get(next));
                }
            }
            for (int move = 0; move < moves.count(); move++) {
                moves.apply(c, move);
                archive.offer(draft);
            }
            draft.set(c, choice, person);
        }
    }
}
