package org.pitstop.ui.system;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.Row;
import org.pitstop.report.Figures;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.LifeCharts;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;

/** The survival and hazard curves of the selected component. */
final class LifeCurves extends VBox {
    private static final Messages TEXT = Messages.of("system");

    private final Label heading = new Label();
    private final Label note = new Label();
    private final ChartPane survival = new ChartPane();
    private final ChartPane hazard = new ChartPane();
    private final HBox charts;
    /** Charts are slow to draw, so they wait until the selection rests. */
    private final PauseTransition rest = new PauseTransition(Duration.millis(120));

    private Optional<LifeCharts> shown = Optional.empty();

    LifeCurves() {
        getStyleClass().add("curves");
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        note.getStyleClass().add("caption");
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
        charts = new HBox(titled(survival, "curves.survival"), titled(hazard, "curves.hazard"));
        setVgrow(charts, Priority.ALWAYS);
        getChildren().addAll(heading, charts, note);
        setMinSize(0, 0);
        rest.setOnFinished(event -> shown.ifPresent(life -> {
            survival.show(() -> Optional.of(life.survival()));
            hazard.show(() -> Optional.of(life.hazard()));
        }));
    }

    void show(Document document, Optional<ComponentRow> selected, boolean dark) {
        double mission = document.missionLength().asDouble();
        Optional<LifeCharts> life = selected.filter(component -> component.age().asDouble() >= 0 && mission > 0)
                .flatMap(component -> component
                        .lifetime()
                        .map(lifetime -> new LifeCharts(
                                lifetime,
                                component.age().asDouble(),
                                mission,
                                ChartTheme.of(dark),
                                Locale.getDefault(Locale.Category.FORMAT))));
        Figures figures = Figures.of(document.units());
        heading.setText(selected.map(Row::name).orElse(""));
        note.setText(life.map(found -> TEXT.get("curves.note", figures.age(found.age()), figures.age(mission))
                        + Fits.of(document)
                                .behind(found.lifetime())
                                .map(fit -> " " + TEXT.get("curves.fit", fit.failures(), fit.origin()))
                                .orElse(""))
                .orElse(TEXT.get(selected.isPresent() ? "curves.unfinished" : "curves.none")));
        charts.setVisible(life.isPresent());
        if (!life.equals(shown)) {
            shown = life;
            rest.playFromStart();
        }
    }

    private static VBox titled(ChartPane chart, String key) {
        Label title = new Label(TEXT.get(key));
        title.getStyleClass().add("caption");
        Tips.set(title, TEXT.get(key + ".tip"));
        chart.setAccessibleText(TEXT.get(key + ".tip"));

        VBox box = new VBox(title, chart);
        box.setPrefSize(100, 100);
        VBox.setVgrow(chart, Priority.ALWAYS);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }
}
