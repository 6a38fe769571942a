package org.pitstop.solver.auto.packing;

import java.util.Arrays;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Pay;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Shares one crew's jobs so that a convex pay is least: by longest processing time first and pairwise exchanges, and then
 * by branch and bound if that is not plainly the best.
 */
final class LoadBalancing {
    private final long[] lengths;
    private final int[] longestFirst;
    private final long capacity;
    private final Pay pay;
    private final long[] load;
    private final int[] person;
    private long steps;
    private long best;

    /** Works on {@code person} in place. */
    LoadBalancing(long[] lengths, int[] longestFirst, int people, long capacity, Pay pay, int[] person) {
        this.lengths = lengths;
        this.longestFirst = longestFirst;
        this.capacity = capacity;
        this.pay = pay;
        this.person = person;
        load = new long[people];
    }

    long steps() {
        return steps;
    }

    /** Starts afresh. Returns whether everybody's jobs fit. */
    boolean deal(long mostSteps) {
        for (int job : longestFirst) {
            person[job] = extreme(-1);
            load[person[job]] += lengths[job];
        }
        even(mostSteps);
        return load[extreme(1)] <= capacity;
    }

    /** Evens out the loads as they stand. The greatest never grows. */
    void even(long mostSteps) {
        Arrays.fill(load, 0);
        for (int job = 0; job < lengths.length; job++) {
            load[person[job]] += lengths[job];
        }
        for (boolean improved = true; improved && steps < mostSteps; ) {
            Cancellation.check();
            int fullest = extreme(1);
            int emptiest = extreme(-1);
            improved = exchange(fullest, emptiest);
            for (int p = 0; !improved && p < load.length && steps < mostSteps; p++) {
                improved = exchange(fullest, p) || exchange(p, emptiest);
            }
        }
    }

    private int extreme(int sign) {
        int found = 0;
        for (int p = 1; p < load.length; p++) {
            found = sign * load[p] > sign * load[found] ? p : found;
        }
        return found;
    }

    /** Moves the job, or swaps the two, that bring these people's loads closest. */
    private boolean exchange(int fuller, int emptier) {
        long difference = load[fuller] - load[emptier];
        if (difference <= 1) {
            return false;
        }
        IntList back = new IntList();
        back.add(-1);
        for (int job = 0; job < lengths.length; job++) {
            if (person[job] == emptier) {
                back.add(job);
            }
        }
        long closest = difference;
        int given = -1;
        int taken = -1;
        for (int job = 0; job < lengths.length; job++) {
            for (int i = 0; person[job] == fuller && i < back.size(); i++) {
                long left = Math.abs(difference - 2 * (lengths[job] - (i == 0 ? 0 : lengths[back.get(i)])));
                if (left < closest) {
                    closest = left;
                    given = job;
                    taken = back.get(i);
                }
            }
        }
        steps += 1 + lengths.length / 16;
        hand(given, emptier);
        hand(taken, fuller);
        return given >= 0;
    }

    private void hand(int job, int to) {
        if (job >= 0) {
            load[person[job]] -= lengths[job];
            load[to] += lengths[job];
            person[job] = to;
        }
    }

    /** Improves a sharing that fits. Returns by how much every sharing is proved to cost more than an even one. */
    long minimise(long mostSteps) {
        long total = Arrays.stream(lengths).sum();
        long even = pay.leastSurcharge(total, load.length);
        best = Arrays.stream(load).map(pay::surcharge).sum();
        Arrays.fill(load, 0);
        return search(0, total, new int[person.length], steps + mostSteps) ? best - even : 0;
    }

    /** Returns false if the steps ran out. */
    private boolean search(int done, long left, int[] tried, long mostSteps) {
        long bound = lowerBound(left);
        if (bound >= best) {
            return true;
        }
        if (done == lengths.length) {
            best = bound;
            System.arraycopy(tried, 0, person, 0, tried.length);
            return true;
        }
        Cancellation.check();
        int job = longestFirst[done];
        for (int p = 0; p < load.length && bound < best; p++) {
            if (load[p] + lengths[job] <= capacity && isFirstWithLoad(p)) {
                steps += load.length;
                tried[job] = p;
                load[p] += lengths[job];
                boolean complete = steps <= mostSteps && search(done + 1, left - lengths[job], tried, mostSteps);
                load[p] -= lengths[job];
                if (!complete) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isFirstWithLoad(int p) {
        for (int other = 0; other < p; other++) {
            if (load[other] == load[p]) {
                return false;
            }
        }
        return true;
    }

    /** If the work that is left could be poured wherever it is cheapest. */
    private long lowerBound(long left) {
        long bound = 0;
        for (Pay.Rise rise : pay.rises()) {
            long over = 0;
            long room = 0;
            for (long work : load) {
                over += Math.max(0, work - rise.from());
                room += Math.max(0, rise.from() - work);
            }
            bound += rise.rate() * (over + Math.max(0, left - room));
        }
        return bound;
    }
}
