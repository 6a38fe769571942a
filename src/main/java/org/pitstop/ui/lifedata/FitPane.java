package org.pitstop.ui.lifedata;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.report.FitText;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.ProbabilityPlot;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The fit of each group of lives, and the selected one's plot and meaning. */
final class FitPane extends FitsOrObstacle {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final int LEAST_PLOT_HEIGHT = 200;
    private final Workspace workspace;
    private final LifeDataViewModel model;
    private final GroupTable groups;
    private final FitSummary summary;
    private final ChartPane plot = new ChartPane();
    private final Button apply;

    FitPane(Workspace workspace, LifeDataViewModel model) {
        this.workspace = workspace;
        this.model = model;
        groups = new GroupTable("life-groups", model::text, GroupFit::units, model::select);
        apply = LifeDataScreen.button(
                "apply",
                Feather.CHECK,
                () -> ApplyDialog.show(workspace.session().document(), model));
        apply.disableProperty().unbind();
        summary = new FitSummary("life-meaning", model::toggleAssumedShape, apply);
        plot.setAccessibleText(TEXT.get("plot"));
        plot.setMinHeight(LEAST_PLOT_HEIGHT);
        Label key = Parts.sentence("caption");
        key.setText(TEXT.get("plot.key"));
        setPage(groups, summary, plot, key);
        model.study()
                .subscribe(study -> study.ifPresent(shown -> {
                    showPageIf(
                            !shown.fits().isEmpty(), shown.history().findings().problems());
                    groups.show(shown.fits());
                }));
        Parts.follow(() -> model.selected().get().ifPresent(this::show), model.selected(), workspace.dark());
    }

    private void show(GroupFit group) {
        FitText text = model.text();
        groups.getSelectionModel().select(group);
        summary.show(
                group,
                text,
                model.isAssumed(group),
                FitText.counts(group),
                text.figures(group),
                text.caution(group).stream().toList());
        apply.setDisable(group.estimate().usable().isEmpty());
        plot.show(() -> Optional.of(new ProbabilityPlot(
                        group, text.unit(), ChartTheme.of(workspace.dark().get()), text.locale())
                .chart()));
    }
}
