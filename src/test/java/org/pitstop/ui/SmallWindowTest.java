package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Extra;
import org.pitstop.io.Sample;
import org.pitstop.report.chart.ChartTheme;

/** The window at 853 by 460, which is a 1280x720 screen at 150%. */
class SmallWindowTest extends WindowTest {
    @Test
    void aFitAndTheFileMenuStayInsideTheWindow() {
        open(Sample.COAL);
        onWindow(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(853);
            stage.setHeight(460);
            workspace.screen().set("lifedata");
        });
        waitUntil(() -> stage.getScene().getWidth() <= 853);
        clickOn("Try synthetic lives");
        waitUntil(() -> lookup("B10 life").tryQuery().isPresent());
        Bounds meaning = place("#life-meaning");
        assertThat(meaning.getWidth()).isGreaterThan(200);
        assertThat(meaning.getMaxX()).isLessThanOrEqualTo(853);
        assertThat(place("#life-groups").getMinY())
                .isGreaterThan(place(".top-bar").getMaxY());
        assertThat(read(() -> lookup(".menu-bar")
                        .queryAs(MenuBar.class)
                        .getMenus()
                        .get(0)
                        .getItems()))
                .hasSizeLessThanOrEqualTo(16);
    }

    private Bounds place(String query) {
        return read(() -> {
            Node node = lookup(query).query();
            return node.localToScene(node.getLayoutBounds());
        });
    }

    @Test
    void altAndALetterLeaveTheMenuOpenWhicheverIsReleasedFirst() {
        open(Sample.COAL);
        waitUntil(() -> stage.getScene().getFocusOwner() != null);
        key(KeyEvent.KEY_PRESSED, KeyCode.ALT, true);
        onWindow(() ->
                lookup(".menu-bar").queryAs(MenuBar.class).getMenus().get(3).show());
        key(KeyEvent.KEY_RELEASED, KeyCode.ALT, false);
        assertThat(read(() -> lookup(".menu-bar")
                        .queryAs(MenuBar.class)
                        .getMenus()
                        .get(3)
                        .isShowing()))
                .isTrue();
    }

    private void key(EventType<KeyEvent> type, KeyCode code, boolean alt) {
        onWindow(() ->
                stage.getScene().getFocusOwner().fireEvent(new KeyEvent(type, "", "", code, false, false, alt, false)));
    }

    @Test
    void aChartThatWasFirstDrawnTinyKeepsItsBackground() {
        assertThat(read(() -> {
                    ChartCanvas canvas = new ChartCanvas(
                            ChartTheme.LIGHT.chart(new XYPlot(null, new NumberAxis(), new NumberAxis(), null)));
                    for (int size : new int[] {4, 200}) {
                        canvas.setWidth(size);
                        canvas.setHeight(size);
                    }
                    return canvas.snapshot(null, null).getPixelReader().getArgb(1, 1);
                }))
                .isEqualTo(ChartTheme.LIGHT.background().getRGB());
    }

    @Test
    void theFieldsOfTheBreakStayInsideTheWindowWhenAllAreShown() {
        open(Sample.TURNAROUND);
        onWindow(() -> {
            workspace.session().shown().set(Extra.OVERRUN, true);
            stage.setMinWidth(0);
            stage.setWidth(853);
        });
        waitUntil(() -> stage.getScene().getWidth() <= 853);
        onWindow(() -> {});
        assertThat(List.of("#more-break", "#start", "#overrun-cost"))
                .allSatisfy(query -> assertThat(place(query).getMaxX()).isLessThanOrEqualTo(853));
    }

    @Test
    void theTableAndTheDiagramTakeTurnsAtTheWholeHeight() {
        open(Sample.COAL);
        onWindow(() -> {
            stage.setMinHeight(0);
            stage.setHeight(460);
        });
        waitUntil(() -> lookup("#components .show-diagram").query().isVisible());
        assertThat(place("#components .table-view").getHeight()).isGreaterThan(200);

        clickOn("#components .show-diagram");
        onWindow(() -> {});
        assertThat(place("#diagram").getHeight()).isGreaterThan(220);
        assertThat(place("#more-components").getMaxY()).isLessThan(460);
    }

    private void shrink() {
        onWindow(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(853);
            stage.setHeight(460);
        });
        waitUntil(() -> stage.getScene().getWidth() <= 853);
    }

    @Test
    void theJobsGetTheWholeHeightBesideTheSummary() {
        open(Sample.COAL);
        shrink();
        solve();
        clickOn("#tab-details");
        onWindow(() -> {});
        assertThat(place(".plan-details").getHeight()).isGreaterThan(280);
        assertThat(place(".plan-details").getMaxX())
                .isLessThanOrEqualTo(place("#plan-chance").getMinX());

        onWindow(() -> {
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        waitUntil(() -> lookup(".plan-panel .plan-details")
                .tryQuery()
                .filter(Node::isVisible)
                .isPresent());
    }

    @Test
    void theButtonThatAppliesWorkOrdersStaysInsideTheWindow() {
        open(Sample.COAL);
        shrink();
        onWindow(() -> workspace.screen().set("lifedata"));
        clickOn("#life-orders");
        waitUntil(() -> lookup("#order-groups").tryQuery().isPresent()
                && lookup("B10 life").tryQuery().isPresent());
        assertThat(place("#life-update").getMaxX()).isLessThanOrEqualTo(853);
    }
}
