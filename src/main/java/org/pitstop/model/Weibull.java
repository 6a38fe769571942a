package org.pitstop.model;

/** A lifetime whose cumulative hazard is H(t) = (t / scale)^shape. */
public record Weibull(double shape, double scale) {
    public double cumulativeHazard(double age) {
        return Math.pow(age / scale, shape);
    }

    public double hazardRate(double age) {
        return shape / scale * Math.pow(age / scale, shape - 1);
    }

    /** H(age + mission) - H(age): the chance to survive the mission is exp of minus this. */
    public double missionHazard(double age, double mission) {
        if (shape == 1) {
            return mission / scale;
        }
        double atEnd = cumulativeHazard(age + mission);
        if (age == 0) {
            return atEnd;
        }
        // As a share of H(age + mission), because the plain difference cancels when the mission is short.
        double share = -Math.expm1(-shape * Math.log1p(mission / age));
        return Double.isFinite(atEnd)
                ? atEnd * share
                : Math.exp(shape * (Math.log(age + mission) - Math.log(scale)) + Math.log(share));
    }
}
