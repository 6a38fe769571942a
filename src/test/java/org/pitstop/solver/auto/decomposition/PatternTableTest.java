package org.pitstop.solver.auto.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitstop.solver.Pattern;

class PatternTableTest {
    private static final int TYPES = 5;

    @Property(tries = 500, seed = "1")
    void eachWayOfPricingFindsTheGreatestProfit(@ForAll long seed) {
        Random random = new Random(seed);
        long[] cost = random.longs(TYPES, 0, 6).toArray();
        double[] price = Arrays.stream(cost)
                .mapToDouble(least -> random.nextInt(6) == 0
                        ? Double.POSITIVE_INFINITY
                        : 0.05 * (least + random.nextInt(2)) * random.nextDouble(1, 1.5))
                .toArray();
        List<Pattern> patterns = Stream.generate(() -> new Pattern(
                        new byte[0],
                        random.ints(random.nextInt(5), 0, TYPES).sorted().toArray(),
                        -random.nextDouble()))
                .limit(1 + random.nextInt(30))
                .toList();
        double weight = random.nextInt(2);
        long affordable = random.nextInt(15);
        double[] expected = patterns.stream()
                .mapToDouble(pattern -> Arrays.stream(pattern.jobTypes())
                                        .mapToLong(t -> cost[t])
                                        .sum()
                                > affordable
                        ? Double.NEGATIVE_INFINITY
                        : weight * pattern.logReliability()
                                - Arrays.stream(pattern.jobTypes())
                                        .mapToDouble(t -> price[t])
                                        .sum())
                .toArray();
        double greatest = Arrays.stream(expected).max().orElseThrow();

        JobSetTree tree = new JobSetTree();
        List<PatternTable> tables =
                List.of(new PatternTable(patterns, cost), PatternTable.sharing(tree, patterns, cost));
        tree.finish();
        double[] setPrice = new double[tree.size()];
        tree.price(price, setPrice);
        for (PatternTable table : tables) {
            int best = table.best(weight, price, setPrice, affordable);
            assertThat(best < 0 ? Double.NEGATIVE_INFINITY : expected[best]).isCloseTo(greatest, within(1e-12));
            double[] profits = new double[patterns.size()];
            table.profits(weight, price, setPrice, affordable, profits);
            for (int p = 0; p < profits.length; p++) {
                assertThat(profits[p]).isCloseTo(expected[p], within(1e-12));
            }
        }
    }
}
