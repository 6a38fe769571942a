package org.pitstop.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Validation;
import org.pitstop.io.Sample;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Plan;
import org.pitstop.report.chart.ActionDepth;

class DiagramTest {
    @Test
    void aLargeSystemWrapsWithinItsWidthAndEveryBlockCanBeHit() {
        int[] sizes = IntStream.range(0, 150).map(s -> s == 7 ? 200 : s % 12).toArray();
        DiagramLayout layout = new DiagramLayout(sizes, 900);
        assertThat(layout.width()).isLessThanOrEqualTo(900);
        for (int s = 0; s < sizes.length; s++) {
            for (int member = 0; member < sizes[s]; member++) {
                Rectangle2D block = layout.bounds(new Spot(s, member));
                assertThat(layout.at(new Point2D(block.getMaxX() - 1, block.getMaxY() - 1)))
                        .contains(new Spot(s, member));
            }
        }
    }

    @Test
    void aPlanShowsItsJobsByDepthAndMarksWhatStaysFailed() {
        int none = Plan.NOTHING;
        PlanDiagram diagram = new PlanDiagram(new Evaluator(Sample.EXAMPLE_PRINTED.instance())
                .plan(new int[] {none, none, 0, none, none, 2}, new int[] {0, 0, 0, 0, 0, 2}));
        assertThat(diagram.look(new Spot(0, 0)).failed()).isTrue();
        assertThat(diagram.look(new Spot(1, 2)))
                .isEqualTo(new DiagramContent.Look(DiagramPainter.color(ActionDepth.fill(0)), false));
        assertThat(diagram.describe(new Spot(1, 2))).startsWith("E23: Replace, by Expert");
    }

    @Test
    void aSmallGroupThatNeedsAllItsMembersIsDrawnInLine() {
        Document example = Sample.EXAMPLE_PRINTED.document();
        Document document = example.withSubsystems(List.of(
                example.subsystems().get(0).withRequired(Cell.of(3)),
                example.subsystems().get(1)));
        DiagramLayout layout =
                new DiagramLayout(Outline.of(new DocumentDiagram(document, Validation.of(document))), s -> false, 900);
        assertThat(new PlanDiagram(
                                new Evaluator(Validation.of(document).instance().orElseThrow()).doNothing())
                        .isTrain(0))
                .isTrue();
        assertThat(layout.bounds(new Spot(0, 2)).getMinY())
                .isEqualTo(layout.bounds(new Spot(0, 0)).getMinY());
        assertThat(layout.bounds(new Spot(1, 2)).getMinX())
                .isEqualTo(layout.bounds(new Spot(1, 0)).getMinX());
    }

    @Test
    void aStandbyMemberWaitsOnlyWhileEnoughBeforeItCanRun() {
        Document station = Sample.STATION.document();
        List<Spot> sets = List.of(Spot.ofSubsystem(2), Spot.ofSubsystem(3), Spot.ofSubsystem(4));
        // Two of the three must run, and the second has a failed pump.
        assertThat(sets).noneMatch(new DocumentDiagram(station, Validation.of(station))::waits);
        assertThat(sets).noneMatch(new PlanDiagram(new Evaluator(Sample.STATION.instance()).doNothing())::waits);

        Document mended = station.mapComponents(row -> row.withWorking(Cell.of(true)));
        Validation valid = Validation.of(mended);
        for (DiagramContent content : List.of(
                new DocumentDiagram(mended, valid),
                new PlanDiagram(new Evaluator(valid.instance().orElseThrow()).doNothing()))) {
            assertThat(sets).filteredOn(content::waits).containsExactly(Spot.ofSubsystem(4));
        }
    }
}
