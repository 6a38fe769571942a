package org.pitstop.model;

/** A component, by its own name and that of the subsystem that holds it. */
public record ComponentName(String subsystem, String component) {
    /** "Pumps / P1". */
    public String label() {
        return subsystem + " / " + component;
    }
}
