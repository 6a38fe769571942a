package org.pitstop.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Access;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Limits;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Structure;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Weibull;

/** Checks the subsystems, how they nest, and their components, and makes the model's of them. The way back stands beside each. */
final class SystemCheck {
    private final Document document;
    private final WorkCheck work;
    private final @Nullable Suspicions suspicions;
    private final SubsystemTree tree;
    private final Map<String, Set<String>> actionNames = new LinkedHashMap<>();
    private final List<RowCheck> componentChecks = new ArrayList<>();
    private boolean anyWaits;

    SystemCheck(Document document, WorkCheck work, @Nullable Suspicions suspicions) {
        this.document = document;
        this.work = work;
        this.suspicions = suspicions;
        tree = new SubsystemTree(document.subsystems());
        List<String> keys = Names.keys(document.actionSets());
        for (int i = 0; i < keys.size(); i++) {
            actionNames.put(keys.get(i), Names.of(document.actionSets().get(i).actions()));
        }
    }

    List<Subsystem> subsystems(RowCheck top) {
        if (document.subsystems().isEmpty()) {
            top.error(Field.REQUIRED, "there are no subsystems; add at least one");
        }
        List<Subsystem> subsystems = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SubsystemRow row : document.subsystems()) {
            RowCheck check = top.child("subsystem", row, subsystems.size());
            check.name(row.name(), names.add(row.name()), "subsystem");
            subsystems.add(subsystem(subsystems.size(), check));
        }
        for (List<Integer> circle : tree.circles()) {
            top.child("subsystem", tree.row(circle.get(0)), circle.get(0))
                    .error(
                            Field.PARENT,
                            "these are each part of the next, in a circle: " + Circles.describe(circle, tree::key)
                                    + "; clear the parent of one of them");
        }
        if (anyWaits) {
            predecessors();
        }
        return subsystems;
    }

    private Subsystem subsystem(int s, RowCheck check) {
        SubsystemRow row = tree.row(s);
        boolean nested = !row.parent().isEmpty();
        if (nested && tree.indexOf(row.parent()) == Structure.SYSTEM) {
            check.error(
                    Field.PARENT,
                    "its parent " + Names.quote(row.parent()) + " does not exist; "
                            + Names.suggest(row.parent(), Names.of(document.subsystems())));
        } else if (tree.depth(s) == Limits.NESTING) {
            check.error(
                    Field.PARENT,
                    "it lies " + (Limits.NESTING + 1) + " deep; the limit on nesting is " + Limits.NESTING);
        }
        Amount required = required(s, check);
        Amount capacity = check.amount(Field.CAPACITY);
        check.needs(Field.CAPACITY, nested, "a parent");
        boolean standby = check.flag(Field.STANDBY);
        double startChance = check.number(Field.START_CHANCE).doubleValue();
        check.needs(Field.START_CHANCE, standby, "standby");
        if (standby) {
            standby(s, check);
        }
        Access access = access(check);
        List<Component> components = new ArrayList<>();
        Set<String> members = new HashSet<>();
        for (ComponentRow component : row.components()) {
            RowCheck inner = check.child("component", component, components.size());
            inner.name(component.name(), members.add(component.name()), "component of this subsystem");
            componentChecks.add(inner);
            anyWaits |= inner.has(Field.AFTER);
            components.add(component(component, inner));
        }
        return new Subsystem(
                row.name(),
                required,
                components,
                nested ? row.parent() : null,
                nested ? capacity : Amount.ONE,
                standby,
                standby ? startChance : 1,
                access);
    }

    static Values valuesOf(Subsystem subsystem) {
        Values values = Values.NONE
                .with(Field.REQUIRED, subsystem.exactRequired().decimal())
                .with(Field.PARENT, Objects.requireNonNullElse(subsystem.parent(), ""))
                .with(Field.CAPACITY, subsystem.capacity().decimal())
                .with(Field.STANDBY, Cell.of(subsystem.standby()))
                .with(Field.START_CHANCE, BigDecimal.valueOf(subsystem.startChance()));
        Access access = subsystem.access();
        return access == null
                ? values
                : values.with(Field.ACCESS_COST, Cell.of(access.cost().decimal()))
                        .with(Field.OPEN, WorkCheck.cellOf(access.open()))
                        .with(Field.CLOSE, WorkCheck.cellOf(access.close()));
    }

    private Amount required(int s, RowCheck check) {
        List<FieldRow<?>> rows = tree.members(s);
        int size = rows.size();
        String members = tree.children(s).isEmpty() ? "components" : "members";
        check.limit(Field.NAME, size, Limits.MEMBERS_IN_SUBSYSTEM, members + " in one subsystem");
        if (size == 0) {
            check.error(Field.NAME, "it has no components; add one, or delete the subsystem");
            return Amount.ONE;
        }
        Cell given = check.cell(Field.REQUIRED);
        boolean counted = true;
        for (FieldRow<?> member : rows) {
            counted &= !member.values().has(Field.CAPACITY);
        }
        Optional<String> objection;
        if (counted) {
            objection = FieldType.whole(given, 1, size, ", the number of its " + members);
        } else {
            Cell total = Cell.of(tree.capacity(s));
            objection = FieldType.CAPACITY
                    .objection(given)
                    .or(() -> Optional.of(
                                    "at most " + total.plain() + ", which is what its " + members + " give together")
                            .filter(rule -> given.asDouble() > total.asDouble()));
        }
        return Amount.of(check.number(Field.REQUIRED, "", given, objection));
    }

    private void standby(int s, RowCheck check) {
        double required = check.cell(Field.REQUIRED).asDouble();
        double waiting = tree.members(s).size() - required;
        if (tree.hasCapacities(s) || required > Math.floor(required)) {
            check.error(
                    Field.STANDBY,
                    "with standby, each member has a capacity of 1 and a whole number of them run; clear their capacities, or turn standby off");
        } else if (waiting > Limits.WAITING_IN_STANDBY) {
            check.error(
                    Field.STANDBY,
                    (long) waiting + " members would wait, and the limit is " + Limits.WAITING_IN_STANDBY
                            + "; require more of them, or turn standby off");
        }
        if (tree.depth(s) <= Limits.NESTING) {
            for (int outer = tree.parent(s); outer != Structure.SYSTEM; outer = tree.parent(outer)) {
                if (tree.row(outer).isStandby()) {
                    check.error(
                            Field.STANDBY,
                            "it has standby, and lies inside " + Names.quote(tree.key(outer))
                                    + ", which has too; turn standby off in one of them");
                    return;
                }
            }
        }
    }

    private @Nullable Access access(RowCheck check) {
        Access access = new Access(
                check.price(Field.ACCESS_COST),
                work.steps(check, Field.OPEN, "opening step"),
                work.steps(check, Field.CLOSE, "closing step"));
        return access.hasSteps() || !access.cost().equals(Price.ZERO) ? access : null;
    }

    private Component component(ComponentRow row, RowCheck check) {
        Weibull lifetime = new Weibull(
                check.number(Field.SHAPE).doubleValue(),
                check.number(Field.SCALE).doubleValue());
        if (check.has(Field.MTBF)) {
            check.number(Field.MTBF);
        }
        double age = check.number(Field.AGE).doubleValue();
        State state = check.flag(Field.WORKING) ? State.WORKING : State.FAILED;
        Set<String> actions = actionNames.get(row.actionSet());
        List<String> allowed = row.allowedActions();
        if (actions == null) {
            check.error(
                    Field.ACTION_SET,
                    "action set "
                            + (row.actionSet().isBlank()
                                    ? "is missing"
                                    : Names.quote(row.actionSet()) + " does not exist")
                            + "; " + Names.suggest(row.actionSet(), actionNames.keySet()));
        } else if (allowed != null) {
            allowed.stream()
                    .filter(name -> !actions.contains(name))
                    .limit(Limits.ACTIONS_IN_SET)
                    .forEach(name -> check.error(
                            Field.ALLOWED_ACTIONS,
                            "allowed action " + Names.quote(name) + " is not in action set " + row.actionSet() + "; "
                                    + Names.suggest(name, actions)));
        }
        boolean mandatory = check.flag(Field.MANDATORY);
        if (suspicions != null) {
            suspicions.check(row, check);
        }
        return new Component(
                row.name(),
                lifetime,
                age,
                state,
                row.actionSet(),
                mandatory,
                allowed,
                check.amount(Field.CAPACITY),
                check.readable(Field.AFTER, "Pumps / P1; Pumps / P2").asLinks());
    }

    static Values valuesOf(Component component) {
        return Values.NONE
                .with(Field.SHAPE, Cell.of(component.lifetime().shape()))
                .with(Field.SCALE, Cell.of(component.lifetime().scale()))
                .with(Field.AGE, Cell.of(component.age()))
                .with(Field.WORKING, Cell.of(component.working()))
                .with(Field.ACTION_SET, component.actionSet())
                .with(Field.MANDATORY, Cell.of(component.mandatory()))
                .with(Field.ALLOWED_ACTIONS, Cell.words(component.allowedActions()))
                .with(Field.CAPACITY, component.capacity().decimal())
                .with(Field.AFTER, new Cell.Links(component.after()));
    }

    private void predecessors() {
        List<ComponentName> names = List.copyOf(StructureLinks.names(document).values());
        Map<ComponentName, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        int[][] earlier = new int[names.size()][];
        for (int c = 0; c < earlier.length; c++) {
            RowCheck check = componentChecks.get(c);
            List<ComponentName> links = check.cell(Field.AFTER).asLinks();
            links.stream()
                    .filter(link -> !numbers.containsKey(link))
                    .findFirst()
                    .ifPresent(link -> check.error(
                            Field.AFTER,
                            "it waits for " + Names.quote(link.label()) + ", which does not exist; " + nearest(link)));
            earlier[c] = links.stream()
                    .mapToInt(link -> numbers.getOrDefault(link, -1))
                    .filter(n -> n >= 0)
                    .toArray();
        }
        for (List<Integer> circle : Circles.in(earlier.length, c -> earlier[c])) {
            componentChecks
                    .get(circle.get(0))
                    .error(
                            Field.AFTER,
                            "these each wait for the next, in a circle: "
                                    + Circles.describe(circle, c -> names.get(c).label())
                                    + "; remove one of the links");
        }
    }

    private String nearest(ComponentName link) {
        int home = tree.indexOf(link.subsystem());
        return home == Structure.SYSTEM
                ? "name its subsystem: " + Names.suggest(link.subsystem(), Names.of(document.subsystems()))
                : Names.suggest(link.component(), Names.of(tree.row(home).components()));
    }
}
