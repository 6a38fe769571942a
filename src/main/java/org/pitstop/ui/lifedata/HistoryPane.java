package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.pitstop.io.history.EventCodes;
import org.pitstop.io.history.FailureHistory;
import org.pitstop.io.history.HistoryColumns;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.reading.GradualBox;
import org.pitstop.ui.reading.ReadingPane;

/** How the history was read: what each event code means, the as-of date, and the columns. */
final class HistoryPane extends ScrollPane {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final LifeDataViewModel model;
    private final Label explanation = Parts.sentence();
    private final GradualBox codes = new GradualBox(4);
    private final VBox events = new VBox(Parts.label(TEXT.get("events"), Styles.TEXT_BOLD), explanation, codes);
    private final DatePicker asOf;
    private final VBox ending = new VBox();
    private final ReadingPane reading;

    HistoryPane(LifeDataViewModel model) {
        this.model = model;
        Label until = Parts.sentence();
        until.setText(TEXT.get("asOf"));
        asOf = ReadingPane.day("as-of", TEXT.get("asOf"), Optional.empty(), day -> {
            if (model.study()
                    .get()
                    .filter(shown -> !shown.options().asOf().equals(day))
                    .isPresent()) {
                model.setAsOf(day);
            }
        });
        until.setLabelFor(asOf);
        ending.getChildren().addAll(until, asOf);
        for (VBox box : List.of(events, ending)) {
            box.getStyleClass().add("question");
            box.managedProperty().bind(box.visibleProperty());
        }
        reading = new ReadingPane(model::choose, new GradualBox(8, events, ending));
        setContent(reading);
        setFitToWidth(true);
        getStyleClass().add("history");
        model.study().subscribe(study -> study.ifPresent(this::show));
    }

    private void show(LifeDataViewModel.Study study) {
        FailureHistory history = study.history();
        Set<Topic> open = history.findings().open().stream().map(Doubt::topic).collect(Collectors.toSet());
        List<Role> roles = Stream.concat(Stream.of(HistoryColumns.GROUP), HistoryColumns.ALL.stream())
                .distinct()
                .toList();
        reading.show(study.sheets(), history.layout(), roles, history.findings());
        ending.setVisible(history.dated());
        ending.pseudoClassStateChanged(OPEN, open.contains(Topic.AS_OF));
        asOf.setValue(study.options().asOf().orElse(null));
        events.pseudoClassStateChanged(OPEN, open.contains(Topic.FAILED_CODE));
        explanation.setText(Stream.concat(
                        Stream.of(TEXT.get("events.open")).filter(any -> open.contains(Topic.FAILED_CODE)),
                        Stream.of(
                                        history.findings().warnings(),
                                        history.findings().outcome(),
                                        history.findings().notes())
                                .flatMap(List::stream)
                                .limit(6))
                .collect(Collectors.joining(" ")));
        events.setVisible(!history.codes().isEmpty() || !explanation.getText().isEmpty());
        List<Node> rows = new ArrayList<>();
        for (EventCodes.Code code : history.codes()) {

            String name = TEXT.get("code", code.text().isEmpty() ? TEXT.get("code.blank") : code.text(), code.rows());
            rows.add(ReadingPane.pair(
                    name,
                    code.text().isEmpty() && code.failed().isEmpty()
                            ? Parts.label(
                                    TEXT.get(history.dated() ? "code.inService" : "code.missing"), Styles.TEXT_MUTED)
                            : ReadingPane.list(
                                    "code-" + rows.size(),
                                    name,
                                    List.of(TEXT.get("code.failed"), TEXT.get("code.running")),
                                    code.failed().map(failed -> failed ? 0 : 1).orElse(-1),
                                    index -> model.setFailed(code.key(), index == 0))));
        }
        codes.show(rows);
    }
}
