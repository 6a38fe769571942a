package org.pitstop.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Subsystem;
import org.pitstop.model.WorkTime;

/** Says why there is no plan, in the user's terms. */
final class NoPlan {
    private static final int MOST_NAMED = 5;

    private NoPlan() {}

    /** A reason that takes no search to see, if there is one. */
    static Optional<String> evident(Problem problem) {
        List<String> reasons = new ArrayList<>();
        Instance instance = problem.instance();
        for (int s = 0; s < problem.subsystems(); s++) {
            Subsystem subsystem = instance.subsystems().get(s);
            List<String> stuck = new ArrayList<>();
            for (int c = instance.firstComponent(s); c < instance.firstComponent(s + 1); c++) {
                Choice[] choices = problem.choices(c);
                String name = instance.components().get(c).name();
                if (choices.length == 0) {
                    reasons.add("Subsystem " + subsystem.name() + ", component " + name + " must be worked on, but "
                            + obstacle(instance, c) + ".");
                } else if (!choices[choices.length - 1].starts()) {
                    stuck.add(name + " is failed, and " + obstacle(instance, c));
                }
            }
            int most = subsystem.components().size() - stuck.size();
            if (most < subsystem.required()) {
                reasons.add("Subsystem " + subsystem.name() + " cannot start: it needs " + subsystem.required()
                        + " working, and at most " + most + " can be. " + firstFew(stuck, "; ") + ".");
            }
        }
        return reasons.isEmpty() ? missingTime(problem) : Optional.of(firstFew(reasons, " "));
    }

    /** The reason when a complete search has found nothing for the goal. {@code seen} holds any plans that miss it. */
    static String afterProof(Problem problem, Goal goal, Front seen) {
        if (goal instanceof Goal.WholeFront) {
            return "The jobs needed to start the mission take at least "
                    + time(problem.instance(), leastWork(problem, everyCrew(problem)))
                    + ", and cannot be shared out so that everyone finishes in time: each job is done whole, by one qualified person. Lengthen the break or add a repairperson.";
        }
        return "There is no plan " + wanted(goal) + "." + nearest(goal, seen);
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

    /** Why no action can be done on a component. */
    private static String obstacle(Instance instance, int c) {
        Component component = instance.components().get(c);
        List<Action> allowed =
                instance.actionsOf(c).stream().filter(component::allows).toList();
        if (allowed.isEmpty()) {
            return component.allowedActions() != null
                    ? "its rules allow no action"
                    : "action set " + component.actionSet() + " has no action for a "
                            + (component.working() ? "working" : "failed") + " component";
        }
        String nearest = "nobody who is available is qualified to work on it";
        long leastOver = Long.MAX_VALUE;
        for (Action action : allowed) {
            for (Crew crew : instance.crew()) {
                WorkTime time = action.duration(crew);
                WorkTime limit = crew.timeLimit(instance.breakLength());
                if (time != null && crew.count() > 0 && time.minus(limit).ticks() < leastOver) {
                    leastOver = time.minus(limit).ticks();
                    nearest = action.name() + " takes " + crew.name() + " " + time(instance, time.ticks())
                            + ", which is " + time(instance, leastOver) + " more than they have";
                }
            }
        }
        return nearest;
    }

    /** Compares the least work needed with the time there is: for each crew alone, then for all together. */
    private static Optional<String> missingTime(Problem problem) {
        List<BitSet> groups = new ArrayList<>();
        for (int r = 0; r < problem.crews() && problem.crews() > 1; r++) {
            BitSet alone = new BitSet();
            alone.set(r);
            groups.add(alone);
        }
        groups.add(everyCrew(problem));
        Instance instance = problem.instance();
        for (BitSet group : groups) {
            long available = 0;
            for (int r = group.nextSetBit(0); r >= 0; r = group.nextSetBit(r + 1)) {
                available += problem.count(r)
                        * instance.crew()
                                .get(r)
                                .timeLimit(instance.breakLength())
                                .ticks();
            }
            long needed = leastWork(problem, group);
            if (needed > available) {
                String who = group.cardinality() == problem.crews()
                        ? ""
                        : " that only "
                                + instance.crew().get(group.nextSetBit(0)).name() + " can do";
                return Optional.of("The jobs needed to start the mission take at least " + time(instance, needed)
                        + " of work" + who + ", and there is only " + time(instance, available) + ": at least "
                        + time(instance, needed - available)
                        + " is missing. Lengthen the break or add a repairperson.");
            }
        }
        return Optional.empty();
    }

    private static BitSet everyCrew(Problem problem) {
        BitSet all = new BitSet();
        all.set(0, problem.crews());
        return all;
    }

    /** The fewest ticks that the group works in any plan, if all others work for free. */
    private static long leastWork(Problem problem, BitSet group) {
        long[] quickest = new long[problem.jobTypes()];
        for (int t = 0; t < quickest.length; t++) {
            quickest[t] = Long.MAX_VALUE;
            for (int r = 0; r < problem.crews() && quickest[t] > 0; r++) {
                if (problem.canDo(t, r)) {
                    quickest[t] = Math.min(
                            quickest[t],
                            group.get(r)
                                    ? problem.time(r, problem.duration(t, r)).ticks()
                                    : 0);
                }
            }
        }
        Instance instance = problem.instance();
        long total = 0;
        for (int s = 0; s < problem.subsystems(); s++) {
            long[] repairs = new long[instance.firstComponent(s + 1) - instance.firstComponent(s)];
            int optional = 0;
            int lacking = problem.required(s);
            for (int c = instance.firstComponent(s); c < instance.firstComponent(s + 1); c++) {
                long least = Long.MAX_VALUE;
                for (Choice choice : problem.choices(c)) {
                    least = Math.min(least, choice.isJob() ? quickest[choice.jobType()] : choice.starts() ? 0 : least);
                }
                if (problem.choices(c)[0].starts()) {
                    total += least;
                    lacking--;
                } else {
                    repairs[optional++] = least;
                }
            }
            Arrays.sort(repairs, 0, optional);
            for (int i = 0; i < lacking; i++) {
                total += repairs[i];
            }
        }
        return total;
    }

    private static String firstFew(List<String> parts, String separator) {
        String shown = String.join(separator, parts.subList(0, Math.min(MOST_NAMED, parts.size())));
        return parts.size() <= MOST_NAMED ? shown : shown + " (and " + (parts.size() - MOST_NAMED) + " more)";
    }

    private static String time(Instance instance, long ticks) {
        String unit = instance.units().work();
        return new WorkTime(ticks) + " " + (unit.isEmpty() ? "time units" : unit);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
