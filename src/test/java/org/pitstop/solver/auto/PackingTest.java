package org.pitstop.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pitstop.solver.auto.decomposition.DualFeasibleFunction;
import org.pitstop.solver.auto.packing.HiringCurve;
import org.pitstop.solver.auto.packing.Packing;

class PackingTest {
    @Property(tries = 2000, seed = "1", shrinking = ShrinkingMode.OFF)
    void packsExactlyWhatCanBePacked(@ForAll long seed) {
        Random random = new Random(seed);
        int people = 1 + random.nextInt(4);
        long[] lengths = random.longs(1 + random.nextInt(9), 0, 14).toArray();
        // Tight, so that best fit often fails.
        long capacity = Math.max(
                Arrays.stream(lengths).max().orElseThrow(),
                Arrays.stream(lengths).sum() / people + random.nextInt(2));

        Packing packing = Packing.of(lengths, people, capacity, 1_000_000);

        boolean fits = fits(lengths, 0, new long[people], capacity);
        assertThat(packing.verdict()).isEqualTo(fits ? Packing.Verdict.PACKED : Packing.Verdict.IMPOSSIBLE);
        long[] load = new long[people];
        for (int job = 0; job < lengths.length; job++) {
            load[packing.person(job)] += lengths[job];
        }
        assertThat(Arrays.stream(load).allMatch(work -> work <= capacity)).isEqualTo(fits);
    }

    @Property(tries = 2000, seed = "2", shrinking = ShrinkingMode.OFF)
    void jobsThatFitOnePersonStillDoByEverySharperMeasure(@ForAll long seed) {
        Random random = new Random(seed);
        long capacity = 1L + random.nextInt(60);
        long[] cuts = random.longs(random.nextInt(5), 0, capacity + 1).sorted().toArray();
        for (DualFeasibleFunction rounding : DualFeasibleFunction.candidates(
                capacity, random.longs(5, 1, capacity + 1).boxed().toList())) {
            long weight = 0;
            for (int i = 0; i <= cuts.length; i++) {
                weight += rounding.of((i < cuts.length ? cuts[i] : capacity) - (i > 0 ? cuts[i - 1] : 0));
            }
            assertThat(weight).as("%s", rounding).isLessThanOrEqualTo(rounding.of(capacity));
        }
    }

    @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF)
    void peopleWhoDifferGetTheCheapestSharing(@ForAll long seed) {
        Random random = new Random(seed);
        long[][] pay = new long[1 + random.nextInt(4)][];
        for (int person = 0; person < pay.length; person++) {
            pay[person] = new long[1 + random.nextInt(14)];
            for (int load = 1; load < pay[person].length; load++) {
                pay[person][load] = pay[person][load - 1] + random.nextInt(load == 1 ? 20 : 3);
            }
        }
        long[] lengths = random.longs(1 + random.nextInt(6), 1, 7).toArray();
        HiringCurve curve = new HiringCurve(pay);
        int paid = (int) Math.min(curve.capacityFrom(0), Arrays.stream(lengths).sum());

        Packing packing = Packing.mixed(lengths, curve, paid, 1_000_000);

        long least = leastPay(lengths, 0, new int[pay.length], pay);
        assertThat(packing.verdict())
                .isEqualTo(least == Long.MAX_VALUE ? Packing.Verdict.IMPOSSIBLE : Packing.Verdict.PACKED);
        if (least < Long.MAX_VALUE) {
            int[] load = new int[pay.length];
            for (int job = 0; job < lengths.length; job++) {
                load[packing.person(job)] += (int) lengths[job];
            }
            assertThat(leastPay(lengths, lengths.length, load, pay)).isEqualTo(least);
            assertThat(curve.cost(paid) + packing.unevenPay()).isEqualTo(least);
        }
    }

    private static long leastPay(long[] lengths, int job, int[] load, long[][] pay) {
        if (job == lengths.length) {
            return IntStream.range(0, load.length)
                    .mapToLong(person -> pay[person][load[person]])
                    .sum();
        }
        long least = Long.MAX_VALUE;
        for (int person = 0; person < load.length; person++) {
            load[person] += (int) lengths[job];
            least = load[person] < pay[person].length ? Math.min(least, leastPay(lengths, job + 1, load, pay)) : least;
            load[person] -= (int) lengths[job];
        }
        return least;
    }

    private static boolean fits(long[] lengths, int job, long[] load, long capacity) {
        boolean fits = job == lengths.length;
        for (int person = 0; !fits && person < load.length; person++) {
            load[person] += lengths[job];
            fits = load[person] <= capacity && fits(lengths, job + 1, load, capacity);
            load[person] -= lengths[job];
        }
        return fits;
    }
}
