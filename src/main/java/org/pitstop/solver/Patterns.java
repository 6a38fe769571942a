package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Lists the patterns of a subsystem: the most reliable way to place each multiset of jobs. They are built component by
 * component on the distribution of the number of failures, dropping every partial pattern that another dominates.
 */
public final class Patterns {
    private Patterns() {}

    /**
     * Every pattern that a plan on the front can need, or empty if that takes more than {@code limit} partial patterns
     * at once, or if {@code stop} says so.
     */
    public static Optional<List<Pattern>> of(Problem problem, int subsystem, int limit, BooleanSupplier stop) {
        return within(problem, subsystem, new long[problem.jobTypes()], 0, limit, stop);
    }

    /** The same, but only those whose jobs, at {@code jobCost} for each type, come to at most {@code mostCost}. */
    public static Optional<List<Pattern>> within(
            Problem problem, int subsystem, long[] jobCost, long mostCost, int limit, BooleanSupplier stop) {
        int first = problem.instance().firstComponent(subsystem);
        int size = problem.instance().firstComponent(subsystem + 1) - first;
        int spare = size - problem.required(subsystem);
        Map<JobSet, List<Partial>> level = new LinkedHashMap<>();
        level.put(JobSet.EMPTY, List.of(new Partial(new byte[0], 0, Failures.none(spare))));
        int[] order = order(problem, first, size);
        for (int i = 0; i < size; i++) {
            Choice[] choices = problem.choices(first + order[i]);
            int[] useful = usefulChoices(problem, first + order[i]);
            Map<JobSet, List<Partial>> next = new LinkedHashMap<>();
            int count = 0;
            for (Map.Entry<JobSet, List<Partial>> entry : level.entrySet()) {
                if (count > limit || stop.getAsBoolean()) {
                    return Optional.empty();
                }
                long left = mostCost;
                for (int type : entry.getKey().types()) {
                    left -= jobCost[type];
                }
                for (int index : useful) {
                    Choice choice = choices[index];
                    if (choice.isJob() && jobCost[choice.jobType()] > left) {
                        continue;
                    }
                    JobSet jobs = choice.isJob() ? entry.getKey().with(choice.jobType()) : entry.getKey();
                    for (Partial partial : entry.getValue()) {
                        if (choice.starts() || partial.down < spare) {
                            count += keep(next, jobs, partial.then(index, choice), size - 1 - i);
                        }
                    }
                }
            }
            level = next;
        }
        return finish(problem, subsystem, order, level, stop);
    }

    /** Failed components go last: their jobs multiply the number of multisets, which matters least at the end. */
    private static int[] order(Problem problem, int first, int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int at = i;
            for (; at > 0 && rank(problem, first + order[at - 1]) > rank(problem, first + i); at--) {
                order[at] = order[at - 1];
            }
            order[at] = i;
        }
        return order;
    }

    private static double rank(Problem problem, int component) {
        Choice plainest = problem.choices(component)[0];
        return plainest.starts() ? plainest.survival().fails() : 2;
    }

    /** The places of the component's choices, less those that another matches in every respect. */
    public static int[] usefulChoices(Problem problem, int component) {
        Choice[] choices = problem.choices(component);
        int[] useful = new int[choices.length];
        int count = 0;
        for (int i = 0; i < choices.length; i++) {
            boolean matched = false;
            for (int j = 0; j < choices.length && !matched; j++) {
                matched = j != i
                        && matches(problem, choices[j], choices[i])
                        && (j < i || !matches(problem, choices[i], choices[j]));
            }
            if (!matched) {
                useful[count++] = i;
            }
        }
        return Arrays.copyOf(useful, count);
    }

    private static boolean matches(Problem problem, Choice better, Choice worse) {
        if ((worse.starts() && !better.starts())
                || better.survival().survives() < worse.survival().survives()
                || better.survival().fails() > worse.survival().fails()) {
            return false;
        }
        if (!better.isJob() || !worse.isJob()) {
            return !better.isJob();
        }
        for (int r = 0; r < problem.crews(); r++) {
            if (problem.canDo(worse.jobType(), r)
                    && (!problem.canDo(better.jobType(), r)
                            || problem.duration(better.jobType(), r) > problem.duration(worse.jobType(), r)
                            || problem.jobCost(better.jobType(), r) > problem.jobCost(worse.jobType(), r))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the change in the number of partial patterns. */
    private static int keep(Map<JobSet, List<Partial>> level, JobSet jobs, Partial candidate, int toCome) {
        List<Partial> rivals = level.get(jobs);
        if (rivals == null) {
            rivals = new ArrayList<>(2);
            level.put(jobs, rivals);
        }
        int before = rivals.size();
        for (int i = before - 1; i >= 0; i--) {
            if (rivals.get(i).dominates(candidate, toCome)) {
                return rivals.size() - before;
            }
            if (candidate.dominates(rivals.get(i), toCome)) {
                rivals.remove(i);
            }
        }
        rivals.add(candidate);
        return rivals.size() - before;
    }

    private static Optional<List<Pattern>> finish(
            Problem problem, int subsystem, int[] order, Map<JobSet, List<Partial>> level, BooleanSupplier stop) {
        Map<JobSet, Pattern> best = new LinkedHashMap<>();
        for (Map.Entry<JobSet, List<Partial>> entry : level.entrySet()) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            Partial top = entry.getValue().get(0);
            for (Partial partial : entry.getValue()) {
                top = partial.failures.logReliability() > top.failures.logReliability() ? partial : top;
            }
            byte[] choices = new byte[order.length];
            for (int i = 0; i < order.length; i++) {
                choices[order[i]] = top.choices[i];
            }
            best.put(entry.getKey(), Pattern.of(problem, subsystem, choices));
        }
        List<Pattern> patterns = new ArrayList<>();
        for (Map.Entry<JobSet, Pattern> entry : best.entrySet()) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            boolean wasteful = false;
            for (int type : entry.getValue().jobTypes()) {
                Pattern smaller = best.get(entry.getKey().without(type));
                wasteful |= smaller != null
                        && smaller.logReliability() >= entry.getValue().logReliability();
            }
            if (!wasteful) {
                patterns.add(entry.getValue());
            }
        }
        return Optional.of(patterns);
    }

    /** Choices for the first few components, of which {@code down} stay failed. */
    private static final class Partial {
        final byte[] choices;
        final int down;
        final Failures failures;

        Partial(byte[] choices, int down, Failures failures) {
            this.choices = choices;
            this.down = down;
            this.failures = failures;
        }

        Partial then(int index, Choice choice) {
            byte[] longer = Arrays.copyOf(choices, choices.length + 1);
            longer[choices.length] = (byte) index;
            return new Partial(longer, down + (choice.starts() ? 0 : 1), failures.with(choice.survival()));
        }

        boolean dominates(Partial other, int toCome) {
            return down <= other.down && failures.noWorseThan(other.failures, toCome);
        }
    }
}
