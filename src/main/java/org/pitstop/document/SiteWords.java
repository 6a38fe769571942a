package org.pitstop.document;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitstop.model.Action;
import org.pitstop.model.State;

/**
 * A site's own words for a valid document's components and actions, by their numbers in its instance. They change no
 * plan, so the instance does not hold them.
 */
public final class SiteWords {
    public static final SiteWords NONE = of(Document.EMPTY);

    private final List<ComponentRow> components;
    private final Map<String, List<ActionRow>> actions = new HashMap<>();
    private final List<String> headings;

    private SiteWords(Document document) {
        components = document.components();
        document.actionSets().forEach(set -> actions.put(set.name(), set.actions()));
        Set<String> found = new LinkedHashSet<>();
        components.forEach(row -> found.addAll(row.get(Field.DETAILS).asMap().keySet()));
        headings = List.copyOf(found);
    }

    public static SiteWords of(Document document) {
        return new SiteWords(document);
    }

    /** The site's own columns, in the order in which they first have a value. */
    public List<String> headings() {
        return headings;
    }

    /** Empty where it has none. */
    public String detail(int component, String heading) {
        return component < components.size() ? components.get(component).detail(heading) : "";
    }

    /** Empty where it has none. */
    public String instructions(int component, Action action) {
        return rowOf(component, action).map(ActionRow::instructions).orElse("");
    }

    public boolean hasInstructions() {
        return actions.values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> !row.instructions().isEmpty());
    }

    public Optional<ActionRow> rowOf(int component, Action action) {
        String when = action.when() == State.FAILED ? ActionRow.FAILED : ActionRow.WORKING;
        return component >= components.size()
                ? Optional.empty()
                : actions.getOrDefault(components.get(component).actionSet(), List.of()).stream()
                        .filter(row ->
                                row.name().equals(action.name()) && row.when().equals(when))
                        .findFirst();
    }
}
