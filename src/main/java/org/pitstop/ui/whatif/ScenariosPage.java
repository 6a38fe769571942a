package org.pitstop.ui.whatif;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The list of scenarios, beside four views of their results. */
final class ScenariosPage extends HBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    ScenariosPage(Workspace workspace, WhatIfViewModel model, WhatIfCommands commands) {
        TabPane views = Parts.tabs(
                Parts.tab(TEXT, "effects", new TornadoView(model)),
                Parts.tab(TEXT, "fronts", new FrontsView(model)),
                Parts.tab(TEXT, "measures", new MeasuresView(model)),
                Parts.tab(TEXT, "teams", new TeamsView(model.scenarios)));
        Node waiting = new NoAnswer(workspace, model, commands, WhatIfViewModel.Page.SCENARIOS);
        views.visibleProperty().bind(model.scenarios.study().map(Optional::isPresent));
        waiting.visibleProperty().bind(views.visibleProperty().not());
        StackPane results = new StackPane(views, waiting);
        results.setMinSize(0, 0);
        results.setPrefWidth(400);
        setHgrow(results, Priority.ALWAYS);
        setMinSize(0, 0);
        getChildren().addAll(new ScenarioList(workspace, model, commands), results);
    }
}
