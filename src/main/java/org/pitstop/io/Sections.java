package org.pitstop.io;

import java.util.List;

/** The optional parts of the file, in the order in which they are written. */
final class Sections {
    static final List<Section> ALL = List.of(
            new FitsSection(),
            DecisionSections.CRITERIA,
            DecisionSections.CHOSEN,
            DecisionSections.ADJUSTED,
            DecisionSections.REVISION,
            DecisionSections.SKIPPED,
            new ScenariosSection());

    private Sections() {}
}
