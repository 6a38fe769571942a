package org.pitstop.ui.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.whatif.WhatIfViewModel.Page;

/** What is worth buying, what if the data is wrong, and will the work end on time? */
public final class WhatIfScreen implements Screen {
    static final String ID = "whatif";
    static final Messages TEXT = Messages.of(ID);

    private static final double ROOMY_WIDTH = 900;

    private final Workspace workspace;
    private final WhatIfViewModel model;
    private final WhatIfCommands commands;

    public WhatIfScreen(Workspace workspace, WhatIfViewModel model) {
        this.workspace = workspace;
        this.model = model;
        commands = new WhatIfCommands(workspace, model);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Ikon icon() {
        return Feather.GIT_BRANCH;
    }

    @Override
    public String guidePage() {
        return "what-if.md";
    }

    @Override
    public List<Command> commands() {
        return Stream.concat(Stream.of(commands.standard), commands.exports.stream())
                .toList();
    }

    @Override
    public Node createView() {
        StackPane pages = new StackPane(
                page(
                        Page.SCENARIOS,
                        new ScenariosPage(workspace, model, commands),
                        model.scenarios.saved().map(all -> !all.isEmpty())),
                page(
                        Page.BUYING,
                        new BuyingPage(model),
                        model.buying.computation().result().map(Optional::isPresent)),
                page(
                        Page.SETBACKS,
                        new SetbacksPage(model),
                        model.setbacks.computation().result().map(Optional::isPresent)),
                page(
                        Page.TRUST,
                        new TrustPage(model),
                        model.trust.computation().result().map(Optional::isPresent)));
        pages.setMinSize(0, 0);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VBox root = new VBox(new WhatIfBar(workspace, model, commands), pages);
        root.setMinSize(0, 0);
        root.getStyleClass().addAll("parts", ID);
        // Later, because the width changes in the middle of a layout.
        root.widthProperty()
                .subscribe((was, now) -> Platform.runLater(() -> root.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("compact"), now.doubleValue() < ROOMY_WIDTH)));
        return root;
    }

    private Node page(Page page, Node content, ObservableValue<Boolean> filled) {
        Node waiting = new NoAnswer(workspace, model, commands, page);
        content.visibleProperty().bind(filled);
        waiting.visibleProperty().bind(content.visibleProperty().not());
        StackPane both = new StackPane(content, waiting);
        both.setMinSize(0, 0);
        Parts.showWhen(model.page().isEqualTo(page), both);
        return both;
    }
}
