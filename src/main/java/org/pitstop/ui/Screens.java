package org.pitstop.ui;

import java.util.List;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansScreen;

/** The screens, in the order of the navigation. */
final class Screens {
    private Screens() {}

    static List<Screen> all(Workspace workspace) {
        return List.of(new PlansScreen(workspace));
    }
}
