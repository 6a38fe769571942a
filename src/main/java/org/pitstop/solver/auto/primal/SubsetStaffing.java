package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Problem;

/**
 * The cheapest way to staff a few jobs from any number of people: a search over the partitions of the jobs, with one
 * person for each part. It is bounded by the cheapest partition in which one person may take several parts.
 */
final class SubsetStaffing {
    /** A set of jobs is a bit mask, and the work grows as 3 to this power. */
    static final int MOST_JOBS = 10;

    private static final long NEVER = Long.MAX_VALUE / 4;

    private record Offer(int person, long cost) {}

    private final Problem problem;
    private final Map<JobSet, List<Offer>> known = new HashMap<>();

    SubsetStaffing(Problem problem) {
        this.problem = problem;
    }

    /** By job, its person; or null if no staffing has jobs and pay under {@code ceiling}. {@code types} is sorted. */
    short @Nullable [] cheapest(int[] types, long ceiling) {
        Search search = new Search(types, Math.min(ceiling, NEVER));
        search.assign((1 << types.length) - 1, 0);
        return search.best;
    }

    /** The cheapest people to do all these jobs alone. The other parts of a plan cannot take them all. */
    private List<Offer> offersFor(JobSet jobs) {
        List<Offer> offers = new ArrayList<>();
        for (int crew = 0; crew < problem.crews(); crew++) {
            long load = 0;
            long cost = problem.hireCost(crew);
            boolean able = true;
            for (int type : jobs.types()) {
                able &= problem.canDo(type, crew);
                load += problem.duration(type, crew);
                cost += problem.jobCost(type, crew);
            }
            for (int i = 0;
                    able && load <= problem.capacity(crew) && i < Math.min(MOST_JOBS, problem.count(crew));
                    i++) {
                offers.add(new Offer(
                        problem.firstPerson(crew) + i, cost + problem.pay(crew).surcharge(load)));
            }
        }
        offers.sort(Comparator.comparingLong(Offer::cost));
        return List.copyOf(offers.subList(0, Math.min(MOST_JOBS, offers.size())));
    }

    private final class Search {
        private final List<List<Offer>> offers = new ArrayList<>();

        /** By set of jobs. */
        private final long[] leastCost;

        private final short[] people;
        private final BitSet taken = new BitSet();
        private short @Nullable [] best;
        private long bestCost;

        Search(int[] types, long ceiling) {
            bestCost = ceiling;
            people = new short[types.length];
            leastCost = new long[1 << types.length];
            JobSet[] sets = new JobSet[leastCost.length];
            sets[0] = JobSet.EMPTY;
            offers.add(List.of());
            for (int set = 1; set < sets.length; set++) {
                int others = set & (set - 1);
                sets[set] = sets[others].with(types[Integer.numberOfTrailingZeros(set)]);
                boolean hopeless = others != 0 && offers.get(others).isEmpty();
                offers.add(hopeless ? List.of() : known.computeIfAbsent(sets[set], SubsetStaffing.this::offersFor));
                leastCost[set] = NEVER;
                for (int rest = others; rest >= 0; rest = rest == 0 ? -1 : (rest - 1) & others) {
                    List<Offer> own = offers.get(set ^ rest);
                    if (!own.isEmpty()) {
                        leastCost[set] = Math.min(leastCost[set], own.get(0).cost + leastCost[rest]);
                    }
                }
            }
        }

        void assign(int set, long cost) {
            if (set == 0) {
                best = cost < bestCost ? people.clone() : best;
                bestCost = Math.min(bestCost, cost);
                return;
            }
            int others = set & (set - 1);
            for (int rest = others;
                    rest >= 0 && cost + leastCost[set] < bestCost;
                    rest = rest == 0 ? -1 : (rest - 1) & others) {
                for (Offer offer : offers.get(set ^ rest)) {
                    if (!taken.get(offer.person) && cost + offer.cost + leastCost[rest] < bestCost) {
                        for (int job = 0; job < people.length; job++) {
                            people[job] = ((set ^ rest) >> job & 1) == 1 ? (short) offer.person : people[job];
                        }
                        taken.set(offer.person);
                        assign(rest, cost + offer.cost);
                        taken.clear(offer.person);
                    }
                }
            }
        }
    }
}
