package org.pitstop.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.pitstop.model.Limits;
import org.pitstop.model.Price;
import org.pitstop.model.WorkTime;

/** Reads the cells of one row. A bad cell adds a problem and gives a stand-in, so that checking can carry on. */
final class RowCheck {
    /** More than a document within the limits is likely to have, and few enough to keep in memory. */
    private static final int MOST_PROBLEMS = 200_000;

    private static final Pattern NUMERAL = Pattern.compile("-?[0-9.]+([eE][-+]?[0-9]+)?");

    private final List<Problem> problems;
    private final RowId row;
    private final String where;

    RowCheck(List<Problem> problems) {
        this(problems, RowId.TOP, "");
    }

    private RowCheck(List<Problem> problems, RowId row, String where) {
        this.problems = problems;
        this.row = row;
        this.where = where;
    }

    /** The check of a row within this one. A row with no name is known by its number. */
    RowCheck child(String kind, Row child, int index) {
        return child(kind, child, index, "");
    }

    RowCheck child(String kind, Row child, int index, String note) {
        String name = kind + " " + (child.name().isBlank() ? "number " + (index + 1) : child.name()) + note;
        return new RowCheck(problems, child.id(), where.isEmpty() ? name : where + ", " + name);
    }

    void error(Field field, String what) {
        add(Problem.Severity.ERROR, new Place(row, field), what);
    }

    void warn(Field field, String what) {
        add(Problem.Severity.WARNING, new Place(row, field), what);
    }

    void durationError(String crew, String what) {
        add(Problem.Severity.ERROR, new Place(row, Field.DURATION, crew), what);
    }

    void name(String name, boolean unique, String others) {
        if (name.isBlank()) {
            error(Field.NAME, "the name is missing; give it one");
        } else if (!unique) {
            error(Field.NAME, "another " + others + " has this name; rename one of them");
        }
    }

    double positive(Field field, Cell cell) {
        return number(new Place(row, field), cell, value -> value.signum() > 0, "above 0")
                .doubleValue();
    }

    double notNegative(Field field, Cell cell) {
        return number(new Place(row, field), cell, value -> value.signum() >= 0, "0 or more")
                .doubleValue();
    }

    double fraction(Field field, Cell cell) {
        return number(
                        new Place(row, field),
                        cell,
                        value -> value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0,
                        "from 0 (as new) to 1 (no younger)")
                .doubleValue();
    }

    int whole(Field field, Cell cell, int least, int most, String why) {
        return number(
                        new Place(row, field),
                        cell,
                        value -> value.scale() <= 0 && value.doubleValue() >= least && value.doubleValue() <= most,
                        "a whole number from " + least + " to " + most + why)
                .intValue();
    }

    WorkTime time(Field field, Cell cell) {
        return WorkTime.of(upTo(new Place(row, field), cell, Limits.WORK_TIME));
    }

    WorkTime duration(String crew, Cell cell) {
        return WorkTime.of(upTo(new Place(row, Field.DURATION, crew), cell, Limits.WORK_TIME));
    }

    Price price(Field field, Cell cell) {
        return Price.of(upTo(new Place(row, field), cell, Limits.PRICE));
    }

    boolean flag(Field field, Cell cell) {
        if (!(cell instanceof Cell.Flag)) {
            error(
                    field,
                    field.label() + " is " + shown(cell) + "; it must be "
                            + (field == Field.WORKING ? "true (working) or false (failed)" : "true or false"));
        }
        return cell.is(true);
    }

    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private BigDecimal upTo(Place place, Cell cell, long most) {
        return cell.asDouble() > most
                ? number(place, cell, value -> false, "at most " + grouped(most))
                : number(place, cell, value -> value.signum() >= 0, "0 or more");
    }

    private BigDecimal number(Place place, Cell cell, Predicate<BigDecimal> allowed, String rule) {
        if (cell instanceof Cell.Decimal decimal && allowed.test(decimal.value())) {
            return decimal.value();
        }
        String label = place.field() == Field.DURATION
                ? "the duration for " + place.crew()
                : place.field().label();
        add(Problem.Severity.ERROR, place, label + " is " + shown(cell) + notNumber(cell) + "; it must be " + rule);
        return BigDecimal.ONE;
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
