package org.pitstop.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pitstop.model.Amount;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Supply;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;
import org.pitstop.report.Workforce;

/** What the colour of a front's plans stands for: the people hired, or the use of one supply. */
public final class Colouring {
    private final String title;
    private final boolean whole;
    private final IdentityHashMap<Plan, Double> values = new IdentityHashMap<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    private Colouring(String title, Front front, ToDoubleFunction<Plan> value) {
        this.title = title;
        front.plans().forEach(plan -> values.put(plan, value.applyAsDouble(plan)));
        values.values().forEach(range::accept);
        whole = values.values().stream().allMatch(one -> one == Math.rint(one));
    }

    public static Colouring byPeople(Front front) {
        return new Colouring(
                Words.get("column.people"),
                front,
                front.isEmpty() ? Plan::headCount : new Workforce(front.get(0).instance())::count);
    }

    public static Colouring bySupply(Front front, Supply supply) {
        return new Colouring(
                Figures.header(supply.name(), supply.unit()),
                front,
                plan -> plan.supplies().getOrDefault(supply, Amount.ZERO).value());
    }

    public String title() {
        return title;
    }

    public double valueOf(Plan plan) {
        return values.getOrDefault(plan, range.getMin());
    }

    /** From 0 for the least to 1 for the most. */
    double share(double value) {
        return range.getMax() == range.getMin() ? 0.5 : (value - range.getMin()) / (range.getMax() - range.getMin());
    }

    /** The values for the legend, rising: all of a few whole numbers, or else four. */
    double[] keys() {
        double spread = range.getMax() - range.getMin();
        int steps = spread == 0 || (whole && spread < 7) ? (int) spread : 3;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> range.getMin() + spread * i / Math.max(1, steps))
                .map(value -> whole ? Math.floor(value) : value)
                .toArray();
    }
}
