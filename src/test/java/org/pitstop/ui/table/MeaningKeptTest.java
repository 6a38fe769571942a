package org.pitstop.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.Fits;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.References;
import org.pitstop.document.Row;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.ClipboardText;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.Sample;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.ui.Bench;
import org.pitstop.ui.actions.ActionSetSheet;
import org.pitstop.ui.actions.AllActionsSheet;
import org.pitstop.ui.actions.SupplySheet;
import org.pitstop.ui.crew.CrewSheet;
import org.pitstop.ui.system.ComponentSheet;
import org.pitstop.ui.system.SubsystemSheet;

/** An edit changes no more than the user pointed at. */
class MeaningKeptTest {
    private static final int SCALE = 4;

    @TempDir
    private Path home;

    private Bench bench;
    private SheetViewModel<ComponentLine> components;

    @BeforeEach
    void open() {
        bench = new Bench(home).with(Sample.COAL);
        bench.session.open(Sample.EXAMPLE_PRINTED.document().withUnits(new Units("days", "h", "$")), Optional.empty());
        components = new SheetViewModel<>(bench.session, new ComponentSheet());
    }

    @Test
    void crewsPastedInAnotherOrderKeepTheirOwnTimes() {
        Document before = bench.session.document();
        paste(new SheetViewModel<>(bench.session, new CrewSheet()), "Expert\t1\t99\t8\nTrainee\t1\t6\t2\n");
        assertThat(Difference.between(before, bench.session.document()))
                .containsExactly(
                        new Difference(Difference.Kind.CHANGED, "Crew Expert", "fixed cost", Cell.of(25), Cell.of(99)));
    }

    @Test
    void pastedHeadingsPickTheColumnsAndTheUnits() {
        paste(new SheetViewModel<>(bench.session, new AllActionsSheet(place -> {})), "Expert (min)\tTrainee\n30\t7\n");
        assertThat(bench.session.document().actions().get(0).durations())
                .containsEntry("Expert", Cell.of(0.5))
                .containsEntry("Trainee", Cell.of(7));
        paste(components, "Scale (h)\n2400\n");
        assertThat(bench.session.document().components().get(0).scale()).isEqualTo(Cell.of(100));
    }

    @Test
    void aNumberThatReadsTwoWaysIsAskedAbout() {
        components.select(Selection.of(0, SCALE));
        bench.dialogs.choices.add("A little over 1");
        paste(components, "1,234\n");
        assertThat(bench.session.document().components().get(0).scale()).isEqualTo(Cell.of(1.234));
    }

    @Test
    void aNewNameFilledDownOverASubsystemIsARename() {
        SubsystemRow was = bench.session.document().subsystems().get(0);
        CellEdits<ComponentLine> cells = new CellEdits<>(bench.workspace, components);
        cells.type("Feeders");
        components.select(new Selection(0, 0, 2, 0));
        cells.fillDown();
        assertThat(bench.session.document().subsystems()).hasSize(2).startsWith(was.withName("Feeders"));
    }

    @Test
    void aSubsystemThatIsReallyNewAsksHowManyItNeeds() {
        components.select(new Selection(3, 0, 4, 0));
        paste(components, "Fans\n");
        assertThat(bench.session.undoName().get()).as("cancelled").isEmpty();
        bench.dialogs.forms.add(List.of("2"));
        paste(components, "Fans\n");
        assertThat(Names.find(bench.session.document().subsystems(), "Fans"))
                .map(SubsystemRow::required)
                .hasValue(Cell.of(2));
    }

    @Test
    void aScaledFitKeepsItsUncertaintyAndAnotherShapeSaysThatItIsGone() {
        FittedLifetime fit = new FittedLifetime("Belts", "log", new Weibull(2, 100), 9, 12, 0.04, 0.01, 0);
        bench.session.edit(
                "fit",
                document -> Fits.apply(
                        document, fit, Set.of(document.components().get(0).id())));
        CellEdits<ComponentLine> cells = new CellEdits<>(bench.workspace, components);
        components.select(Selection.of(0, SCALE));
        cells.type("2 weeks");
        assertThat(Fits.of(bench.session.document()).behind(new Weibull(2, 14)))
                .map(FittedLifetime::logScaleVariance)
                .hasValue(0.01);
        components.select(Selection.of(0, SCALE - 1));
        cells.type("3");
        assertThat(bench.workspace.notice().get()).contains("No longer fitted", "E11");
    }

    @Test
    void aWordIsAssumedUntilTheNumberIsTypedAndAnMtbfHoldsWhenTheShapeChanges() {
        bench.session.shown().set(Extra.MTBF, true);
        CellEdits<ComponentLine> cells = new CellEdits<>(bench.workspace, components);
        components.select(Selection.of(0, SCALE + 1));
        cells.type("1 year");
        components.select(Selection.of(0, SCALE - 1));
        cells.type("at random");
        assertThat(bench.session.document().components().get(0).lifetime()).hasValue(new Weibull(1, 365.25));
        assertThat(components.isAssumed(0, SCALE - 1)).isTrue();
        cells.type("1");
        assertThat(components.isAssumed(0, SCALE - 1)).isFalse();
        cells.type("2");
        assertThat(components.text(0, SCALE)).startsWith("412.1404");
        assertThat(components.shortText(0, SCALE)).isEqualTo("412.14");
    }

    @Test
    void anActionForEitherStateIsStoredAsTwo() {
        SheetViewModel<AllActionsSheet.ActionLine> actions =
                new SheetViewModel<>(bench.session, new AllActionsSheet(place -> {}));
        CellEdits<AllActionsSheet.ActionLine> cells = new CellEdits<>(bench.workspace, actions);
        actions.select(Selection.of(0, 2));
        cells.type("e");
        actions.select(Selection.of(0, 4));
        cells.type("12");
        assertThat(actions.rows()).hasSize(5);
        assertThat(bench.session.document().actions().subList(0, 2))
                .extracting(row -> row.when() + row.partsCost().plain())
                .containsExactly("failed12", "working12");
    }

    @Test
    void anUndoSaysWhatItUndidAndWhere() {
        List<Optional<Place>> places = new ArrayList<>();
        bench.session.onRetraced((sentence, place) -> places.add(place));
        ActionRow action = bench.session.document().actions().get(2);
        bench.session.edit(
                "change a time",
                document ->
                        document.mapActions(row -> row.equals(action) ? row.withDuration("Expert", Cell.of(1)) : row));
        bench.session.undo();
        assertThat(places).containsExactly(Optional.of(new Place(action.id(), Field.DURATION, "Expert")));
        assertThat(bench.workspace.notice().get()).isEqualTo("Undone: change a time.");
    }

    @Test
    void anyTableShuffledAndPastedBackUnderItsHeadingsGivesTheSameDocument() {
        Random random = new Random(18);
        for (Sample sample : List.of(Sample.COAL, Sample.STATION, Sample.FLEET, Sample.TURNAROUND)) {
            for (Sheet<?> sheet : List.of(
                    new ComponentSheet(),
                    new SubsystemSheet(),
                    new CrewSheet(),
                    new AllActionsSheet(place -> {}),
                    new ActionSetSheet(),
                    new SupplySheet())) {
                for (int round = 0; round < 3; round++) {
                    shuffleAndPasteBack(sample.document(), sheet, random);
                }
            }
        }
    }

    private <R extends Row> void shuffleAndPasteBack(Document document, Sheet<R> sheet, Random random) {
        Bench own = new Bench(home);
        own.session.open(document, Optional.empty());
        SheetViewModel<R> table = new SheetViewModel<>(own.session, sheet);
        if (table.rows().isEmpty()) {
            return;
        }
        table.select(new Selection(0, 0, 999, 999));
        List<List<String>> rows =
                new ArrayList<>(ClipboardText.parse(new CellEdits<>(own.workspace, table).copyWithHeadings(), 999));
        Collections.shuffle(rows.subList(1, rows.size()), random);
        long order = random.nextLong();
        rows.forEach(row -> Collections.shuffle(row, new Random(order)));
        // Numbers are cleared first, so that only the paste can have put them back.
        for (int column = 0; column < table.columns().size(); column++) {
            if (table.columns().get(column).kind().isNumeric()) {
                table.select(new Selection(0, column, 999, column));
                new CellEdits<>(own.workspace, table).clear();
            }
        }
        new Paste<>(own.workspace, table).paste(ClipboardText.format(rows));
        assertThat(Difference.between(document, own.session.document()))
                .as(document.name() + ", " + sheet.noun())
                .isEmpty();
        assertThat(own.session.document().components()).isEqualTo(document.components());
    }

    private <R extends Row> void paste(SheetViewModel<R> table, String text) {
        new Paste<>(bench.workspace, table).paste(text);
    }

    @Test
    void typingOneCrewsTimeLeavesTheOthersPlaceholdersMarked() {
        Document plant = Sample.starter();
        bench.session.open(
                plant.withActionSets(List.of(Assumptions.placeholderSet("Standard", plant))), Optional.empty());
        SheetViewModel<AllActionsSheet.ActionLine> actions =
                new SheetViewModel<>(bench.session, new AllActionsSheet(place -> {}));
        CellEdits<AllActionsSheet.ActionLine> cells = new CellEdits<>(bench.workspace, actions);
        actions.select(Selection.of(0, 4));
        cells.type("300");
        actions.select(Selection.of(0, 5));
        cells.type("6");
        bench.session.edit(
                "rename",
                document -> References.withCrew(
                        document,
                        List.of(document.crew().get(0), document.crew().get(1).withName("Contractor"))));
        assertThat(List.of(actions.isAssumed(0, 5), actions.isAssumed(0, 6))).containsExactly(false, true);
        assertThat(bench.session.document().actions().get(0)).matches(Assumptions::isPlaceholder);

        actions.select(Selection.of(0, 6));
        cells.clear();
        assertThat(bench.session.document().actions().get(0).values().has(Field.ASSUMED))
                .isFalse();
    }

    @Test
    void theExamplesOfNewAreMarkedUntilTypedOverAndAddNoColumn() {
        bench.workspace.files().createNew();
        Document fresh = bench.session.document();
        Document unmarked = fresh.mapCells((field, cell) -> field == Field.ASSUMED ? Cell.blank() : cell);
        assertThat(new ActionSetSheet().columns(fresh)).hasSameSizeAs(new ActionSetSheet().columns(unmarked));
        assertThat(new CrewSheet().columns(fresh)).hasSameSizeAs(new CrewSheet().columns(unmarked));
        assertThat(retypeMarked(new CrewSheet())).isEqualTo(2 * 2);
        assertThat(retypeMarked(new AllActionsSheet(place -> {}))).isEqualTo(4 * 3 + 1);
        assertThat(DocumentFiles.toJson(bench.session.document()))
                .isEqualTo(DocumentFiles.toJson(unmarked))
                .contains("\"format\": 1");
    }

    private <R extends Row> int retypeMarked(Sheet<R> sheet) {
        SheetViewModel<R> table = new SheetViewModel<>(bench.session, sheet);
        int marked = 0;
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                if (table.isAssumed(row, column)) {
                    marked++;
                    table.select(Selection.of(row, column));
                    new CellEdits<>(bench.workspace, table).type(table.text(row, column));
                }
            }
        }
        return marked;
    }
}
