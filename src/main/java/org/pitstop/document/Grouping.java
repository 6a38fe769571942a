package org.pitstop.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Structure;

/**
 * Edits of how subsystems nest. Where a group gains or loses members, one that needed them all still does, and any
 * other needs as many as before, or all that are left.
 */
public final class Grouping {
    public enum Kind {
        /** Every member is needed. */
        TRAIN,
        PARALLEL,
        STANDBY
    }

    /** What a new group is to be. */
    public record Group(Kind kind, String name, Cell required, Cell startChance) {}

    private final Document document;
    private final SubsystemTree tree;

    public Grouping(Document document) {
        this.document = document;
        tree = new SubsystemTree(document.subsystems());
    }

    /** The selected components and subsystems, without those that lie inside another of them. */
    public List<FieldRow<?>> members(Set<RowId> selected) {
        List<FieldRow<?>> members = new ArrayList<>();
        Set<Integer> covered = new HashSet<>();
        for (int s : tree.walk(tree.children(Structure.SYSTEM))) {
            if (covered.contains(tree.parent(s))
                    || (selected.contains(tree.row(s).id()) && members.add(tree.row(s)))) {
                covered.add(s);
            } else {
                tree.row(s).components().stream()
                        .filter(row -> selected.contains(row.id()))
                        .forEach(members::add);
            }
        }
        return members;
    }

    /** The subsystem whose members are just these, if there is one. Grouping them again only changes its kind. */
    public Optional<SubsystemRow> wholeOf(Set<RowId> selected) {
        List<FieldRow<?>> members = members(selected);
        if (members.size() == 1 && members.get(0) instanceof SubsystemRow alone) {
            return Optional.of(alone);
        }
        Set<RowId> ids = idsOf(members);
        return all().filter(s -> !ids.isEmpty() && idsOf(tree.members(s)).equals(ids))
                .mapToObj(tree::row)
                .findFirst();
    }

    /** The new group lies in the innermost subsystem that holds all its members. */
    public Document group(Set<RowId> selected, Group group) {
        Optional<SubsystemRow> whole = wholeOf(selected);
        if (whole.isPresent()) {
            int size = tree.members(indexOf(whole.get().id())).size();
            Cell all = Cell.of(tree.capacity(indexOf(whole.get().id())));
            return document.mapSubsystems(row ->
                    row.id().equals(whole.get().id()) ? described(row, group, size > 0 ? all : Cell.of(1)) : row);
        }
        List<FieldRow<?>> members = members(selected);
        Set<RowId> ids = idsOf(members);
        List<Integer> homes =
                members.stream().map(member -> holderOf(member.id())).distinct().toList();
        int parent = homes.stream().reduce(this::commonAncestor).orElseThrow();
        BigDecimal given = members.stream().map(SubsystemTree::capacityOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        SubsystemRow made = described(
                new SubsystemRow(
                                RowId.next(),
                                "",
                                Values.NONE,
                                apart(members.stream()
                                        .filter(ComponentRow.class::isInstance)
                                        .map(ComponentRow.class::cast)
                                        .toList()))
                        .withParent(keyOf(parent)),
                group,
                Cell.of(given));
        List<SubsystemRow> rows = new ArrayList<>();
        // Components of one subsystem go after the groups made before, except where the order says who is on duty.
        int last = homes.size() == 1
                        && made.components().size() == members.size()
                        && !tree.row(parent).isStandby()
                ? Collections.max(tree.walk(List.of(parent)))
                : -1;
        boolean placed = false;
        for (int s = 0; s < document.subsystems().size(); s++) {
            SubsystemRow row = tree.row(s);
            if (!placed && ids.contains(row.id())) {
                placed = rows.add(made);
            }
            rows.add(ids.contains(row.id()) ? row.withParent(made.name()) : without(row, ids));
            if (last >= 0
                    ? s == last
                    : !placed && row.components().stream().anyMatch(component -> ids.contains(component.id()))) {
                placed = rows.add(made);
            }
        }
        return settled(rows, true);
    }

    /** Its members take its place. In the system's series, each of its components becomes a subsystem of its own. */
    public Document ungroup(RowId subsystem) {
        int s = indexOf(subsystem);
        int parent = tree.parent(s);
        List<ComponentRow> freed = tree.row(s).components();
        Set<String> taken = Names.of(document.subsystems());
        taken.remove(tree.row(s).name());
        List<SubsystemRow> rows = new ArrayList<>();
        all().forEach(other -> {
            SubsystemRow row = tree.row(other);
            if (other == parent) {
                rows.add(row.withComponents(apart(
                        Stream.concat(row.components().stream(), freed.stream()).toList())));
            } else if (other != s) {
                rows.add(tree.parent(other) == s ? row.withParent(keyOf(parent)) : row);
            } else if (parent == Structure.SYSTEM) {
                freed.forEach(component -> rows.add(new SubsystemRow(
                        RowId.next(),
                        Names.takeFree(component.name(), taken),
                        Cell.of(1),
                        List.of(component.with(Field.CAPACITY, Cell.blank())))));
            }
        });
        return settled(rows, true);
    }

    /** Makes a subsystem part of another, or of the system's series. It cannot go inside itself. */
    public Document nest(RowId subsystem, int into) {
        int s = indexOf(subsystem);
        return tree.walk(List.of(s)).contains(into)
                ? document
                : settled(
                        document.mapSubsystems(row -> row.id().equals(subsystem) ? row.withParent(keyOf(into)) : row)
                                .subsystems(),
                        false);
    }

    /** Puts a component at a place among the components of a subsystem, or at their end if that is -1. */
    public Document move(ComponentRow component, int into, int place) {
        List<SubsystemRow> rows = new ArrayList<>(document.mapSubsystems(row -> without(row, Set.of(component.id())))
                .subsystems());
        List<ComponentRow> joined = new ArrayList<>(rows.get(into).components());
        joined.add(place < 0 ? joined.size() : place, component);
        rows.set(into, rows.get(into).withComponents(joined));
        return settled(rows, false);
    }

    /** With all that lies inside them. */
    public Document delete(Set<RowId> subsystems) {
        Set<Integer> gone = new HashSet<>(tree.walk(
                all().filter(s -> subsystems.contains(tree.row(s).id())).boxed().toList()));
        return settled(all().filter(s -> !gone.contains(s)).mapToObj(tree::row).toList(), false);
    }

    /** Copies a subsystem and all inside it. A link between two of its components joins their copies. */
    public Document duplicate(RowId subsystem, int times) {
        List<Integer> originals = tree.walk(List.of(indexOf(subsystem)));
        Set<String> groups = Names.of(document.subsystems());
        Set<String> tags = Names.of(document.components());
        List<SubsystemRow> copies = new ArrayList<>();
        for (int copy = 0; copy < times; copy++) {
            Map<String, String> renamed = new HashMap<>();
            Map<ComponentName, ComponentName> moved = new HashMap<>();
            List<SubsystemRow> made = new ArrayList<>();
            for (int s : originals) {
                String key = tree.key(s);
                String name = nextName(tree.row(s).name(), groups);
                renamed.put(key, name);
                SubsystemRow row = tree.row(s).copy().withName(name);
                List<ComponentRow> components = new ArrayList<>();
                for (ComponentRow component : row.components()) {
                    String tag = nextName(component.name(), tags);
                    moved.put(new ComponentName(key, component.name()), new ComponentName(name, tag));
                    components.add(component.withName(tag));
                }
                made.add(row.withParent(renamed.getOrDefault(row.parent(), row.parent()))
                        .withComponents(components));
            }
            made.forEach(row -> copies.add(row.withComponents(row.components().stream()
                    .map(component -> component.with(
                            Field.AFTER,
                            new Cell.Links(component.get(Field.AFTER).asLinks().stream()
                                    .map(link -> moved.getOrDefault(link, link))
                                    .toList())))
                    .toList())));
        }
        List<SubsystemRow> rows = new ArrayList<>(document.subsystems());
        rows.addAll(Collections.max(originals) + 1, copies);
        return settled(rows, false);
    }

    /** Whether it is spoken of as a train: part of a tree, with several members that are all needed. */
    public static boolean isTrain(SubsystemTree tree, int s) {
        return (tree.parent(s) != Structure.SYSTEM || !tree.children(s).isEmpty()) && needsAll(tree, s);
    }

    /** Whether it has several members, and needs every one. */
    public static boolean needsAll(SubsystemTree tree, int s) {
        return tree.members(s).size() > 1
                && !tree.row(s).isStandby()
                && tree.row(s).required().equals(Cell.of(tree.capacity(s)));
    }

    /** Drops the groups that the edit emptied, and keeps what the others need within what they have. */
    private Document settled(List<SubsystemRow> edited, boolean flatGroupsToo) {
        Map<RowId, Integer> was = new HashMap<>();
        all().forEach(s -> was.put(tree.row(s).id(), s));
        SubsystemTree now = new SubsystemTree(edited);
        Predicate<Integer> emptied = s -> now.members(s).isEmpty()
                && Optional.ofNullable(was.get(now.row(s).id()))
                        .filter(old -> !tree.members(old).isEmpty())
                        .isPresent();
        if (IntStream.range(0, edited.size()).boxed().anyMatch(emptied)) {
            return settled(
                    IntStream.range(0, edited.size())
                            .boxed()
                            .filter(emptied.negate())
                            .map(now::row)
                            .toList(),
                    flatGroupsToo);
        }
        List<SubsystemRow> rows = new ArrayList<>(edited);
        for (int s = 0; s < rows.size(); s++) {
            Integer old = was.get(rows.get(s).id());
            Cell capacity = Cell.of(now.capacity(s));
            if (old != null && !capacity.equals(Cell.of(tree.capacity(old)))) {
                boolean all = flatGroupsToo ? needsAll(tree, old) : isTrain(tree, old);
                if (all || rows.get(s).required().asDouble() > capacity.asDouble()) {
                    rows.set(s, rows.get(s).withRequired(capacity));
                }
            }
        }
        return document.withSubsystems(rows);
    }

    private static SubsystemRow described(SubsystemRow row, Group group, Cell all) {
        return row.withName(group.name)
                .withRequired(group.kind == Kind.TRAIN ? all : group.required)
                .with(Field.STANDBY, Cell.of(group.kind == Kind.STANDBY))
                .with(
                        Field.START_CHANCE,
                        group.kind == Kind.STANDBY && Field.START_CHANCE.isUsedBy(group.startChance)
                                ? group.startChance
                                : Cell.blank());
    }

    /** "Train B" follows "Train A", as "P-008" follows "P-007". */
    private static String nextName(String name, Set<String> taken) {
        if (name.matches(".*[-_ 0-9][A-Y]")) {
            String stem = name.substring(0, name.length() - 1);
            for (char letter = name.charAt(stem.length()); letter <= 'Z'; letter++) {
                if (taken.add(stem + letter)) {
                    return stem + letter;
                }
            }
        }
        return Names.takeFree(name, taken);
    }

    /** Components from different subsystems may share a name, and in one they may not. */
    private static List<ComponentRow> apart(List<ComponentRow> components) {
        Set<String> taken = new HashSet<>();
        return components.stream()
                .map(row -> row.withName(Names.takeFree(row.name(), taken)))
                .toList();
    }

    private static SubsystemRow without(SubsystemRow row, Set<RowId> ids) {
        return row.withComponents(row.components().stream()
                .filter(component -> !ids.contains(component.id()))
                .toList());
    }

    private static Set<RowId> idsOf(List<? extends Row> rows) {
        return rows.stream().map(Row::id).collect(Collectors.toSet());
    }

    private int commonAncestor(int one, int other) {
        int first = one;
        int second = other;
        while (first != second && first != Structure.SYSTEM && second != Structure.SYSTEM) {
            if (tree.depth(first) > tree.depth(second)) {
                first = tree.parent(first);
            } else {
                second = tree.parent(second);
            }
        }
        return first == second ? first : Structure.SYSTEM;
    }

    private int holderOf(RowId member) {
        return all().filter(
                        s -> tree.members(s).stream().anyMatch(row -> row.id().equals(member)))
                .findFirst()
                .orElse(Structure.SYSTEM);
    }

    private int indexOf(RowId subsystem) {
        return all().filter(s -> tree.row(s).id().equals(subsystem)).findFirst().orElseThrow();
    }

    private String keyOf(int subsystem) {
        return subsystem == Structure.SYSTEM ? "" : tree.key(subsystem);
    }

    private IntStream all() {
        return IntStream.range(0, document.subsystems().size());
    }
}
