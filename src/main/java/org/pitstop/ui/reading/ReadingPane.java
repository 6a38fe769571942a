package org.pitstop.ui.reading;

import atlantafx.base.theme.Styles;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;

/** The questions about a table, and which of its columns holds what. Each is a drop-down list. */
public final class ReadingPane extends VBox {
    private static final Messages TEXT = Messages.of("reading");

    private final Consumer<UnaryOperator<Choices>> change;
    private final GradualBox questions = new GradualBox(8);
    private final GradualBox columns = new GradualBox(4);

    /** The caller's own controls go between the questions and the columns. */
    public ReadingPane(Consumer<UnaryOperator<Choices>> change, Node own) {
        this.change = change;
        getStyleClass().add("reading");
        getStylesheets().add(StyleSheets.of("reading"));

        Parts.showWhen(Bindings.isNotEmpty(questions.getChildren()), questions);
        getChildren().addAll(questions, own, Parts.label(TEXT.get("columns"), Styles.TEXT_BOLD), columns);
    }

    /** A control beside its name. */
    public static Node pair(String name, Node control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        GridPane grid = new GridPane(8, 0);
        grid.getColumnConstraints()
                .setAll(
                        new ColumnConstraints(136),
                        new ColumnConstraints(60, 60, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        grid.addRow(0, label, control);
        return grid;
    }

    /** A list that reports the index of what the user picks. Nothing is selected at -1. */
    public static ComboBox<String> list(
            String id, String name, List<String> items, int selected, Consumer<Integer> picked) {
        ComboBox<String> list = new ComboBox<>(FXCollections.observableArrayList(items));
        list.setId(id);
        list.setAccessibleText(name);
        list.setPromptText(TEXT.get("choose"));
        list.setMaxWidth(Double.MAX_VALUE);
        list.setMinWidth(0);
        if (selected >= 0) {
            list.getSelectionModel().select(selected);
        }
        // An open list reports when it closes, so that the arrow keys can pass over its items.
        Runnable report = () -> {
            int index = list.getSelectionModel().getSelectedIndex();
            if (!list.isShowing() && index >= 0 && index != selected) {
                picked.accept(index);
            }
        };
        list.setOnAction(event -> report.run());
        list.setOnHidden(event -> report.run());
        return list;
    }

    /** A date, typed with the year first, which reads one way everywhere. Anything else is no date. */
    public static DatePicker day(
            String id, String name, Optional<LocalDate> shown, Consumer<Optional<LocalDate>> picked) {
        DatePicker picker = new DatePicker(shown.orElse(null));
        picker.setId(id);
        picker.setAccessibleText(name);
        picker.setPromptText(TEXT.get("day"));
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setConverter(new IsoDates());
        picker.valueProperty().addListener((property, was, now) -> picked.accept(Optional.ofNullable(now)));
        return picker;
    }

    /** A sentence over the control that answers it. It stands out while it is open. */
    public static Node question(String sentence, boolean open, Node answer) {
        Label cause = Parts.sentence();
        cause.setText(sentence);
        VBox box = new VBox(cause, answer);
        box.getStyleClass().add("question");
        box.pseudoClassStateChanged(PseudoClass.getPseudoClass("open"), open);
        return box;
    }

    /** A choice of sheet is offered if there is more than one. */
    public void show(List<String> sheets, Layout layout, List<Role> roles, Findings findings) {
        questions.show(findings.doubts().stream()
                .filter(doubt -> doubt.topic() != Topic.AS_OF && doubt.topic() != Topic.FAILED_CODE)
                .map(doubt -> question(doubt, findings.answer(doubt)))
                .toList());
        List<Node> rows = new ArrayList<>();
        if (sheets.size() > 1 && findings.doubts().stream().noneMatch(doubt -> doubt.topic() == Topic.SHEET)) {
            rows.add(pair(
                    TEXT.get("sheet"),
                    list(
                            "sheet",
                            TEXT.get("sheet"),
                            sheets,
                            sheets.indexOf(layout.grid().sheet()),
                            index -> change.accept(
                                    choices -> choices.forAnotherTable().with(Topic.SHEET, sheets.get(index))))));
        }
        List<String> titles = Stream.concat(
                        Stream.of(TEXT.get("none")),
                        IntStream.range(0, layout.headings().size())
                                .mapToObj(c -> Grid.letter(c) + "   "
                                        + layout.headings().get(c).text()))
                .toList();
        for (Role role : roles) {
            String key = Heading.fold(role.key());
            String name = TEXT.has("role." + key) ? TEXT.get("role." + key) : capitalised(role.key());
            ComboBox<String> list = list(
                    "column-" + key,
                    name,
                    titles,
                    layout.column(role) + 1,
                    index -> change.accept(choices ->
                            choices.withColumn(role, index == 0 ? Choices.NO_COLUMN : Grid.reference(index - 1))));
            list.pseudoClassStateChanged(PseudoClass.getPseudoClass("unused"), !layout.has(role));
            rows.add(pair(name, list));
        }
        columns.show(rows);
    }

    private Node question(Doubt doubt, Optional<String> answer) {

        List<String> values = doubt.options().stream().map(Doubt.Option::value).toList();
        return question(
                capitalised(doubt.cause()),
                answer.isEmpty(),
                list(
                        "answer-" + Heading.fold(doubt.topic().flag()),
                        doubt.cause(),
                        doubt.options().stream()
                                .map(option -> capitalised(option.meaning()))
                                .toList(),
                        answer.map(values::indexOf).orElse(-1),
                        index -> change.accept(choices -> choices.with(doubt.topic(), values.get(index)))));
    }

    /** A list of bad cells, each wrapped to the list's width. */
    public static ListView<String> problems() {
        ListView<String> list = new ListView<>();
        list.setId("bad-cells");
        list.setAccessibleText(TEXT.get("problems"));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String problem, boolean empty) {
                super.updateItem(problem, empty);
                setPrefWidth(0);
                setWrapText(true);
                setStyle("-fx-cell-size: -1; -fx-padding: 5 8;");
                setText(empty || problem == null ? null : capitalised(problem));
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        return list;
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static final class IsoDates extends StringConverter<@Nullable LocalDate> {
        @Override
        public String toString(@Nullable LocalDate day) {
            return day == null ? "" : day.toString();
        }

        @Override
        public @Nullable LocalDate fromString(String text) {
            try {
                return LocalDate.parse(text.strip());
            } catch (DateTimeException e) {
                return null;
            }
        }
    }
}
