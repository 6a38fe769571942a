package org.pitstop.ui.plans;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;

/** Shows the solver's answer. */
public final class PlansScreen implements Screen {
    private final Workspace workspace;

    public PlansScreen(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public String id() {
        return Workspace.PLANS;
    }

    @Override
    public Ikon icon() {
        return Feather.TRENDING_UP;
    }

    @Override
    public Node createView() {
        Label summary = new Label();
        summary.textProperty().bind(workspace.solving().status());
        return new StackPane(summary);
    }
}
