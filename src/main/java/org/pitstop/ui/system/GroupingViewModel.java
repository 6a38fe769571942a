package org.pitstop.ui.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldRow;
import org.pitstop.document.Grouping;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Problem;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SubsystemTree;
import org.pitstop.document.Validation;
import org.pitstop.io.NumberText;
import org.pitstop.model.Limits;
import org.pitstop.model.Structure;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.diagram.StructureText;

/** Group as, Ungroup and Duplicate: what each asks, and the edit that it makes. */
final class GroupingViewModel {
    private static final Messages TEXT = Messages.of("system");

    private final Workspace workspace;
    private final Session session;
    private final NumberText numbers = NumberText.ofUser();

    GroupingViewModel(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
    }

    /** Returns the group, unless the user cancels. */
    Optional<SubsystemRow> group(Set<RowId> selected, Grouping.Kind kind) {
        session.commitDraft();
        Document document = session.document();
        Grouping grouping = new Grouping(document);
        Optional<SubsystemRow> whole = grouping.wholeOf(selected);
        SubsystemTree tree = new SubsystemTree(document.subsystems());
        int size = whole.map(row -> tree.members(document.subsystems().indexOf(row)))
                .orElseGet(() -> grouping.members(selected))
                .size();
        if (size < 2) {
            workspace.dialogs().inform(TEXT.get("group.few.title"), TEXT.get("group.few"));
            return Optional.empty();
        }
        Set<String> taken = Names.of(document.subsystems());
        List<Dialogs.Question> questions = new ArrayList<>(List.of(new Dialogs.Question(
                TEXT.get("form.name"),
                whole.map(Row::name).orElseGet(() -> Names.takeFree(TEXT.get("group.new." + kind.name()), taken)))));
        if (kind != Grouping.Kind.TRAIN) {
            questions.add(new Dialogs.Question(
                    TEXT.get("group.required." + kind.name(), size),
                    Integer.toString(kind == Grouping.Kind.STANDBY ? size - 1 : 1)));
        }
        if (kind == Grouping.Kind.STANDBY) {
            questions.add(new Dialogs.Question(TEXT.get("group.startChance"), "100%"));
        }
        Function<List<String>, Grouping.Group> described = answers -> new Grouping.Group(
                kind,
                answers.get(0).strip(),
                answers.size() > 1 ? numbers.number(answers.get(1)) : Cell.blank(),
                answers.size() > 2 ? numbers.number(answers.get(2)) : Cell.blank());
        return workspace
                .dialogs()
                .ask(
                        TEXT.get("group.title." + kind.name(), size),
                        questions,
                        answers -> objection(before -> grouping.group(selected, described.apply(answers))))
                .map(described)
                .flatMap(group -> {
                    session.edit(TEXT.get("edit.group", group.name()), before -> grouping.group(selected, group));
                    Optional<SubsystemRow> made = Names.find(session.document().subsystems(), group.name());
                    made.filter(SubsystemRow::isStandby).ifPresent(this::sayWhoStandsBy);
                    return made;
                });
    }

    private void sayWhoStandsBy(SubsystemRow group) {
        List<SubsystemRow> rows = session.document().subsystems();
        List<FieldRow<?>> members = new SubsystemTree(rows).members(rows.indexOf(group));
        int running = (int) group.required().asDouble();
        if (running > 0 && running < members.size()) {
            workspace
                    .notice()
                    .set(TEXT.get(
                            "group.duty",
                            Names.firstFew(members.subList(0, running)),
                            Names.firstFew(members.subList(running, members.size()))));
        }
    }

    /** Its members then count one by one, which is another plant, so it says first what that comes to. */
    void ungroup(SubsystemRow group) {
        Document after = session.document().edit(before -> new Grouping(before).ungroup(group.id()));
        SubsystemTree tree = new SubsystemTree(after.subsystems());
        int parent = tree.indexOf(group.parent());
        String effect = parent == Structure.SYSTEM
                ? TEXT.get("ungroup.series")
                : TEXT.get("ungroup.parent", StructureText.of(tree, parent));
        boolean access = Stream.of(Field.ACCESS_COST, Field.OPEN, Field.CLOSE).anyMatch(group.values()::has);
        if (workspace
                .dialogs()
                .confirm(
                        TEXT.get("ungroup.title", group.name()),
                        effect + (access ? " " + TEXT.get("ungroup.access") : ""),
                        TEXT.get("ungroup"))) {
            session.edit(TEXT.get("edit.ungroup", group.name()), before -> after);
        }
    }

    /** Out of its parent, into whatever holds that. */
    void moveOut(SubsystemRow group) {
        SubsystemTree tree = new SubsystemTree(session.document().subsystems());
        int parent = tree.indexOf(group.parent());
        if (parent != Structure.SYSTEM) {
            session.edit(
                    TEXT.get("edit.moveOut", group.name()),
                    before -> new Grouping(before).nest(group.id(), tree.parent(parent)));
        }
    }

    void duplicate(SubsystemRow group) {
        ToDoubleFunction<List<String>> times =
                answers -> numbers.number(answers.get(0)).asDouble();
        Function<List<String>, UnaryOperator<Document>> edit =
                answers -> before -> new Grouping(before).duplicate(group.id(), (int) times.applyAsDouble(answers));
        workspace
                .dialogs()
                .ask(
                        TEXT.get("copies.title", group.name()),
                        List.of(new Dialogs.Question(TEXT.get("copies"), "1")),
                        answers -> {
                            double count = times.applyAsDouble(answers);
                            return count >= 1 && count < Limits.MEMBERS_IN_SUBSYSTEM && count == Math.rint(count)
                                    ? objection(edit.apply(answers))
                                    : Optional.of(TEXT.get("copies.bad", Limits.MEMBERS_IN_SUBSYSTEM - 1));
                        })
                .ifPresent(answers -> session.edit(TEXT.get("edit.copies", group.name()), edit.apply(answers)));
    }

    /** The first error of structure that the edit would add, in validation's words. */
    private Optional<String> objection(UnaryOperator<Document> edit) {
        Set<Place> old =
                session.validation().get().errors().stream().map(Problem::place).collect(Collectors.toSet());
        return Validation.of(session.document().edit(edit)).errors().stream()
                .filter(error -> !old.contains(error.place())
                        && !Field.of(RowKind.COMPONENT).contains(error.place().field()))
                .map(error -> Character.toUpperCase(error.message().charAt(0))
                        + error.message().substring(1) + ".")
                .findFirst();
    }
}
