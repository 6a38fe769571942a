package org.pitstop.model;

import java.util.List;
import java.util.Set;

/** A named list of changes. It holds no copy of the instance, so it follows whatever is later done to that. */
public record Scenario(String name, List<Change> changes) {
    /** The scenario gives no valid instance. The message says why, in the user's terms. */
    public static final class Inapplicable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Inapplicable(String reason) {
            super(reason);
        }

        public String reason() {
            return String.valueOf(getMessage());
        }
    }

    public Scenario {
        changes = List.copyOf(changes);
    }

    public Scenario(String name, Change... changes) {
        this(name, List.of(changes));
    }

    /**
     * Makes the changes in order.
     *
     * @throws Inapplicable if one names a row that the instance lacks, or takes a value out of its range
     */
    public Instance applyTo(Instance base) {
        if (changes.stream().anyMatch(change -> !change.only().isEmpty())) {
            Set<Target> rows = Target.allOf(base);
            for (Change change : changes) {
                for (Target target : change.only()) {
                    if (!rows.contains(target)) {
                        throw new Inapplicable("There is no " + target + ". Take it out of the scenario.");
                    }
                }
            }
        }
        Instance changed = base;
        for (Change change : changes) {
            changed = new Changer(change).applyTo(changed);
        }
        return changed;
    }
}
