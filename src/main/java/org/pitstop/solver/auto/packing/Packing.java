package org.pitstop.solver.auto.packing;

import org.pitstop.solver.auto.support.Sorting;

/** One crew's jobs shared among its people: bin packing, by best fit, then an exact search, then a local search. */
public final class Packing {
    public enum Verdict {
        PACKED,
        IMPOSSIBLE,
        UNDECIDED
    }

    private final int[] person;
    private final Verdict verdict;
    private final boolean violated;
    private final long steps;

    private Packing(int[] person, Verdict verdict, boolean violated, long steps) {
        this.person = person;
        this.verdict = verdict;
        this.violated = violated;
        this.steps = steps;
    }

    /** There is at least one job. Unless they pack, the answer overloads somebody, or uses one person of none. */
    public static Packing of(long[] lengths, int people, long capacity, long mostSteps) {
        long idle = people * capacity;
        double[] keys = new double[lengths.length];
        for (int j = 0; j < lengths.length; j++) {
            idle -= lengths[j];
            keys[j] = -lengths[j];
        }
        int[] longestFirst = Sorting.order(keys);
        int[] person = new int[lengths.length];
        boolean fits = bestFit(lengths, longestFirst, new long[Math.max(1, people)], capacity, person);
        long steps = lengths.length * (1L + people / 16);
        if (people == 0 || idle < 0) {
            return new Packing(person, Verdict.IMPOSSIBLE, idle < 0, steps);
        }
        if (fits) {
            return new Packing(person, Verdict.PACKED, false, steps);
        }
        BinCompletion exact = new BinCompletion(lengths, longestFirst, capacity, mostSteps / 2);
        Verdict verdict = exact.pack(idle, person);
        steps += exact.steps();
        if (verdict == Verdict.UNDECIDED) {
            PairwiseRepacking local = new PairwiseRepacking(lengths, people, capacity, person);
            verdict = local.run(mostSteps) ? Verdict.PACKED : verdict;
            steps += local.steps();
        }
        return new Packing(person, verdict, false, steps);
    }

    /** Each job goes to the fullest person who has time for it, or else to the least loaded. */
    private static boolean bestFit(long[] lengths, int[] order, long[] load, long capacity, int[] person) {
        boolean fits = true;
        for (int job : order) {
            int best = -1;
            int emptiest = 0;
            for (int p = 0; p < load.length; p++) {
                best = load[p] + lengths[job] <= capacity && (best < 0 || load[p] > load[best]) ? p : best;
                emptiest = load[p] < load[emptiest] ? p : emptiest;
            }
            fits &= best >= 0;
            person[job] = best >= 0 ? best : emptiest;
            load[person[job]] += lengths[job];
        }
        return fits;
    }

    /** Counted from 0 within the crew. */
    public int person(int job) {
        return person[job];
    }

    public Verdict verdict() {
        return verdict;
    }

    /** Whether the jobs take longer in total than the people have. */
    public boolean violated() {
        return violated;
    }

    public long steps() {
        return steps;
    }
}
