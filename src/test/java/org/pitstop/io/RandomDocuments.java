package org.pitstop.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.StepRow;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.SupplyRow;
import org.pitstop.document.Values;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Units;

/** Documents in which every declared field is filled at random, by its type alone, so that a new field is too. */
public final class RandomDocuments {
    private static final List<String> NAMES = List.of(
            "Pump", "Kühler; 2", "a / b", "007", "=1+1", "Day: \"A\"", "none", "Age", "Total", "水泵", "Fitter (days)");

    private final Random random;
    private final List<String> trades;
    private final List<String> supplies;

    private RandomDocuments(long seed) {
        random = new Random(seed);
        trades = names(3);
        supplies = names(2);
    }

    /** Each value suits its field, but they need not suit one another. */
    public static Document of(long seed) {
        return new RandomDocuments(seed).document();
    }

    private Document document() {
        List<ActionSetRow> sets = names(2).stream()
                .map(set -> new ActionSetRow(
                        RowId.next(),
                        set,
                        names(2).stream()
                                .map(name -> new ActionRow(RowId.next(), name, values(RowKind.ACTION))
                                        .withWhen(random.nextBoolean() ? ActionRow.FAILED : ActionRow.WORKING))
                                .toList()))
                .toList();
        List<SubsystemRow> subsystems = names(3).stream()
                .map(group -> new SubsystemRow(
                        RowId.next(),
                        group,
                        values(RowKind.SUBSYSTEM),
                        names(2).stream()
                                .map(name -> new ComponentRow(RowId.next(), name, values(RowKind.COMPONENT))
                                        .withActionSet(
                                                sets.get(random.nextInt(2)).name()))
                                .toList()))
                .toList();
        return new Document(
                name(),
                values(RowKind.TOP),
                new Units("days", "h", "$"),
                trades.stream()
                        .map(name -> new CrewRow(RowId.next(), name, values(RowKind.CREW)))
                        .toList(),
                sets,
                subsystems,
                supplies.stream()
                        .map(name -> new SupplyRow(RowId.next(), name, values(RowKind.SUPPLY)))
                        .toList(),
                Map.of());
    }

    private Values values(RowKind kind) {
        return Values.of(
                kind,
                field -> field.isNeeded() || random.nextInt(4) > 0
                        ? cell(field.type(), field == Field.USES ? supplies : trades)
                        : Cell.blank());
    }

    private Cell cell(FieldType type, List<String> keys) {
        return switch (type.form()) {
            case TEXT -> Cell.text(type == FieldType.DATE_TIME ? "2027-03-06T06:" + (10 + random.nextInt(50)) : name());
            case FLAG -> Cell.of(random.nextBoolean());
            case NUMBER -> Cell.of(BigDecimal.valueOf(201 + random.nextInt(9000), 2));
            case WORDS -> new Cell.Words(names(1 + random.nextInt(2)));
            case BY_NAME ->
                new Cell.ByName(keys.stream()
                        .skip(random.nextInt(2))
                        .collect(Collectors.toMap(key -> key, key -> cell(type.each(), keys))));
            case SPANS ->
                new Cell.Spans(List.of(new Cell.Span(cell(FieldType.TIME, keys), cell(FieldType.TIME, keys))));
            case LINKS ->
                new Cell.Links(names(2).stream()
                        .map(name -> new ComponentName(name(), name))
                        .toList());
            case STEPS ->
                new Cell.Steps(names(2).stream()
                        .map(name -> new StepRow(RowId.next(), name, values(RowKind.STEP)))
                        .toList());
        };
    }

    private String name() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private List<String> names(int count) {
        List<String> all = new ArrayList<>(NAMES);
        Collections.shuffle(all, random);
        return List.copyOf(all.subList(0, count));
    }
}
