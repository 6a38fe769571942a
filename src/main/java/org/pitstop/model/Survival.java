package org.pitstop.model;

/** The chances of surviving and of failing. Both are kept, because one minus the other loses the small one. */
public record Survival(double survives, double fails) {
    public static final Survival NONE = new Survival(0, 1);

    public static Survival ofHazard(double hazard) {
        return new Survival(Math.exp(-hazard), -Math.expm1(-hazard));
    }

    /** The logarithm of the chance of surviving, never below {@link Reliability#LOG_FLOOR}. */
    public double log() {
        return Reliability.log(survives, fails);
    }
}
