package org.pitstop.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.data.Range;
import org.pitstop.model.Plan;

/** From costs and reliabilities to places on a drawn chart, and back. */
public record Projection(FrontScene scene, Range costs, Range heights, Rectangle2D area) {
    /** Farther out than this, a place is only drawn towards. */
    private static final double FAR = 1e4;

    public double x(double cost) {
        return area.getMinX() + bounded(area.getWidth() * (cost - costs.getLowerBound()) / costs.getLength());
    }

    public double y(Plan plan) {
        return y(scene.height(plan));
    }

    double y(double height) {
        return area.getMaxY() - bounded(area.getHeight() * (height - heights.getLowerBound()) / heights.getLength());
    }

    public double cost(double x) {
        return costs.getLowerBound() + costs.getLength() * (x - area.getMinX()) / area.getWidth();
    }

    public double height(double y) {
        return heights.getLowerBound() + heights.getLength() * (area.getMaxY() - y) / area.getHeight();
    }

    /** The plan in view that is nearest to a place, if any is within reach of it. */
    public Optional<Plan> nearest(double x, double y, double reach) {
        Plan nearest = null;
        double least = reach * reach;
        for (Plan plan : scene.known().front().plans()) {
            double across = x(plan.cost()) - x;
            if (across * across < least) {
                double down = y(plan) - y;
                if (across * across + down * down < least && area.contains(x + across, y + down)) {
                    least = across * across + down * down;
                    nearest = plan;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static double bounded(double offset) {
        return Math.max(-FAR, Math.min(FAR, offset));
    }
}
