package org.pitstop.ui.imports;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Field;
import org.pitstop.document.RowKind;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.OwnColumns;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.reading.ChangesTable;
import org.pitstop.ui.reading.ReadingPane;

/** The mapping of columns on the left, and on the right what will change, or else what is wrong. */
final class ImportDialog {
    private static final Messages TEXT = ImportViewModel.TEXT;

    private final ImportViewModel model;
    private final Label heading = Parts.label("", Styles.TITLE_4);
    private final Label summary = Parts.sentence(Styles.TEXT_BOLD);
    private final Label notes = Parts.sentence(Styles.TEXT_MUTED);
    private final CheckBox updateOnly = new CheckBox(TEXT.get("updateOnly"));
    private final CheckBox retire = new CheckBox(TEXT.get("retire"));
    private final Label warnings = Parts.sentence(Styles.WARNING);
    private final VBox own = new VBox(6);
    private final CheckBox unfinished = new CheckBox(TEXT.get("unfinished"));
    private final ChangesTable changes = new ChangesTable();
    private final ListView<String> problems = ReadingPane.problems();
    private final ReadingPane reading;

    ImportDialog(ImportViewModel model) {
        this.model = model;
        reading = new ReadingPane(model::choose, own);
        retire.setId("retire");
        retire.setOnAction(event -> model.retire(retire.isSelected()));
        warnings.setId("import-warnings");
        for (CheckBox box : List.of(updateOnly, unfinished)) {
            box.setWrapText(true);
            box.setMinHeight(Region.USE_PREF_SIZE);
            box.setOnAction(event -> model.allow(updateOnly.isSelected(), unfinished.isSelected()));
        }
        updateOnly.setId("update-only");
        unfinished.setId("keep-unfinished");
    }

    void show() {
        ScrollPane left = new ScrollPane(reading);
        left.setFitToWidth(true);
        left.setMinWidth(330);
        left.setPrefWidth(330);
        VBox right = new VBox(8, summary, warnings, changes, problems, notes, retire, updateOnly, unfinished);
        HBox.setHgrow(right, Priority.ALWAYS);
        right.setPrefWidth(0);
        HBox body = new HBox(14, left, right);
        body.setPrefHeight(0);
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox content = new VBox(10, heading, body);
        content.getStyleClass().add("import");
        content.setPrefSize(1020, 520);

        OwnedDialog dialog = new OwnedDialog(TEXT.get("title"), "imports", content);
        ButtonType apply = new ButtonType(TEXT.get("title"), ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane()
                .getButtonTypes()
                .setAll(apply, new ButtonType(TEXT.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        Node button = dialog.getDialogPane().lookupButton(apply);
        button.setId("apply-import");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            model.apply();
        });
        Subscription updates = model.busy()
                .subscribe(busy -> button.setDisable(!model.canApply()))
                .and(model.preview().subscribe(preview -> {
                    preview.ifPresentOrElse(
                            shown -> ReadingPane.keepingFocus(reading, () -> fill(shown)), dialog::close);
                    button.setDisable(!model.canApply());
                }));
        dialog.setOnHidden(event -> {
            updates.unsubscribe();
            model.cancel();
        });
        dialog.show();
    }

    private void fill(ImportViewModel.Preview shown) {
        Findings findings = shown.result().findings();
        List<String> bad = findings.problems();
        heading.setText(TEXT.get(
                shown.fresh()
                        ? "heading.fresh"
                        : shown.whole()
                                ? "heading.whole"
                                : shown.updatesComponents() ? "heading.components" : "heading.work",
                shown.source().name()));
        reading.show(shown.sheets(), shown.result().layout(), roles(shown), findings);
        showOwnWords(shown);
        warnings.setText(String.join(" ", findings.warnings().stream().limit(4).toList()));
        retire.setSelected(shown.options().retire());
        present(retire, shown.updatesComponents());
        summary.setText(
                !bad.isEmpty()
                        ? TEXT.get("summary.bad", bad.size())
                        : findings.isClean() ? ImportViewModel.summary(shown) : TEXT.get("summary.open"));
        summary.pseudoClassStateChanged(PseudoClass.getPseudoClass("blocked"), !findings.isClean());
        changes.getItems().setAll(findings.isClean() ? shown.differences() : List.of());
        problems.getItems().setAll(bad);
        String unread = shown.result().layout().unread();
        notes.setText(Stream.of(
                        findings.outcome().stream(),
                        findings.notes().stream().limit(6),
                        Stream.of(unread).filter(any -> !any.isEmpty()).map(titles -> TEXT.get("passedOver", titles)))
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" ")));
        updateOnly.setSelected(shown.options().updateOnly());
        unfinished.setSelected(shown.options().keepUnfinished());
        present(changes, bad.isEmpty());
        present(problems, !bad.isEmpty());
        present(updateOnly, shown.updatesComponents());
    }

    /** A column of an optional feature is offered only where the table has it, or the document uses the feature. */
    private static List<Role> roles(ImportViewModel.Preview shown) {
        Layout layout = shown.result().layout();
        ShownExtras used = ShownExtras.of(shown.base());
        Set<Role> unused = Stream.of(RowKind.values())
                .flatMap(kind -> Field.of(kind).stream()
                        .filter(field -> field == Field.ASSUMED || (!used.has(field) && field != Field.MTBF))
                        .map(field -> Columns.of(field, kind)))
                .collect(Collectors.toSet());
        return layout.roles().stream()
                .filter(role ->
                        !unused.contains(role) || !layout.candidates(role).isEmpty() || layout.has(role))
                .toList();
    }

    /** What each unknown state means, and which of the site's own columns to keep. */
    private void showOwnWords(ImportViewModel.Preview shown) {
        own.getChildren().clear();
        Layout layout = shown.result().layout();
        List<String> states = List.of(ActionRow.WORKING, ActionRow.FAILED);
        shown.result().findings().ownWords().forEach((word, rows) -> {
            String question = TEXT.get("state", word, rows);
            int said =
                    shown.options().choices().meaning(word).map(states::indexOf).orElse(-1);
            own.getChildren()
                    .add(ReadingPane.question(
                            question,
                            said < 0,
                            ReadingPane.list(
                                    "state-" + own.getChildren().size(),
                                    question,
                                    states.stream()
                                            .map(state -> TEXT.get("state." + state))
                                            .toList(),
                                    said,
                                    index -> model.choose(choices -> choices.withMeaning(word, states.get(index))))));
        });
        if (Stream.of(Columns.INSTALLED, Columns.OVERHAULED).anyMatch(layout::has)) {
            own.getChildren()
                    .add(ReadingPane.question(
                            TEXT.get("asOf"),
                            false,
                            ReadingPane.day(
                                    "as-of",
                                    TEXT.get("asOf"),
                                    shown.result()
                                            .findings()
                                            .choices()
                                            .answer(Topic.AS_OF)
                                            .map(LocalDate::parse),
                                    day -> model.choose(choices -> choices.with(
                                            Topic.AS_OF,
                                            day.map(LocalDate::toString).orElse(""))))));
        }
        Set<Integer> columns = new TreeSet<>(shown.keptColumns());
        columns.addAll(OwnColumns.candidates(layout));
        if (!shown.whole() && layout.roles().equals(Columns.OF_COMPONENTS) && !columns.isEmpty()) {
            own.getChildren().add(Parts.label(TEXT.get("keep"), Styles.TEXT_BOLD));
            for (int column : columns) {
                CheckBox box = new CheckBox(layout.headings().get(column).text());
                box.setId("keep-" + Grid.letter(column));
                box.setMnemonicParsing(false);
                box.setSelected(shown.keptColumns().contains(column));
                box.setOnAction(event -> model.keep(column, box.isSelected()));
                own.getChildren().add(box);
            }
        }
    }

    private static void present(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
