package org.pitstop.ui.reading;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Topic;
import org.pitstop.ui.core.Settings;

/** The answers that were given for a table, kept by its headings, so that next month's export needs no question. */
public final class RememberedLayouts {
    private static final String ITEM = "\u001e";
    private static final String PART = "\u001f";

    private final Settings settings;

    public RememberedLayouts(Settings settings) {
        this.settings = settings;
    }

    /** The purpose is what the table is read as, and anything else that the answers depend on. */
    public Choices recall(String purpose, Layout layout) {
        Map<Topic, String> answers = new EnumMap<>(Topic.class);
        Map<String, String> columns = new HashMap<>();
        Map<String, String> meanings = new HashMap<>();
        Optional<List<String>> kept = Optional.empty();
        for (String item : settings.get(key(purpose, layout), "").split(ITEM, -1)) {
            List<String> parts = List.of(item.split(PART, -1));
            if (parts.get(0).equals("kept")) {
                kept = Optional.of(parts.subList(1, parts.size()));
            } else if (parts.size() == 3 && parts.get(0).equals("answer")) {
                Stream.of(Topic.values())
                        .filter(topic -> topic.name().equals(parts.get(1)))
                        .forEach(topic -> answers.put(topic, parts.get(2)));
            } else if (parts.size() == 3) {
                (parts.get(0).equals("column") ? columns : meanings).put(parts.get(1), parts.get(2));
            }
        }
        return new Choices(answers, columns, meanings, kept);
    }

    /** Without the day, the sheet and what a spreadsheet did to the dates, which belong to one export alone. */
    public void remember(String purpose, Layout layout, Choices choices) {
        List<String> items = new ArrayList<>();
        choices.with(Topic.AS_OF, "")
                .with(Topic.SHEET, "")
                .with(Topic.HALF_CONVERTED, "")
                .answers()
                .forEach((topic, answer) -> items.add(String.join(PART, "answer", topic.name(), answer)));
        choices.columns().forEach((role, column) -> items.add(String.join(PART, "column", role, column)));
        choices.meanings().forEach((word, meaning) -> items.add(String.join(PART, "meaning", word, meaning)));
        choices.kept()
                .ifPresent(kept -> items.add(
                        Stream.concat(Stream.of("kept"), kept.stream()).collect(Collectors.joining(PART))));
        if (!items.isEmpty()) {
            settings.put(key(purpose, layout), String.join(ITEM, items));
        }
    }

    /** One more thing that was said of the table, or empty. */
    public String recallText(String purpose, Layout layout) {
        return settings.get(key(purpose, layout), "");
    }

    public void rememberText(String purpose, Layout layout, String text) {
        if (!text.equals(recallText(purpose, layout))) {
            settings.put(key(purpose, layout), text);
        }
    }

    /** Letters outside ASCII are left out, since they depend on the code page, which is one of the answers. */
    private static String key(String purpose, Layout layout) {
        String headings = layout.headings().stream()
                .map(heading -> heading.text().replaceAll("\\P{ASCII}", ""))
                .collect(Collectors.joining(PART));
        return "layout." + UUID.nameUUIDFromBytes((purpose + ITEM + headings).getBytes(StandardCharsets.UTF_8));
    }
}
