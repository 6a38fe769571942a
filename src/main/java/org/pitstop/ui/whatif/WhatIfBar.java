package org.pitstop.ui.whatif;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.NumberField;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.whatif.WhatIfViewModel.Page;

/** The choice of page, the budget, and the progress of whatever is being worked out. */
final class WhatIfBar extends VBox {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    WhatIfBar(Workspace workspace, WhatIfViewModel model, WhatIfCommands commands) {
        setMinHeight(USE_PREF_SIZE);
        NumberField budget = new NumberField(
                TEXT,
                "at-cost",
                model.figures().map(figures -> figures.units().currency()),
                Double.MAX_VALUE,
                model::setBudget);
        model.budget()
                .subscribe(cost -> budget.setPrompt(
                        cost.isPresent() ? model.figures().getValue().amount(cost.getAsDouble()) : ""));
        budget.visibleProperty().bind(model.page().isNotEqualTo(Page.TRUST));
        workspace.session().onReplaced(() -> budget.setText(""));

        Button again = Commands.iconButton(commands.runAgain, Feather.REFRESH_CW);
        again.setId("run-again");
        Button stop = Commands.button(new Command(Command.Group.SOLVE, TEXT.get("stop"), model::stop), Feather.SQUARE);
        stop.setId("stop-what-if");
        MenuButton export = new MenuButton(
                TEXT.get("export"),
                new FontIcon(Feather.DOWNLOAD),
                commands.exports.stream().map(Commands::item).toArray(MenuItem[]::new));
        export.setId("export-what-if");
        export.setMinWidth(USE_PREF_SIZE);
        export.disableProperty().bind(model.exportable().not());

        ProgressBar progress = new ProgressBar();
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setAccessibleText(TEXT.get("progress"));
        Parts.showWhen(progress.visibleProperty(), stop);
        Parts.showWhen(progress.visibleProperty().not(), again);
        Parts.follow(
                () -> {
                    Optional<Computation<?>> busy = model.computations().stream()
                            .filter(one -> one.running().get())
                            .findFirst();
                    progress.setVisible(busy.isPresent());
                    progress.setProgress(busy.map(one -> one.progress().get()).orElse(0.0));
                },
                model.computations().stream()
                        .flatMap(one -> Stream.of(one.running(), one.progress()))
                        .toArray(ObservableValue<?>[]::new));

        HBox tools = new HBox(8, budget, again, stop, export);
        tools.setAlignment(Pos.CENTER_LEFT);
        // In a narrow window the tools go under the pages.
        FlowPane line = new FlowPane(18, 4, pages(model), tools);
        line.getStyleClass().add("what-if-bar");
        StackPane rule = new StackPane(progress);
        rule.getStyleClass().add("rule");
        getChildren().addAll(line, rule);
    }

    private static Node pages(WhatIfViewModel model) {
        HBox pages = new HBox(2);
        pages.setMinWidth(USE_PREF_SIZE);
        for (Page page : Page.values()) {
            String key = page.name().toLowerCase(Locale.ROOT);
            ToggleButton button = new ToggleButton(TEXT.get("page." + key));
            button.setId("page-" + key);
            button.getStyleClass().addAll("quiet", "page");
            button.setOnAction(event -> {
                model.page().set(page);
                button.setSelected(true);
            });
            model.page().subscribe(shown -> button.setSelected(shown == page));
            pages.getChildren().add(button);
        }
        return pages;
    }
}
