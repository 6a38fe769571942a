package org.pitstop.model;

import org.jspecify.annotations.Nullable;

/** A component, by its own name and that of the subsystem that holds it. */
public record ComponentName(String subsystem, String component) {
    /** "Pumps / P1". */
    public String label() {
        return subsystem + " / " + component;
    }

    /** Written out, because a record's own takes a tenth of a second to set up on a cold start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComponentName that
                && subsystem.equals(that.subsystem)
                && component.equals(that.component);
    }

    @Override
    public int hashCode() {
        return 31 * subsystem.hashCode() + component.hashCode();
    }
}
