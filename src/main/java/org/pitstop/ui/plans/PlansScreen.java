package org.pitstop.ui.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.report.export.WhatIf;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;

/** The manager's screen: from a front to a decision and its work orders. */
public final class PlansScreen implements Screen {
    static final Messages TEXT = Messages.of(Workspace.PLANS);

    private static final PseudoClass COMPACT = PseudoClass.getPseudoClass("compact");
    private static final double ROOMY_WIDTH = 900;
    private static final double ROOMY_HEIGHT = 480;
    private static final double CHART_SHARE = 0.68;
    private static final double TIMED_CHART_SHARE = 0.42;

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final ChartViewModel chart;
    private final DecisionViewModel decision;
    private final PlanCommands commands;

    /** The PDF and the workbook take in whatever {@code whatIf} has at that moment. */
    public PlansScreen(Workspace workspace, PlansViewModel plans, Supplier<Optional<WhatIf>> whatIf) {
        this.workspace = workspace;
        this.plans = plans;
        chart = new ChartViewModel(workspace, plans);
        decision = new DecisionViewModel(workspace, plans, whatIf);
        commands = new PlanCommands(workspace, plans, chart, decision);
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
    public List<Command> commands() {
        return commands.all();
    }

    @Override
    public Node createView() {
        FrontPlot plot = new FrontPlot(plans, chart);
        plot.opacityProperty().bind(workspace.solving().outOfDate().map(stale -> stale ? 0.45 : 1));
        VBox.setVgrow(plot, Priority.ALWAYS);
        StackPane root = new StackPane();
        BooleanBinding compact = root.widthProperty()
                .greaterThan(0)
                .and(root.widthProperty()
                        .lessThan(ROOMY_WIDTH)
                        .or(root.heightProperty().lessThan(ROOMY_HEIGHT)));
        VBox upper = new VBox(
                new PickBar(workspace, plans, plot.tools(commands), compact),
                new NoticeList(workspace, plans, decision),
                plot);
        upper.setMinSize(0, 200);

        BooleanProperty enlarged = new SimpleBooleanProperty();
        TabPane views = Parts.tabs(
                Parts.tab(TEXT, "schedule", new SchedulePane(plans, chart, enlarged)),
                Parts.tab(TEXT, "diagram", new DiagramPane(plans, workspace.dark())),
                Parts.tab(TEXT, "table", new PlanTable(plans)));
        views.setId("plan-views");
        SplitPane left = new SplitPane(upper, views);
        left.setOrientation(Orientation.VERTICAL);
        left.setDividerPositions(chartShare());
        left.setMinWidth(0);

        PlanPanel panel = new PlanPanel(workspace, plans, decision, commands);
        left.setPrefWidth(400);
        HBox.setHgrow(left, Priority.ALWAYS);
        HBox content = new HBox(left, panel);
        EmptyPlans empty = new EmptyPlans(workspace, plans.fronts());
        content.visibleProperty().bind(plans.selection().map(Optional::isPresent));
        empty.visibleProperty().bind(content.visibleProperty().not());
        content.visibleProperty().subscribe((was, shown) -> {
            if (shown) {
                plot.requestFocus();
            }
        });
        root.getChildren().addAll(content, empty);
        root.setMinSize(0, 0);
        root.getProperties().put(COMPACT, compact);
        Tab front = Parts.tab(TEXT, "front", new Region());
        Tab details = Parts.tab(TEXT, "details", new Region());
        Runnable rearrange = () -> arrange(compact.get() || enlarged.get(), !enlarged.get(), upper, front, views, left);
        enlarged.subscribe((was, now) -> rearrange.run());
        // Later, because the size changes in the middle of a layout.
        compact.addListener((property, was, now) -> Platform.runLater(() -> {
            root.pseudoClassStateChanged(COMPACT, now);
            rearrange.run();
            panel.placeDetails(now, views, details);
        }));
        plans.pinned()
                .subscribe((was, now) -> now.filter(any -> details.getTabPane() != null)
                        .ifPresent(any -> views.getSelectionModel().select(details)));
        plans.selection().subscribe((was, now) -> {
            if (isTimed(was) != isTimed(now)) {
                enlarged.set(false);
                left.setDividerPositions(chartShare());
            }
        });
        root.getStyleClass().addAll("parts", "plans");
        return root;
    }

    private static boolean isTimed(Optional<Selection> selection) {
        return selection.filter(shown -> shown.plan().instance().timed()).isPresent();
    }

    private double chartShare() {
        return isTimed(plans.selection().get()) ? TIMED_CHART_SHARE : CHART_SHARE;
    }

    /** In a small window, and beside an enlarged schedule, the chart is one of the tabs, and not above them. */
    private void arrange(boolean asTab, boolean inFront, Node chart, Tab front, TabPane views, SplitPane split) {
        if (asTab == views.getTabs().contains(front)) {
            return;
        }
        if (asTab) {
            Tab shown = inFront ? front : views.getSelectionModel().getSelectedItem();
            split.getItems().remove(chart);
            front.setContent(chart);
            views.getTabs().add(0, front);
            views.getSelectionModel().select(shown);
        } else {
            front.setContent(null);
            views.getTabs().remove(front);
            split.getItems().add(0, chart);
            split.setDividerPositions(chartShare());
        }
    }
}
