package org.pitstop.io.workbook;

import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.io.table.Heading;

/** The rows of the sheet General. */
enum Setting {
    NAME("Name", "A title for reports."),
    MISSION_LENGTH("Mission length", "How long the system must run after the break, in the unit of age."),
    BREAK_LENGTH("Break length", "How long the break lasts, in the unit of work."),
    AGE_UNIT("Unit of age", "Of ages, scales and the mission, such as days."),
    WORK_UNIT("Unit of work", "Of the break and of jobs, such as h."),
    CURRENCY("Currency", "Such as $ or EUR."),
    FORMAT("Format", "The version of this layout. Leave it as it is.");

    private final String label;
    private final String meaning;

    Setting(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    static Optional<Setting> labelled(String text) {
        String key = Heading.of(text).key();
        return Stream.of(values())
                .filter(setting -> Heading.fold(setting.label).equals(key))
                .findFirst();
    }

    String label() {
        return label;
    }

    String meaning() {
        return meaning;
    }
}
