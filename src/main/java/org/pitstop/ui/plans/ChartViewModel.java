package org.pitstop.ui.plans;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jfree.data.Range;
import org.pitstop.analysis.KnownFront;
import org.pitstop.document.Decisions;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Supply;
import org.pitstop.report.chart.ChartImage;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.Colouring;
import org.pitstop.report.chart.FrontChart;
import org.pitstop.report.chart.FrontScene;
import org.pitstop.report.chart.Mark;
import org.pitstop.report.chart.Projection;
import org.pitstop.ui.core.Workspace;

/** What the chart shows and how far it is zoomed, for the screen and for a picture of it. */
final class ChartViewModel {
    private static final double MOST_ZOOM = 1e5;

    record Zoom(Range costs, Range heights) {}

    private final PlansViewModel plans;
    private final BooleanProperty dark;
    private final BooleanProperty logRisk = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Zoom>> zoom = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty colouredBy = new SimpleStringProperty("");
    private Colouring colouring = Colouring.byPeople(Front.EMPTY);
    private boolean axisSetByUser;

    ChartViewModel(Workspace workspace, PlansViewModel plans) {
        this.plans = plans;
        dark = workspace.dark();
        logRisk.subscribe(this::resetZoom);
        colouredBy.subscribe((was, now) -> colour());
        plans.fronts().board().subscribe((was, now) -> {
            colour();
            if (!was.map(Board::evaluator).equals(now.map(Board::evaluator))) {
                resetZoom();
            }
            if (!axisSetByUser && zoom.get().isEmpty()) {
                logRisk.set(FrontScene.suitsLogRisk(plans.fronts().front()));
            }
        });
        workspace.session().onReplaced(() -> axisSetByUser = false);
    }

    ObservableValue<Boolean> dark() {
        return dark;
    }

    ChartTheme theme() {
        return ChartTheme.of(dark.get());
    }

    ObservableValue<Boolean> logRisk() {
        return logRisk;
    }

    void setLogRisk(boolean on) {
        axisSetByUser = true;
        logRisk.set(on);
    }

    /** Empty while everything is in view. */
    ObservableValue<Optional<Zoom>> zoom() {
        return zoom;
    }

    void resetZoom() {
        zoom.set(Optional.empty());
    }

    /** Magnifies about a place on the chart. Zooming out ends at the whole front. */
    void zoomBy(double factor, Projection view, double x, double y) {
        Range whole = new FrontChart(scene(), marks(), theme())
                .projection(view.area())
                .costs();
        double length = view.costs().getLength() / factor;
        Zoom next = new Zoom(about(view.costs(), view.cost(x), factor), about(view.heights(), view.height(y), factor));
        if (length >= 0.999 * whole.getLength()) {
            resetZoom();
        } else if (length > whole.getLength() / MOST_ZOOM
                && next.heights().getLength() > 16 * Math.ulp(view.height(y))) {
            zoom.set(Optional.of(next));
        }
    }

    /** Moves what was in view by a distance on the chart. */
    void pan(Projection view, double right, double down) {
        zoom.set(Optional.of(new Zoom(
                Range.shift(view.costs(), view.cost(0) - view.cost(right), true),
                Range.shift(view.heights(), view.height(0) - view.height(down), true))));
    }

    /** Centres a zoomed chart on a plan that is out of view. */
    void reveal(Plan plan) {
        double height = scene().height(plan);
        zoom.get()
                .filter(shown ->
                        !shown.costs().contains(plan.cost()) || !shown.heights().contains(height))
                .ifPresent(shown -> zoom.set(Optional.of(new Zoom(
                        Range.shift(shown.costs(), plan.cost() - shown.costs().getCentralValue(), true),
                        Range.shift(shown.heights(), height - shown.heights().getCentralValue(), true)))));
    }

    FrontScene scene() {
        Optional<Board> board = plans.fronts().board().get();
        return new FrontScene(
                board.map(Board::known).orElse(KnownFront.NONE),
                board.map(Board::earlier).orElse(Front.EMPTY),
                board.flatMap(Board::doNothing),
                plans.criteria().get(),
                logRisk.get(),
                plans.figures().get(),
                colouring);
    }

    /** The plan's mark while the pointer is on it. */
    Mark hover(Plan plan) {
        return new Mark(plan, Mark.Kind.HOVERED, plans.text().point(plan));
    }

    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        plans.pinned()
                .get()
                .ifPresent(plan -> marks.add(new Mark(plan, Mark.Kind.PINNED, PlansScreen.TEXT.get("mark.pinned"))));
        Decisions decisions = plans.decisions().get();
        decisions
                .standing()
                .filter(this::belongs)
                .ifPresent(plan -> marks.add(new Mark(plan, Mark.Kind.CHOSEN, PlansScreen.TEXT.get("mark.chosen"))));
        decisions
                .adjusted()
                .filter(check -> belongs(check.plan()))
                .ifPresent(check -> marks.add(new Mark(
                        check.plan(),
                        check.holds() ? Mark.Kind.ADJUSTED : Mark.Kind.INFEASIBLE,
                        PlansScreen.TEXT.get(check.holds() ? "mark.adjusted" : "mark.infeasible"))));
        plans.selection()
                .get()
                .ifPresent(shown -> marks.add(
                        new Mark(shown.plan(), shown.feasible() ? Mark.Kind.SELECTED : Mark.Kind.INFEASIBLE, "")));
        return marks;
    }

    /** Whether the plan is of the problem whose front is drawn. */
    private boolean belongs(Plan plan) {
        return plans.fronts()
                .board()
                .get()
                .map(board -> board.poses(plan.instance()))
                .orElse(true);
    }

    /** The supplies that the front can be coloured by. */
    List<Supply> supplies() {
        return plans.fronts()
                .board()
                .get()
                .map(board -> board.evaluator().instance().supplies())
                .orElse(List.of());
    }

    /** The name of one of the {@link #supplies}, or empty for the people hired. */
    StringProperty colouredBy() {
        return colouredBy;
    }

    private void colour() {
        Front front = plans.fronts().front();
        colouring = supplies().stream()
                .filter(supply -> supply.name().equals(colouredBy.get()))
                .findFirst()
                .map(supply -> Colouring.bySupply(front, supply))
                .orElseGet(() -> Colouring.byPeople(front));
    }

    FrontChart chart(List<Mark> marks) {
        FrontChart chart = new FrontChart(scene(), marks, theme());
        zoom.get().ifPresent(shown -> chart.zoom(shown.costs(), shown.heights()));
        return chart;
    }

    /** As on screen, with the selected plan's figures beside it. */
    BufferedImage picture() {
        List<Mark> labelled = marks().stream()
                .map(mark -> mark.label().isEmpty()
                        ? new Mark(mark.plan(), mark.kind(), plans.text().point(mark.plan()))
                        : mark)
                .toList();
        return ChartImage.of(chart(labelled)::draw);
    }

    private static Range about(Range range, double centre, double factor) {
        return new Range(
                centre + (range.getLowerBound() - centre) / factor, centre + (range.getUpperBound() - centre) / factor);
    }
}
