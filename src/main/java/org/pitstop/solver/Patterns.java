package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;

/**
 * Lists the patterns of a subsystem: the most reliable way to place each multiset of jobs. They are built from the
 * components up, member by member on the distribution of the number of failures, dropping every partial pattern that
 * another dominates. Inside a standby group nothing is dropped, since a member there is a whole curve, and not a value.
 */
public final class Patterns {
    /** One way to treat a member. Its jobs are without seats. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Option(byte[] choices, JobSet jobs, Survival survival, boolean starts) {
        boolean noWorseThan(Option other) {
            return (starts || !other.starts) && survival.log() >= other.survival.log();
        }
    }

    /** Options for the first few members, of which {@code down} cannot start. Failures are null where they do not rank. */
    private record Partial(
            @Nullable Partial before,
            @Nullable Option last,
            int down,
            @Nullable Failures failures) {
        Partial then(Option option) {
            return new Partial(
                    this,
                    option,
                    down + (option.starts ? 0 : 1),
                    failures == null ? null : failures.with(option.survival));
        }

        boolean dominates(Partial other, int toCome) {
            return failures != null
                    && other.failures != null
                    && down <= other.down
                    && failures.noWorseThan(other.failures, toCome);
        }
    }

    private static final class TooMany extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final Problem problem;
    private final long[] jobCost;
    private final long mostCost;
    private final int limit;
    private final BooleanSupplier stop;

    private Patterns(Problem problem, long[] jobCost, long mostCost, int limit, BooleanSupplier stop) {
        this.problem = problem;
        this.jobCost = jobCost;
        this.mostCost = mostCost;
        this.limit = limit;
        this.stop = stop;
    }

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
        return within(problem, problem.subtree(subsystem), jobCost, mostCost, limit, stop);
    }

    /** The same for any member that must start. */
    public static Optional<List<Pattern>> within(
            Problem problem, Subtree subtree, long[] jobCost, long mostCost, int limit, BooleanSupplier stop) {
        Patterns listing = new Patterns(problem, jobCost, mostCost, limit, stop);
        try {
            List<Pattern> patterns = new ArrayList<>();
            for (Option option : listing.options(subtree, true, false)) {
                if (!subtree.isComponent()) {
                    listing.poll(0);
                }
                patterns.add(subtree.pattern(option.choices, option.jobs.types(), option.survival));
            }
            return Optional.of(patterns);
        } catch (TooMany tooMany) {
            return Optional.empty();
        }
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

    /** This holds in standby too: of two ages of one Weibull, the better at the mission's end is the better throughout. */
    private static boolean matches(Problem problem, Choice better, Choice worse) {
        if ((worse.starts() && !better.starts())
                || better.survival().survives() < worse.survival().survives()
                || better.survival().fails() > worse.survival().fails()) {
            return false;
        }
        return (better.isJob() && worse.isJob())
                ? problem.takesNoMore(better.jobType(), worse.jobType())
                : !better.isJob();
    }

    private void poll(int count) throws TooMany {
        if (count > limit || stop.getAsBoolean()) {
            throw new TooMany();
        }
    }

    private List<Option> options(Subtree subtree, boolean mustStart, boolean inStandby) throws TooMany {
        List<Option> options = new ArrayList<>();
        if (subtree.isComponent()) {
            for (int index : usefulChoices(problem, subtree.index())) {
                Choice choice = subtree.choices(0)[index];
                JobSet jobs = choice.isJob() ? JobSet.EMPTY.with(choice.jobType()) : JobSet.EMPTY;
                if (choice.starts() || !mustStart) {
                    options.add(new Option(new byte[] {(byte) index}, jobs, choice.survival(), choice.starts()));
                }
            }
            return options;
        }
        List<List<Option>> members = new ArrayList<>();
        for (Subtree member : subtree.members()) {
            members.add(options(member, mustStart && subtree.rule().isSeries(), inStandby || subtree.isStandby()));
        }
        int[] order = order(members);
        boolean ranks = !inStandby && !subtree.isStandby() && subtree.rule().countsMembers();
        Map<JobSet, Option> best = new LinkedHashMap<>();
        for (Map.Entry<JobSet, List<Partial>> entry :
                combine(subtree.rule(), members, order, mustStart, ranks).entrySet()) {
            for (Partial partial : entry.getValue()) {
                poll(0);
                Option option = finish(subtree, order, entry.getKey(), partial);
                if (inStandby) {
                    options.add(option);
                } else if (option.starts || !mustStart) {
                    Option known = best.get(option.jobs);
                    best.put(option.jobs, known != null && known.noWorseThan(option) ? known : option);
                }
            }
        }
        for (Option option : best.values()) {
            poll(0);
            if (!isWasteful(option, best)) {
                options.add(option);
            }
        }
        int access = subtree.accessType();
        for (int o = 0; access != Plan.NOTHING && o < options.size(); o++) {
            Option option = options.get(o);
            if (option.jobs.types().length > 0) {
                options.set(o, new Option(option.choices, option.jobs.with(access), option.survival, option.starts));
            }
        }
        return options;
    }

    /** Failed members go last: their jobs multiply the number of multisets, which matters least at the end. */
    private static int[] order(List<List<Option>> members) {
        double[] rank = new double[members.size()];
        int[] order = new int[rank.length];
        for (int i = 0; i < order.length; i++) {
            List<Option> own = members.get(i);
            rank[i] = !own.isEmpty() && own.get(0).starts ? own.get(0).survival.fails() : 2;
            int at = i;
            for (; at > 0 && rank[order[at - 1]] > rank[i]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = i;
        }
        return order;
    }

    private Map<JobSet, List<Partial>> combine(
            KOutOfN rule, List<List<Option>> members, int[] order, boolean mustStart, boolean ranks) throws TooMany {
        int spare = rule.size() - rule.k();
        Map<JobSet, List<Partial>> level = new LinkedHashMap<>();
        level.put(JobSet.EMPTY, List.of(new Partial(null, null, 0, ranks && spare >= 0 ? Failures.none(spare) : null)));
        for (int i = 0; i < order.length; i++) {
            List<Option> options = members.get(order[i]);
            long[] costs = new long[options.size()];
            for (int o = 0; o < costs.length; o++) {
                costs[o] = cost(options.get(o).jobs);
            }
            Map<JobSet, List<Partial>> next = new LinkedHashMap<>();
            int count = 0;
            for (Map.Entry<JobSet, List<Partial>> entry : level.entrySet()) {
                long left = mostCost - cost(entry.getKey());
                for (int o = 0; o < costs.length; o++) {
                    Option option = options.get(o);
                    if (costs[o] > Math.max(0, left)) {
                        continue;
                    }
                    JobSet jobs = entry.getKey().plus(option.jobs);
                    for (Partial partial : entry.getValue()) {
                        if (option.starts || partial.down < spare || !mustStart) {
                            count += keep(next, jobs, partial.then(option), order.length - 1 - i);
                        }
                    }
                    if (o % 64 == 0) {
                        poll(count);
                    }
                }
            }
            level = next;
        }
        return level;
    }

    private long cost(JobSet jobs) {
        long cost = 0;
        for (int type : jobs.types()) {
            for (int job : problem.withSeats(type)) {
                cost += jobCost[job];
            }
        }
        return cost;
    }

    /** Returns the change in the number of partial patterns. */
    private static int keep(Map<JobSet, List<Partial>> level, JobSet jobs, Partial candidate, int toCome) {
        List<Partial> rivals = level.get(jobs);
        if (rivals == null) {
            rivals = new ArrayList<>(2);
            level.put(jobs, rivals);
        }
        int before = rivals.size();
        for (int i = before - 1; candidate.failures != null && i >= 0; i--) {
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

    private static Option finish(Subtree subtree, int[] order, JobSet jobs, Partial whole) {
        byte[] choices = new byte[subtree.size()];
        KOutOfN rule = subtree.rule();
        Partial partial = whole;
        for (int i = order.length - 1; i >= 0; i--) {
            byte[] own = Objects.requireNonNull(partial.last).choices;
            System.arraycopy(own, 0, choices, subtree.members().get(order[i]).first() - subtree.first(), own.length);
            partial = Objects.requireNonNull(partial.before);
        }
        return new Option(
                choices,
                jobs,
                whole.failures == null ? subtree.survival(choices) : whole.failures.survival(),
                rule.countsMembers() ? whole.down <= rule.size() - rule.k() : subtree.starts(choices));
    }

    /** Whether it is as good with one job fewer. */
    private static boolean isWasteful(Option option, Map<JobSet, Option> best) {
        for (int type : option.jobs.types()) {
            Option smaller = best.get(option.jobs.without(type));
            if (smaller != null && smaller.noWorseThan(option)) {
                return true;
            }
        }
        return false;
    }
}
