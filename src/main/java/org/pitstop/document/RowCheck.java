package org.pitstop.document;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Amount;
import org.pitstop.model.Price;
import org.pitstop.model.WorkTime;

/**
 * Checks the cells of one row against their declarations, and reads them as the model's values. A bad cell adds a
 * problem and gives a stand-in, so that checking can carry on.
 */
final class RowCheck {
    /** More than a document within the limits is likely to have, and few enough to keep in memory. */
    private static final int MOST_PROBLEMS = 200_000;

    private static final Pattern NUMERAL = Pattern.compile("-?[0-9.]+([eE][-+]?[0-9]+)?");

    private final List<Problem> problems;
    private final RowId row;
    private final String where;
    private final Values values;

    RowCheck(List<Problem> problems, Values top) {
        this(problems, RowId.TOP, "", top);
    }

    private RowCheck(List<Problem> problems, RowId row, String where, Values values) {
        this.problems = problems;
        this.row = row;
        this.where = where;
        this.values = values;
    }

    /** The check of a row within this one. A row with no name is known by its number. */
    RowCheck child(String kind, Row child, int index) {
        return child(kind, child, index, "");
    }

    RowCheck child(String kind, Row child, int index, String note) {
        String name = kind + " " + (child.name().isBlank() ? "number " + (index + 1) : child.name()) + note;
        return new RowCheck(
                problems,
                child.id(),
                where.isEmpty() ? name : where + ", " + name,
                child instanceof FieldRow<?> fields ? fields.values() : Values.NONE);
    }

    void error(Field field, String what) {
        error(field, "", what);
    }

    /** About one name within a field, such as a trade's duration. */
    void error(Field field, String name, String what) {
        add(Problem.Severity.ERROR, new Place(row, field, name), what);
    }

    void warn(Field field, String what) {
        warn(field, "", what);
    }

    void warn(Field field, String name, String what) {
        add(Problem.Severity.WARNING, new Place(row, field, name), what);
    }

    void name(String name, boolean unique, String others) {
        if (name.isBlank()) {
            error(Field.NAME, "the name is missing; give it one");
        } else if (!unique) {
            error(Field.NAME, "another " + others + " has this name; rename one of them");
        }
    }

    boolean limit(Field field, long count, int most, String things) {
        if (count > most) {
            error(field, "there are " + grouped(count) + " " + things + "; the limit is " + grouped(most));
        }
        return count <= most;
    }

    Cell cell(Field field) {
        return values.get(field);
    }

    boolean has(Field field) {
        return values.has(field);
    }

    /** Warns of a field that has no effect without another. */
    void needs(Field field, boolean met, String what) {
        if (!met && field.isUsedBy(cell(field))) {
            warn(field, field.label() + " has no effect without " + what + "; give that, or clear this");
        }
    }

    /** Of a field that is needed, that has a standard value, or that is not blank. */
    BigDecimal number(Field field) {
        return number(field, "", has(field) ? cell(field) : field.standard());
    }

    BigDecimal number(Field field, String name, Cell cell) {
        return number(field, name, cell, field.type().objection(cell));
    }

    /** Under a rule that depends on the rest of the document. */
    BigDecimal number(Field field, String name, Cell cell, Optional<String> objection) {
        if (objection.isEmpty() && cell instanceof Cell.Decimal decimal) {
            return decimal.value();
        }
        String label = name.isEmpty() ? field.label() : "the " + noun(field) + " for " + name;
        error(
                field,
                name,
                label + " is " + shown(cell) + notNumber(cell) + "; it must be " + objection.orElse("a number"));
        return BigDecimal.ONE;
    }

    WorkTime time(Field field) {
        return WorkTime.of(number(field));
    }

    @Nullable
    WorkTime timeIfAny(Field field) {
        return has(field) ? time(field) : null;
    }

    Price price(Field field) {
        return Price.of(number(field));
    }

    @Nullable
    Price priceIfAny(Field field) {
        return has(field) ? price(field) : null;
    }

    Amount amount(Field field) {
        return Amount.of(number(field));
    }

    boolean flag(Field field) {
        Cell cell = cell(field);
        if (!(cell instanceof Cell.Flag) && (field.isNeeded() || !cell.isBlank())) {
            String rule = field.type() == FieldType.STATE ? "true (working) or false (failed)" : "true or false";
            error(field, field.label() + " is " + shown(cell) + "; it must be " + rule);
        }
        return cell.is(true);
    }

    @Nullable
    LocalDateTime dateTimeIfAny(Field field) {
        try {
            return has(field) ? LocalDateTime.parse(cell(field).plain()) : null;
        } catch (DateTimeException e) {
            error(field, field.label() + " is " + shown(cell(field)) + "; write it as 2027-03-06T06:00");
            return null;
        }
    }

    /** The numbers of a field by name. Each name must be one of those known, which are each {@code kind}. */
    <T> Map<String, T> byName(Field field, Set<String> known, String kind, Function<BigDecimal, T> value) {
        Map<String, T> read = new LinkedHashMap<>();
        readable(field, "Fitter: 2; Crane: 1").asMap().forEach((name, cell) -> {
            if (known.contains(name)) {
                read.put(name, value.apply(number(field, name, cell)));
            } else {
                error(
                        field,
                        name,
                        "there is a " + noun(field) + " for " + Names.quote(name) + ", which is not " + kind + "; "
                                + Names.suggest(name, known));
            }
        });
        return read;
    }

    /** The cell of a field that holds several values, which is an error while it is text that could not be read. */
    Cell readable(Field field, String example) {
        Cell cell = cell(field);
        if (cell instanceof Cell.Text) {
            error(field, field.label() + " is " + shown(cell) + ", which cannot be read; write it as " + example);
        }
        return cell;
    }

    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String noun(Field field) {
        return switch (field.type().each()) {
            case HEAD_COUNT -> "head count";
            case AMOUNT -> "quantity";
            default -> field.label();
        };
    }

    private static String notNumber(Cell cell) {
        if (cell instanceof Cell.Decimal || cell.isBlank()) {
            return "";
        }
        if (!NUMERAL.matcher(cell.plain()).matches()) {
            return ", which is not a number";
        }
        return cell.plain().matches(".*[eE][-+]?[0-9]{3,}|.{200,}")
                ? ", which is too far from 1 to work with"
                : ", which is text and not a number";
    }

    private static String shown(Cell cell) {
        return cell.isBlank() ? "missing" : cell instanceof Cell.Text ? Names.quote(cell.plain()) : cell.plain();
    }

    private void add(Problem.Severity severity, Place place, String what) {
        if (problems.size() < MOST_PROBLEMS
                || (problems.size() < 2 * MOST_PROBLEMS && severity == Problem.Severity.ERROR)) {
            problems.add(new Problem(severity, place, where, what));
        }
    }
}
