package org.pitstop.document;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an edit did to the names of rows. A name whose row is gone, or never was, maps to itself. */
public final class Renames {
    /** A component's full name. */
    public record Address(String subsystem, String component) {}

    private final Document before;
    private final Document after;
    private @Nullable Map<Address, Address> components;

    Renames(Document before, Document after) {
        this.before = before;
        this.after = after;
    }

    public String crew(String name) {
        return Names.changes(before.crew(), after.crew()).getOrDefault(name, name);
    }

    /** A trade is renamed only with a crew that has no trades but its own name. */
    public String trade(String name) {
        return Names.find(before.crew(), name)
                .filter(crew -> crew.get(Field.TRADES).isBlank())
                .map(crew -> crew(name))
                .orElse(name);
    }

    public String supply(String name) {
        return Names.changes(before.supplies(), after.supplies()).getOrDefault(name, name);
    }

    public String actionSet(String name) {
        return Names.changes(before.actionSets(), after.actionSets()).getOrDefault(name, name);
    }

    public String subsystem(String name) {
        return Names.changes(before.subsystems(), after.subsystems()).getOrDefault(name, name);
    }

    /** Follows a move to another subsystem too. */
    public Address component(Address address) {
        if (components == null) {
            Map<RowId, Address> now = addresses(after);
            Map<Address, Address> moved = new HashMap<>();
            addresses(before).forEach((id, was) -> moved.putIfAbsent(was, now.getOrDefault(id, was)));
            components = moved;
        }
        return components.getOrDefault(address, address);
    }

    /** The new name of an action that was done on a component, given by its address before the edit. */
    public String action(Address on, String name) {
        return Names.find(before.subsystems(), on.subsystem())
                .flatMap(subsystem -> Names.find(subsystem.components(), on.component()))
                .flatMap(component -> Names.find(before.actionSets(), component.actionSet())
                        .flatMap(was -> after.actionSet(was.id())
                                .map(now -> References.actionChanges(
                                                was, now, component.working().is(true))
                                        .getOrDefault(name, name))))
                .orElse(name);
    }

    /** The new names of the one or two actions that had this name in a set, given by its name before the edit. */
    Stream<String> actionsInSet(String set, String name) {
        List<String> names = Names.find(before.actionSets(), set).stream()
                .flatMap(was -> after.actionSet(was.id()).stream()
                        .flatMap(now -> Stream.of(true, false)
                                .flatMap(working -> Stream.ofNullable(References.actionChanges(was, now, working)
                                        .get(name)))))
                .toList();
        return names.isEmpty() ? Stream.of(name) : names.stream();
    }

    private static Map<RowId, Address> addresses(Document document) {
        Map<RowId, Address> addresses = new LinkedHashMap<>();
        for (SubsystemRow subsystem : document.subsystems()) {
            for (ComponentRow component : subsystem.components()) {
                addresses.put(component.id(), new Address(subsystem.name(), component.name()));
            }
        }
        return addresses;
    }
}
