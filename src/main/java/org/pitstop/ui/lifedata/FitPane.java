package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.report.FitText;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.ProbabilityPlot;
import org.pitstop.ui.controls.ChartPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.ReadingPane;

/** The fit of each group, and the selected one's plot and meaning. Until there are fits, it says what holds them up. */
final class FitPane extends StackPane {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final int ROW_HEIGHT = 26;
    private static final int LEAST_PLOT_HEIGHT = 200;
    private static final int ROOMY_WIDTH = 640;

    private final Workspace workspace;
    private final LifeDataViewModel model;
    private final TableView<GroupFit> groups = new TableView<>();
    private final ChartPane plot = new ChartPane();
    private final Label heading = Parts.label("", Styles.TEXT_BOLD);
    private final GridPane figures = new GridPane();
    private final Label meaning = Parts.sentence();
    private final Label caution = Parts.sentence(Styles.WARNING);
    private final Label obstacle = Parts.sentence(Styles.TEXT_BOLD);
    private final ListView<String> problems = ReadingPane.problems();
    private final Button assume;
    private final Button apply;
    private final ScrollPane fitted;
    private final VBox blocked = new VBox(8, obstacle, problems);

    FitPane(Workspace workspace, LifeDataViewModel model) {
        this.workspace = workspace;
        this.model = model;
        assume = LifeDataScreen.button("assume", Feather.EDIT_2, model::toggleAssumedShape);
        apply = LifeDataScreen.button(
                "apply",
                Feather.CHECK,
                () -> ApplyDialog.show(workspace.session().document(), model));
        apply.getStyleClass().add(Styles.ACCENT);
        apply.disableProperty().unbind();
        meaning.setId("life-meaning");
        figures.getStyleClass().add("figures");
        figures.setMinWidth(USE_PREF_SIZE);
        plot.setAccessibleText(TEXT.get("plot"));
        VBox.setVgrow(plot, Priority.ALWAYS);
        Label key = Parts.sentence("caption");
        key.setText(TEXT.get("plot.key"));
        plot.setMinHeight(LEAST_PLOT_HEIGHT);
        HBox buttons = new HBox(8, assume, apply);
        buttons.setAlignment(Pos.CENTER_RIGHT);
        VBox page =
                new VBox(8, table(), pair(heading, buttons), pair(figures, new VBox(4, meaning, caution)), plot, key);
        fitted = new ScrollPane(page);
        fitted.setFitToWidth(true);
        fitted.setFitToHeight(true);
        getChildren().addAll(fitted, blocked);
        getStyleClass().add("fits");
        setMinSize(0, 0);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        model.study().subscribe(study -> study.ifPresent(this::show));
        Parts.follow(() -> model.selected().get().ifPresent(this::show), model.selected(), workspace.dark());
    }

    /** Side by side where there is room, and else one above the other. */
    private Node pair(Region first, Region second) {
        BorderPane pair = new BorderPane();
        BorderPane.setAlignment(first, Pos.CENTER_LEFT);
        widthProperty()
                .map(width -> getWidth() == 0 || getWidth() >= ROOMY_WIDTH)
                .subscribe(roomy -> {
                    pair.getChildren().clear();
                    (roomy ? pair.leftProperty() : pair.topProperty()).set(first);
                    BorderPane.setMargin(second, roomy ? new Insets(0, 0, 0, 24) : new Insets(6, 0, 0, 0));
                    pair.setCenter(second);
                });
        return pair;
    }

    private Node table() {
        groups.setId("life-groups");
        groups.setAccessibleText(TEXT.get("groups"));
        groups.getStyleClass().add(Styles.DENSE);
        groups.setFixedCellSize(ROW_HEIGHT);
        groups.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        groups.setMinHeight(USE_PREF_SIZE);
        groups.managedProperty().bind(groups.visibleProperty());
        TableColumn<GroupFit, String> name = column("group", GroupFit::name);
        name.getStyleClass().add("name");
        name.setMinWidth(90);
        column("failures", group -> Figures.of(Units.NONE).number((double) group.failures()));
        column("units", group -> Figures.of(Units.NONE).number((double) group.units()));
        column("shape", group -> figure(group, 0));
        column("scale", group -> figure(group, 1)).setMinWidth(110);
        groups.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, now) -> Optional.ofNullable(now).ifPresent(model::select));
        return groups;
    }

    private String figure(GroupFit group, int index) {
        return model.text().figures(group).stream()
                .skip(index)
                .findFirst()
                .map(FitText.Figure::value)
                .orElse(TEXT.get("noFit"));
    }

    private TableColumn<GroupFit, String> column(String key, Function<GroupFit, String> text) {
        TableColumn<GroupFit, String> column = new TableColumn<>(TEXT.get("column." + key));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        groups.getColumns().add(column);
        return column;
    }

    private void show(LifeDataViewModel.Study study) {
        List<String> bad = study.history().findings().problems();
        fitted.setVisible(!study.fits().isEmpty());
        blocked.setVisible(study.fits().isEmpty());
        obstacle.setText(bad.isEmpty() ? TEXT.get("blocked.open") : TEXT.get("blocked.bad", bad.size()));
        problems.getItems().setAll(bad);
        problems.setVisible(!bad.isEmpty());
        groups.getSelectionModel().clearSelection();
        groups.getItems().setAll(study.fits());
        groups.setVisible(study.fits().size() > 1);
        groups.setPrefHeight(32 + ROW_HEIGHT * Math.min(4.5, study.fits().size()));
    }

    private void show(GroupFit group) {
        FitText text = model.text();
        groups.getSelectionModel().select(group);
        heading.setText((group.name().isEmpty() ? "" : group.name() + ": ") + FitText.counts(group));
        figures.getChildren().clear();
        for (FitText.Figure figure : text.figures(group)) {
            figures.addRow(
                    figures.getChildren().size() / 3,
                    new Label(figure.name()),
                    Parts.label(figure.value(), Styles.TEXT_BOLD),
                    Parts.label(figure.note(), Styles.TEXT_MUTED));
        }
        figures.setManaged(!figures.getChildren().isEmpty());
        boolean mayAssume = group.estimate() instanceof Estimate.None none
                && none.yieldsToAnAssumedShape()
                && !model.isAssumed(group);
        meaning.setText(text.meaning(group) + (mayAssume ? " " + TEXT.get("assume.offer") : ""));
        caution.setText(text.caution(group).orElse(""));
        assume.setText(TEXT.get(model.isAssumed(group) ? "assume.undo" : "assume"));
        apply.setDisable(group.estimate().usable().isEmpty());
        plot.show(() -> Optional.of(new ProbabilityPlot(
                        group, text.unit(), ChartTheme.of(workspace.dark().get()), text.locale())
                .chart()));
    }
}
