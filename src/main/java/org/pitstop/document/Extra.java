package org.pitstop.document;

import java.util.EnumSet;
import java.util.Set;

/** A group of fields beyond format 1. Tables show it only when the document uses it, or the user turns it on. */
public enum Extra {
    NESTING,
    CAPACITY,
    STANDBY,
    TRADES,
    MINIMUM_TIME,
    OVERTIME,
    OVERRUN,
    SUPPLIES,
    ACCESS,
    OPENING,
    TEAMS,
    STEPS,
    SHIFTS,
    PRECEDENCE,
    START,
    INSTRUCTIONS,
    DETAILS,
    MTBF,
    ASSUMPTIONS;

    public static Set<Extra> usedBy(Document document) {
        Set<Extra> used = EnumSet.noneOf(Extra.class);
        if (!document.supplies().isEmpty()) {
            used.add(SUPPLIES);
        }
        document.allValues()
                .forEach(values -> values.forEach((field, value) -> {
                    if (field.extra().isPresent() && field.isUsedBy(value)) {
                        field.extra().ifPresent(used::add);
                    }
                }));
        return used;
    }
}
