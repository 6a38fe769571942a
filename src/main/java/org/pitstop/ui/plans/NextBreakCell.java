package org.pitstop.ui.plans;

import atlantafx.base.controls.Spacer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.plans.NextBreakViewModel.Row;

/** One component at the close of a break. Its fields are bound to the row that it shows, so nothing typed is lost when the list scrolls. */
final class NextBreakCell extends ListCell<Row> {
    static final double DONE_WIDTH = 210;
    static final double FIELD_WIDTH = 96;
    static final double FAILED_WIDTH = 50;

    private static final Messages TEXT = PlansScreen.TEXT;

    private final NextBreakViewModel model;
    private final Label address = new Label();
    private final ComboBox<Integer> done = new ComboBox<>();
    private final TextField actual = field();
    private final CheckBox failed = new CheckBox();
    private final TextField age = field();
    private final HBox line = new HBox(10, address, new Spacer(), done, actual, failed, age);
    private final List<Runnable> unbinding = new ArrayList<>();

    NextBreakCell(NextBreakViewModel model) {
        this.model = model;
        setPrefWidth(0);
        line.setAlignment(Pos.CENTER_LEFT);
        // The end of an address is the component's own name.
        address.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        fix(done, DONE_WIDTH);
        fix(failed, FAILED_WIDTH);
        // Tab can reach only the rows that have cells, so the list scrolls ahead of it.
        Stream.of(done, actual, failed, age)
                .forEach(control -> control.focusedProperty().addListener((property, was, focused) -> {
                    if (focused && getListView().lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                        flow.scrollTo(Math.max(0, getIndex() - 1));
                        flow.scrollTo(Math.min(getListView().getItems().size() - 1, getIndex() + 1));
                    }
                }));
    }

    static <T extends Region> T fix(T control, double width) {
        control.setPrefWidth(width);
        control.setMinWidth(USE_PREF_SIZE);
        return control;
    }

    static TextField field() {
        TextField field = fix(new TextField(), FIELD_WIDTH);
        field.setAlignment(Pos.CENTER_RIGHT);
        return field;
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        boolean same = row != null && row.equals(getItem());
        super.updateItem(row, empty);
        if (same) {
            return;
        }
        unbinding.forEach(Runnable::run);
        unbinding.clear();
        setGraphic(empty ? null : line);
        if (row != null) {
            address.setText(row.address());
            Tips.set(address, row.address());
            done.setValue(null);
            done.getItems().setAll(model.choices(row));
            done.setConverter(
                    Parts.named(action -> done.getItems().contains(action) ? model.describe(row, action) : ""));
            bind(done, "done", done.valueProperty(), row.done(), TEXT.get("next.doneTo", row.address()));
            bind(actual, "actual", actual.textProperty(), row.actual(), TEXT.get("next.actualOf", row.address()));
            bind(failed, "failed", failed.selectedProperty(), row.failed(), TEXT.get("next.failedOf", row.address()));
            bind(age, "age", age.textProperty(), row.age(), TEXT.get("next.ageOf", row.address()));
            failed.disableProperty().bind(row.runs().not());
            actual.visibleProperty().bind(row.done().isNotEqualTo(Plan.NOTHING));
        }
    }

    private <T> void bind(Node control, String id, Property<T> shown, Property<T> held, String name) {
        control.setId(id + "-" + getItem().component());
        control.setAccessibleText(name);
        shown.bindBidirectional(held);
        unbinding.add(() -> shown.unbindBidirectional(held));
    }
}
