package org.pitstop.document;

/** A plan that was changed by hand, and is neither chosen nor discarded yet. It may break a limit. */
public record AdjustedPlan(ChosenPlan orders) implements Attachment {
    @Override
    public AdjustedPlan follow(Renames renames) {
        return new AdjustedPlan(orders.follow(renames));
    }

    @Override
    public boolean needsFormat2() {
        return true;
    }
}
