package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Workload;
import org.pitstop.solver.auto.decomposition.Decomposition;

/**
 * A plan under change: a pattern for each block, and a person for each job that has been placed. It never overloads
 * anybody or uses a supply that there is not, so it is feasible once every job is placed. Changes can be rolled back.
 */
final class WorkingPlan {
    static final int NOBODY = -1;

    private static final Pattern EMPTY = new Pattern(new byte[0], new int[0], 0);

    final Workload workload;

    private final Decomposition decomposition;
    private final Problem problem;
    private final Pattern[] patterns;
    /** By job type, the person of each placed job. */
    private final IntList[] holders;
    /** By person, the types of their jobs. */
    private final IntList[] jobs;

    private final IntList unplaced = new IntList();
    /** Since the last commit: a type and a person for each job placed, with the type's complement if it was taken off. */
    private final IntList bookings = new IntList();

    private final IntList changedBlocks = new IntList();
    private final List<Pattern> oldPatterns = new ArrayList<>();
    private final SplittableRandom random;
    private double logReliability;

    WorkingPlan(Decomposition decomposition, SplittableRandom random) {
        this.decomposition = decomposition;
        this.random = random;
        problem = decomposition.problem;
        workload = new Workload(problem);
        patterns = new Pattern[decomposition.blocks.size()];
        Arrays.fill(patterns, EMPTY);
        holders = new IntList[problem.jobTypes()];
        for (int t = 0; t < holders.length; t++) {
            holders[t] = new IntList();
        }
        jobs = new IntList[problem.people()];
        for (int p = 0; p < jobs.length; p++) {
            jobs[p] = new IntList();
        }
    }

    /** Starts an empty plan from these patterns. Each of their jobs must then be given to {@link #offer}. */
    void start(Pattern[] chosen) {
        for (int b = 0; b < chosen.length; b++) {
            patterns[b] = chosen[b];
            logReliability += chosen[b].logReliability();
        }
    }

    void load(Incumbent incumbent) {
        start(decomposition.blocks.stream().map(incumbent::pattern).toArray(Pattern[]::new));
        incumbent.forEachJob(problem, this::offer);
        commit();
    }

    /** The job goes to the person if it fits, and is otherwise left unplaced. */
    void offer(int jobType, int person) {
        if (workload.fits(jobType, person)) {
            book(jobType, person);
        } else {
            unplaced.add(jobType);
        }
    }

    Pattern pattern(int block) {
        return patterns[block];
    }

    /** A running sum, so only good for comparing. */
    double logReliability() {
        return logReliability;
    }

    /** The types of a real person's jobs. Read only. */
    IntList jobsOf(int person) {
        return jobs[person];
    }

    /** Jobs that the old pattern does not have are left unplaced. */
    void setPattern(int block, Pattern pattern) {
        int[] before = patterns[block].jobTypes();
        int[] after = pattern.jobTypes();
        changedBlocks.add(block);
        oldPatterns.add(patterns[block]);
        logReliability += pattern.logReliability() - patterns[block].logReliability();
        patterns[block] = pattern;
        for (int i = 0, j = 0; i < before.length || j < after.length; ) {
            if (i == before.length || (j < after.length && after[j] < before[i])) {
                unplaced.add(after[j++]);
            } else if (j < after.length && after[j] == before[i]) {
                i++;
                j++;
            } else if (!unplaced.remove(before[i++])) {
                IntList own = holders[before[i - 1]];
                unbook(before[i - 1], own.get(random.nextInt(own.size())));
            }
        }
    }

    boolean hasUnplaced() {
        return !unplaced.isEmpty();
    }

    /** The type of some job that has no person. */
    int nextUnplaced() {
        return unplaced.get(unplaced.size() - 1);
    }

    void place(int jobType, int person) {
        unplaced.remove(jobType);
        book(jobType, person);
    }

    void unplace(int jobType, int person) {
        unbook(jobType, person);
        unplaced.add(jobType);
    }

    /** Gives each unplaced job to its {@link #cheapestPerson}, until one fits nobody. Returns whether all are placed. */
    boolean placeAll(double[] timeCost, boolean freeHiring) {
        while (hasUnplaced()) {
            int person = cheapestPerson(nextUnplaced(), timeCost, freeHiring, NOBODY);
            if (person == NOBODY) {
                return false;
            }
            place(nextUnplaced(), person);
        }
        return true;
    }

    /**
     * Who has room for the job and adds least to the cost, or {@link #NOBODY}.
     *
     * @param timeCost by crew, what a unit of its time is charged besides its pay
     * @param freeHiring whether hiring is left out, because the time cost stands for it
     */
    int cheapestPerson(int jobType, double[] timeCost, boolean freeHiring, int except) {
        int best = NOBODY;
        double least = workload.hasSupplies(jobType) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int crew = 0; crew < problem.crews(); crew++) {
            double time = timeCost[crew] * (double) problem.duration(jobType, crew);
            double floor = problem.canDo(jobType, crew)
                    ? (double) problem.jobCost(jobType, crew) + time
                    : Double.POSITIVE_INFINITY;
            int[] people = decomposition.pools.people(crew);
            for (int i = 0; i < people.length && floor < least; i++) {
                if (people[i] != except && workload.hasTime(jobType, people[i])) {
                    long waived = freeHiring && !workload.isHired(people[i]) ? problem.hireCost(crew) : 0;
                    double price = (double) (workload.extraCost(jobType, people[i]) - waived) + time;
                    if (price < least) {
                        least = price;
                        best = people[i];
                    }
                }
            }
        }
        return best;
    }

    private void book(int jobType, int person) {
        bookings.add(jobType);
        bookings.add(person);
        workload.add(jobType, person);
        holders[jobType].add(person);
        if (person != problem.nobody()) {
            jobs[person].add(jobType);
        }
    }

    private void unbook(int jobType, int person) {
        bookings.add(~jobType);
        bookings.add(person);
        workload.remove(jobType, person);
        holders[jobType].remove(person);
        jobs[person].remove(jobType);
    }

    /** Every job must be placed. */
    void commit() {
        bookings.clear();
        changedBlocks.clear();
        oldPatterns.clear();
    }

    /** Back to the last commit. */
    void rollBack() {
        for (int at = bookings.size() - 2; at >= 0; at -= 2) {
            if (bookings.get(at) >= 0) {
                unbook(bookings.get(at), bookings.get(at + 1));
            } else {
                book(~bookings.get(at), bookings.get(at + 1));
            }
        }
        for (int at = changedBlocks.size() - 1; at >= 0; at--) {
            int block = changedBlocks.get(at);
            logReliability += oldPatterns.get(at).logReliability() - patterns[block].logReliability();
            patterns[block] = oldPatterns.get(at);
        }
        unplaced.clear();
        commit();
    }

    /** Every job must be placed. */
    Incumbent incumbent() {
        int count = 0;
        for (IntList own : holders) {
            count += own.size();
        }
        short[] people = new short[count];
        int at = 0;
        for (IntList own : holders) {
            for (int i = 0; i < own.size(); i++) {
                people[at++] = (short) own.get(i);
            }
        }
        return Incumbent.of(decomposition, patterns, people, workload.cost());
    }
}
