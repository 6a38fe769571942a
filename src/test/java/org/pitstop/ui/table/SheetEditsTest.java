package org.pitstop.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Problem;
import org.pitstop.document.Row;
import org.pitstop.io.Sample;
import org.pitstop.model.Instance;
import org.pitstop.model.WorkTime;
import org.pitstop.ui.Bench;
import org.pitstop.ui.actions.ActionSetSheet;
import org.pitstop.ui.actions.ActionSheet;
import org.pitstop.ui.crew.CrewSheet;
import org.pitstop.ui.system.ComponentSheet;

class SheetEditsTest {
    private static final int SUBSYSTEM = 0;
    private static final int NAME = 2;
    private static final int SHAPE = 3;
    private static final int AGE = 5;

    @TempDir
    Path home;

    private Bench bench;
    private SheetViewModel<ComponentLine> table;
    private CellEdits<ComponentLine> cells;
    private RowEdits<ComponentLine> rows;

    @BeforeEach
    void open() {
        bench = new Bench(home).with(Sample.EXAMPLE_PRINTED);
        table = new SheetViewModel<>(bench.session, new ComponentSheet());
        cells = new CellEdits<>(bench.workspace, table);
        rows = new RowEdits<>(bench.workspace, table);
    }

    @Test
    void afterASortAndADeleteAnEditLandsInItsOwnRowWhichStaysPut() {
        table.sort(AGE, true);
        assertThat(shown(NAME)).containsExactly("E23", "E13", "E11", "E21", "E12", "E22");
        table.select(Selection.of(1, AGE));
        rows.delete();
        cells.type("999");
        assertThat(shown(NAME)).containsExactly("E23", "E11", "E21", "E12", "E22");
        assertThat(bench.session.document().components())
                .extracting(row -> row.name() + "=" + row.age().plain())
                .containsExactly("E11=999", "E12=70", "E21=65", "E22=80", "E23=40");
        assertThat(bench.session.undoName().get()).isEqualTo("change age of E11");
    }

    @Test
    void aPasteKeepsBlanksAddsRowsAndIsOneStep() {
        Document before = bench.session.document();
        paste(5, NAME, "X\t\t300\r\nY\t2\t400\r\n");
        assertThat(shown(NAME)).endsWith("E22", "X", "Y");
        assertThat(shown(SHAPE)).endsWith("", "2");
        assertThat(table.problem(6, AGE)).map(Problem::what).hasValue("age is missing; it must be 0 or more");
        bench.session.undo();
        assertThat(bench.session.document()).isEqualTo(before);
    }

    @Test
    void aRegisterWithAHeaderAndMergedCellsMakesItsSubsystems() {
        paste(0, SUBSYSTEM, "Subsystem\tRequired\tComponent\nA\t2\ta1\n\t\ta2\nB\t1\tb1\n\t\tb2\nC\t2\tc1\n\t\tc2\n");
        assertThat(bench.session.instance().orElseThrow().subsystems())
                .extracting(each ->
                        each.name() + each.required() + "/" + each.components().size())
                .containsExactlyInAnyOrder("A2/2", "B1/2", "C2/2");
        assertThat(shown(NAME)).containsExactly("a1", "a2", "b1", "b2", "c1", "c2");
    }

    @Test
    void copyingTheWholeTableOntoItselfChangesNothing() {
        table.select(new Selection(0, 0, 99, 99));
        new Paste<>(bench.workspace, table).paste(cells.copy());
        assertThat(bench.session.undoName().get()).isEmpty();
    }

    @Test
    void oneCopiedCellFillsARangeAndFillDownCopiesTheTop() {
        table.select(new Selection(1, AGE, 2, AGE));
        new Paste<>(bench.workspace, table).paste("5\n");
        table.select(new Selection(5, AGE, 3, AGE));
        cells.fillDown();
        assertThat(shown(AGE)).containsExactly("60", "5", "5", "65", "65", "65");
    }

    @Test
    void scalingAColumnTouchesOnlyTheRowsThatTheFilterShows() {
        table.filter().set("s2 failed");
        table.select(Selection.of(0, AGE));
        bench.dialogs.forms.add(List.of("24", "Multiply by the value", "All 3 shown"));
        cells.setOrScale();
        table.filter().set("");
        assertThat(shown(AGE)).containsExactly("60", "70", "50", "1560", "1920", "960");
    }

    @Test
    void rowsAreInsertedDuplicatedAndMovedWithTheSelectionOnThem() {
        rows.duplicate();
        rows.move(1);
        rows.add();
        assertThat(shown(NAME)).startsWith("E11", "E12", "E14", "E15", "E13");
        assertThat(table.activeRow()).map(Row::name).hasValue("E15");
    }

    @Test
    void aPastePastTheLimitIsRefused() {
        paste(0, NAME, "x\n".repeat(20_001));
        assertThat(bench.dialogs.shown).singleElement().asString().contains("at most 20,000 rows");
        assertThat(table.rows()).hasSize(6);
    }

    @Test
    void renamesCarryThroughEvenByWayOfAClash() {
        table.select(Selection.of(1, 9));
        cells.type("Replace");
        SheetViewModel<CrewRow> crew = new SheetViewModel<>(bench.session, new CrewSheet());
        new CellEdits<>(bench.workspace, crew).type("Expert");
        new CellEdits<>(bench.workspace, crew).type("Apprentice");
        SheetViewModel<ActionSetRow> sets = new SheetViewModel<>(bench.session, new ActionSetSheet());
        new CellEdits<>(bench.workspace, sets).type("Conveyor");
        SheetViewModel<ActionRow> actions = new SheetViewModel<>(
                bench.session, new ActionSheet(() -> sets.activeRow().map(Row::id)));
        actions.select(Selection.of(4, 0));
        new CellEdits<>(bench.workspace, actions).type("Renew");

        Instance instance = bench.session.instance().orElseThrow();
        assertThat(instance.actionsOf(0).get(0).durations())
                .containsEntry("Apprentice", WorkTime.of(1.6))
                .containsEntry("Expert", WorkTime.of(0.8));
        assertThat(instance.components().get(1).actionSet()).isEqualTo("Conveyor");
        assertThat(instance.components().get(1).allowedActions()).containsExactly("Renew");
    }

    @Test
    void deletingWhatIsInUseSaysWhatItAffectsAndCanBeCancelled() {
        new RowEdits<>(bench.workspace, new SheetViewModel<>(bench.session, new CrewSheet())).delete();
        new RowEdits<>(bench.workspace, new SheetViewModel<>(bench.session, new ActionSetSheet())).delete();
        assertThat(bench.dialogs.shown)
                .containsExactly(
                        "Delete crew Trainee?\nTheir times for 5 actions are deleted too.",
                        "Delete action set Standard?\n6 components will need another action set before you can solve: E11, E12, E13, E21, E22, E23.");
        assertThat(bench.session.unsaved().get()).isFalse();
    }

    @Test
    void aRegisterWithItsOwnHeadingsGoesToImportAndNotIntoTheWrongColumns() {
        List<String> imported = new ArrayList<>();
        bench.workspace.files().openTablesWith(file -> {}, imported::add);
        paste(0, 0, "Age\tTag\n5\tE11\n");
        assertThat(imported).hasSize(1);
        assertThat(bench.session.unsaved().get()).isFalse();
    }

    private void paste(int row, int column, String text) {
        table.select(Selection.of(row, column));
        new Paste<>(bench.workspace, table).paste(text);
    }

    private List<String> shown(int column) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.text(row, column))
                .toList();
    }
}
