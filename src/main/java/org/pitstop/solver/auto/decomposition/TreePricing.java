package org.pitstop.solver.auto.decomposition;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.Subtree;
import org.pitstop.solver.auto.support.Effort;
import org.pitstop.solver.auto.support.Tuning;

/**
 * Prices a wide block of any structure from its {@link PriceFront}. A front serves all prices that are nearly in the
 * same proportions, so most nodes find theirs ready. It depends on nothing but its key, so threads cannot change it.
 */
final class TreePricing implements PatternPricing {
    private static final int MOST_KEPT = 24;
    private static final int ANCHORS = 256;

    /** Patterns that are proposed on each side: of greatest profit, and just within the budget. */
    private static final int PROPOSED = 48;

    /** Steps of arithmetic for each label of effort. More gives tighter bounds, and fewer nodes. */
    private static final long WORK_PER_LABEL = 8_000;

    private static final long MOST_WORK = 1L << 30;

    /** Prices are rounded to a share of this over the root of the work, about the error that the buckets make anyway. */
    private static final double ROUNDING = 16;

    /** By job type, its price over its least cost, in steps of the rounding. */
    private record Key(long work, List<Long> proportions) {}

    private final Problem problem;
    private final Block block;
    private final long[] leastJobCost;
    private final int[] types;
    private final double share;
    private final Map<Key, SoftReference<PriceFront>> fronts = new LinkedHashMap<>(16, 0.75f, true);

    TreePricing(Problem problem, Block block, long[] leastJobCost) {
        this.problem = problem;
        this.block = block;
        this.leastJobCost = leastJobCost;
        share = (double) block.size() / problem.components();
        BitSet used = new BitSet();
        addTypes(block.subtree(), used);
        types = used.stream()
                .flatMap(type -> Arrays.stream(problem.withSeats(type)))
                .distinct()
                .toArray();
    }

    private static void addTypes(Subtree subtree, BitSet used) {
        if (subtree.isComponent()) {
            Arrays.stream(subtree.choices(0)).filter(Choice::isJob).forEach(choice -> used.set(choice.jobType()));
        } else if (subtree.accessType() != Plan.NOTHING) {
            used.set(subtree.accessType());
        }
        subtree.members().forEach(member -> addTypes(member, used));
    }

    @Override
    public boolean heedsBudget() {
        return true;
    }

    @Override
    public Found anchors() {
        JobPrices costs = new JobPrices(problem, leastJobCost);
        PriceFront front = PriceFront.of(block.subtree(), costs, (double) work(Tuning.STANDARD.firstEffort()));
        List<Pattern> patterns = new ArrayList<>(List.of(Objects.requireNonNull(costs.cheapest(block))));
        PriceFront.thinned(front.real(), ANCHORS, false).forEach(point -> add(point, patterns));
        return new Found(patterns, shadedLog(front.bound().get(front.bound().size() - 1)));
    }

    @Override
    public Found at(double[] jobPrice, double weight, double mostPrice, Effort effort, @Nullable Pattern known) {
        JobPrices prices = new JobPrices(problem, jobPrice);
        Pattern cheapest = prices.cheapest(block);
        if (cheapest == null) {
            return Found.NONE;
        }
        if (weight == 0) {
            return Found.around(problem, block, cheapest, -prices.of(cheapest) * (1 - 1e-12));
        }
        double[] rounded = new double[jobPrice.length];
        PriceFront front = front(jobPrice, work(effort.labels()), rounded);
        // No pattern's price is less than this many times its rounded price.
        double scale = Arrays.stream(types)
                .filter(t -> rounded[t] > 0 && Double.isFinite(rounded[t]))
                .mapToDouble(t -> jobPrice[t] / rounded[t] * (1 - 1e-12))
                .min()
                .orElse(0);
        double bound = Double.NEGATIVE_INFINITY;
        for (PriceFront.Point point : front.bound()) {
            if (scale * point.price() <= mostPrice) {
                bound = Math.max(bound, shadedLog(point) - scale * point.price());
            }
        }
        double[] profits = front.real().stream()
                .filter(point -> scale * point.price() <= mostPrice)
                .mapToDouble(point -> shadedLog(point) - scale * point.price())
                .toArray();
        List<Pattern> patterns = new ArrayList<>(List.of(cheapest));
        for (int p : Sorting.greatest(profits, PROPOSED)) {
            add(front.real().get(p), patterns);
        }
        for (int p = profits.length - 1, stride = 1; p >= 0 && stride < PROPOSED; p -= stride++) {
            add(front.real().get(p), patterns);
        }
        return new Found(patterns, bound);
    }

    /** In powers of four, so that nodes of like effort share their fronts. */
    private long work(long labels) {
        long work = 1 + (long) (share * (double) Math.min(MOST_WORK, labels * WORK_PER_LABEL));
        return 1L << ((63 - Long.numberOfLeadingZeros(work)) & ~1);
    }

    /** Also fills in the prices that the front was made for. */
    private PriceFront front(double[] jobPrice, long work, double[] rounded) {
        double step = Math.min(0.1, ROUNDING / Math.sqrt((double) work));
        double reference = Arrays.stream(types)
                .mapToDouble(t -> jobPrice[t] / (double) Math.max(1, leastJobCost[t]))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .findFirst()
                .orElse(1);
        List<Long> proportions = new ArrayList<>();
        for (int t : types) {
            double base = (double) Math.max(1, leastJobCost[t]);
            // A price of 0 or infinity rounds to an end of the range of longs, and comes back as it was.
            long steps = Math.round(Math.log(jobPrice[t] / base / reference) / step);
            proportions.add(steps);
            rounded[t] = base * Math.exp((double) steps * step);
        }
        Key key = new Key(work, proportions);
        PriceFront front = remembered(key);
        if (front == null) {
            front = PriceFront.of(block.subtree(), new JobPrices(problem, rounded), (double) work);
            remember(key, front);
        }
        return front;
    }

    private synchronized @Nullable PriceFront remembered(Key key) {
        SoftReference<PriceFront> known = fronts.get(key);
        return known == null ? null : known.get();
    }

    private synchronized void remember(Key key, PriceFront front) {
        fronts.put(key, new SoftReference<>(front));
        if (fronts.size() > MOST_KEPT) {
            fronts.remove(fronts.keySet().iterator().next());
        }
    }

    private void add(PriceFront.Point point, List<Pattern> patterns) {
        byte[] choices = new byte[block.size()];
        point.write(choices, block.first());
        if (block.subtree().starts(choices)) {
            patterns.add(block.pattern(choices));
        }
    }

    /** Shaded up by more than the rounding errors of the front. */
    private static double shadedLog(PriceFront.Point point) {
        return Math.log1p(-Math.min(1, point.risk()) * (1 - 1e-12));
    }
}
