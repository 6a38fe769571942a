package org.pitstop.model;

/** The break may run up to {@code limit} longer, at {@code cost} for each unit of time: the lost production. */
public record Overrun(WorkTime limit, Price cost) {
    public static final Overrun NONE = new Overrun(WorkTime.ZERO, Price.ZERO);

    public boolean allowed() {
        return limit.ticks() > 0;
    }
}
