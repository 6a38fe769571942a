package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.RowAccount;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.report.HistoryText;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.CumulativeFailures;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.GradualBox;

/** The fits of a history of work orders: their figures, each machine's timeline, and what became of each row. */
final class RepairFitPane extends FitsOrObstacle {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final int LEAST_TABS_HEIGHT = 220;
    private final Workspace workspace;
    private final OrdersViewModel model;
    private final Label warnings = Parts.sentence(Styles.WARNING);
    private final GroupTable groups;
    private final FitSummary summary;
    private final TimelineTable timelines = new TimelineTable();
    private final ChartPane failures = new ChartPane();
    private final Label account = Parts.sentence();
    private final ListView<RowAccount.Aside> asides =
            Parts.list(TEXT, "asides", row -> new Label(line(row)), RepairFitPane::line);

    RepairFitPane(Workspace workspace, OrdersViewModel model) {
        this.workspace = workspace;
        this.model = model;
        groups = new GroupTable(
                "order-groups",
                () -> model.text().fits(),
                group -> model.fitOf(group.name())
                        .map(fit -> fit.equipment().size())
                        .orElse(0),
                model::select);
        Button update = LifeDataScreen.button("update", Feather.CHECK, () -> new UpdateDialog(model.update()).show());
        update.disableProperty().bind(model.busy());
        summary = new FitSummary("order-meaning", model::toggleAssumedShape, update);
        failures.setAccessibleText(TEXT.get("tab.cumulative"));
        asides.getStyleClass().add(Styles.DENSE);
        account.setId("order-account");
        Tab cumulative = tab("cumulative", failures, caption("cumulative.key"));
        Parts.follow(
                () -> {
                    if (cumulative.isSelected()) {
                        failures.show(this::chart);
                    }
                },
                cumulative.selectedProperty(),
                model.selected(),
                workspace.dark());
        TabPane tabs = Parts.tabs(
                tab("timelines", timelines, caption("timelines.key")), cumulative, tab("rows", account, asides));
        tabs.setMinHeight(LEAST_TABS_HEIGHT);
        tabs.setPrefHeight(LEAST_TABS_HEIGHT);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        setPage(warnings, groups, summary, tabs);
        model.study().subscribe(study -> study.ifPresentOrElse(this::show, () -> groups.show(List.of())));
        Parts.follow(() -> model.selected().get().ifPresent(this::show), model.selected(), workspace.dark());
    }

    private void show(OrderStudy study) {
        List<GroupFit> fits = study.fits().stream()
                .flatMap(all -> all.fits().stream())
                .map(RepairFit::group)
                .toList();
        showPageIf(!fits.isEmpty(), study.fits().isPresent() ? List.of(study.account()) : study.problems());
        groups.show(fits);
        warnings.setText(
                fits.isEmpty()
                        ? ""
                        : Stream.concat(
                                        study.history().findings().warnings().stream(),
                                        model.text().warnings().stream())
                                .collect(Collectors.joining("\n")));
        String unread = study.history().layout().unread();
        account.setText(Stream.of(
                        List.of(study.account()),
                        study.history().findings().notes(),
                        unread.isEmpty() ? List.<String>of() : List.of(TEXT.get("passedOver", unread)))
                .flatMap(List::stream)
                .collect(Collectors.joining(" ")));
        asides.getItems().setAll(study.asides());
    }

    private void show(RepairFit fit) {
        HistoryText text = model.text();
        ChartTheme theme = ChartTheme.of(workspace.dark().get());
        groups.getSelectionModel().select(fit.group());
        summary.show(
                fit.group(),
                text.fits(),
                model.isAssumed(fit.group()),
                HistoryText.counts(fit),
                text.figures(fit),
                text.cautions(fit));
        timelines.show(text.study(), fit.group().name(), theme);
    }

    private Optional<JFreeChart> chart() {
        return model.selected()
                .get()
                .flatMap(fit -> new CumulativeFailures(
                                fit,
                                HistoryFits.unitsPerDay(model.text().study().unit()),
                                ChartTheme.of(workspace.dark().get()),
                                model.text().locale())
                        .chart());
    }

    /** It is filled when it is first selected. */
    private static Tab tab(String id, Node... parts) {
        GradualBox page = new GradualBox(4);
        page.setPadding(new Insets(6, 0, 0, 0));
        Tab tab = Parts.tab(TEXT, id, page);
        tab.setOnSelectionChanged(event -> page.show(List.of(parts)));
        return tab;
    }

    private static Label caption(String key) {
        Label caption = Parts.sentence("caption");
        caption.setText(TEXT.get(key));
        return caption;
    }

    private static String line(RowAccount.Aside row) {
        return TEXT.get(
                row.equipment().isEmpty() ? "aside" : "aside.named",
                Integer.toString(row.row()),
                row.reason(),
                row.equipment());
    }
}
