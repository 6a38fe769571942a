package org.pitstop.io;

import java.util.List;

/** The optional parts of the file, in the order in which they are written. */
final class Sections {
    static final List<Section> ALL = List.of(new FitsSection(), new ChosenPlanSection(), new ScenariosSection());

    private Sections() {}
}
