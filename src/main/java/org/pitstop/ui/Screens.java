package org.pitstop.ui;

import java.util.List;
import org.pitstop.ui.actions.ActionsScreen;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.crew.CrewScreen;
import org.pitstop.ui.imports.ImportViewModel;
import org.pitstop.ui.lifedata.LifeDataScreen;
import org.pitstop.ui.plans.PlansScreen;
import org.pitstop.ui.plans.PlansViewModel;
import org.pitstop.ui.system.SystemScreen;
import org.pitstop.ui.whatif.WhatIfScreen;
import org.pitstop.ui.whatif.WhatIfViewModel;

/** The screens, in the order of the navigation. */
final class Screens {
    private Screens() {}

    static List<Screen> all(Workspace workspace) {
        PlansViewModel plans = new PlansViewModel(workspace);
        WhatIfViewModel whatIf = new WhatIfViewModel(workspace, plans);
        LifeDataScreen lifeData = new LifeDataScreen(workspace);
        ImportViewModel imports = new ImportViewModel(workspace);
        imports.passWorkOrdersTo(lifeData::showWorkOrders);
        return List.of(
                new SystemScreen(workspace, imports),
                new ActionsScreen(workspace),
                new CrewScreen(workspace),
                new PlansScreen(workspace, plans, whatIf::soFar),
                new WhatIfScreen(workspace, whatIf),
                lifeData);
    }
}
