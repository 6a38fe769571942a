package org.pitstop.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has said about how to read a table.
 *
 * @param columns by a role's key: a heading, a column's letter, or {@link #NO_COLUMN}
 */
public record Choices(Map<Topic, String> answers, Map<String, String> columns) {
    public static final Choices NONE = new Choices(Map.of(), Map.of());
    public static final String NO_COLUMN = "none";

    public Choices {
        answers = Map.copyOf(answers);
        columns = Map.copyOf(columns);
    }

    public Optional<String> answer(Topic topic) {
        return Optional.ofNullable(answers.get(topic));
    }

    /** An empty answer takes the old one back. */
    public Choices with(Topic topic, String answer) {
        Map<Topic, String> changed = new HashMap<>(answers);
        changed.put(topic, answer);
        changed.values().removeIf(String::isEmpty);
        return new Choices(changed, columns);
    }

    public Choices withColumn(Role role, String column) {
        Map<String, String> changed = new HashMap<>(columns);
        changed.put(role.key(), column);
        return new Choices(answers, changed);
    }

    /** Without what was said of one table's sheet and columns. */
    public Choices forAnotherTable() {
        return new Choices(with(Topic.SHEET, "").answers, Map.of());
    }
}
