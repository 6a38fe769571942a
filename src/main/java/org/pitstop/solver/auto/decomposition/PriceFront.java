package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Subtree;

/**
 * What a member of the structure can reach for a price, as two staircases by rising price and falling risk.
 *
 * @param bound for every way to treat the member, some step here is no dearer and no riskier
 * @param real ways that exist
 */
record PriceFront(List<Point> bound, List<Point> real) {
    /**
     * A price, and a chance of failing. A real point is made of choices for one subtree, or of two other points.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Point(
            double price,
            double risk,
            int first,
            byte[] choices,
            @Nullable Point one,
            @Nullable Point other) {
        private static final byte[] NONE = {};

        Point(double price, double risk) {
            this(price, risk, 0, NONE, null, null);
        }

        Point(double price, double risk, @Nullable Point one, @Nullable Point other) {
            this(price, risk, 0, NONE, one, other);
        }

        Point(double price, double risk, Subtree subtree, byte[] choices) {
            this(price, risk, subtree.first(), choices, null, null);
        }

        /** Writes the choices of a real point into those of a subtree that begins at {@code base}. */
        void write(byte[] into, int base) {
            if (choices.length > 0) {
                System.arraycopy(choices, 0, into, first - base, choices.length);
            }
            if (one != null) {
                one.write(into, base);
            }
            if (other != null) {
                other.write(into, base);
            }
        }
    }

    /** {@code work} is about how many steps of arithmetic it may take. */
    static PriceFront of(Subtree subtree, JobPrices prices, double work) {
        if (subtree.isComponent()) {
            List<Point> points = new ArrayList<>();
            Choice[] all = subtree.choices(0);
            for (byte c = 0; c < all.length; c++) {
                points.add(new Point(prices.of(all[c]), all[c].survival().fails(), subtree, new byte[] {c}));
            }
            List<Point> steps = staircase(points);
            return new PriceFront(steps, steps);
        }
        if (subtree.isStandby()) {
            return new StandbyFront(subtree, prices).refine(work);
        }
        List<PriceFront> members = new ArrayList<>();
        for (Subtree member : subtree.members()) {
            members.add(of(member, prices, work / 2 * member.size() / subtree.size()));
        }
        PriceFront inside = new FrontConvolution(subtree.rule(), members, work / 2).combine();
        if (subtree.accessType() == Plan.NOTHING) {
            return inside;
        }
        double access = prices.ofJob(subtree.accessType());
        byte[] idle = new byte[subtree.size()];
        List<Point> alone = subtree.forEachJob(idle, subtree.first(), type -> {})
                ? List.of()
                : List.of(new Point(0, subtree.survival(idle).fails(), subtree, idle));
        return new PriceFront(withAccess(inside.bound, access, alone), withAccess(inside.real, access, alone));
    }

    private static List<Point> withAccess(List<Point> points, double access, List<Point> alone) {
        List<Point> all = new ArrayList<>(alone);
        points.forEach(point -> all.add(new Point(point.price + access, point.risk, point, (Point) null)));
        return staircase(all);
    }

    /** The points of finite price that no other is as cheap and as safe as. */
    static List<Point> staircase(List<Point> points) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Point::price).thenComparingDouble(Point::risk));
        List<Point> steps = new ArrayList<>();
        for (Point point : sorted) {
            if (Double.isFinite(point.price) && (steps.isEmpty() || point.risk < steps.get(steps.size() - 1).risk)) {
                steps.add(point);
            }
        }
        return steps;
    }

    /** One of so many buckets, which are finer at low prices, where a front is steep. */
    static int bucket(double price, double most, int buckets) {
        return price >= most ? buckets - 1 : (int) (Math.sqrt(Math.sqrt(price / most)) * (buckets - 1));
    }

    /** At most so many steps. For a bound, each takes the least price and the least risk of those that it stands for. */
    static List<Point> thinned(List<Point> steps, int most, boolean isBound) {
        if (steps.size() <= most) {
            return steps;
        }
        double cheapest = steps.get(0).price;
        double range = steps.get(steps.size() - 1).price - cheapest;
        List<Point> kept = new ArrayList<>();
        for (int from = 0, to = 1; from < steps.size(); from = to++) {
            int bucket = bucket(steps.get(from).price - cheapest, range, most);
            while (to < steps.size() && bucket(steps.get(to).price - cheapest, range, most) == bucket) {
                to++;
            }
            kept.add(isBound ? new Point(steps.get(from).price, steps.get(to - 1).risk) : steps.get(to - 1));
        }
        return kept;
    }
}
