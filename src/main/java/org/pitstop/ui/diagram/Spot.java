package org.pitstop.ui.diagram;

/** A component by its place in its subsystem, or the subsystem itself. */
public record Spot(int subsystem, int member) {
    public static Spot ofSubsystem(int subsystem) {
        return new Spot(subsystem, -1);
    }

    public boolean isComponent() {
        return member >= 0;
    }
}
