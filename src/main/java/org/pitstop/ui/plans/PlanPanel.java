package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The selected plan: its figures, its details in tabs, and what can be done with it. */
final class PlanPanel extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final double LEAST_TABS_HEIGHT = 230;

    private final TabPane tabs;
    private final VBox column;

    PlanPanel(Workspace workspace, PlansViewModel plans, DecisionViewModel decision, PlanCommands commands) {
        getStyleClass().add("plan-panel");
        Tab compare = Parts.tab(TEXT, "compare", new ComparePane(plans));
        tabs = Parts.tabs(
                Parts.tab(TEXT, "jobs", new JobsPane(plans)),
                Parts.tab(TEXT, "risk", new RiskPane(plans, new RiskViewModel(workspace))),
                compare,
                Parts.tab(TEXT, "safe", new SharedJobsPane(plans)));
        Tab totals = Parts.tab(
                TEXT, "totals", new TotalsPane(plans, workspace.session().documentProperty()));
        Parts.follow(
                () -> {
                    boolean wanted = plans.selection()
                            .get()
                            .filter(shown -> !new TotalsViewModel(
                                            shown.plan(),
                                            plans.words(),
                                            plans.figures().get())
                                    .isEmpty())
                            .isPresent();
                    if (!wanted) {
                        tabs.getTabs().remove(totals);
                    } else if (!tabs.getTabs().contains(totals)) {
                        tabs.getTabs().add(1, totals);
                    }
                },
                plans.selection(),
                workspace.session().documentProperty());
        setVgrow(tabs, Priority.ALWAYS);
        plans.pinned()
                .subscribe((was, now) ->
                        now.ifPresent(plan -> tabs.getSelectionModel().select(compare)));

        plans.component().subscribe((was, now) -> {
            if (now.intValue() >= 0) {
                tabs.getSelectionModel().selectFirst();
            }
        });

        Button choose = Commands.button(commands.choose, Feather.CHECK);
        choose.setId("choose");
        Tips.set(choose, TEXT.get("choose.tip"));
        choose.getStyleClass().add(Styles.ACCENT);
        Parts.showWhen(decision.isChosen().not(), choose);
        Label chosen = Parts.label(TEXT.get("mark.chosen"), Styles.SUCCESS, Styles.TEXT_BOLD, "chosen-badge");
        chosen.setGraphic(new FontIcon(Feather.CHECK_CIRCLE));
        Parts.showWhen(decision.isChosen(), chosen);
        MenuButton orders = new MenuButton(
                TEXT.get("orders"),
                new FontIcon(Feather.FILE_TEXT),
                commands.documents.stream()
                        .map(command -> Commands.item(command.withShortcut("")))
                        .toArray(MenuItem[]::new));
        // Other plans can go to Project too, from the File menu.
        orders.getItems()
                .get(commands.documents.indexOf(commands.project))
                .visibleProperty()
                .bind(PlanCommands.showsSchedule(plans));
        orders.setId("orders");
        orders.setPopupSide(Side.TOP);
        orders.setMinWidth(USE_PREF_SIZE);
        orders.disableProperty().bind(decision.canAct().not());
        Button next = Commands.button(commands.nextBreak, Feather.SKIP_FORWARD);
        next.setId("next-break");
        Tips.set(next, TEXT.get("next.tip"));
        HBox footer = new HBox(choose, chosen, new Spacer(), orders, next);
        footer.getStyleClass().add("footer");
        tabs.setMinHeight(LEAST_TABS_HEIGHT);
        tabs.setPrefHeight(LEAST_TABS_HEIGHT);
        tabs.getStyleClass().add("plan-details");
        column = new VBox(new PlanSummary(plans, decision, new OutlookViewModel(workspace, plans), commands), tabs);
        ScrollPane body = new ScrollPane(column);
        body.setFitToWidth(true);
        body.setFitToHeight(true);
        body.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(body, footer);
    }

    /** A small window has no room for the details below the summary, so they become one of its views. */
    void placeDetails(boolean amongViews, TabPane views, Tab details) {
        if (amongViews == views.getTabs().contains(details)) {
            return;
        }
        if (amongViews) {
            column.getChildren().remove(tabs);
            details.setContent(tabs);
            views.getTabs().add(1, details);
        } else {
            details.setContent(null);
            views.getTabs().remove(details);
            // The tab pane hid it while another tab was selected.
            tabs.setVisible(true);
            column.getChildren().add(tabs);
        }
    }
}
