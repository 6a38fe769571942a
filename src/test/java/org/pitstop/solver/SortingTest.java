package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SortingTest {
    @Property(tries = 300, seed = "1")
    void sortsARangeStablyAndLeavesTheRest(@ForAll long seed) {
        Random random = new Random(seed);
        long[] keys =
                random.longs(random.nextInt(200), 0, 1 + random.nextInt(50)).toArray();
        int from = random.nextInt(keys.length + 1);
        int to = from + random.nextInt(keys.length - from + 1);
        Integer[] expected = IntStream.range(0, keys.length).boxed().toArray(Integer[]::new);
        Arrays.sort(expected, from, to, Comparator.comparingLong(place -> keys[place]));
        int[] places = IntStream.range(0, keys.length).toArray();
        Sorting.sort(places, from, to, keys, new int[keys.length]);
        assertThat(places).containsExactly(expected);
    }

    @Property(tries = 100, seed = "2")
    void theMedianOfAFewIsExact(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = random.doubles(40).toArray();
        int count = 1 + random.nextInt(31);
        assertThat(Sorting.median(values, count))
                .isEqualTo(Arrays.stream(values, 0, count).sorted().toArray()[count / 2]);
    }
}
