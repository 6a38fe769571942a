package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.analysis.Criteria;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;

/** What the selected plan gives, what it costs, and how good it is. */
final class PlanSummary extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final int MOST_FAULTS = 2;

    private final PlansViewModel plans;
    private final Label title = Parts.label("", "plan-title");
    private final Label chance = figure("plan-chance");
    private final Label cost = figure("plan-cost");
    private final Label people = figure("plan-people");
    private final Label jobs = Parts.label("", "caption");
    private final Label standing = Parts.sentence();
    private final Label why = Parts.sentence("why");
    private final CostBar costs = new CostBar();
    private final ToggleButton pin = new ToggleButton(TEXT.get("pin"), new FontIcon(Feather.MAP_PIN));

    PlanSummary(PlansViewModel plans, PlanCommands commands) {
        this.plans = plans;
        getStyleClass().add("plan-summary");
        setMinHeight(USE_PREF_SIZE);
        title.setId("plan-title");
        standing.setId("plan-standing");
        why.setId("plan-why");
        pin.setId("pin");
        pin.getStyleClass().add("quiet");
        pin.setMinWidth(USE_PREF_SIZE);
        pin.setTooltip(Commands.tooltip(TEXT.get("pin.tip")));
        pin.setOnAction(event -> plans.pin(pin.isSelected()));
        Hyperlink revert = link(
                "revert",
                new Command(Command.Group.EDIT, TEXT.get("revert"), plans::dropAdjustments)
                        .enabledWhen(plans.selection()
                                .map(shown -> shown.filter(one -> one.source() == Selection.Source.ADJUSTED)
                                        .isPresent())));
        Parts.showWhen(revert.disabledProperty().not(), revert);
        HBox heading = new HBox(10, title, revert, new Spacer(), pin);
        heading.setAlignment(Pos.CENTER_LEFT);
        HBox figures = new HBox(
                tile(chance, Parts.label(TEXT.get("figure.chance"), "caption")),
                tile(cost, Parts.label(TEXT.get("figure.cost"), "caption")),
                tile(people, jobs));
        figures.getStyleClass().add("figures");
        // It stays in place while a solver runs, so that the tabs below do not move under the pointer.
        HBox sharpen = new HBox(14, link("prove", commands.prove), link("improve", commands.improve));
        Parts.showWhen(
                plans.fronts()
                        .board()
                        .map(board -> board.filter(shown ->
                                        !shown.known().exact() && !shown.front().isEmpty())
                                .isPresent()),
                sharpen);
        StackPane twoLines = new StackPane(Parts.label(" \n ", "why"), why);
        twoLines.setAlignment(Pos.TOP_LEFT);
        twoLines.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(heading, figures, costs, standing, sharpen, twoLines);
        Parts.follow(
                () -> plans.selection().get().ifPresent(this::show),
                plans.selection(),
                plans.figures(),
                plans.criteria(),
                plans.pinned());
    }

    private static Label figure(String id) {
        Label label = Parts.label("", "figure");
        label.setId(id);
        return label;
    }

    private static Node tile(Label figure, Label caption) {
        figure.setMinWidth(USE_PREF_SIZE);
        caption.setMinWidth(USE_PREF_SIZE);
        VBox tile = new VBox(figure, caption);
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }

    private static Hyperlink link(String id, Command command) {
        Hyperlink link = new Hyperlink(command.label());
        link.setId(id);
        link.setMinWidth(USE_PREF_SIZE);
        link.setTooltip(Commands.tooltip(TEXT.get(id + ".tip")));
        link.setOnAction(event -> command.run());
        link.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        return link;
    }

    private void show(Selection shown) {
        Plan plan = shown.plan();
        Figures figures = plans.figures().get();
        title.setText(shown.title());
        chance.setText(figures.reliability(plan));
        cost.setText(figures.money(plan.cost()));
        people.setText(figures.number(plan.headCount()));
        jobs.setText(TEXT.get("figure.people", plan.headCount(), plan.jobCount()));
        // Many nines or many millions get a smaller type, so that no figure is ever cut short.
        int length = Math.max(chance.getText().length(), cost.getText().length());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), length > 7);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("very-long"), length > 10);
        costs.show(plan.breakdown(), figures);
        pin.setSelected(plans.pinned().get().filter(plan::equals).isPresent());

        boolean proved = shown.feasible() && shown.known().proves(plan);
        standing.setText(shown.feasible() ? plans.text().standing(plan, shown.known()) : faults(shown.faults()));
        standing.setGraphic(
                new FontIcon(proved ? Feather.CHECK_CIRCLE : shown.feasible() ? Feather.INFO : Feather.X_CIRCLE));
        standing.getStyleClass()
                .setAll("label", "standing", proved ? Styles.SUCCESS : shown.feasible() ? "open" : Styles.DANGER);
        Criteria criteria = plans.criteria().get();
        why.setText(
                !shown.feasible()
                        ? ""
                        : (criteria.failureCost().isPresent()
                                        ? TEXT.get("expected", figures.money(criteria.expectedCost(plan))) + " "
                                        : "")
                                + plans.text().nextStep(plan, shown.known().front()));
    }

    private static String faults(List<String> faults) {
        return faults.stream().limit(MOST_FAULTS).collect(Collectors.joining(" "))
                + (faults.size() > MOST_FAULTS ? " " + TEXT.get("faults.more", faults.size() - MOST_FAULTS) : "");
    }
}
