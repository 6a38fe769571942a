package org.pitstop.ui.plans;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.analysis.Shift;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.plans.FrontViewModel.Rule;

/** Changes one component's action or person by hand, or sets its rule and solves again. */
final class JobEditor extends StackPane {
    private static final Messages TEXT = PlansScreen.TEXT;

    private final PlansViewModel plans;
    private final ComboBox<Integer> action = new ComboBox<>();
    private final ComboBox<Person> person = new ComboBox<>();
    private final MenuButton rules = new MenuButton("", new FontIcon(Feather.LOCK));
    private final Map<Rule, CheckMenuItem> ruleItems = new EnumMap<>(Rule.class);
    private final HBox fields = new HBox(6, action, person, rules);
    private Optional<Plan> plan = Optional.empty();
    private Map<Person, WorkTime> loads = Map.of();
    private int component = -1;
    private boolean filling;

    JobEditor(PlansViewModel plans) {
        this.plans = plans;
        getStyleClass().add("job-editor");
        setMinHeight(USE_PREF_SIZE);
        choice(
                action,
                "job-action",
                this::actionName,
                index -> plans.adjusting().changeAction(component, index));
        choice(person, "job-person", this::personName, who -> plans.adjusting().changePerson(component, who));
        rules.setId("job-rule");
        rules.setText(TEXT.get("rule"));
        rules.setMinWidth(USE_PREF_SIZE);
        rules.setPopupSide(Side.TOP);
        Tips.set(rules, TEXT.get("rule.tip"));
        fields.disableProperty().bind(plans.current().not());
        // A change that does not fit leaves the plan as it was, and the lists must show that.
        plans.adjusting().busy().subscribe((was, busy) -> {
            if (!busy) {
                edit(component);
            }
        });
        for (Rule rule : Rule.values()) {
            CheckMenuItem item = new CheckMenuItem(TEXT.get("rule." + rule.name()));
            item.setId("rule-" + rule.name());
            item.setOnAction(event -> plans.fronts().setRule(component, rule));
            rules.getItems().add(item);
            ruleItems.put(rule, item);
        }
        Label hint = Parts.label(TEXT.get("jobs.hint"), "caption");
        hint.visibleProperty().bind(fields.visibleProperty().not());
        getChildren().addAll(hint, fields);
    }

    /** Shows a component of the selected plan, or the hint for -1. */
    void edit(int edited) {
        component = edited;
        plan = plans.selection().get().filter(shown -> edited >= 0).map(Selection::plan);
        fields.setVisible(plan.isPresent());
        filling = true;
        plan.ifPresent(this::fill);
        filling = false;
    }

    private void fill(Plan shown) {
        Instance instance = shown.instance();
        Job job = shown.job(component);
        AdjustmentViewModel.Choices choices = AdjustmentViewModel.choices(shown, component);
        loads = choices.loads();
        offer(action, choices.actions(), shown.actionIndex(component));
        offer(person, choices.people(), job == null ? null : job.person());
        person.setDisable(choices.people().isEmpty());
        ruleItems.forEach((rule, item) -> {
            item.setSelected(rule == Rule.of(instance.components().get(component)));
            item.setDisable(item.isSelected()
                    || (rule == Rule.MUST_DO && choices.actions().size() == 1));
        });
    }

    /** Cells are made afresh, because the same item reads differently for another component or plan. */
    private static <T> void offer(ComboBox<T> box, List<T> items, @Nullable T value) {
        if (!box.getItems().equals(items)) {
            box.getItems().setAll(items);
        }
        box.setValue(value);
        box.setButtonCell(box.getCellFactory().call(null));
    }

    private <T> void choice(ComboBox<T> box, String id, BiFunction<T, Boolean, String> name, Consumer<T> change) {
        box.setId(id);
        box.setAccessibleText(TEXT.get(id));
        box.setPrefWidth(100);
        box.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(box, Priority.ALWAYS);
        Runnable renew = () -> box.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? null : name.apply(item, list != null));
            }
        });
        renew.run();
        box.setOnShowing(event -> renew.run());
        box.valueProperty().addListener((property, was, now) -> {
            if (!filling && now != null) {
                // Later, because the change refills this very box.
                Platform.runLater(() -> {
                    change.accept(now);
                    if (!plans.adjusting().busy().get()) {
                        edit(component);
                    }
                });
            }
        });
    }

    private String actionName(int index, boolean inList) {
        return plan.map(shown -> shown.instance().actionsOf(component))
                .filter(actions -> index != Plan.NOTHING && index < actions.size())
                .map(actions -> actions.get(index).name())
                .orElse(TEXT.get("job.none"));
    }

    private String personName(Person who, boolean inList) {
        WorkTime load = loads.get(who);
        if (!inList || plan.isEmpty()) {
            return who.label();
        }
        Figures figures = plans.figures().get();
        return load == null
                ? TEXT.get("jobs.notHired", who.label())
                : TEXT.get(
                        "jobs.person",
                        who.label(),
                        figures.duration(load),
                        figures.duration(Shift.limitOf(plan.get().instance(), who)));
    }
}
