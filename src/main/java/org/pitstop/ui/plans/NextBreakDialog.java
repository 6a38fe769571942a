package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Asks what was done, what failed during the mission, how old each component now is, and what is left on the shelf. */
final class NextBreakDialog {
    private static final Messages TEXT = PlansScreen.TEXT;

    private NextBreakDialog() {}

    static void show(NextBreakViewModel model) {
        Label explanation = Parts.sentence();
        explanation.setText(model.explanation());
        Label summary = Parts.sentence(Styles.TEXT_MUTED);
        summary.setId("next-summary");
        summary.textProperty().bind(model.summary());
        Label objection = Parts.sentence(Styles.DANGER);
        objection.textProperty().bind(model.objection());
        Node components = components(model);
        Node body = model.shelf().isEmpty()
                ? components
                : Parts.tabs(Parts.tab(TEXT, "components", components), Parts.tab(TEXT, "shelf", shelf(model)));
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox content = new VBox(
                8,
                Parts.label(TEXT.get("next.title"), Styles.TITLE_4),
                explanation,
                mission(model),
                body,
                summary,
                objection);
        content.getStyleClass().addAll("parts", "next-break");
        content.setPrefSize(800, 540);

        OwnedDialog dialog = new OwnedDialog(TEXT.get("next.window"), Workspace.PLANS, content);
        ButtonType save = new ButtonType(TEXT.get("next.save"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(save, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Node button = dialog.getDialogPane().lookupButton(save);
        button.setId("save-next");
        button.addEventFilter(
                ActionEvent.ACTION,
                event -> model.save()
                        .ifPresentOrElse(file -> Platform.runLater(() -> model.offer(file)), event::consume));
        dialog.show();
    }

    private static Node mission(NextBreakViewModel model) {
        TextField ran = NextBreakCell.field();
        ran.setId("mission-ran");
        ran.setAccessibleText(TEXT.get("next.ran.name"));
        ran.textProperty().bindBidirectional(model.ran());
        HBox line = new HBox(
                8, new Label(TEXT.get("next.ran")), ran, new Label(model.units().age()), new Spacer());
        if (model.start().get() != null) {
            DatePicker start = NextBreakCell.fix(new DatePicker(), 150);
            start.setAccessibleText(TEXT.get("next.start"));
            start.valueProperty().bindBidirectional(model.start());
            line.getChildren().addAll(new Label(TEXT.get("next.start")), start);
        }
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    private static Node components(NextBreakViewModel model) {
        TextField search = new TextField();
        search.setPromptText(TEXT.get("next.find"));
        search.setAccessibleText(TEXT.get("next.find"));
        HBox.setHgrow(search, Priority.ALWAYS);
        ToggleButton jobsOnly = new ToggleButton(TEXT.get("next.jobsOnly"));
        Button fromSheet = Commands.button(
                new Command(Command.Group.IMPORT, TEXT.get("next.import"), model::importJobs), Feather.UPLOAD);
        fromSheet.setId("import-jobs");
        Tips.set(fromSheet, TEXT.get("next.import.tip"));
        HBox tools = new HBox(8, Parts.either(new ToggleButton(TEXT.get("next.all")), jobsOnly), search, fromSheet);
        tools.getStyleClass().add("next-tools");
        ListView<NextBreakViewModel.Row> list = new ListView<>();
        list.setId("next-rows");
        list.setFocusTraversable(false);
        list.setFixedCellSize(34);
        list.setCellFactory(view -> new NextBreakCell(model));
        VBox.setVgrow(list, Priority.ALWAYS);
        Parts.follow(
                () -> list.getItems().setAll(model.rows(jobsOnly.isSelected(), search.getText())),
                search.textProperty(),
                jobsOnly.selectedProperty());
        HBox header = new HBox(
                10,
                Parts.label(TEXT.get("next.component"), "subject"),
                new Spacer(),
                heading(TEXT.get("next.done"), NextBreakCell.DONE_WIDTH),
                heading(Figures.header(TEXT.get("next.actual"), model.units().work()), NextBreakCell.FIELD_WIDTH),
                heading(TEXT.get("next.failed"), NextBreakCell.FAILED_WIDTH),
                heading(Figures.header(TEXT.get("next.age"), model.units().age()), NextBreakCell.FIELD_WIDTH));
        header.getStyleClass().add("next-header");
        return new VBox(6, tools, header, list);
    }

    private static Label heading(String text, double width) {
        Label label = NextBreakCell.fix(Parts.sentence("subject"), width);
        label.setText(text);
        return label;
    }

    private static Node shelf(NextBreakViewModel model) {
        GridPane grid = new GridPane(10, 6);
        for (NextBreakViewModel.Shelf one : model.shelf()) {
            TextField left = NextBreakCell.field();
            left.setAccessibleText(TEXT.get("next.leftOf", one.supply().name()));
            left.textProperty().bindBidirectional(one.left());
            grid.addRow(
                    grid.getRowCount(),
                    new Label(one.supply().name()),
                    left,
                    Parts.label(
                            TEXT.get(
                                    "next.was",
                                    Figures.of(model.units())
                                            .quantity(
                                                    Objects.requireNonNull(
                                                            one.supply().limit()),
                                                    one.supply().unit())),
                            "caption"));
        }
        Label note = Parts.sentence(Styles.TEXT_MUTED);
        note.setText(TEXT.get("next.shelf"));
        VBox content = new VBox(8, note, grid);
        content.getStyleClass().add("padded");
        ScrollPane scrolled = new ScrollPane(content);
        scrolled.setFitToWidth(true);
        return scrolled;
    }
}
