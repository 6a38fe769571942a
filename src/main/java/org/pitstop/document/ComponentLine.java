package org.pitstop.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A component as a line of a flat table, which names its subsystem.
 *
 * @param home the subsystem that it was in when the table was made
 * @param subsystem the {@linkplain Names#keys key} of the subsystem that it is to be in; blank means as the line above
 * @param newRequired what that subsystem is to require; blank leaves it as it is
 */
public record ComponentLine(SubsystemRow home, String subsystem, Cell newRequired, ComponentRow component)
        implements Row {
    public static List<ComponentLine> of(Document document) {
        List<String> keys = Names.keys(document.subsystems());
        List<ComponentLine> lines = new ArrayList<>();
        for (int s = 0; s < keys.size(); s++) {
            SubsystemRow home = document.subsystems().get(s);
            for (ComponentRow component : home.components()) {
                lines.add(new ComponentLine(home, keys.get(s), Cell.blank(), component));
            }
        }
        return lines;
    }

    /**
     * The document with just these components. A new subsystem name makes a subsystem, or renames the line's old one if
     * nothing is left in that. A subsystem that loses its last component goes.
     */
    public static Document regroup(Document document, List<ComponentLine> lines) {
        List<String> keys = Names.keys(document.subsystems());
        Map<RowId, String> keyOf = new HashMap<>();
        for (int s = 0; s < keys.size(); s++) {
            keyOf.put(document.subsystems().get(s).id(), keys.get(s));
        }
        Map<String, List<ComponentLine>> groups = new LinkedHashMap<>();
        String above = "";
        for (ComponentLine line : lines) {
            boolean named = !line.subsystem.isBlank() || line.subsystem.equals(keyOf.get(line.home.id()));
            above = named
                    ? line.subsystem
                    : groups.isEmpty() ? keyOf.getOrDefault(line.home.id(), line.home.name()) : above;
            groups.computeIfAbsent(above, key -> new ArrayList<>()).add(line);
        }
        Set<String> known = new HashSet<>(keys);
        Set<String> parents =
                document.subsystems().stream().map(SubsystemRow::parent).collect(Collectors.toSet());
        Map<RowId, String> renamed = new HashMap<>();
        groups.forEach((key, members) -> {
            if (!known.contains(key)) {
                renamed.putIfAbsent(members.get(0).home.id(), key);
            }
        });
        Map<RowId, String> places = new HashMap<>();
        keyOf.forEach((id, key) -> places.put(id, groups.containsKey(key) ? key : renamed.getOrDefault(id, key)));
        // A new subsystem follows the one whose lines came before its own.
        Set<String> placed = new HashSet<>(places.values());
        List<SubsystemRow> subsystems = new ArrayList<>();
        Map<String, List<SubsystemRow>> followers = new HashMap<>();
        List<SubsystemRow> run = subsystems;
        for (Map.Entry<String, List<ComponentLine>> group : groups.entrySet()) {
            if (placed.contains(group.getKey())) {
                run = followers.computeIfAbsent(group.getKey(), key -> new ArrayList<>());
            } else {
                run.add(fill(
                        new SubsystemRow(RowId.next(), group.getKey(), Cell.of(1), List.of())
                                .withParent(group.getValue().get(0).home.parent()),
                        group.getValue()));
            }
        }
        for (SubsystemRow was : document.subsystems()) {
            String key = places.getOrDefault(was.id(), "");
            List<ComponentLine> members = groups.get(key);
            if (members != null) {
                subsystems.add(fill(known.contains(key) ? was : was.withName(key), members));
                subsystems.addAll(followers.getOrDefault(key, List.of()));
            } else if (was.components().isEmpty() || parents.contains(keyOf.get(was.id()))) {
                subsystems.add(was.withComponents(List.of()));
            }
        }
        return document.withSubsystems(subsystems);
    }

    /** An unchanged subsystem is kept as it is, so that the undo history shares it. */
    private static SubsystemRow fill(SubsystemRow subsystem, List<ComponentLine> members) {
        Cell required = members.stream()
                .map(ComponentLine::newRequired)
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .orElse(subsystem.required());
        SubsystemRow filled = subsystem
                .withRequired(required)
                .withComponents(members.stream().map(ComponentLine::component).toList());
        return filled.equals(subsystem) ? subsystem : filled;
    }

    @Override
    public RowId id() {
        return component.id();
    }

    @Override
    public String name() {
        return component.name();
    }

    public ComponentLine withSubsystem(String value) {
        return new ComponentLine(home, value, newRequired, component);
    }

    public ComponentLine withRequired(Cell value) {
        return new ComponentLine(home, subsystem, value, component);
    }

    public ComponentLine with(ComponentRow value) {
        return new ComponentLine(home, subsystem, newRequired, value);
    }
}
