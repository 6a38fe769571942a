package org.pitstop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.model.Limits;

/** Parses JSON into {@link Members}, lists, strings and cells. Jackson's streaming parser starts far sooner than its mapper. */
final class JsonTree {
    /** A JSON object, and the line on which it starts. A null member is a blank cell. */
    record Members(int line, Map<String, Object> values) {}

    private static final int DEEPEST = 20;
    /** Several times what the largest instance needs, and few enough for a small heap. */
    private static final int MOST_VALUES = 2_000_000;

    /** NaN is let through so that validation can name its place. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final String file;
    private int values;

    private JsonTree(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static Members parse(String text, String file) throws FileException {
        if (text.isBlank()) {
            throw new FileException(file + " is empty. A Pitstop file holds one JSON object.");
        }
        try (JsonParser parser = JSON.createParser(text)) {
            return new JsonTree(parser, file).root();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Members root() throws IOException, FileException {
        try {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw broken(
                        parser.currentTokenLocation(), "a Pitstop file holds one JSON object, which starts with {");
            }
            Members root = object(1);
            if (parser.nextToken() != null) {
                throw broken(parser.currentTokenLocation(), "there is more after the closing }; remove it");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw broken(
                    e.getLocation() == null ? parser.currentLocation() : e.getLocation(),
                    "this is not valid JSON: " + plain(e));
        }
    }

    /** Jackson's message without its advice to programmers. */
    private static String plain(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the file ends too soon. It may have been cut short";
        }
        if (message.contains("comment")) {
            return "comments are not allowed";
        }
        return message.replaceAll("(?s)(: enable `| \\(for \\w+ starting|, from `| \\(consider enabling).*", "")
                .replaceAll(" \\(code \\d+[^)]*\\)", "")
                .replaceAll("\\p{Cntrl}", " ");
    }

    private Object value(int depth) throws IOException, FileException {
        if (depth > DEEPEST) {
            throw broken(parser.currentTokenLocation(), "brackets are nested more than " + DEEPEST + " deep");
        }
        if (++values > MOST_VALUES) {
            throw broken(
                    parser.currentTokenLocation(),
                    "the file holds more than 2,000,000 values, far past the limit of 20,000 components");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> Cell.of(parser.getBooleanValue());
            default -> Cell.blank();
        };
    }

    private static Cell number(String text) {
        try {
            return Cell.of(new BigDecimal(text));
        } catch (NumberFormatException e) {
            return Cell.text(text);
        }
    }

    private Members object(int depth) throws IOException, FileException {
        int line = parser.currentTokenLocation().getLineNr();
        Map<String, Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (members.containsKey(key)) {
                throw broken(
                        parser.currentTokenLocation(), "the key " + Names.quote(key) + " appears twice; remove one");
            }
            parser.nextToken();
            members.put(key, value(depth + 1));
        }
        return new Members(line, members);
    }

    private List<Object> array(int depth) throws IOException, FileException {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (items.size() == Limits.TABLE_ROWS) {
                throw broken(parser.currentTokenLocation(), "this list is past the limit of 1,000,000 rows in a table");
            }
            items.add(value(depth + 1));
        }
        return items;
    }

    private FileException broken(JsonLocation at, String what) {
        return new FileException(
                file + ", line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + what + ".");
    }
}
