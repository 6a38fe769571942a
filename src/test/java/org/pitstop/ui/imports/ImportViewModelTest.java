package org.pitstop.ui.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Row;
import org.pitstop.io.Sample;
import org.pitstop.io.table.Topic;
import org.pitstop.ui.Bench;
import org.pitstop.ui.reading.TableSource;

class ImportViewModelTest {
    @TempDir
    private Path folder;

    private Bench bench;
    private ImportViewModel model;

    @BeforeEach
    void start() {
        bench = new Bench(folder);
        model = new ImportViewModel(bench.workspace);
    }

    @Test
    void nothingChangesWhileACellIsBadOrAQuestionIsOpen() {
        Document before = bench.with(Sample.PLANT_12).session.document();
        for (String table : List.of("Tag\tAge\nCR-101/1\t5\nCR-101/2\told", "Tag\tAge (h)\nCR-101/1\t48")) {
            model.start(TableSource.ofClipboard(table));
            bench.background.settle();
            model.apply();
            assertThat(bench.session.document()).isEqualTo(before);
        }
        model.choose(choices -> choices.with(Topic.UNITS, "convert"));
        bench.background.settle();
        model.apply();
        assertThat(bench.session.document().components().get(0).age()).isEqualTo(Cell.of(2));
        bench.session.undo();
        assertThat(bench.session.document()).isEqualTo(before);
    }

    @Test
    void anEditMadeWhileTheTableWasReadIsNotLost() {
        bench.with(Sample.PLANT_12);
        model.start(TableSource.ofClipboard("Tag\tAge\nCR-101/1\t5"));
        bench.setBreak(99);
        for (int press = 0; press < 2; press++) {
            bench.background.settle();
            model.apply();
        }
        assertThat(bench.session.document().breakLength()).isEqualTo(Cell.of(99));
        assertThat(bench.session.document().components().get(0).age()).isEqualTo(Cell.of(5));
    }

    @Test
    void aRegisterWithNoLifetimesStartsAnUnfinishedDocument() {
        model.start(TableSource.ofClipboard("System\tTag\tType\tAge (h)\nFeed\t007\tPump\t10\nAir\t008\tFan\t20"));
        bench.background.settle();
        model.apply();
        Document document = bench.session.document();
        assertThat(document.units().age()).isEqualTo("h");
        assertThat(document.actionSets()).extracting(Row::name).containsExactly("Pump", "Fan");
        assertThat(document.missionLength().asDouble()).isEqualTo(90 * 24);
        assertThat(bench.workspace.notice().get())
                .contains("2 components in 2 subsystems. Next, import your work orders", "Life data");
        assertThat(bench.workspace.solving().solve()).isFalse();
        assertThat(bench.dialogs.shown).singleElement().asString().contains("Life data");
        assertThat(bench.session.validation().get().errors())
                .extracting(error -> error.place().field())
                .containsOnly(Field.SHAPE, Field.SCALE);
    }

    @Test
    void anExportedWorkbookOpensAsADocumentOfItsOwn() {
        bench.with(Sample.COAL).session.markSaved(folder.resolve("coal.pitstop"));
        bench.dialogs.files.add(folder.resolve("coal.xlsx"));
        ImportCommands.export(bench.workspace);
        assertThat(folder.resolve("coal.xlsx")).as("written in the background").doesNotExist();
        bench.background.settle();
        model.open(folder.resolve("coal.xlsx"));
        bench.background.settle();
        model.apply();
        assertThat(bench.session.instance()).contains(Sample.COAL.instance());
        assertThat(bench.session.file().get()).isEmpty();
    }

    @Test
    void aRegisterMaySpeakOfDutyAndStandby() {
        model.start(TableSource.ofClipboard(
                "System\tTag\tDuty units\tAge\tStatus\nFeed\tA\t1\t10\tDuty\nFeed\tB\t1\t20\tStandby"));
        bench.background.settle();
        model.apply();
        assertThat(bench.session.document().subsystems().get(0).required()).isEqualTo(Cell.of(1));
        assertThat(bench.session.document().components())
                .allMatch(row -> row.working().equals(Cell.of(true)));
    }
}
