package org.pitstop.ui.whatif;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pitstop.document.Cell;
import org.pitstop.io.NumberText;
import org.pitstop.model.Change;
import org.pitstop.model.Change.Operation;
import org.pitstop.model.Change.Quantity;
import org.pitstop.model.Instance;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;
import org.pitstop.report.Figures;
import org.pitstop.report.ScenarioText;
import org.pitstop.ui.core.Messages;

/** A scenario while it is being written, and what is wrong with it so far. */
final class ScenarioFormViewModel {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    /** One change, with its value as typed. */
    final class Line {
        final ObjectProperty<Quantity> quantity;
        final ObjectProperty<Operation> operation;
        final StringProperty value;
        final ObjectProperty<List<Target>> only;

        private Line(Change change) {
            quantity = new SimpleObjectProperty<>(change.quantity());
            operation = new SimpleObjectProperty<>(change.operation());
            value = new SimpleStringProperty(
                    change.operation().takesValue() ? NumberText.ofUser().format(Cell.of(change.value())) : "");
            only = new SimpleObjectProperty<>(change.only());
            quantity.subscribe((was, now) -> {
                if (!now.operations().get(0).equals(was.operations().get(0))
                        || !now.operations().contains(operation.get())) {
                    operation.set(now.operations().get(0));
                    value.set(operation.get() == Operation.ADD ? "1" : "");
                }
                only.set(only.get().stream()
                        .filter(target -> now.targets().contains(target.kind()))
                        .toList());
            });
            Stream.<ObservableValue<?>>of(quantity, operation, value, only)
                    .forEach(part -> part.subscribe((was, now) -> check()));
        }

        /** The rows that it can be limited to and whose name holds the text, after any of its own that are gone. */
        List<Target> choices(String search) {
            String wanted = search.strip().toLowerCase(Locale.ROOT);
            return Stream.concat(only.get().stream().filter(target -> !rows.contains(target)), rows.stream())
                    .filter(target -> quantity.get().targets().contains(target.kind())
                            || only.get().contains(target))
                    .filter(target -> target.label().toLowerCase(Locale.ROOT).contains(wanted))
                    .toList();
        }

        void tick(List<Target> targets, boolean on) {
            Set<Target> ticked = new LinkedHashSet<>(only.get());
            if (on) {
                ticked.addAll(targets);
            } else {
                targets.forEach(ticked::remove);
            }
            only.set(List.copyOf(ticked));
        }

        private Optional<Change> change() {
            Optional<Double> number = !operation.get().takesValue()
                    ? Optional.of(0.0)
                    : quantity.get() == Quantity.BREAK_LENGTH
                                    && operation.get() != Operation.MULTIPLY
                                    && NumberText.isHours(instance.units().work())
                            ? Optional.of(NumberText.ofUser().hours(value.get()).asDouble())
                                    .filter(Double::isFinite)
                            : NumberText.ofUser().decimal(value.get()).map(BigDecimal::doubleValue);
            return number.map(typed -> new Change(quantity.get(), operation.get(), typed, only.get()));
        }
    }

    private final Instance instance;
    private final Set<Target> rows;
    private final Set<String> taken;
    private final Consumer<Scenario> saver;
    private final StringProperty name;
    private final ObservableList<Line> lines = FXCollections.observableArrayList();
    private final ReadOnlyStringWrapper description = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper objection = new ReadOnlyStringWrapper("");

    /** @param taken the names of the other scenarios */
    ScenarioFormViewModel(Instance instance, Scenario start, Set<String> taken, Consumer<Scenario> saver) {
        this.instance = instance;
        this.taken = taken;
        this.saver = saver;
        rows = Target.allOf(instance);
        name = new SimpleStringProperty(start.name());
        start.changes().forEach(change -> lines.add(new Line(change)));
        name.subscribe((was, now) -> check());
        lines.subscribe(this::check);
        check();
    }

    /** Left blank, the scenario is named by its {@link #description}. */
    StringProperty name() {
        return name;
    }

    ObservableList<Line> lines() {
        return lines;
    }

    ReadOnlyStringProperty description() {
        return description.getReadOnlyProperty();
    }

    /** Empty when the scenario can be saved. */
    ReadOnlyStringProperty objection() {
        return objection.getReadOnlyProperty();
    }

    /** Those that the document has a use for, and any that the scenario already changes. */
    List<Quantity> quantities() {
        return Stream.of(Quantity.values())
                .filter(quantity ->
                        quantity.isUsedBy(instance) || lines.stream().anyMatch(line -> line.quantity.get() == quantity))
                .toList();
    }

    Line addLine() {
        Line line = new Line(new Change(Quantity.CREW_COUNT, Operation.ADD, 1));
        lines.add(line);
        return line;
    }

    /** What the value of a line is in, if anything. */
    String unit(Line line) {
        if (line.operation.get() == Operation.MULTIPLY || !line.operation.get().takesValue()) {
            return "";
        }
        return switch (line.quantity.get()) {
            case BREAK_LENGTH, DURATIONS, AVAILABLE_TIME, MINIMUM_TIME, REGULAR_TIME, OVERRUN_LIMIT, WAIT ->
                instance.units().work();
            case MISSION_LENGTH, SCALE, AGE -> instance.units().age();
            case FIXED_COST, VARIABLE_COST, PARTS_COST, OVERTIME_COST, OVERRUN_COST, EXTRA_COST, ACCESS_COST ->
                instance.units().currency();
            default -> "";
        };
    }

    void save() {
        if (objection.get().isEmpty()) {
            saver.accept(scenario());
        }
    }

    private List<Change> changes() {
        return lines.stream().flatMap(line -> line.change().stream()).toList();
    }

    private Scenario scenario() {
        return new Scenario(
                name.get().isBlank() ? description.get() : name.get().strip(), changes());
    }

    private void check() {
        description.set(new ScenarioText(Figures.of(instance.units())).describe(new Scenario("", changes())));
        objection.set(fault());
    }

    private String fault() {
        if (lines.isEmpty()) {
            return TEXT.get("form.noChange");
        }
        for (Line line : lines) {
            if (line.change().isEmpty()) {
                return TEXT.get(
                        line.value.get().isBlank() ? "form.noValue" : "form.badValue",
                        ScenarioText.name(line.quantity.get()),
                        line.value.get());
            }
        }
        Scenario scenario = scenario();
        if (taken.contains(scenario.name())) {
            return TEXT.get("form.nameTaken", scenario.name());
        }
        try {
            scenario.applyTo(instance);
            return "";
        } catch (Scenario.Inapplicable fault) {
            return fault.reason();
        }
    }
}
