package org.pitstop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Cell;
import org.pitstop.document.Fits;
import org.pitstop.io.Sample;

class RealDataJourneyTest extends WindowTest {
    @Test
    void aRegisterIsPreviewedAndImportedAndAFitIsApplied() {
        open(Sample.PLANT_12);
        onWindow(() -> workspace.files().open(Path.of("sample-data/plant-12-register.csv")));
        waitUntil(() -> lookup("#changes").tryQuery().isPresent());
        assertThat(read(() -> lookup("#changes").queryTableView().getItems().size()))
                .isGreaterThanOrEqualTo(12);
        assertThat(read(() -> workspace.session().unsaved().get())).isFalse();
        onWindow(() -> lookup("#apply-import").queryButton().fire());
        assertThat(read(() -> workspace.session().document().components().get(0).age()))
                .isEqualTo(Cell.of(953));

        onWindow(() -> workspace.screen().set("lifedata"));
        clickOn("#life-sample");
        waitUntil(() -> lookup("#life-meaning")
                .tryQueryAs(Label.class)
                .filter(label -> label.getText().startsWith("Wear-out"))
                .isPresent());
        clickOn("#life-apply");
        waitUntil(() -> lookup("#apply-fit").tryQuery().isPresent());
        onWindow(() -> lookup("#apply-fit").queryButton().fire());
        waitUntil(() -> !Fits.of(workspace.session().document()).all().isEmpty());
        assertThat(read(() ->
                        Fits.of(workspace.session().document()).all().get(0).origin()))
                .isEqualTo("failure-history.csv, as of 2025-12-31");
    }
}
