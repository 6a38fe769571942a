package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.Subtree;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * The {@link PriceFront} of a standby group, by spatial branch and bound. A box holds a range of choices for each
 * component. While the same members start, a younger component never harms the group, so no pattern in a box is cheaper
 * than its lower corner, or more reliable than its upper one.
 */
final class StandbyFront {
    /** Rating a pattern takes about this many steps of arithmetic. */
    private static final double WORK_PER_BOX = 4_000;

    private static final int FEWEST_BOXES = 48;
    /** Above the error of the integrals. */
    private static final double SLACK = 2e-6;

    @SuppressWarnings("ArrayRecordComponent")
    private record Box(byte[] low, byte[] high, PriceFront.Point bound, double promise) {}

    private final Subtree subtree;
    private final JobPrices prices;
    /** By component, its choices by rising price and falling risk. Doing nothing is first, since it needs no access. */
    private final List<List<Byte>> ladders = new ArrayList<>();

    private final NavigableMap<Double, PriceFront.Point> real = new TreeMap<>();
    private final PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble((Box box) -> -box.promise));

    StandbyFront(Subtree subtree, JobPrices prices) {
        this.subtree = subtree;
        this.prices = prices;
        for (int i = 0; i < subtree.size(); i++) {
            Choice[] all = subtree.choices(i);
            List<Byte> ladder = new ArrayList<>();
            Choice last = null;
            for (int c :
                    Sorting.order(Arrays.stream(all).mapToDouble(prices::of).toArray())) {
                if (Double.isFinite(prices.of(all[c]))
                        && (last == null
                                || !last.starts()
                                || all[c].survival().log() > last.survival().log())) {
                    ladder.add((byte) c);
                    last = all[c];
                }
            }
            ladders.add(ladder);
        }
    }

    PriceFront refine(double work) {
        if (ladders.stream().anyMatch(List::isEmpty)) {
            return new PriceFront(List.of(), List.of());
        }
        byte[] top = new byte[ladders.size()];
        for (int i = 0; i < top.length; i++) {
            top[i] = (byte) (ladders.get(i).size() - 1);
        }
        add(new byte[top.length], top);
        for (double left = FEWEST_BOXES + work / WORK_PER_BOX; left > 0 && !boxes.isEmpty(); ) {
            Cancellation.check();
            Box box = boxes.remove();
            if (promise(box.bound) < box.promise) {
                queue(box.low, box.high, box.bound);
            } else {
                split(box);
                left--;
            }
        }
        List<PriceFront.Point> bound = new ArrayList<>(real.values());
        boxes.forEach(box -> bound.add(box.bound));
        bound.replaceAll(point -> new PriceFront.Point(point.price(), Math.max(0, point.risk() - SLACK)));
        return new PriceFront(PriceFront.staircase(bound), List.copyOf(real.values()));
    }

    /** First on whether a component starts, and then on the one whose prices differ most. */
    private void split(Box box) {
        int widest = 0;
        double most = -1;
        for (int i = 0; i < box.low.length; i++) {
            double range = mayStayDown(box.low, box.high, i)
                    ? Double.POSITIVE_INFINITY
                    : prices.of(choice(i, box.high[i])) - prices.of(choice(i, box.low[i]));
            if (box.low[i] < box.high[i] && range > most) {
                most = range;
                widest = i;
            }
        }
        byte[] lowerHigh = box.high.clone();
        byte[] upperLow = box.low.clone();
        lowerHigh[widest] = (byte) (Double.isInfinite(most) ? 0 : (box.low[widest] + box.high[widest]) / 2);
        upperLow[widest] = (byte) (lowerHigh[widest] + 1);
        add(box.low, lowerHigh);
        add(upperLow, box.high);
    }

    private boolean mayStayDown(byte[] low, byte[] high, int place) {
        return low[place] < high[place] && !choice(place, low[place]).starts();
    }

    private Choice choice(int place, int rung) {
        return subtree.choices(place)[ladders.get(place).get(rung)];
    }

    private void add(byte[] low, byte[] high) {
        double price = rate(low).price();
        double risk = rate(high).risk();
        boolean settled = IntStream.range(0, low.length).noneMatch(i -> mayStayDown(low, high, i));
        if (!Arrays.equals(low, high) && Double.isFinite(price)) {
            queue(low, high, new PriceFront.Point(price, settled ? risk : 0));
        }
    }

    private void queue(byte[] low, byte[] high, PriceFront.Point bound) {
        if (promise(bound) > 0) {
            boxes.add(new Box(low, high, bound, promise(bound)));
        }
    }

    /** How much less risk the point has than any real one that is as cheap. */
    private double promise(PriceFront.Point point) {
        Map.Entry<Double, PriceFront.Point> known = real.floorEntry(point.price());
        return known == null ? Double.POSITIVE_INFINITY : known.getValue().risk() - point.risk();
    }

    private PriceFront.Point rate(byte[] rungs) {
        byte[] choices = new byte[rungs.length];
        for (int i = 0; i < choices.length; i++) {
            choices[i] = ladders.get(i).get(rungs[i]);
        }
        PriceFront.Point point = new PriceFront.Point(
                prices.of(subtree, choices), subtree.survival(choices).fails(), subtree, choices);
        if (Double.isFinite(point.price()) && promise(point) > 0) {
            Iterator<PriceFront.Point> dearer =
                    real.tailMap(point.price(), true).values().iterator();
            while (dearer.hasNext() && dearer.next().risk() >= point.risk()) {
                dearer.remove();
            }
            real.put(point.price(), point);
        }
        return point;
    }
}
