package org.pitstop.ui.whatif;

import java.awt.geom.Point2D;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.model.Plan;
import org.pitstop.report.PlanText;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.chart.OverlayChart;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Parts;

/** The fronts of the study. A click on any of them picks its scenario and its plan, and the arrow keys move along it. */
final class OverlayPlot extends ChartPane {
    private static final double REACH = 24;

    private final WhatIfViewModel model;
    private final ObjectProperty<Optional<Plan>> plan;
    private final Circle selected = ring("selected-ring", 7.5);
    private final Circle hovered = ring("hovered-ring", 5.5);
    private final Label tag = Parts.label("", "hover-tag");
    private Optional<OverlayChart> chart = Optional.empty();

    OverlayPlot(WhatIfViewModel model, ObjectProperty<Optional<Plan>> plan) {
        this.model = model;
        this.plan = plan;
        setId("overlay");
        setAccessibleText(WhatIfScreen.TEXT.get("overlay"));
        setFocusTraversable(true);
        setPickOnBounds(true);
        tag.setManaged(false);
        tag.setMouseTransparent(true);
        tag.visibleProperty().bind(hovered.visibleProperty());
        getChildren().addAll(selected, hovered, tag);
        plan.subscribe((was, now) -> place(selected, now));
        setOnMouseMoved(event -> hover(nearest(event)));
        setOnMouseExited(event -> hover(Optional.empty()));
        setOnMouseClicked(event -> {
            requestFocus();
            nearest(event).ifPresent(spot -> {
                model.scenarios.focusOn(spot.result());
                plan.set(Optional.of(spot.plan()));
            });
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                step(event.getCode() == KeyCode.LEFT ? -1 : 1);
                event.consume();
            }
        });
    }

    void redraw() {
        show(() -> {
            chart = model.scenarios
                    .study()
                    .get()
                    .map(study -> new OverlayChart(
                            study,
                            model.scenarios.focused().orElse(study.base()),
                            result -> model.scenarios.drawn().get().contains(result.scenario()),
                            model.budget().get().orElse(0),
                            model.figures().getValue(),
                            model.theme().getValue()));
            return chart.map(OverlayChart::chart);
        });
    }

    /** Where a plan is drawn in this pane. */
    Optional<Point2D> locate(Plan one) {
        return chart.flatMap(shown -> dataArea().map(area -> shown.locate(one, area)));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        place(selected, plan.get());
    }

    private void step(int by) {
        model.scenarios
                .focused()
                .map(ScenarioResult::front)
                .filter(front -> !front.isEmpty())
                .ifPresent(front -> {
                    int place = plan.get().map(front.plans()::indexOf).orElse(0) + by;
                    plan.set(Optional.of(front.get(Math.max(0, Math.min(front.size() - 1, place)))));
                });
    }

    private Optional<OverlayChart.Spot> nearest(MouseEvent event) {
        return chart.flatMap(shown ->
                dataArea().flatMap(area -> shown.nearest(new Point2D.Double(event.getX(), event.getY()), area, REACH)));
    }

    private void hover(Optional<OverlayChart.Spot> spot) {
        setCursor(spot.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        place(hovered, spot.map(OverlayChart.Spot::plan));
        spot.ifPresent(near -> {
            tag.setText(ScenarioText.title(near.result().scenario()) + "\n"
                    + new PlanText(model.figures().getValue()).point(near.plan()));
            double width = Math.min(getWidth(), Math.ceil(tag.prefWidth(-1)));
            double height = tag.prefHeight(-1);
            tag.resizeRelocate(
                    Math.max(0, Math.min(hovered.getCenterX() + 12, getWidth() - width)),
                    Math.min(hovered.getCenterY() + 12, getHeight() - height),
                    width,
                    height);
        });
    }

    private void place(Circle ring, Optional<Plan> on) {
        Optional<Point2D> at = on.flatMap(this::locate);
        ring.setVisible(at.isPresent());
        at.ifPresent(point -> {
            ring.setCenterX(point.getX());
            ring.setCenterY(point.getY());
        });
    }

    private static Circle ring(String style, double radius) {
        Circle ring = new Circle(radius);
        ring.getStyleClass().add(style);
        ring.setManaged(false);
        ring.setMouseTransparent(true);
        ring.setVisible(false);
        return ring;
    }
}
