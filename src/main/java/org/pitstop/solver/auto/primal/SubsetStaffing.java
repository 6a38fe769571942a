package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Problem;

/**
 * The cheapest way to staff a few jobs from any number of people, by dynamic programming over the people and the subsets of
 * the jobs. The cheapest partition in which one person may take several parts is a quicker bound, and is tried first.
 */
final class SubsetStaffing {
    /** A set of jobs is a bit mask, and the work grows as 3 to this power. */
    static final int MOST_JOBS = 10;

    private static final long NEVER = Long.MAX_VALUE / 4;

    private record Offer(int person, long cost) {}

    /** A person with a set of jobs, after some others. The cost is that of them all. */
    private record Staffed(
            long cost, int person, int set, @Nullable Staffed others) {}

    private final Problem problem;
    private final Map<JobSet, List<Offer>> known = new HashMap<>();

    SubsetStaffing(Problem problem) {
        this.problem = problem;
    }

    /** By job, its person; or null if no staffing has jobs and pay under {@code ceiling}. {@code types} is sorted. */
    short @Nullable [] cheapest(int[] types, long ceiling) {
        List<List<Offer>> offers = offersBySubset(types);
        return lowerBound(offers) < Math.min(ceiling, NEVER)
                ? assign(offers, types.length, Math.min(ceiling, NEVER))
                : null;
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

    private List<List<Offer>> offersBySubset(int[] types) {
        JobSet[] sets = new JobSet[1 << types.length];
        sets[0] = JobSet.EMPTY;
        List<List<Offer>> offers = new ArrayList<>(List.of(List.of()));
        for (int set = 1; set < sets.length; set++) {
            int others = set & (set - 1);
            sets[set] = sets[others].with(types[Integer.numberOfTrailingZeros(set)]);
            boolean hopeless = others != 0 && offers.get(others).isEmpty();
            offers.add(hopeless ? List.of() : known.computeIfAbsent(sets[set], this::offersFor));
        }
        return offers;
    }

    private static long lowerBound(List<List<Offer>> offers) {
        long[] least = new long[offers.size()];
        for (int set = 1; set < least.length; set++) {
            int others = set & (set - 1);
            least[set] = NEVER;
            for (int rest = others; rest >= 0; rest = smaller(rest, others)) {
                List<Offer> own = offers.get(set ^ rest);
                least[set] = own.isEmpty() ? least[set] : Math.min(least[set], own.get(0).cost + least[rest]);
            }
        }
        return least[least.length - 1];
    }

    /** The next subset of {@code all}, counting down; -1 after the empty one. */
    private static int smaller(int subset, int all) {
        return subset == 0 ? -1 : (subset - 1) & all;
    }

    private static short @Nullable [] assign(List<List<Offer>> offers, int jobs, long ceiling) {
        int all = offers.size() - 1;
        Map<Integer, Map<Integer, Long>> byPerson = new TreeMap<>();
        for (int set = 1; set <= all; set++) {
            for (Offer offer : offers.get(set)) {
                byPerson.computeIfAbsent(offer.person, person -> new TreeMap<>())
                        .put(set, offer.cost);
            }
        }
        Staffed[] best = new Staffed[all + 1];
        best[0] = new Staffed(0, 0, 0, null);
        for (Map.Entry<Integer, Map<Integer, Long>> person : byPerson.entrySet()) {
            Staffed[] without = best.clone();
            for (Map.Entry<Integer, Long> offer : person.getValue().entrySet()) {
                int set = offer.getKey();
                for (int rest = all ^ set; rest >= 0; rest = smaller(rest, all ^ set)) {
                    long cost = without[rest] == null ? NEVER : without[rest].cost + offer.getValue();
                    if (cost < (best[rest | set] == null ? ceiling : best[rest | set].cost)) {
                        best[rest | set] = new Staffed(cost, person.getKey(), set, without[rest]);
                    }
                }
            }
        }
        short[] people = new short[jobs];
        for (Staffed part = best[all]; part != null; part = part.others) {
            for (int job = 0; job < jobs; job++) {
                people[job] = (part.set >> job & 1) == 1 ? (short) part.person : people[job];
            }
        }
        return best[all] == null ? null : people;
    }
}
