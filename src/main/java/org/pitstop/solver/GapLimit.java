package org.pitstop.solver;

/**
 * When a solver with a ceiling may stop before its time is up.
 *
 * @param gap stop once the mean of ceiling minus front, and the doubt about the least cost as a share, are this small
 * @param unlessProofIsNear whether to carry on while a proof looks only seconds away
 */
public record GapLimit(double gap, boolean unlessProofIsNear) {
    public static final GapLimit NONE = new GapLimit(-1, false);

    /** A hundredth of a point: nobody would see a smaller gain. */
    public static final GapLimit VISIBLE = new GapLimit(1e-4, true);

    boolean isMetBy(Outcome outcome) {
        if (outcome.status() != Status.BOUNDED || outcome.gap().orElse(1) > gap) {
            return false;
        }
        double cost = outcome.front().get(0).cost();
        return cost - outcome.costFloor().orElse(0) <= gap * cost;
    }
}
