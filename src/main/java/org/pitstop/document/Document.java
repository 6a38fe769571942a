package org.pitstop.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pitstop.model.Instance;
import org.pitstop.model.Units;

/**
 * All that the user edits and saves, as one immutable value. It may be unfinished; {@link Validation} turns it into an
 * instance. The {@code with} methods replace one part and nothing else: {@link References} keeps names in step.
 *
 * @param values the fields of {@link RowKind#TOP}
 */
public record Document(
        String name,
        Values values,
        Units units,
        List<CrewRow> crew,
        List<ActionSetRow> actionSets,
        List<SubsystemRow> subsystems,
        List<SupplyRow> supplies,
        Map<Class<? extends Attachment>, Attachment> attachments) {
    public static final Document EMPTY =
            new Document("", Values.NONE, Units.NONE, List.of(), List.of(), List.of(), List.of(), Map.of());

    public Document {
        crew = List.copyOf(crew);
        actionSets = List.copyOf(actionSets);
        subsystems = List.copyOf(subsystems);
        supplies = List.copyOf(supplies);
        attachments = Map.copyOf(attachments);
    }

    /** With no supplies, and no field at the top but the two lengths. */
    public Document(
            String name,
            Cell missionLength,
            Cell breakLength,
            Units units,
            List<CrewRow> crew,
            List<ActionSetRow> actionSets,
            List<SubsystemRow> subsystems,
            Map<Class<? extends Attachment>, Attachment> attachments) {
        this(
                name,
                Values.NONE.with(Field.MISSION_LENGTH, missionLength).with(Field.BREAK_LENGTH, breakLength),
                units,
                crew,
                actionSets,
                subsystems,
                List.of(),
                attachments);
    }

    public static Document of(Instance instance) {
        return new Document(
                instance.name(),
                Validator.valuesOf(instance),
                instance.units(),
                instance.crew().stream().map(CrewRow::of).toList(),
                instance.actionSets().stream().map(ActionSetRow::of).toList(),
                instance.subsystems().stream().map(SubsystemRow::of).toList(),
                instance.supplies().stream().map(SupplyRow::of).toList(),
                Map.of());
    }

    /** Applies an edit, and lets the links and attachments that it did not replace follow what it renamed. */
    public Document edit(UnaryOperator<Document> edit) {
        Document edited = StructureLinks.follow(this, edit.apply(this));
        Renames renames = new Renames(this, edited);
        Map<Class<? extends Attachment>, Attachment> followed = new HashMap<>(edited.attachments);
        followed.replaceAll((kind, value) -> value.equals(attachments.get(kind)) ? value.follow(renames) : value);
        return edited.withAttachments(followed);
    }

    public Cell get(Field field) {
        return values.get(field);
    }

    public Cell missionLength() {
        return get(Field.MISSION_LENGTH);
    }

    public Cell breakLength() {
        return get(Field.BREAK_LENGTH);
    }

    /** Through all subsystems, in the order of {@link Instance#components()}. */
    public List<ComponentRow> components() {
        List<ComponentRow> all = new ArrayList<>();
        for (SubsystemRow subsystem : subsystems) {
            all.addAll(subsystem.components());
        }
        return all;
    }

    /** Through all sets. */
    public List<ActionRow> actions() {
        return actionSets.stream().flatMap(set -> set.actions().stream()).toList();
    }

    /** The fields of the top, and of every row and step. */
    public List<Values> allValues() {
        List<Values> all = new ArrayList<>(List.of(values));
        crew.forEach(row -> all.add(row.values()));
        supplies.forEach(row -> all.add(row.values()));
        components().forEach(row -> all.add(row.values()));
        Stream.concat(
                        actions().stream().map(ActionRow::values),
                        subsystems.stream().map(SubsystemRow::values))
                .forEach(row -> {
                    all.add(row);
                    row.steps().forEach(step -> all.add(step.values()));
                });
        return all;
    }

    public Optional<ActionSetRow> actionSet(RowId id) {
        return actionSets.stream().filter(set -> set.id().equals(id)).findFirst();
    }

    public Document mapSubsystems(UnaryOperator<SubsystemRow> change) {
        return withSubsystems(subsystems.stream().map(change).toList());
    }

    public Document mapComponents(UnaryOperator<ComponentRow> change) {
        return mapSubsystems(subsystem -> subsystem.withComponents(
                subsystem.components().stream().map(change).toList()));
    }

    public Document mapActions(UnaryOperator<ActionRow> change) {
        return withActionSets(actionSets.stream()
                .map(set -> set.withActions(set.actions().stream().map(change).toList()))
                .toList());
    }

    /** With every cell that is not blank changed, wherever it is. */
    public Document mapCells(BiFunction<Field, Cell, Cell> change) {
        return withValues(values.map(change))
                .withCrew(crew.stream().map(row -> mapped(row, change)).toList())
                .withSupplies(supplies.stream().map(row -> mapped(row, change)).toList())
                .mapActions(row -> mapped(row, change))
                .mapSubsystems(row -> mapped(row, change))
                .mapComponents(row -> mapped(row, change));
    }

    private static <R extends FieldRow<R>> R mapped(R row, BiFunction<Field, Cell, Cell> change) {
        return row.withValues(row.values().map(change));
    }

    public <T extends Attachment> Optional<T> attachment(Class<T> kind) {
        return Optional.ofNullable(kind.cast(attachments.get(kind)));
    }

    public Document with(Attachment attachment) {
        Map<Class<? extends Attachment>, Attachment> changed = new HashMap<>(attachments);
        changed.put(attachment.getClass(), attachment);
        return withAttachments(changed);
    }

    public Document without(Class<? extends Attachment> kind) {
        Map<Class<? extends Attachment>, Attachment> changed = new HashMap<>(attachments);
        changed.remove(kind);
        return withAttachments(changed);
    }

    public Document with(Field field, Cell value) {
        return withValues(values.with(field, value));
    }

    public Document withName(String value) {
        return new Document(value, values, units, crew, actionSets, subsystems, supplies, attachments);
    }

    public Document withValues(Values value) {
        return new Document(name, value, units, crew, actionSets, subsystems, supplies, attachments);
    }

    public Document withMissionLength(Cell value) {
        return with(Field.MISSION_LENGTH, value);
    }

    public Document withBreakLength(Cell value) {
        return with(Field.BREAK_LENGTH, value);
    }

    public Document withUnits(Units value) {
        return new Document(name, values, value, crew, actionSets, subsystems, supplies, attachments);
    }

    public Document withCrew(List<CrewRow> value) {
        return new Document(name, values, units, value, actionSets, subsystems, supplies, attachments);
    }

    public Document withActionSets(List<ActionSetRow> value) {
        return new Document(name, values, units, crew, value, subsystems, supplies, attachments);
    }

    public Document withSubsystems(List<SubsystemRow> value) {
        return new Document(name, values, units, crew, actionSets, value, supplies, attachments);
    }

    public Document withSupplies(List<SupplyRow> value) {
        return new Document(name, values, units, crew, actionSets, subsystems, value, attachments);
    }

    public Document withAttachments(Map<Class<? extends Attachment>, Attachment> value) {
        return new Document(name, values, units, crew, actionSets, subsystems, supplies, value);
    }
}
