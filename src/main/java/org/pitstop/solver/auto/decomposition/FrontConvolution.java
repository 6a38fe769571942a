package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.KOutOfN;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Combines the {@link PriceFront}s of a group's members, one after another. A label holds a price and the chances of
 * losing more than 0, 1, 2... units of capacity, and there is one label for each bucket of price. For the bound it takes
 * the least price and the least of each chance over all that arrive, which is valid because the group's risk rises with
 * each of them. For the real front it is the best to arrive, as judged with the other members spending alike.
 */
final class FrontConvolution {
    /** Unequal capacities are rounded down to this many units of the spare capacity, which flatters the group. */
    private static final int MOST_UNITS = 127;

    private static final int MOST_BUCKETS = 1 << 15;
    private static final int SPENDING_LEVELS = 16;
    /** The real front only needs plans to click, so it gets this share of the bound's work. */
    private static final double REAL_SHARE = 0.25;

    private final List<PriceFront> members;
    private final double workPerMember;
    private final int spare;
    private final int[] loss;

    FrontConvolution(KOutOfN rule, List<PriceFront> members, double work) {
        this.members = members;
        loss = new int[rule.size()];
        if (rule.countsMembers()) {
            spare = Math.max(0, rule.size() - rule.k());
            Arrays.fill(loss, 1);
        } else {
            long divisor =
                    IntStream.range(0, loss.length).mapToLong(rule::capacity).reduce(0, ArithmeticUtils::gcd);
            long unit = divisor * (1 + rule.spare() / divisor / (MOST_UNITS + 1));
            spare = (int) (rule.spare() / unit);
            Arrays.setAll(loss, m -> (int) Math.min(spare + 1, rule.capacity(m) / unit));
        }
        workPerMember = work / loss.length / (spare + 1);
    }

    PriceFront combine() {
        if (members.stream()
                .anyMatch(member -> member.bound().isEmpty() || member.real().isEmpty())) {
            return new PriceFront(List.of(), List.of());
        }
        return new PriceFront(combine(true, workPerMember), combine(false, REAL_SHARE * workPerMember));
    }

    private List<PriceFront.Point> combine(boolean isBound, double work) {
        double[][][] rest = isBound ? new double[0][][] : lossesOfRest();
        List<PriceFront.Point> labels = List.of(new PriceFront.Point(0, 0));
        double[] more = new double[spare + 1];
        int toCome = Arrays.stream(loss).sum();
        for (int m = 0; m < loss.length; m++) {
            Cancellation.check();
            toCome -= loss[m];
            List<PriceFront.Point> options = PriceFront.thinned(
                    isBound ? members.get(m).bound() : members.get(m).real(), 8 + (int) Math.sqrt(work), isBound);
            int buckets = (int) Math.max(
                    16, Math.min(MOST_BUCKETS, Math.min(work / options.size(), 64.0 * labels.size() * options.size())));
            Layer next = new Layer(buckets, labels, options, isBound ? null : rest[m + 1]);
            next.fill(more, loss[m]);
            labels = next.close(Math.max(0, spare - toCome));
            more = next.more;
        }
        return PriceFront.staircase(labels);
    }

    /** By member, then level of spending: the chances that it and those after it lose exactly 0, 1, 2... units. */
    private double[][][] lossesOfRest() {
        double[][][] rest = new double[loss.length + 1][SPENDING_LEVELS][spare + 1];
        for (int level = 0; level < SPENDING_LEVELS; level++) {
            rest[loss.length][level][0] = 1;
            for (int m = loss.length - 1; m >= 0; m--) {
                List<PriceFront.Point> real = members.get(m).real();
                double price = Math.pow((level + 0.5) / SPENDING_LEVELS, 4)
                        * real.get(real.size() - 1).price();
                int at = 0;
                while (at + 1 < real.size()
                        && (real.get(at + 1).price() <= price || real.get(at).risk() >= 1)) {
                    at++;
                }
                double risk = real.get(at).risk();
                KOutOfN.addMember(rest[m + 1][level], 0, 0, 1 - risk, risk, loss[m], rest[m][level], 0, spare);
            }
        }
        return rest;
    }

    /** The labels after one more member. */
    private final class Layer {
        /** By bucket, then j: the chance of losing more than j. */
        final double[] more;

        private final List<PriceFront.Point> labels;
        private final List<PriceFront.Point> options;
        private final double @Nullable [][] rest;
        private final double[] price;
        private final double[] risk;
        private final int[] label;
        private final int[] option;

        /** {@code rest} is null for the bound. */
        Layer(int buckets, List<PriceFront.Point> labels, List<PriceFront.Point> options, double @Nullable [][] rest) {
            this.labels = labels;
            this.options = options;
            this.rest = rest;
            more = new double[buckets * (spare + 1)];
            price = new double[buckets];
            risk = new double[buckets];
            label = new int[buckets];
            option = new int[buckets];
            Arrays.fill(more, Double.POSITIVE_INFINITY);
            Arrays.fill(price, Double.POSITIVE_INFINITY);
            Arrays.fill(risk, Double.POSITIVE_INFINITY);
        }

        void fill(double[] before, int lost) {
            double least = labels.get(0).price() + options.get(0).price();
            double range = labels.get(labels.size() - 1).price()
                    + options.get(options.size() - 1).price()
                    - least;
            double[] paid = labels.stream().mapToDouble(PriceFront.Point::price).toArray();
            double[] tried = new double[spare + 1];
            for (int o = 0; o < options.size(); o++) {
                Cancellation.check();
                PriceFront.Point next = options.get(o);
                for (int l = 0; l < paid.length; l++) {
                    double sum = paid[l] + next.price();
                    int bucket = PriceFront.bucket(sum - least, range, price.length);
                    KOutOfN.addMember(before, l * (spare + 1), 1, 1 - next.risk(), next.risk(), lost, tried, 0, spare);
                    if (rest == null) {
                        takeLeast(bucket, sum, tried);
                    } else if (takeIfBest(bucket, sum, tried, rest[bucket * SPENDING_LEVELS / price.length])) {
                        label[bucket] = l;
                        option[bucket] = o;
                    }
                }
            }
        }

        private void takeLeast(int bucket, double sum, double[] tried) {
            price[bucket] = sum < price[bucket] ? sum : price[bucket];
            for (int j = 0, at = bucket * (spare + 1); j <= spare; j++, at++) {
                more[at] = tried[j] < more[at] ? tried[j] : more[at];
            }
        }

        private boolean takeIfBest(int bucket, double sum, double[] tried, double[] others) {
            double expected = 0;
            for (int j = 0; j <= spare; j++) {
                expected += others[spare - j] * tried[j];
            }
            if (expected >= risk[bucket]) {
                return false;
            }
            risk[bucket] = expected;
            price[bucket] = sum;
            System.arraycopy(tried, 0, more, bucket * (spare + 1), spare + 1);
            return true;
        }

        /** Packs the labels that beat the one before them at some loss from {@code matters} on. */
        List<PriceFront.Point> close(int matters) {
            List<PriceFront.Point> kept = new ArrayList<>();
            for (int b = 0; b < price.length; b++) {
                boolean better = kept.isEmpty();
                for (int j = matters; !better && j <= spare; j++) {
                    better = more[b * (spare + 1) + j] < more[(kept.size() - 1) * (spare + 1) + j];
                }
                if (better && Double.isFinite(price[b])) {
                    double fails = more[b * (spare + 1) + spare];
                    System.arraycopy(more, b * (spare + 1), more, kept.size() * (spare + 1), spare + 1);
                    kept.add(
                            rest == null
                                    ? new PriceFront.Point(price[b], fails)
                                    : new PriceFront.Point(
                                            price[b], fails, labels.get(label[b]), options.get(option[b])));
                }
            }
            return kept;
        }
    }
}
