package org.pitstop.solver.auto.packing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pitstop.solver.Pay;
import org.pitstop.solver.Sorting;

/**
 * One crew's jobs shared among its people: bin packing, by best fit, then an exact search, then a local search. Where
 * uneven loads cost more, the cheapest sharing is sought too.
 */
public final class Packing {
    public enum Verdict {
        PACKED,
        IMPOSSIBLE,
        UNDECIDED
    }

    private final long[] lengths;
    private final int people;
    private final long capacity;
    private final int[] longestFirst;
    private final int[] person;
    private Verdict verdict = Verdict.UNDECIDED;
    private long unevenPay;
    private long steps;

    private Packing(long[] lengths, int people, long capacity) {
        this.lengths = lengths;
        this.people = people;
        this.capacity = capacity;
        double[] keys = new double[lengths.length];
        for (int j = 0; j < keys.length; j++) {
            keys[j] = (double) -lengths[j];
        }
        longestFirst = Sorting.order(keys);
        person = new int[lengths.length];
        steps = lengths.length * (1L + people / 16);
    }

    /** There is at least one job. Unless they pack, the answer overloads somebody, or uses one person of none. */
    public static Packing of(long[] lengths, int people, long capacity, long mostSteps) {
        Packing packing = new Packing(lengths, people, capacity);
        packing.pack(mostSteps);
        return packing;
    }

    /** The same, with loads as even, and pay as low, as can be found. */
    public static Packing balanced(long[] lengths, int people, long capacity, Pay pay, long mostSteps) {
        if (people <= 1) {
            return of(lengths, people, capacity, mostSteps);
        }
        Packing packing = new Packing(lengths, people, capacity);
        LoadBalancing balancing =
                new LoadBalancing(lengths, packing.longestFirst, people, capacity, pay, packing.person);
        if (balancing.deal(mostSteps)) {
            packing.verdict = Verdict.PACKED;
        } else {
            packing.pack(mostSteps);
        }
        if (packing.verdict == Verdict.PACKED) {
            balancing.even(2 * mostSteps);
            packing.unevenPay = balancing.minimise(mostSteps);
        }
        packing.steps += balancing.steps();
        return packing;
    }

    /** Among people who differ, at the least cost that can be found. The relaxation has paid for a load of {@code paid}. */
    public static Packing mixed(long[] lengths, HiringCurve curve, int paid, long mostSteps) {
        Packing packing = new Packing(lengths, curve.people(), 0);
        MixedPacking search = new MixedPacking(lengths, curve);
        boolean complete = search.search(mostSteps + 2L * lengths.length * curve.people());
        packing.steps += search.steps();
        if (search.found()) {
            packing.verdict = Verdict.PACKED;
            packing.unevenPay = complete ? Math.max(0, search.cost() - curve.cost(paid)) : 0;
            search.write(lengths, packing.person);
        } else {
            packing.verdict = complete ? Verdict.IMPOSSIBLE : Verdict.UNDECIDED;
            packing.bestFit(IntStream.range(0, curve.people())
                    .mapToLong(curve::capacity)
                    .toArray());
        }
        return packing;
    }

    private void pack(long mostSteps) {
        long idle = people * capacity;
        for (long length : lengths) {
            idle -= length;
        }
        long[] room = new long[Math.max(1, people)];
        Arrays.fill(room, capacity);
        boolean fits = bestFit(room);
        if (people == 0 || idle < 0 || fits) {
            verdict = people > 0 && fits ? Verdict.PACKED : Verdict.IMPOSSIBLE;
            return;
        }
        BinCompletion exact = new BinCompletion(lengths, longestFirst, capacity, mostSteps / 2);
        verdict = exact.pack(idle, person);
        steps += exact.steps();
        if (verdict == Verdict.UNDECIDED) {
            PairwiseRepacking local = new PairwiseRepacking(lengths, people, capacity, person);
            verdict = local.run(mostSteps) ? Verdict.PACKED : verdict;
            steps += local.steps();
        }
    }

    /** Each job goes to the fullest person who has time for it, or else to the least loaded. */
    private boolean bestFit(long[] room) {
        boolean fits = true;
        for (int job : longestFirst) {
            int best = -1;
            int emptiest = 0;
            for (int p = 0; p < room.length; p++) {
                best = lengths[job] <= room[p] && (best < 0 || room[p] < room[best]) ? p : best;
                emptiest = room[p] > room[emptiest] ? p : emptiest;
            }
            fits &= best >= 0;
            person[job] = best >= 0 ? best : emptiest;
            room[person[job]] -= lengths[job];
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

    /** Every sharing is proved to cost at least this much more than an even one would. */
    public long unevenPay() {
        return unevenPay;
    }

    public long steps() {
        return steps;
    }
}
