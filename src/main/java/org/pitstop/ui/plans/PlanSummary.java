package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.TrustText;
import org.pitstop.report.WorkText;
import org.pitstop.report.Workforce;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;

/** What the selected plan gives, what it costs, how good and how sure it is, and whether it is the decision. */
final class PlanSummary extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final int MOST_FAULTS = 2;
    private static final String PENDING = "…";

    private final PlansViewModel plans;
    private final DecisionViewModel decision;
    private final OutlookViewModel outlook;
    private final Label title = named("plan-title", Parts.sentence("plan-title"));
    private final Label whereabouts = named("plan-whereabouts", Parts.sentence("caption"));
    private final Label chance = named("plan-chance", Parts.label("", "figure"));
    private final Label range = named("plan-range", Parts.label("", "caption"));
    private final Label cost = named("plan-cost", Parts.label("", "figure"));
    private final Label people = named("plan-people", Parts.label("", "caption"));
    private final Label onTime = named("plan-on-time", Parts.label("", "figure"));
    private final Label onTimeCaption = caption("figure.onTime");
    private final Label finish = named("plan-finish", Parts.label("", "caption"));
    private final Label standing = named("plan-standing", Parts.sentence());
    private final Label warnings = named("plan-warnings", Parts.sentence("standing", Styles.WARNING));
    private final Label why = named("plan-why", Parts.sentence("why"));
    private final Hyperlink reserve = named("keep-reserve", new Hyperlink());
    private final Hyperlink noReserve = named("drop-reserve", new Hyperlink());
    private final CostBar costs = new CostBar();
    private final ToggleButton pin = named("pin", new ToggleButton(TEXT.get("pin"), new FontIcon(Feather.MAP_PIN)));

    PlanSummary(PlansViewModel plans, DecisionViewModel decision, OutlookViewModel outlook, PlanCommands commands) {
        this.plans = plans;
        this.decision = decision;
        this.outlook = outlook;
        getStyleClass().add("plan-summary");
        setMinHeight(USE_PREF_SIZE);
        pin.getStyleClass().add("quiet");
        pin.setMinWidth(USE_PREF_SIZE);
        Tips.set(pin, TEXT.get("pin.tip"));
        pin.setOnAction(event -> plans.pin(pin.isSelected()));
        HBox heading = new HBox(
                10, new VBox(title, whereabouts), new Spacer(), offered(link("revert", commands.discard)), pin);
        heading.setAlignment(Pos.TOP_LEFT);
        HBox figures = new HBox(
                tile("figure.chance", chance, caption("figure.chance"), range),
                tile("figure.cost", cost, caption("figure.cost"), people),
                tile("figure.onTime", onTime, onTimeCaption, finish));
        figures.getStyleClass().add("figures");
        figures.getChildren().get(2).getStyleClass().add("on-time");
        StackPane twoLines = new StackPane(Parts.label(" \n ", "why"), why);
        twoLines.setAlignment(Pos.TOP_LEFT);
        twoLines.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(heading, figures, costs, standing, warnings, twoLines, links(commands));
        Parts.follow(
                () -> plans.selection().get().ifPresent(this::show),
                plans.selection(),
                plans.figures(),
                plans.criteria(),
                plans.reserve(),
                plans.pinned(),
                plans.decisions(),
                decision.isChosen(),
                outlook.trust(),
                outlook.cautions());
    }

    /** The line keeps its height while a solver or a simulation runs, so that the tabs below do not move under the pointer. */
    private Node links(PlanCommands commands) {
        Tips.set(reserve, TEXT.get("reserve.tip"));
        reserve.setOnAction(event -> outlook.advisedReserve().ifPresent(plans::setTimeReserve));
        noReserve.setOnAction(event -> plans.setTimeReserve(0));
        Stream.of(reserve, noReserve)
                .forEach(link -> Parts.showWhen(link.textProperty().isNotEmpty(), link));
        HBox sharpen = new HBox(14, link("prove", commands.prove), link("improve", commands.improve));
        Parts.showWhen(
                plans.fronts()
                        .board()
                        .map(board -> board.filter(shown ->
                                        !shown.known().exact() && !shown.front().isEmpty())
                                .isPresent()),
                sharpen);
        FlowPane links = new FlowPane(
                14,
                2,
                sharpen,
                offered(link("polish", commands.polish)),
                offered(link("reschedule", commands.reschedule)),
                reserve,
                noReserve);
        links.setPrefWrapLength(340);
        links.getStyleClass().add("links");
        StackPane line = new StackPane(Parts.label(" ", "why"), links);
        line.setMinHeight(USE_PREF_SIZE);
        return line;
    }

    private static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    private static Node offered(Hyperlink link) {
        Parts.showWhen(link.disabledProperty().not(), link);
        return link;
    }

    private static Label caption(String key) {
        return Parts.label(TEXT.get(key), "caption");
    }

    private static Node tile(String key, Label figure, Label caption, Label detail) {
        figure.setMinWidth(USE_PREF_SIZE);
        Stream.of(caption, detail).forEach(label -> {
            label.setWrapText(true);
            label.setMinHeight(USE_PREF_SIZE);
        });
        VBox tile = new VBox(figure, caption, detail);
        Tips.set(tile, TEXT.get(key + ".tip"));
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }

    private static Hyperlink link(String id, Command command) {
        Hyperlink link = named(id, new Hyperlink(TEXT.get(id)));
        link.setMinWidth(USE_PREF_SIZE);
        Tips.set(link, TEXT.get(id + ".tip"));
        link.setOnAction(event -> command.run());
        link.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        return link;
    }

    private void show(Selection shown) {
        Plan plan = shown.plan();
        Figures figures = plans.figures().get();
        WorkText work = new WorkText(plan, figures);
        title.setText(shown.title());
        whereabouts.setText(decision.whereabouts());
        chance.setText(figures.reliability(plan));
        cost.setText(figures.money(plan.cost()));
        people.setText(TEXT.get("figure.people", Workforce.people(plan), plan.jobCount()));
        finish.setText(work.briefly());
        onTimeCaption.setText(
                TEXT.get(plan.instance().overrun().allowed() ? "figure.onTime.overrun" : "figure.onTime"));
        // Many nines or many millions get a smaller type, so that no figure is ever cut short.
        int length = Math.max(chance.getText().length(), cost.getText().length());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), length > 7);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("very-long"), length > 11);
        costs.show(plan, figures);
        pin.setSelected(plans.pinned().get().filter(plan::equals).isPresent());
        showOutlook(shown, figures);

        boolean proved = shown.feasible() && shown.known().proves(plan);
        standing.setText(shown.feasible() ? plans.text().standing(plan, shown.known()) : faults(shown.faults()));
        standing.setGraphic(
                new FontIcon(proved ? Feather.CHECK_CIRCLE : shown.feasible() ? Feather.INFO : Feather.X_CIRCLE));
        standing.getStyleClass()
                .setAll("label", "standing", proved ? Styles.SUCCESS : shown.feasible() ? "open" : Styles.DANGER);
        Criteria criteria = plans.criteria().get();
        warnings.setText(
                (work.outside(criteria, shown.feasible() ? plans.reserve().get() : TimeReserve.NONE) + " "
                                + work.trainsDown() + " "
                                + String.join(" ", outlook.cautions().get().orElse(List.of())))
                        .strip()
                        .replace("  ", " "));
        why.setText(
                !shown.feasible()
                        ? ""
                        : (criteria.failureCost().isPresent()
                                        ? TEXT.get("expected", figures.money(criteria.expectedCost(plan))) + " "
                                        : "")
                                + plans.text().nextStep(plan, shown.known().front()));
    }

    private void showOutlook(Selection shown, Figures figures) {
        Optional<TrustText> text = outlook.trust().get().map(trust -> new TrustText(trust, figures));
        range.setText(
                text.map(known -> TEXT.get("figure.range", known.interval())).orElse(" "));
        onTime.setText(text.map(TrustText::allFinish)
                .orElse(shown.feasible() && plans.current().get() ? PENDING : "–"));
        OptionalDouble advised = outlook.advisedReserve();
        onTime.pseudoClassStateChanged(PseudoClass.getPseudoClass("doubtful"), advised.isPresent());
        reserve.setText(advised.isPresent() ? TEXT.get("reserve", figures.exactPercent(advised.getAsDouble())) : "");
        noReserve.setText(plans.reserve().get().isNone() ? "" : TEXT.get("reserve.drop"));
    }

    private static String faults(List<String> faults) {
        return faults.stream().limit(MOST_FAULTS).collect(Collectors.joining(" "))
                + (faults.size() > MOST_FAULTS ? " " + TEXT.get("faults.more", faults.size() - MOST_FAULTS) : "");
    }
}
