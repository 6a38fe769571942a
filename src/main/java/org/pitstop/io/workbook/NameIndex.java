package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds rows by name: exactly, or else in another of their {@link TagForms}, unless the table itself tells the two apart. */
public final class NameIndex<T> {
    private final Map<String, List<T>> exact = new LinkedHashMap<>();
    private final Map<String, Set<String>> spellings = new HashMap<>();
    private final Set<String> listed = new HashSet<>();

    private final Map<String, Set<String>> changedForms = new HashMap<>();

    /** The same for names that differ only in case, spaces or the kind of dash. */
    public static String look(String name) {
        return TagForms.look(name);
    }

    public void add(String name, T item) {
        TagForms.ofKnown(name)
                .forEach(form -> changedForms
                        .computeIfAbsent(form, key -> new LinkedHashSet<>())
                        .add(name));
        exact.computeIfAbsent(name, key -> new ArrayList<>()).add(item);
        spellings
                .computeIfAbsent(TagForms.look(name), key -> new LinkedHashSet<>())
                .add(name);
    }

    /** Notes that the table has this very name. Returns whether it is a known one. */
    boolean list(String name) {
        if (exact.containsKey(name)) {
            listed.add(name);
        }
        return exact.containsKey(name);
    }

    /** For names that a table repeats, and so may well spell two ways. */
    public List<T> findLoosely(String name) {
        return exact.containsKey(name)
                ? find(name)
                : alike(name).flatMap(other -> find(other).stream()).toList();
    }

    List<T> find(String name) {
        List<T> found = exact.get(name);
        return found != null
                ? found
                : alike(name)
                        .filter(other -> !listed.contains(other))
                        .flatMap(other -> find(other).stream())
                        .toList();
    }

    Set<String> names() {
        return exact.keySet();
    }

    private Stream<String> alike(String name) {
        Set<String> spelt = spellings.get(TagForms.look(name));
        return spelt != null || changedForms.isEmpty()
                ? Stream.ofNullable(spelt).flatMap(Set::stream)
                : TagForms.ofWritten(name)
                        .flatMap(form -> changedForms.getOrDefault(form, Set.of()).stream())
                        .distinct();
    }
}
