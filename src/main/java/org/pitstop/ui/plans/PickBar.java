package org.pitstop.ui.plans;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.analysis.Criteria;
import org.pitstop.analysis.Criteria.Aim;
import org.pitstop.document.Cell;
import org.pitstop.io.NumberText;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/** The ways to pick a plan: the knee, a budget, a target, or the cost of a failed mission. */
final class PickBar extends BorderPane {
    private static final Messages TEXT = PlansScreen.TEXT;
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Workspace workspace;
    private final PlansViewModel plans;
    private final Map<Aim, TextField> fields = new EnumMap<>(Aim.class);

    PickBar(Workspace workspace, PlansViewModel plans, Node tools, ObservableValue<Boolean> compact) {
        this.workspace = workspace;
        this.plans = plans;
        getStyleClass().add("pick-bar");
        setMinHeight(USE_PREF_SIZE);
        Button knee =
                button("knee", Feather.STAR, () -> plans.pick(plans.criteria().get(), Aim.KNEE));
        Button chosen = button("chosen", Feather.CHECK, plans::showChosen);
        Parts.showWhen(plans.decisions().map(saved -> saved.chosen().isPresent()), chosen);
        Button adjusted = button("adjusted", Feather.EDIT_2, plans::showAdjusted);
        Parts.showWhen(plans.decisions().map(saved -> saved.adjusted().isPresent()), adjusted);
        FlowPane ways = new FlowPane(
                8,
                4,
                field(Aim.BUDGET, "budget"),
                field(Aim.TARGET, "target"),
                field(Aim.FAILURE_COST, "failure-cost"),
                knee,
                chosen,
                adjusted);
        ways.setRowValignment(VPos.BOTTOM);
        setCenter(ways);
        Parts.follow(
                () -> {
                    ways.getChildren().remove(tools);
                    setRight(compact.getValue() ? null : tools);
                    if (compact.getValue()) {
                        ways.getChildren().add(tools);
                    }
                },
                compact);
    }

    private static Button button(String key, Ikon icon, Runnable action) {
        Button button = new Button(TEXT.get("pick." + key), new FontIcon(icon));
        button.setId("pick-" + key);
        button.setMinWidth(USE_PREF_SIZE);
        Tips.set(button, TEXT.get("pick." + key + ".tip"));
        button.setOnAction(event -> action.run());
        return button;
    }

    private Node field(Aim aim, String key) {
        TextField field = new TextField();
        field.setId(key);
        field.setPrefWidth(aim == Aim.FAILURE_COST ? 116 : 84);
        field.setAlignment(Pos.CENTER_RIGHT);
        Tips.set(field, TEXT.get("pick." + key + ".tip"));
        fields.put(aim, field);
        Label label = Parts.label("", "caption");
        label.setLabelFor(field);
        field.accessibleTextProperty().bind(label.textProperty());
        Parts.follow(
                () -> {
                    boolean bad = !field.getText().isBlank() && value(aim).isEmpty();
                    field.pseudoClassStateChanged(DANGER, bad);
                    label.pseudoClassStateChanged(DANGER, bad);
                    label.setText(
                            bad
                                    ? TEXT.get(aim == Aim.TARGET ? "pick.badChance" : "pick.badCost")
                                    : Figures.header(
                                            TEXT.get("pick." + key),
                                            aim == Aim.TARGET
                                                    ? "%"
                                                    : plans.figures()
                                                            .get()
                                                            .units()
                                                            .currency()));
                },
                field.textProperty(),
                plans.figures());
        // After a pause, so that 7 and 70 are not taken for budgets on the way to 700.
        PauseTransition pause = new PauseTransition(Duration.millis(350));
        pause.setOnFinished(event -> pick(aim));
        Runnable commit = () -> {
            pause.stop();
            pick(aim);
        };
        Runnable finish = () -> {
            if (pause.getStatus() == Animation.Status.RUNNING) {
                commit.run();
            }
        };
        field.textProperty().addListener((property, was, now) -> {
            if (field.isFocused()) {
                pause.playFromStart();
                workspace.session().draft().set(Optional.of(new Session.Draft(UnaryOperator.identity(), finish)));
            }
        });
        plans.criteria().subscribe(saved -> {
            OptionalDouble value =
                    aim == Aim.BUDGET ? saved.budget() : aim == Aim.TARGET ? saved.target() : saved.failureCost();
            if (!value.equals(value(aim))) {
                field.setText(
                        value.isEmpty()
                                ? ""
                                : NumberText.ofUser()
                                        .format(Cell.of(BigDecimal.valueOf(value.getAsDouble())
                                                .movePointRight(aim == Aim.TARGET ? 2 : 0))));
                pause.stop();
            }
        });
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, was, focused) -> finish.run());
        workspace.session().onReplaced(() -> {
            if (value(aim).isEmpty()) {
                field.clear();
            }
            pause.stop();
        });
        return new VBox(1, label, field);
    }

    /** A field that is emptied hands the pick to another that is filled in, and at last to the knee. */
    private void pick(Aim edited) {
        Aim aim = Stream.of(edited, Aim.FAILURE_COST, Aim.BUDGET, Aim.TARGET)
                .filter(one -> value(one).isPresent())
                .findFirst()
                .orElse(Aim.KNEE);
        plans.pick(new Criteria(value(Aim.BUDGET), value(Aim.TARGET), value(Aim.FAILURE_COST)), aim);
    }

    private OptionalDouble value(Aim aim) {
        String text = Objects.requireNonNull(fields.get(aim)).getText();
        return NumberText.ofUser()
                .decimal(text.replace(
                        aim == Aim.TARGET ? "%" : plans.figures().get().units().currency(), ""))
                .stream()
                .mapToDouble(number -> (aim == Aim.TARGET ? number.movePointLeft(2) : number).doubleValue())
                .filter(number -> number >= 0 && number <= (aim == Aim.TARGET ? 1 : Double.MAX_VALUE))
                .findFirst();
    }
}
