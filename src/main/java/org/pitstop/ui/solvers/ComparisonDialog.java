package org.pitstop.ui.solvers;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.fx.ChartCanvas;
import org.pitstop.analysis.Measure;
import org.pitstop.analysis.SolverComparison;
import org.pitstop.report.ComparisonText;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.ComparisonChart;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.core.Messages;

/** "Compare solvers": their fronts overlaid, and the mean and standard deviation of each measure. */
final class ComparisonDialog extends VBox {
    private static final Messages TEXT = SolverCommands.TEXT;

    private final ComparisonViewModel model;
    private final ChartTheme theme;
    private final StackPane chart = new StackPane();
    private final GridPane table = new GridPane();
    private final Label basis = new Label();

    private ComparisonDialog(ComparisonViewModel model, ChartTheme theme) {
        super(10);
        this.model = model;
        this.theme = theme;
        setPrefSize(1040, 560);
        Label hint = new Label(TEXT.get("compare.hint", model.timeLimit()));
        hint.getStyleClass().add(Styles.TEXT_MUTED);
        chart.getChildren().add(hint);
        chart.setMinSize(0, 0);
        chart.setPrefHeight(200);
        setVgrow(chart, Priority.ALWAYS);
        table.setId("comparison");
        basis.setWrapText(true);
        basis.setMinHeight(USE_PREF_SIZE);
        basis.getStyleClass().add("caption");
        Label objection = new Label();
        objection.getStyleClass().add(Styles.DANGER);
        objection.textProperty().bind(model.objection());
        objection.managedProperty().bind(model.objection().isNotEmpty());
        getChildren().addAll(controls(), objection, chart, table, basis);
        model.result().subscribe(result -> result.ifPresent(this::present));
    }

    static void show(ComparisonViewModel model, ChartTheme theme) {
        OwnedDialog dialog = new OwnedDialog(TEXT.get("compare.title"), "solvers", new ComparisonDialog(model, theme));
        dialog.getDialogPane()
                .getButtonTypes()
                .add(new ButtonType(TEXT.get("close"), ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.setOnHidden(event -> model.stop());
        dialog.show();
        // Else Close has the focus, and takes the Enter that is meant for Run.
        dialog.getDialogPane().lookup("#run-comparison").requestFocus();
    }

    private Node controls() {
        HBox solvers = new HBox(12);
        solvers.getStyleClass().add("ticks");
        model.ticked().forEach((name, ticked) -> {
            CheckBox box = new CheckBox(solverName(name));
            box.selectedProperty().bindBidirectional(ticked);
            solvers.getChildren().add(box);
        });
        TextField runs = field("runs", 56);
        runs.setText(Integer.toString(SolverComparison.DEFAULT_RUNS));
        TextField percent = field("referenceChance", 130);
        TextField cost = field("referenceCost", 112);
        Stream.of(percent, cost).forEach(field -> field.setPromptText(TEXT.get("compare.nadir")));
        Button run = new Button();
        run.setId("run-comparison");
        run.setDefaultButton(true);
        run.setMinWidth(96);
        run.textProperty().bind(model.running().map(running -> TEXT.get(running ? "compare.stop" : "compare.run")));
        run.setOnAction(event -> {
            if (model.running().get()) {
                model.stop();
            } else {
                model.start(runs.getText(), percent.getText(), cost.getText());
            }
        });
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(model.progress());
        progress.visibleProperty().bind(model.running());
        progress.setMaxWidth(Double.MAX_VALUE);
        HBox line = new HBox(12, captioned(TEXT.get("compare.solvers"), solvers), new Spacer());
        Stream.of(runs, percent, cost)
                .forEach(field -> line.getChildren().add(captioned(field.getAccessibleText(), field)));
        line.getChildren().add(run);
        line.setAlignment(Pos.BOTTOM_LEFT);
        return new VBox(6, line, progress);
    }

    private static TextField field(String key, double width) {
        TextField field = new TextField();
        field.setId(key);
        field.setPrefWidth(width);
        field.setAccessibleText(TEXT.get("compare." + key));
        return field;
    }

    private static Node captioned(String caption, Node control) {
        return new VBox(2, cell(caption, "caption"), control);
    }

    private void present(SolverComparison comparison) {
        ChartCanvas canvas = new ChartCanvas(
                comparison.best().isEmpty()
                        ? null
                        : ComparisonChart.of(comparison, ComparisonDialog::solverName, model.figures(), theme));
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        canvas.widthProperty().bind(chart.widthProperty());
        canvas.heightProperty().bind(chart.heightProperty());
        chart.getChildren().stream()
                .filter(ChartCanvas.class::isInstance)
                .forEach(old -> ((ChartCanvas) old).setChart(null));
        chart.getChildren().setAll(canvas);

        ComparisonText text = new ComparisonText(comparison, model.figures());
        table.getChildren().clear();
        table.addRow(0, cell(TEXT.get("compare.solver"), "head", "first"), cell(TEXT.get("compare.runs"), "head"));
        Arrays.stream(Measure.values())
                .forEach(measure -> table.addRow(0, cell(ComparisonText.title(measure), "head")));
        StringBuilder notes =
                new StringBuilder(comparison.best().isEmpty() ? TEXT.get("compare.nothing") : text.basis());
        for (SolverComparison.Entry entry : comparison.entries()) {
            int row = table.getRowCount();
            table.addRow(
                    row,
                    cell(solverName(entry.solver()), "first"),
                    cell(Integer.toString(entry.runs().size())));
            Arrays.stream(Measure.values()).forEach(measure -> table.addRow(row, cell(text.figure(entry, measure))));
            entry.reason()
                    .ifPresent(reason -> notes.append('\n')
                            .append(solverName(entry.solver()))
                            .append(": ")
                            .append(reason));
        }
        basis.setText(notes.toString());
    }

    private static Label cell(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        label.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(label, Priority.ALWAYS);
        return label;
    }

    private static String solverName(String name) {
        return Messages.of("shell").get("solver." + name);
    }
}
