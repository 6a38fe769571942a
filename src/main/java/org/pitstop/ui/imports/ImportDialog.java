package org.pitstop.ui.imports;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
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
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.reading.GradualBox;
import org.pitstop.ui.reading.PreviewDialog;
import org.pitstop.ui.reading.ReadingPane;

/** The mapping of columns on the left, and on the right what will change, or else what is wrong. */
final class ImportDialog {
    private static final Messages TEXT = ImportViewModel.TEXT;

    private final ImportViewModel model;
    private final CheckBox updateOnly = new CheckBox(TEXT.get("updateOnly"));
    private final CheckBox retire = new CheckBox(TEXT.get("retire"));
    private final CheckBox unfinished = new CheckBox(TEXT.get("unfinished"));
    private final GradualBox own = new GradualBox(6);
    private final ReadingPane reading;
    private final PreviewDialog dialog;

    ImportDialog(ImportViewModel model) {
        this.model = model;
        reading = new ReadingPane(model::choose, own);
        retire.setId("retire");
        retire.setOnAction(event -> model.retire(retire.isSelected()));
        for (CheckBox box : List.of(updateOnly, unfinished)) {
            box.setWrapText(true);
            box.setMinHeight(Region.USE_PREF_SIZE);
            box.setOnAction(event -> model.allow(updateOnly.isSelected(), unfinished.isSelected()));
        }
        updateOnly.setId("update-only");
        unfinished.setId("keep-unfinished");
        dialog = new PreviewDialog(
                TEXT.get("title"),
                TEXT.get("title"),
                "apply-import",
                reading,
                List.of(retire, updateOnly, unfinished),
                () -> {
                    model.apply();
                    // It closes when the preview ends.
                    return false;
                });
    }

    void show() {
        Subscription updates = model.busy()
                .subscribe(busy -> dialog.allowApply(model.canApply()))
                .and(model.preview().subscribe(preview -> {
                    preview.ifPresentOrElse(this::fill, dialog::close);
                    dialog.allowApply(model.canApply());
                }));
        GradualBox.whenAllAreFull(() -> dialog.open(() -> {
            updates.unsubscribe();
            model.cancel();
        }));
    }

    private void fill(ImportViewModel.Preview shown) {
        Findings findings = shown.result().findings();
        List<String> bad = findings.problems();
        dialog.setHeading(TEXT.get(
                shown.fresh()
                        ? "heading.fresh"
                        : shown.whole()
                                ? "heading.whole"
                                : shown.updatesComponents() ? "heading.components" : "heading.work",
                shown.source().name()));
        reading.show(shown.sheets(), shown.result().layout(), roles(shown), findings);
        own.show(ownWords(shown));
        dialog.setSummary(
                !bad.isEmpty()
                        ? TEXT.get("summary.bad", bad.size())
                        : findings.isClean() ? ImportViewModel.summary(shown) : TEXT.get("summary.open"),
                !findings.isClean());
        String unread = shown.result().layout().unread();
        dialog.setOutcome(
                findings.isClean() ? shown.differences() : List.of(),
                bad,
                findings.warnings().stream().limit(4).toList(),
                Stream.of(
                                findings.outcome().stream(),
                                findings.notes().stream().limit(6),
                                Stream.of(unread)
                                        .filter(any -> !any.isEmpty())
                                        .map(titles -> TEXT.get("passedOver", titles)))
                        .flatMap(sentences -> sentences)
                        .toList());
        retire.setSelected(shown.options().retire());
        updateOnly.setSelected(shown.options().updateOnly());
        unfinished.setSelected(shown.options().keepUnfinished());
        for (CheckBox box : List.of(retire, updateOnly)) {
            box.setVisible(shown.updatesComponents());
            box.setManaged(shown.updatesComponents());
        }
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
    private List<Node> ownWords(ImportViewModel.Preview shown) {
        List<Node> parts = new ArrayList<>();
        Layout layout = shown.result().layout();
        List<String> states = List.of(ActionRow.WORKING, ActionRow.FAILED);
        shown.result().findings().ownWords().forEach((word, rows) -> {
            String question = TEXT.get("state", word, rows);
            int said =
                    shown.options().choices().meaning(word).map(states::indexOf).orElse(-1);
            parts.add(ReadingPane.question(
                    question,
                    said < 0,
                    ReadingPane.list(
                            "state-" + parts.size(),
                            question,
                            states.stream()
                                    .map(state -> TEXT.get("state." + state))
                                    .toList(),
                            said,
                            index -> model.choose(choices -> choices.withMeaning(word, states.get(index))))));
        });
        if (Stream.of(Columns.INSTALLED, Columns.OVERHAULED).anyMatch(layout::has)) {
            parts.add(ReadingPane.question(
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
                                    Topic.AS_OF, day.map(LocalDate::toString).orElse(""))))));
        }
        Set<Integer> columns = new TreeSet<>(shown.keptColumns());
        columns.addAll(OwnColumns.candidates(layout));
        if (!shown.whole() && layout.roles().equals(Columns.OF_COMPONENTS) && !columns.isEmpty()) {
            parts.add(Parts.label(TEXT.get("keep"), Styles.TEXT_BOLD));
            for (int column : columns) {
                CheckBox box = new CheckBox(layout.headings().get(column).text());
                box.setId("keep-" + Grid.letter(column));
                box.setMnemonicParsing(false);
                box.setSelected(shown.keptColumns().contains(column));
                box.setOnAction(event -> model.keep(column, box.isSelected()));
                parts.add(box);
            }
        }
        return parts;
    }
}
