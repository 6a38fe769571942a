package org.pitstop.model;

import java.util.List;

/** A staircase that no feasible plan rises above, by rising cost. Beyond its last step it promises nothing. */
public record Ceiling(List<Step> steps) {
    public static final Ceiling NONE = new Ceiling(List.of());

    /** No feasible plan that costs at most {@code cost} is more reliable than {@code reliability}. */
    public record Step(double cost, double reliability) {}

    public Ceiling {
        steps = List.copyOf(steps);
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** The most that any plan can reach within the budget. */
    public double at(double budget) {
        int step = firstStepFrom(budget);
        return step < steps.size() ? steps.get(step).reliability() : 1;
    }

    /** The mean of ceiling minus front over the front's cost range; for a single plan, at its cost. */
    public double gapAbove(Front front) {
        if (front.isEmpty()) {
            return 1;
        }
        if (front.size() == 1) {
            return Math.max(0, at(front.get(0).cost()) - front.get(0).reliability());
        }
        double area = 0;
        int step = firstStepFrom(front.get(0).cost());
        for (int i = 0; i + 1 < front.size(); i++) {
            double from = front.get(i).cost();
            double end = front.get(i + 1).cost();
            while (from < end) {
                while (step < steps.size() && steps.get(step).cost() <= from) {
                    step++;
                }
                double to = step < steps.size() ? Math.min(end, steps.get(step).cost()) : end;
                area += (to - from)
                        * ((step < steps.size() ? steps.get(step).reliability() : 1)
                                - front.get(i).reliability());
                from = to;
            }
        }
        return Math.max(
                0, area / (front.get(front.size() - 1).cost() - front.get(0).cost()));
    }

    private int firstStepFrom(double cost) {
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).cost() < cost) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
