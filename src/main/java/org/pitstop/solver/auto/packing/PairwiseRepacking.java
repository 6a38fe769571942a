package org.pitstop.solver.auto.packing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Local search for bin packing: two people pool their jobs, and one takes as much as fits. That gathers idle time in
 * few hands, and never adds to the overload, so it can wander freely until none is left.
 */
final class PairwiseRepacking {
    private static final int STEPS_PER_POOL = 128;

    private final long[] lengths;
    private final long capacity;
    private final int[] person;
    private final long[] load;
    private final int[][] jobs;
    private final SplittableRandom random = new SplittableRandom(1);
    private long steps;

    private int[] pool = new int[0];
    private boolean[] taking = new boolean[0];
    private boolean[] bestTaking = new boolean[0];
    private long bestLoad;
    private long poolDeadline;

    /** Improves {@code person} in place. */
    PairwiseRepacking(long[] lengths, int people, long capacity, int[] person) {
        this.lengths = lengths;
        this.capacity = capacity;
        this.person = person;
        load = new long[people];
        jobs = new int[people][0];
        for (int job = 0; job < lengths.length; job++) {
            int p = person[job];
            load[p] += lengths[job];
            jobs[p] = Arrays.copyOf(jobs[p], jobs[p].length + 1);
            jobs[p][jobs[p].length - 1] = job;
        }
    }

    long steps() {
        return steps;
    }

    /** Returns whether everybody's jobs fit. */
    boolean run(long mostSteps) {
        for (int over = any(1); over >= 0; over = any(1)) {
            if (steps > mostSteps) {
                return false;
            }
            Cancellation.check();
            int one = random.nextBoolean() ? over : any(-1);
            int other = random.nextBoolean() ? any(-1) : random.nextInt(load.length);
            steps += 4 + load.length / 8;
            if (one != other) {
                share(one, other);
            }
        }
        return true;
    }

    /** Somebody overloaded for 1, or with time to spare for -1; or -1 if there is nobody. */
    private int any(int sign) {
        int start = random.nextInt(load.length);
        for (int i = 0; i < load.length; i++) {
            int p = (start + i) % load.length;
            if (Long.signum(load[p] - capacity) == sign) {
                return p;
            }
        }
        return -1;
    }

    private void share(int one, int other) {
        pool = Arrays.copyOf(jobs[one], jobs[one].length + jobs[other].length);
        System.arraycopy(jobs[other], 0, pool, jobs[one].length, jobs[other].length);
        for (int i = pool.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int job = pool[i];
            pool[i] = pool[j];
            pool[j] = job;
        }
        taking = new boolean[pool.length];
        bestLoad = -1;
        poolDeadline = steps + STEPS_PER_POOL + pool.length;
        take(0, 0);
        long total = load[one] + load[other];
        if (overload(total - bestLoad) <= overload(load[one]) + overload(load[other])) {
            hand(other, true, bestLoad);
            hand(one, false, total - bestLoad);
        }
    }

    private long overload(long work) {
        return Math.max(0, work - capacity);
    }

    private void take(int from, long taken) {
        boolean full = true;
        for (int i = from; i < pool.length && bestLoad < capacity && ++steps < poolDeadline; i++) {
            if (taken + lengths[pool[i]] <= capacity) {
                full = false;
                taking[i] = true;
                take(i + 1, taken + lengths[pool[i]]);
                taking[i] = false;
            }
        }
        if (full && taken > bestLoad) {
            bestLoad = taken;
            bestTaking = taking.clone();
        }
    }

    private void hand(int to, boolean taken, long work) {
        int[] theirs = new int[pool.length];
        int count = 0;
        for (int i = 0; i < pool.length; i++) {
            if (bestTaking[i] == taken) {
                theirs[count++] = pool[i];
                person[pool[i]] = to;
            }
        }
        jobs[to] = Arrays.copyOf(theirs, count);
        load[to] = work;
    }
}
