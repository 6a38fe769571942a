package org.pitstop.ui.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.lifedata.Estimate;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;
import org.pitstop.ui.Bench;
import org.pitstop.ui.reading.TableSource;

class LifeDataViewModelTest {
    @TempDir
    private Path folder;

    private Bench bench;
    private LifeDataViewModel model;

    @BeforeEach
    void start() {
        bench = new Bench(folder).with(Sample.PLANT_12);
        model = new LifeDataViewModel(bench.workspace);
    }

    @Test
    void thereIsNoFitUntilTheCodesAreExplained() {
        open("time\tStatus\n10\t0\n20\t0\n30\t0\n40\t1\n50\t1");
        assertThat(model.selected().get()).isEmpty();
        model.setFailed("1", false);
        bench.background.settle();
        assertThat(lifetime().shape()).isCloseTo(1.43595851, within(1e-7));
    }

    @Test
    void aShapeCanBeAssumedWhereNoFitExists() {
        open("time\n50\n50\n50");
        assertThat(model.selected().get().orElseThrow().estimate()).isEqualTo(Estimate.None.ALL_AT_THE_END);
        bench.dialogs.forms.add(List.of("3"));
        model.toggleAssumedShape();
        bench.background.settle();
        assertThat(lifetime().scale()).isCloseTo(50, within(1e-9));
    }

    @Test
    void aFitIsConvertedAppliedInOneStepAndKeptWithItsOrigin() throws FileException {
        Document before = bench.session.document();
        open("Type\tTime (h)\nFan\t240\nFan\t480\nFan\t720\nFan\t960");
        bench.dialogs.choices.add("Convert to days");
        model.apply(model.suggested());
        Document saved = DocumentFiles.read(
                DocumentFiles.toJson(bench.session.document()).getBytes(StandardCharsets.UTF_8), "t");
        assertThat(saved.components())
                .filteredOn(row -> row.scale().equals(Cell.of(28.287)))
                .hasSize(5)
                .allMatch(row -> row.actionSet().equals("Fan"));
        FittedLifetime kept = Fits.of(saved).behind(new Weibull(2.4532, 28.287)).orElseThrow();
        assertThat(kept.origin()).isEqualTo("The clipboard");
        assertThat(kept.logShapeVariance()).isPositive();
        bench.session.undo();
        assertThat(bench.session.document()).isEqualTo(before);
    }

    private void open(String table) {
        model.open(TableSource.ofClipboard(table));
        bench.background.settle();
    }

    private Weibull lifetime() {
        return model.selected().get().orElseThrow().estimate().usable().orElseThrow();
    }

    @Test
    void aHeadingMayBeginWithItsUnit() {
        open("Hours at removal\tReason\n10\tBreakdown\n20\tBreakdown\n30\tPlanned overhaul");
        assertThat(model.text().unit()).isEqualToIgnoringCase("hours");
        assertThat(model.selected().get().orElseThrow().failures()).isEqualTo(2);
    }
}
