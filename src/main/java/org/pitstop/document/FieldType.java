package org.pitstop.document;

import java.math.BigDecimal;
import java.util.Optional;
import org.pitstop.model.Amount;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;

/** What a field holds, which settles its form, its unit and the values that it allows. */
public enum FieldType {
    TEXT(Form.TEXT, Dimension.NONE),
    DATE_TIME(Form.TEXT, Dimension.NONE),
    FLAG(Form.FLAG, Dimension.NONE),
    /** True is working, and false is failed. */
    STATE(Form.FLAG, Dimension.NONE),
    POSITIVE(Form.NUMBER, Dimension.NONE),
    /** An age above 0. */
    LIFE(Form.NUMBER, Dimension.AGE),
    AGE(Form.NUMBER, Dimension.AGE),
    AGE_FACTOR(Form.NUMBER, Dimension.NONE),
    CHANCE(Form.NUMBER, Dimension.NONE),
    HEAD_COUNT(Form.NUMBER, Dimension.NONE),
    TEAM_SIZE(Form.NUMBER, Dimension.NONE),
    TIME(Form.NUMBER, Dimension.WORK),
    PRICE(Form.NUMBER, Dimension.MONEY),
    RATE(Form.NUMBER, Dimension.MONEY_PER_WORK),
    AMOUNT(Form.NUMBER, Dimension.NONE),
    /** An amount above 0. */
    CAPACITY(Form.NUMBER, Dimension.NONE),
    NAMES(Form.WORDS, Dimension.NONE),
    /** Names, where an empty list means none and a blank means all. */
    CHOICE_OF_NAMES(Form.WORDS, Dimension.NONE),
    TIMES(Form.BY_NAME, Dimension.WORK),
    HEAD_COUNTS(Form.BY_NAME, Dimension.NONE),
    AMOUNTS(Form.BY_NAME, Dimension.NONE),
    TEXTS(Form.BY_NAME, Dimension.NONE),
    SPANS(Form.SPANS, Dimension.WORK),
    LINKS(Form.LINKS, Dimension.NONE),
    STEPS(Form.STEPS, Dimension.NONE);

    /** The kind of {@link Cell} that holds a finished value. */
    public enum Form {
        TEXT,
        FLAG,
        NUMBER,
        WORDS,
        BY_NAME,
        SPANS,
        LINKS,
        STEPS
    }

    /** Which of the document's units a number is in. */
    public enum Dimension {
        NONE,
        AGE,
        WORK,
        MONEY,
        MONEY_PER_WORK;

        public String unit(Units units) {
            return switch (this) {
                case NONE -> "";
                case AGE -> units.age();
                case WORK -> units.work();
                case MONEY -> units.currency();
                case MONEY_PER_WORK ->
                    units.work().isBlank() ? units.currency() : (units.currency() + " per " + units.work()).strip();
            };
        }
    }

    /** Half of the last decimal that an {@link Amount} keeps. */
    private static final double LEAST_AMOUNT = 0.00005;

    private final Form form;
    private final Dimension dimension;

    FieldType(Form form, Dimension dimension) {
        this.form = form;
        this.dimension = dimension;
    }

    public Form form() {
        return form;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** The type of each value within it; its own if it holds one value. */
    public FieldType each() {
        return switch (this) {
            case TIMES, SPANS -> TIME;
            case HEAD_COUNTS -> HEAD_COUNT;
            case AMOUNTS -> AMOUNT;
            case TEXTS, NAMES, CHOICE_OF_NAMES -> TEXT;
            default -> this;
        };
    }

    /** What the cell must be, if it is not a number that this type allows. */
    Optional<String> objection(Cell cell) {
        double value = cell.asDouble();
        return switch (each()) {
            case POSITIVE, LIFE -> unless(value > 0, "above 0");
            case AGE -> unless(value >= 0, "0 or more");
            case AGE_FACTOR -> unless(isShare(cell), "from 0 (as new) to 1 (no younger)");
            case CHANCE -> unless(isShare(cell), "from 0 to 1, such as 0.98");
            case HEAD_COUNT -> whole(cell, 0, Limits.PEOPLE, ", the limit on people");
            case TEAM_SIZE -> whole(cell, 1, Limits.PEOPLE_IN_TEAM, ", the limit on a team");
            case TIME -> upTo(value, Limits.WORK_TIME);
            case PRICE, RATE -> upTo(value, Limits.PRICE);
            case AMOUNT -> upTo(value, Limits.AMOUNT);
            case CAPACITY ->
                value > LEAST_AMOUNT ? upTo(value, Limits.AMOUNT) : Optional.of("above 0, to four decimals");
            default -> Optional.empty();
        };
    }

    static Optional<String> whole(Cell cell, int least, int most, String why) {
        boolean allowed = cell instanceof Cell.Decimal decimal
                && decimal.value().scale() <= 0
                && cell.asDouble() >= least
                && cell.asDouble() <= most;
        return allowed ? Optional.empty() : Optional.of("a whole number from " + least + " to " + most + why);
    }

    private static boolean isShare(Cell cell) {
        return cell instanceof Cell.Decimal decimal
                && decimal.value().signum() >= 0
                && decimal.value().compareTo(BigDecimal.ONE) <= 0;
    }

    private static Optional<String> upTo(double value, long most) {
        return value > most ? Optional.of("at most " + RowCheck.grouped(most)) : unless(value >= 0, "0 or more");
    }

    private static Optional<String> unless(boolean allowed, String rule) {
        return allowed ? Optional.empty() : Optional.of(rule);
    }
}
