package org.pitstop.document;

import static org.pitstop.document.RowKind.ACTION;
import static org.pitstop.document.RowKind.COMPONENT;
import static org.pitstop.document.RowKind.CREW;
import static org.pitstop.document.RowKind.STEP;
import static org.pitstop.document.RowKind.SUBSYSTEM;
import static org.pitstop.document.RowKind.SUPPLY;
import static org.pitstop.document.RowKind.TOP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of each field: its key in the file, its heading, its type, and the rows that have it. The type
 * gives its unit and its check. JSON, the workbook, the editor's columns, validation and differences all follow from
 * this list, in this order.
 */
public enum Field {
    /** Every row has one, and holds it apart from its {@link Values}. */
    NAME(needed("name", "the name", FieldType.TEXT)),

    MISSION_LENGTH(needed("missionLength", "mission length", FieldType.LIFE, TOP)),
    BREAK_LENGTH(needed("breakLength", "break length", FieldType.TIME, TOP)),
    START(optional("start", "start of the break", FieldType.DATE_TIME, TOP).of(Extra.START)),
    OVERRUN_LIMIT(optional("overrun.limit", "overrun limit", FieldType.TIME, TOP)
            .or("0")
            .of(Extra.OVERRUN)),
    OVERRUN_COST(optional("overrun.cost", "overrun cost", FieldType.RATE, TOP)
            .or("0")
            .of(Extra.OVERRUN)),

    COUNT(optional("count", "count", FieldType.HEAD_COUNT, CREW).or("1")),
    FIXED_COST(needed("fixedCost", "fixed cost", FieldType.PRICE, CREW)),
    VARIABLE_COST(needed("variableCost", "variable cost", FieldType.RATE, CREW)),
    AVAILABLE_TIME(optional("availableTime", "available time", FieldType.TIME, CREW)),
    TRADES(optional("trades", "trades", FieldType.NAMES, CREW).of(Extra.TRADES)),
    MINIMUM_TIME(optional("minimumTime", "minimum time", FieldType.TIME, CREW)
            .or("0")
            .of(Extra.MINIMUM_TIME)),
    REGULAR_TIME(optional("regularTime", "regular time", FieldType.TIME, CREW).of(Extra.OVERTIME)),
    OVERTIME_COST(
            optional("overtimeCost", "overtime cost", FieldType.RATE, CREW).of(Extra.OVERTIME)),
    SHIFTS(optional("shifts", "shifts", FieldType.SPANS, CREW).of(Extra.SHIFTS)),
    SHIFT_CYCLE(optional("shiftCycle", "shift cycle", FieldType.TIME, CREW).of(Extra.SHIFTS)),

    WHEN(needed("when", "when", FieldType.TEXT, ACTION)),
    AGE_FACTOR(needed("ageFactor", "age factor", FieldType.AGE_FACTOR, ACTION)),
    DURATION(optional("durations", "duration", FieldType.TIMES, ACTION, STEP)),
    PARTS_COST(optional("partsCost", "parts cost", FieldType.PRICE, ACTION).or("0")),
    USES(optional("uses", "uses", FieldType.AMOUNTS, ACTION).of(Extra.SUPPLIES)),
    PEOPLE(optional("people", "people", FieldType.TEAM_SIZE, ACTION, STEP)
            .or("1")
            .of(Extra.TEAMS)),
    WITH(optional("with", "with", FieldType.HEAD_COUNTS, ACTION, STEP).of(Extra.TEAMS)),
    UNBROKEN(optional("unbroken", "unbroken", FieldType.FLAG, ACTION, STEP).of(Extra.TEAMS)),
    WAIT(optional("wait", "wait", FieldType.TIME, STEP).of(Extra.STEPS)),
    STEPS(optional("steps", "steps", FieldType.STEPS, ACTION).of(Extra.STEPS)),
    INSTRUCTIONS(
            optional("instructions", "instructions", FieldType.TEXT, ACTION).of(Extra.INSTRUCTIONS)),

    REQUIRED(needed("required", "required", FieldType.CAPACITY, SUBSYSTEM)),
    PARENT(optional("parent", "part of", FieldType.TEXT, SUBSYSTEM).of(Extra.NESTING)),
    STANDBY(optional("standby", "standby", FieldType.FLAG, SUBSYSTEM).of(Extra.STANDBY)),
    START_CHANCE(optional("startChance", "start chance", FieldType.CHANCE, SUBSYSTEM)
            .or("1")
            .of(Extra.STANDBY)),
    ACCESS_COST(optional("access.cost", "access cost", FieldType.PRICE, SUBSYSTEM)
            .or("0")
            .of(Extra.ACCESS)),
    OPEN(optional("access.open", "opening", FieldType.STEPS, SUBSYSTEM).of(Extra.OPENING)),
    CLOSE(optional("access.close", "closing", FieldType.STEPS, SUBSYSTEM).of(Extra.OPENING)),

    SHAPE(needed("shape", "shape", FieldType.POSITIVE, COMPONENT)),
    SCALE(needed("scale", "scale", FieldType.LIFE, COMPONENT)),
    /** What the scale was worked out from. */
    MTBF(optional("mtbf", "MTBF", FieldType.LIFE, COMPONENT).of(Extra.MTBF)),
    AGE(needed("age", "age", FieldType.AGE, COMPONENT)),
    WORKING(needed("working", "working", FieldType.STATE, COMPONENT)),
    ACTION_SET(needed("actionSet", "action set", FieldType.TEXT, COMPONENT)),
    MANDATORY(optional("mandatory", "mandatory", FieldType.FLAG, COMPONENT)),
    ALLOWED_ACTIONS(optional("allowedActions", "allowed actions", FieldType.CHOICE_OF_NAMES, COMPONENT)),
    CAPACITY(optional("capacity", "capacity", FieldType.CAPACITY, COMPONENT, SUBSYSTEM)
            .or("1")
            .of(Extra.CAPACITY)),
    AFTER(optional("after", "waits for", FieldType.LINKS, COMPONENT).of(Extra.PRECEDENCE)),
    DETAILS(optional("details", "details", FieldType.TEXTS, COMPONENT).of(Extra.DETAILS)),
    /** The keys of the row's fields that hold a guess. */
    ASSUMED(optional("assumed", "assumed", FieldType.NAMES, COMPONENT, ACTION, CREW)
            .of(Extra.ASSUMPTIONS)),

    UNIT(optional("unit", "unit", FieldType.TEXT, SUPPLY).of(Extra.SUPPLIES)),
    LIMIT(optional("limit", "limit", FieldType.AMOUNT, SUPPLY).of(Extra.SUPPLIES)),
    EXTRA_COST(optional("extraCost", "extra cost", FieldType.PRICE, SUPPLY).of(Extra.SUPPLIES));

    private record Declaration(
            String key,
            String label,
            FieldType type,
            List<RowKind> rows,
            boolean needed,
            Cell standard,
            @Nullable Extra extra) {
        /** With the number that a blank stands for. */
        Declaration or(String number) {
            return new Declaration(key, label, type, rows, needed, Cell.of(new BigDecimal(number)), extra);
        }

        Declaration of(Extra part) {
            return new Declaration(key, label, type, rows, needed, standard, part);
        }
    }

    private static final Map<RowKind, List<Field>> BY_KIND = byKind();

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final Declaration declared;

    Field(Declaration declared) {
        this.declared = declared;
    }

    private static Map<RowKind, List<Field>> byKind() {
        Map<RowKind, List<Field>> byKind = new EnumMap<>(RowKind.class);
        for (RowKind kind : RowKind.values()) {
            List<Field> own = new ArrayList<>();
            for (Field field : values()) {
                if (field.declared.rows.contains(kind)) {
                    own.add(field);
                }
            }
            byKind.put(kind, List.copyOf(own));
        }
        return byKind;
    }

    private static Declaration needed(String key, String label, FieldType type, RowKind... rows) {
        return new Declaration(key, label, type, List.of(rows), true, Cell.blank(), null);
    }

    private static Declaration optional(String key, String label, FieldType type, RowKind... rows) {
        return new Declaration(key, label, type, List.of(rows), false, Cell.blank(), null);
    }

    /** The fields of a kind of row, without its name. */
    public static List<Field> of(RowKind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    /** In the file. A point parts the name of an object from the key within it. */
    public String key() {
        return declared.key;
    }

    /** In messages, and as the heading in a workbook. */
    public String label() {
        return declared.label;
    }

    public FieldType type() {
        return declared.type;
    }

    /** Whether a blank is an error. */
    public boolean isNeeded() {
        return declared.needed;
    }

    /** What a blank stands for; blank where that is no number. */
    public Cell standard() {
        return declared.standard;
    }

    /** What it is a part of. Empty for a field of format 1, which every table shows. */
    public Optional<Extra> extra() {
        return Optional.ofNullable(declared.extra);
    }

    /** Whether the value says more than a blank would. */
    public boolean isUsedBy(Cell value) {
        return !value.isBlank() && !value.equals(standard());
    }
}
