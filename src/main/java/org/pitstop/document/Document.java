package org.pitstop.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pitstop.model.Instance;
import org.pitstop.model.Units;

/**
 * All that the user edits and saves, as one immutable value. It may be unfinished; {@link Validation} turns it into an
 * instance. The {@code with} methods replace one part and nothing else: {@link References} keeps names in step.
 */
public record Document(
        String name,
        Cell missionLength,
        Cell breakLength,
        Units units,
        List<CrewRow> crew,
        List<ActionSetRow> actionSets,
        List<SubsystemRow> subsystems,
        Map<Class<? extends Attachment>, Attachment> attachments) {
    public static final Document EMPTY =
            new Document("", Cell.blank(), Cell.blank(), Units.NONE, List.of(), List.of(), List.of(), Map.of());

    public Document {
        crew = List.copyOf(crew);
        actionSets = List.copyOf(actionSets);
        subsystems = List.copyOf(subsystems);
        attachments = Map.copyOf(attachments);
    }

    public static Document of(Instance instance) {
        return new Document(
                instance.name(),
                Cell.of(instance.missionLength()),
                Cell.of(instance.breakLength().decimal()),
                instance.units(),
                instance.crew().stream().map(CrewRow::of).toList(),
                instance.actionSets().stream().map(ActionSetRow::of).toList(),
                instance.subsystems().stream().map(SubsystemRow::of).toList(),
                Map.of());
    }

    /** Applies an edit, and lets the attachments that it did not replace follow what it renamed. */
    public Document edit(UnaryOperator<Document> edit) {
        Document edited = edit.apply(this);
        Renames renames = new Renames(this, edited);
        Map<Class<? extends Attachment>, Attachment> followed = new HashMap<>(edited.attachments);
        followed.replaceAll((kind, value) -> value.equals(attachments.get(kind)) ? value.follow(renames) : value);
        return edited.withAttachments(followed);
    }

    /** Through all subsystems, in the order of {@link Instance#components()}. */
    public List<ComponentRow> components() {
        List<ComponentRow> all = new ArrayList<>();
        for (SubsystemRow subsystem : subsystems) {
            all.addAll(subsystem.components());
        }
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

    public Document withName(String value) {
        return new Document(value, missionLength, breakLength, units, crew, actionSets, subsystems, attachments);
    }

    public Document withMissionLength(Cell value) {
        return new Document(name, value, breakLength, units, crew, actionSets, subsystems, attachments);
    }

    public Document withBreakLength(Cell value) {
        return new Document(name, missionLength, value, units, crew, actionSets, subsystems, attachments);
    }

    public Document withUnits(Units value) {
        return new Document(name, missionLength, breakLength, value, crew, actionSets, subsystems, attachments);
    }

    public Document withCrew(List<CrewRow> value) {
        return new Document(name, missionLength, breakLength, units, value, actionSets, subsystems, attachments);
    }

    public Document withActionSets(List<ActionSetRow> value) {
        return new Document(name, missionLength, breakLength, units, crew, value, subsystems, attachments);
    }

    public Document withSubsystems(List<SubsystemRow> value) {
        return new Document(name, missionLength, breakLength, units, crew, actionSets, value, attachments);
    }

    public Document withAttachments(Map<Class<? extends Attachment>, Attachment> value) {
        return new Document(name, missionLength, breakLength, units, crew, actionSets, subsystems, value);
    }
}
