package org.pitstop.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitstop.document.Cell;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.Formats;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.StepRow;
import org.pitstop.document.Values;
import org.pitstop.model.ComponentName;

/** Reads and writes the declared {@link Field}s of a row as JSON. An unfinished cell is kept as its text. */
final class JsonFields {
    private JsonFields() {}

    /** @param format what the file says that it is in; a key of a later one is a fault */
    static Values read(JsonIn in, RowKind kind, int format) {
        Map<String, Optional<Values>> objects = new HashMap<>();
        return Values.of(kind, field -> {
            String outer = outerKey(field);
            if (!in.has(outer)) {
                return Cell.blank();
            }
            if (format < Formats.LATEST && field.extra().isPresent() && !objects.containsKey(outer)) {
                in.fault(raiseFormat("the key " + Names.quote(outer)));
            }
            if (outer.equals(field.key())) {
                return cell(in, field, outer, format);
            }
            return objects.computeIfAbsent(outer, key -> in.object(key, inner -> within(inner, kind, key, format)))
                    .orElse(Values.NONE)
                    .get(field);
        });
    }

    static String raiseFormat(String what) {
        return what + " belongs to format " + Formats.LATEST + "; raise \"format\" to " + Formats.LATEST
                + " at the top of the file";
    }

    private static Values within(JsonIn in, RowKind kind, String outer, int format) {
        return Values.of(
                kind, field -> outerKey(field).equals(outer) ? cell(in, field, innerKey(field), format) : Cell.blank());
    }

    private static Cell cell(JsonIn in, Field field, String key, int format) {
        FieldType.Form form = field.type().form();
        if (!in.has(key)) {
            return Cell.blank();
        }
        if (field.extra().isPresent()
                && form != FieldType.Form.STEPS
                && field.type() != FieldType.TEXTS
                && in.holdsText(key)) {
            return form == FieldType.Form.TEXT ? new Cell.Text(in.text(key)) : in.cell(key);
        }
        return switch (form) {
            case TEXT -> in.text(key).isEmpty() ? Cell.blank() : new Cell.Text(in.text(key));
            case FLAG, NUMBER -> in.cell(key);
            case WORDS -> new Cell.Words(in.texts(key));
            case BY_NAME -> in.object(key, entries -> byName(entries, field)).orElse(Cell.blank());
            case SPANS -> new Cell.Spans(in.pairs(key, Cell.Span::new));
            case LINKS ->
                new Cell.Links(
                        in.rows(key, key, link -> new ComponentName(link.text("subsystem"), link.text("component"))));
            case STEPS -> new Cell.Steps(in.rows(key, "step", step -> step(step, format)));
        };
    }

    private static StepRow step(JsonIn in, int format) {
        if (!in.has(Field.DURATION.key()) && !in.has(Field.WAIT.key())) {
            in.fault("durations is missing; list the time of each trade that may lead it, or give wait");
        }
        return new StepRow(RowId.next(), in.text("name"), read(in, RowKind.STEP, format));
    }

    private static Cell byName(JsonIn in, Field field) {
        Map<String, Cell> entries = new LinkedHashMap<>();
        for (String name : in.keys()) {
            Cell cell = in.cell(name);
            entries.put(name, field.type() == FieldType.TEXTS ? Cell.text(cell.plain()) : cell);
        }
        return new Cell.ByName(entries);
    }

    /** In format 1, a later field can hold no more than its standard value, and is left out. */
    static JsonOut write(JsonOut out, RowKind kind, Values values, int format) {
        Map<String, JsonOut> objects = new HashMap<>();
        for (Field field : Field.of(kind)) {
            String outer = outerKey(field);
            if (!values.has(field)) {
                placeholder(out, field, values);
            } else if (format == Formats.LATEST || field.extra().isEmpty()) {
                JsonOut holder = out;
                if (!outer.equals(field.key())) {
                    holder = objects.computeIfAbsent(outer, key -> new JsonOut());
                    out.put(outer, holder);
                }
                put(holder, innerKey(field), values.get(field), format);
            }
        }
        return out;
    }

    /** The blanks that a reader wants to see all the same. */
    private static void placeholder(JsonOut out, Field field, Values values) {
        if (field.isNeeded() && field.type() == FieldType.TEXT) {
            out.put(field.key(), "");
        } else if (field == Field.DURATION && !values.has(Field.STEPS) && !values.has(Field.WAIT)) {
            out.put(field.key(), new JsonOut());
        }
    }

    private static void put(JsonOut out, String key, Cell cell, int format) {
        if (cell instanceof Cell.Words words) {
            out.texts(key, words.words());
        } else if (cell instanceof Cell.ByName byName) {
            JsonOut entries = new JsonOut();
            byName.entries().forEach(entries::put);
            out.put(key, entries);
        } else if (cell instanceof Cell.Spans spans) {
            out.lists(
                    key,
                    spans.spans().stream()
                            .map(span -> List.of(span.from(), span.to()))
                            .toList());
        } else if (cell instanceof Cell.Links links) {
            out.inline(
                    key,
                    links.links(),
                    link -> new JsonOut().put("subsystem", link.subsystem()).put("component", link.component()));
        } else if (cell instanceof Cell.Steps steps) {
            out.rows(
                    key,
                    steps.steps(),
                    step -> write(new JsonOut().put("name", step.name()), RowKind.STEP, step.values(), format));
        } else {
            out.put(key, cell);
        }
    }

    private static String outerKey(Field field) {
        int point = field.key().indexOf('.');
        return point < 0 ? field.key() : field.key().substring(0, point);
    }

    private static String innerKey(Field field) {
        return field.key().substring(field.key().indexOf('.') + 1);
    }
}
