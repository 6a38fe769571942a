package org.pitstop.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** Compares the least that any plan needs, of each supply and of the crews' time, with what there is. */
final class Shortages {
    private static final String CURE = " Lengthen the break or add a repairperson.";

    private Shortages() {}

    static Optional<String> ofSupplies(Problem problem) {
        Instance instance = problem.instance();
        for (SupplyLimit limit : problem.supplies()) {
            Supply supply = limit.supply();
            Amount needed = new Amount(
                    limit.extraCost() == SupplyLimit.FORBIDDEN
                            ? least(problem, (c, choice) -> useOf(instance, c, choice, supply), type -> 0)
                            : 0);
            if (!supply.allows(needed)) {
                return Optional.of("The jobs that must be done use " + needed + " of " + supply.name() + "; "
                        + Obstacles.inStock(supply) + ". Raise its limit, or give a price for more.");
            }
        }
        return Optional.empty();
    }

    private static long useOf(Instance instance, int component, Choice choice, Supply supply) {
        return instance.actionsOf(component)
                .get(choice.action())
                .uses()
                .getOrDefault(supply.name(), Amount.ZERO)
                .tenThousandths();
    }

    /** For each crew alone, then for all together. */
    static Optional<String> ofTime(Problem problem) {
        Instance instance = problem.instance();
        int crews = instance.crew().size();
        List<BitSet> groups = new ArrayList<>();
        for (int r = 0; r < crews && crews > 1; r++) {
            BitSet alone = new BitSet();
            alone.set(r);
            groups.add(alone);
        }
        groups.add(everyCrew(problem));
        for (BitSet group : groups) {
            long available = 0;
            for (int r = group.nextSetBit(0); r >= 0; r = group.nextSetBit(r + 1)) {
                WorkTime each = instance.timed()
                        ? problem.time(r, problem.capacity(r))
                        : instance.crew().get(r).timeLimit(instance.horizon());
                available += problem.count(r) * each.ticks();
            }
            long needed = leastWork(problem, group);
            if (needed > available) {
                String who = group.cardinality() == crews
                        ? ""
                        : " that only "
                                + instance.crew().get(group.nextSetBit(0)).name() + " can do";
                return Optional.of(
                        "The jobs needed to start the mission take at least " + Obstacles.time(instance, needed)
                                + " of work" + who + ", and there is only " + Obstacles.time(instance, available)
                                + ": at least " + Obstacles.time(instance, needed - available) + " is missing." + CURE);
            }
        }
        return Optional.empty();
    }

    /** When there is enough of everything in total, and still no plan. */
    static String afterProof(Problem problem) {
        String scarce = problem.supplies().stream()
                .filter(limit -> limit.extraCost() == SupplyLimit.FORBIDDEN)
                .map(limit -> limit.supply().name())
                .collect(Collectors.joining(", "));
        return "The jobs needed to start the mission take at least "
                + Obstacles.time(problem.instance(), leastWork(problem, everyCrew(problem)))
                + (problem.instance().timed()
                        ? " of work, and cannot be scheduled in time with their teams, shifts and order"
                        : ", and cannot be shared out so that everyone finishes in time: each job is done whole, by one qualified person")
                + (scarce.isEmpty()
                        ? "." + CURE
                        : ", within the limits on " + scarce
                                + ". Raise a limit, lengthen the break or add a repairperson.");
    }

    private static BitSet everyCrew(Problem problem) {
        BitSet all = new BitSet();
        all.set(0, problem.instance().crew().size());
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
        IntToLongFunction ofType = type -> {
            long sum = 0;
            for (int job : problem.withSeats(type)) {
                sum += quickest[job];
            }
            return sum;
        };
        return least(problem, (c, choice) -> ofType.applyAsLong(choice.jobType()), ofType);
    }

    private static long least(Problem problem, CheapestStart.JobPrice ofJob, IntToLongFunction ofAccess) {
        long total = 0;
        for (Subtree top : problem.tops()) {
            total += needsWork(top) ? (long) new CheapestStart(top, ofJob, ofAccess::applyAsLong).price() : 0;
        }
        return total;
    }

    private static boolean needsWork(Subtree top) {
        boolean compulsory = false;
        for (int i = 0; i < top.size(); i++) {
            compulsory |= top.choices(i)[0].isJob();
        }
        return compulsory || !top.starts(new byte[top.size()]);
    }
}
