package org.pitstop.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitstop.model.ComponentName;

/** Keeps parents and "waits for" pointing at the same rows when those are renamed, moved or deleted. */
final class StructureLinks {
    private StructureLinks() {}

    /** A link that the edit itself set is left as it is. */
    static Document follow(Document before, Document after) {
        if (before.subsystems().equals(after.subsystems())) {
            return after;
        }
        Document changed =
                before.subsystems().stream().anyMatch(row -> row.values().has(Field.PARENT))
                        ? parents(before, after)
                        : after;
        return before.components().stream().anyMatch(row -> row.values().has(Field.AFTER))
                ? predecessors(before, changed)
                : changed;
    }

    private static Document parents(Document before, Document after) {
        Map<String, String> renamed = Names.changes(before.subsystems(), after.subsystems());
        Map<RowId, String> was = new HashMap<>();
        before.subsystems().forEach(row -> was.put(row.id(), row.parent()));
        return after.mapSubsystems(
                row -> !row.parent().isEmpty() && row.parent().equals(was.get(row.id()))
                        ? row.withParent(renamed.getOrDefault(row.parent(), row.parent()))
                        : row);
    }

    /** A link passes through a deleted component, as it does through one that has no job. */
    private static Document predecessors(Document before, Document after) {
        Map<RowId, ComponentName> now = names(after);
        Set<ComponentName> existing = new HashSet<>(now.values());
        Map<RowId, ComponentName> then = names(before);
        Map<ComponentName, ComponentRow> named = new HashMap<>();
        Map<RowId, Cell> was = new HashMap<>();
        for (ComponentRow row : before.components()) {
            named.putIfAbsent(then.get(row.id()), row);
            was.put(row.id(), row.get(Field.AFTER));
        }
        return after.mapComponents(row -> {
            if (!row.values().has(Field.AFTER) || !row.get(Field.AFTER).equals(was.get(row.id()))) {
                return row;
            }
            List<ComponentName> links = new ArrayList<>();
            Set<ComponentName> seen = new HashSet<>();
            Deque<ComponentName> open = new ArrayDeque<>(row.get(Field.AFTER).asLinks());
            while (!open.isEmpty()) {
                ComponentName link = open.remove();
                ComponentRow target = named.get(link);
                if (!seen.add(link)) {
                    continue;
                }
                if (target != null && !now.containsKey(target.id()) && !existing.contains(link)) {
                    open.addAll(target.get(Field.AFTER).asLinks());
                } else {
                    links.add(target == null ? link : now.getOrDefault(target.id(), link));
                }
            }
            return row.with(Field.AFTER, new Cell.Links(links));
        });
    }

    /** By keys, so that links stay apart while two rows share a name. */
    static Map<RowId, ComponentName> names(Document document) {
        Map<RowId, ComponentName> names = new LinkedHashMap<>();
        List<String> keys = Names.keys(document.subsystems());
        for (int s = 0; s < keys.size(); s++) {
            List<ComponentRow> members = document.subsystems().get(s).components();
            List<String> own = Names.keys(members);
            for (int m = 0; m < own.size(); m++) {
                names.put(members.get(m).id(), new ComponentName(keys.get(s), own.get(m)));
            }
        }
        return names;
    }
}
