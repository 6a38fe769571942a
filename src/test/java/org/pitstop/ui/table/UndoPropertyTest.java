package org.pitstop.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Document;
import org.pitstop.document.Row;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.ui.Bench;
import org.pitstop.ui.actions.ActionSetSheet;
import org.pitstop.ui.actions.ActionSheet;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.crew.CrewSheet;
import org.pitstop.ui.system.ComponentSheet;
import org.pitstop.ui.system.SubsystemSheet;

class UndoPropertyTest {
    private static final List<String> TEXTS = List.of(
            "", "0", "2", "7,5", "1:30", "-1", "abc", "S1", "S9", "Expert", "Replace", "failed", "None", "=A1", "\"");

    @Property(tries = 60, seed = "5")
    void anyRunOfEditsUndoesAndRedoesExactlyAndCanAlwaysBeSaved(@ForAll long seed) throws FileException {
        Random random = new Random(seed);
        // Nothing here writes to this folder.
        Bench bench = new Bench(Path.of("target", "no-settings")).with(Sample.EXAMPLE_PRINTED);
        Session session = bench.session;
        SheetViewModel<ActionSetRow> sets = new SheetViewModel<>(session, new ActionSetSheet());
        List<SheetViewModel<?>> tables = List.of(
                sets,
                new SheetViewModel<>(session, new ComponentSheet()),
                new SheetViewModel<>(session, new SubsystemSheet()),
                new SheetViewModel<>(session, new CrewSheet()),
                new SheetViewModel<>(
                        session,
                        new ActionSheet(() -> session.document().actionSets().stream()
                                .map(Row::id)
                                .findFirst())));
        List<Document> states = new ArrayList<>(List.of(session.document()));
        for (int step = 0; step < 40; step++) {
            bench.dialogs.choices.add("Delete");
            edit(bench.workspace, tables.get(random.nextInt(tables.size())), random);
            if (!session.document().equals(states.get(states.size() - 1))) {
                states.add(session.document());
            }
        }
        assertThat(states).hasSizeGreaterThan(5);
        String saved = DocumentFiles.toJson(session.document());
        assertThat(DocumentFiles.toJson(DocumentFiles.read(saved.getBytes(StandardCharsets.UTF_8), "saved")))
                .isEqualTo(saved);

        for (int i = states.size() - 2; i >= 0; i--) {
            assertThat(session.undoName().get()).isNotBlank();
            session.undo();
            assertThat(session.document()).isEqualTo(states.get(i));
        }
        assertThat(session.undoName().get()).isEmpty();
        assertThat(session.unsaved().get()).isFalse();
        for (Document state : states.subList(1, states.size())) {
            session.redo();
            assertThat(session.document()).isEqualTo(state);
        }
    }

    private static <R extends Row> void edit(Workspace workspace, SheetViewModel<R> table, Random random) {
        int row = random.nextInt(table.rows().size() + 1);
        int column = random.nextInt(table.columns().size());
        table.select(new Selection(row, column, row + random.nextInt(3), column + random.nextInt(2)));
        CellEdits<R> cells = new CellEdits<>(workspace, table);
        RowEdits<R> rows = new RowEdits<>(workspace, table);
        Supplier<String> text = () -> TEXTS.get(random.nextInt(TEXTS.size()));
        switch (random.nextInt(table.rows().isEmpty() ? 2 : 11)) {
            case 0 -> rows.add();
            case 1 -> new Paste<>(workspace, table).paste(text.get() + "\t" + text.get() + "\n" + text.get() + "\n");
            case 2 -> rows.duplicate();
            case 3 -> rows.delete();
            case 4 -> rows.move(random.nextBoolean() ? 1 : -1);
            case 5 -> cells.fillDown();
            case 6 -> cells.clear();
            case 7 -> table.sort(random.nextBoolean() ? column : -1, random.nextBoolean());
            case 8 -> table.filter().set(random.nextBoolean() ? "" : text.get());
            default -> cells.type(text.get());
        }
    }
}
