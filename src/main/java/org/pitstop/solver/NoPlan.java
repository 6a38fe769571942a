package org.pitstop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Amount;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Structure;
import org.pitstop.model.Subsystem;

/** Says why there is no plan, in the user's terms. */
final class NoPlan {
    private static final int MOST_NAMED = 5;

    private NoPlan() {}

    /** A reason that takes no search to see, if there is one. */
    static Optional<String> evident(Problem problem) {
        List<String> reasons = new ArrayList<>();
        Instance instance = problem.instance();
        for (Subtree top : problem.tops()) {
            List<String> stuck = new ArrayList<>();
            for (int i = 0; i < top.size(); i++) {
                int c = top.component(i);
                ComponentName name = instance.nameOf(c);
                if (top.choices(i).length == 0) {
                    reasons.add("Subsystem " + name.subsystem() + ", component " + name.component()
                            + " must be worked on, but " + Obstacles.of(problem, c) + ".");
                } else if (!canStart(problem, c)) {
                    stuck.add(name.component() + " is failed, and " + Obstacles.of(problem, c));
                }
            }
            if (!instance.structure().starts(top.index(), c -> canStart(problem, c))) {
                reasons.add(cannotStart(problem, top) + (stuck.isEmpty() ? "" : " " + firstFew(stuck, "; ") + "."));
            }
        }
        if (!reasons.isEmpty()) {
            return Optional.of(firstFew(reasons, " "));
        }
        Optional<String> supplies = Shortages.ofSupplies(problem);
        return supplies.isPresent() ? supplies : Shortages.ofTime(problem);
    }

    /** One that must be worked on, and cannot be, is reported apart. */
    private static boolean canStart(Problem problem, int component) {
        Choice[] choices = problem.choices(component);
        return choices.length == 0 || choices[choices.length - 1].starts();
    }

    private static String cannotStart(Problem problem, Subtree top) {
        Structure structure = problem.instance().structure();
        List<Structure.Member> members = structure.members(top.index());
        long most = 0;
        boolean plain = true;
        for (int m = 0; m < members.size(); m++) {
            most += structure.starts(members.get(m), c -> canStart(problem, c))
                    ? top.rule().capacity(m)
                    : 0;
            plain &= top.rule().capacity(m) == Amount.PER_UNIT;
        }
        Subsystem subsystem = problem.instance().subsystems().get(top.index());
        return "Subsystem " + subsystem.name() + " cannot start: it needs " + (plain ? "" : "a capacity of ")
                + subsystem.exactRequired() + " working, and at most " + new Amount(most) + " can be.";
    }

    /** The reason when a complete search has found nothing for the goal. {@code seen} holds any plans that miss it. */
    static String afterProof(Problem problem, Goal goal, Front seen) {
        return goal instanceof Goal.WholeFront
                ? Shortages.afterProof(problem)
                : "There is no plan " + wanted(goal) + "." + nearest(goal, seen);
    }

    static String notFound(Goal goal, Front seen) {
        return "No plan " + wanted(goal) + " was found, though one may exist." + nearest(goal, seen)
                + " Allow more time, or try another solver.";
    }

    private static String wanted(Goal goal) {
        if (goal instanceof Goal.Budget budget) {
            return "within a budget of " + plain(budget.cost());
        }
        return goal instanceof Goal.Target target
                ? "with a reliability of " + plain(target.reliability()) + " or more"
                : "that fits the break";
    }

    private static String nearest(Goal goal, Front seen) {
        if (seen.isEmpty()) {
            return "";
        }
        return goal instanceof Goal.Budget
                ? " The cheapest plan found costs " + plain(seen.get(0).cost()) + "."
                : " The most reliable plan found reaches "
                        + plain(seen.get(seen.size() - 1).reliability()) + ".";
    }

    private static String firstFew(List<String> parts, String separator) {
        String shown = String.join(separator, parts.subList(0, Math.min(MOST_NAMED, parts.size())));
        return parts.size() <= MOST_NAMED ? shown : shown + " (and " + (parts.size() - MOST_NAMED) + " more)";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
