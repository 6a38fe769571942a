package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Field;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.orders.OrderMeaning;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Choices;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.reading.GradualBox;
import org.pitstop.ui.reading.ReadingPane;
import org.pitstop.ui.reading.TableSource;

/** How an export of work orders is read: its register, what each type of order means, the period, and the columns. */
final class OrdersPane extends ScrollPane {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final List<Assumptions.Word> EFFECTS = Assumptions.Word.of(Field.AGE_FACTOR);
    private final OrdersViewModel model;
    private final GradualBox own = new GradualBox(8);
    private final ReadingPane export;
    private final ReadingPane register;

    OrdersPane(OrdersViewModel model) {
        this.model = model;
        export = new ReadingPane(model::choose, own);
        register = new ReadingPane(model::chooseForRegister, Parts.label(TEXT.get("register.heading"), Styles.TITLE_4));
        register.managedProperty().bind(register.visibleProperty());
        setContent(new VBox(export, register));
        setFitToWidth(true);
        getStyleClass().add("history");
        model.study().subscribe(study -> study.ifPresent(this::show));
    }

    private void show(OrderStudy study) {
        WorkOrderHistory history = study.history();
        export.show(study.sheets(), history.layout(), OrderColumns.OF_ORDERS, history.findings());
        register.setVisible(history.register().isPresent());
        history.register()
                .ifPresent(list -> register.show(
                        study.registerSheets(), list.layout(), OrderColumns.OF_REGISTER, list.findings()));
        List<Node> parts =
                new ArrayList<>(List.of(registerChoice(study), Parts.label(TEXT.get("types"), Styles.TEXT_BOLD)));
        for (int i = 0; i < history.types().size(); i++) {
            parts.add(type(history.types().get(i), i));
        }
        if (history.unexplained().size() > 1) {
            parts.add(LifeDataScreen.button("ignore", Feather.EYE_OFF, model::ignoreUnexplained));
        }
        parts.addAll(period(study));
        if (history.equipment().stream().anyMatch(unit -> !unit.history().newAtStart())
                || study.request().options().assumeNew()) {
            CheckBox assumeNew = new CheckBox(TEXT.get("assumeNew"));
            assumeNew.setId("assume-new");
            assumeNew.setWrapText(true);
            assumeNew.setMinHeight(USE_PREF_SIZE);
            assumeNew.setSelected(study.request().options().assumeNew());
            assumeNew.setOnAction(
                    event -> model.revise(old -> old.withPeriod(old.from(), old.asOf(), assumeNew.isSelected())));
            parts.add(assumeNew);
        }
        own.show(parts);
    }

    private Node registerChoice(OrderStudy study) {
        Optional<TableSource> source = study.request().register();
        HBox buttons = new HBox(8, LifeDataScreen.button("register", Feather.FOLDER, model::pickRegister));
        source.ifPresent(any -> buttons.getChildren()
                .add(LifeDataScreen.button("unregister", Feather.X, () -> model.setRegister(Optional.empty()))));
        return ReadingPane.question(
                source.map(table -> TEXT.get("register.is", table.name())).orElse(TEXT.get("register.none")),
                false,
                buttons);
    }

    private Node type(WorkOrderHistory.OrderType type, int number) {
        String name = TEXT.get(
                "type", type.code().isEmpty() ? TEXT.get("code.blank") : type.code(), type.rows(), type.example());
        List<OrderMeaning.Kind> kinds = List.of(OrderMeaning.Kind.values());
        ComboBox<String> kind = ReadingPane.list(
                "type-" + number,
                name,
                kinds.stream().map(each -> TEXT.get("type." + each)).toList(),
                type.meaning().map(meaning -> kinds.indexOf(meaning.kind())).orElse(-1),
                index -> model.explain(type.code(), OrderProposals.usual(kinds.get(index))));
        kind.setMinWidth(104);
        kind.setPrefWidth(104);
        HBox lists = new HBox(6, kind);
        type.meaning()
                .filter(meaning -> meaning.kind() != OrderMeaning.Kind.IGNORE)
                .ifPresent(meaning -> lists.getChildren().add(effect(type.code(), meaning, number)));
        return ReadingPane.question(name, type.meaning().isEmpty(), lists);
    }

    private Node effect(String code, OrderMeaning meaning, int number) {
        List<OptionalDouble> factors = Stream.concat(
                        Stream.of(OptionalDouble.empty()),
                        EFFECTS.stream()
                                .map(word -> OptionalDouble.of(word.value().asDouble())))
                .toList();
        List<String> names = Stream.concat(
                        Stream.of(TEXT.get("effect.fit")),
                        EFFECTS.stream()
                                .map(word -> TEXT.get(
                                        "effect", word.text(), word.value().asDouble())))
                .toList();
        ComboBox<String> list = ReadingPane.list(
                "effect-" + number,
                TEXT.get("effect.name", code),
                names,
                factors.indexOf(meaning.ageFactor()),
                index -> model.explain(code, new OrderMeaning(meaning.kind(), factors.get(index))));
        list.setPrefWidth(0);
        HBox.setHgrow(list, Priority.ALWAYS);
        return list;
    }

    private List<Node> period(OrderStudy study) {
        List<String> headings = study.headings();
        Node group = ReadingPane.list(
                "order-group",
                TEXT.get("group"),
                Stream.concat(Stream.of(TEXT.get("group.none")), headings.stream())
                        .toList(),
                study.groupHeading().map(headings::indexOf).orElse(-1) + 1,
                index -> model.choose(choices -> choices.withColumn(
                        OrderColumns.GROUP, index == 0 ? Choices.NO_COLUMN : headings.get(index - 1))));
        Node from = ReadingPane.day(
                "records-from",
                TEXT.get("from"),
                Optional.of(study.history().from()),
                day -> model.revise(old -> old.withPeriod(day, old.asOf(), old.assumeNew())));
        Node until = ReadingPane.day(
                "records-until",
                TEXT.get("until"),
                Optional.of(study.history().asOf()),
                day -> model.revise(old -> old.withPeriod(old.from(), day, old.assumeNew())));
        return List.of(
                ReadingPane.pair(TEXT.get("group"), group),
                ReadingPane.pair(TEXT.get("from"), from),
                ReadingPane.pair(TEXT.get("until"), until));
    }
}
