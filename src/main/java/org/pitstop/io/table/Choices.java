package org.pitstop.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitstop.io.Vocabulary;

/**
 * What the user has said about how to read a table.
 *
 * @param columns by a role's key: a heading, a column's letter, or {@link #NO_COLUMN}
 * @param meanings what the site's own words mean, such as a state or a type of order, by their {@link Vocabulary#key}
 * @param kept the headings of the site's own columns to keep; absent until the user has said
 */
public record Choices(
        Map<Topic, String> answers,
        Map<String, String> columns,
        Map<String, String> meanings,
        Optional<List<String>> kept) {
    public static final Choices NONE = new Choices(Map.of(), Map.of());
    public static final String NO_COLUMN = "none";

    public Choices {
        answers = Map.copyOf(answers);
        columns = Map.copyOf(columns);
        meanings = Map.copyOf(meanings);
    }

    public Choices(Map<Topic, String> answers, Map<String, String> columns) {
        this(answers, columns, Map.of(), Optional.empty());
    }

    public Optional<String> answer(Topic topic) {
        return Optional.ofNullable(answers.get(topic));
    }

    public Optional<String> meaning(String word) {
        return meanings.isEmpty() ? Optional.empty() : Optional.ofNullable(meanings.get(Vocabulary.key(word)));
    }

    /** Whether the user has said which column has this role. */
    public boolean names(Role role) {
        return columns.containsKey(role.key());
    }

    /** An empty answer takes the old one back. */
    public Choices with(Topic topic, String answer) {
        Map<Topic, String> changed = new HashMap<>(answers);
        changed.put(topic, answer);
        changed.values().removeIf(String::isEmpty);
        return new Choices(changed, columns, meanings, kept);
    }

    public Choices withColumn(Role role, String column) {
        Map<String, String> changed = new HashMap<>(columns);
        changed.put(role.key(), column);
        return new Choices(answers, changed, meanings, kept);
    }

    public Choices withMeaning(String word, String meaning) {
        Map<String, String> changed = new HashMap<>(meanings);
        changed.put(Vocabulary.key(word), meaning);
        return new Choices(answers, columns, changed, kept);
    }

    public Choices keeping(List<String> headings) {
        return new Choices(answers, columns, meanings, Optional.of(List.copyOf(headings)));
    }

    /** Without what was said of one table's sheet and columns. */
    public Choices forAnotherTable() {
        return new Choices(with(Topic.SHEET, "").answers, Map.of(), meanings, Optional.empty());
    }
}
