package org.pitstop.io.workbook;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.RowKind;
import org.pitstop.io.table.Role;

/** The sheets and columns of a workbook. Where a column holds a {@link Field}, its key is that field's label. */
public final class Columns {
    public static final Role SUBSYSTEM = Role.listed("subsystem", "register.subsystem");
    public static final Role REQUIRED = Role.listed("required", "register.required");
    public static final Role COMPONENT = Role.listed("component", "register.component");
    public static final Role SHAPE = Role.listed("shape", "register.shape");
    public static final Role SCALE = Role.listed("scale", "register.scale");
    public static final Role AGE = Role.listed("age", "register.age");
    public static final Role WORKING = Role.listed("working", "register.working");
    public static final Role FAILED = Role.listed("failed", "register.failed");
    public static final Role ACTION_SET = Role.listed("action set", "register.actionset");
    public static final Role MANDATORY = Role.listed("mandatory", "register.mandatory");
    public static final Role ALLOWED = Role.listed("allowed actions", "register.allowedactions");

    /** It names the action set of a new component, where that has no column. It never changes an old one. */
    public static final Role TYPE = Role.listed("equipment type", "register.equipmenttype");

    /** The later of these two gives the age, where a row has none. */
    public static final Role INSTALLED = Role.listed("installed", "register.installed");

    public static final Role OVERHAULED = Role.listed("last overhaul", "register.lastoverhaul");

    static final String GENERAL_SHEET = "General";
    static final String COMPONENTS_SHEET = "Components";
    static final String ACTIONS_SHEET = "Actions";
    static final String CREW_SHEET = "Crew";
    static final String SUPPLIES_SHEET = "Supplies";

    static final Role SETTING = Role.listed("setting", "register.setting");
    static final Role VALUE = Role.listed("value", "register.value");
    static final Role CREW = Role.listed("crew", "register.crew");
    static final Role CREW_NAME = Role.of("crew", "name," + String.join(",", CREW.names()));
    static final Role SUPPLY = Role.of("supply", "name");
    static final Role ACTION_SET_OR_TYPE =
            Role.of(ACTION_SET.key(), String.join(",", TYPE.names()) + "," + String.join(",", ACTION_SET.names()));
    static final Role DURATION = Role.listed("duration", "field.durations");
    static final Role COUNT = Role.listed("count", "register.count");
    static final Role FIXED_COST = Role.listed("fixed cost", "register.fixedcost");
    static final Role VARIABLE_COST = Role.listed("variable cost", "register.variablecost");
    static final Role AVAILABLE_TIME = Role.listed("available time", "register.availabletime");
    static final Role ACTION = Role.listed("action", "register.action");
    static final Role WHEN = Role.listed("when", "register.when");
    static final Role AGE_FACTOR = Role.listed("age factor", "register.agefactor");
    static final Role PARTS_COST = Role.listed("parts cost", "register.partscost");

    /** The roles above that hold a field. Any other field's role is made from its declaration. */
    private static final Map<String, Role> OF_FIELDS = Stream.of(
                    REQUIRED,
                    SHAPE,
                    SCALE,
                    AGE,
                    WORKING,
                    ACTION_SET,
                    MANDATORY,
                    ALLOWED,
                    COUNT,
                    FIXED_COST,
                    VARIABLE_COST,
                    AVAILABLE_TIME,
                    WHEN,
                    AGE_FACTOR,
                    PARTS_COST)
            .collect(Collectors.toConcurrentMap(Role::key, role -> role));

    private static final Map<RowKind, List<Field>> FIELDS = Stream.of(RowKind.values())
            .collect(Collectors.toMap(
                    kind -> kind,
                    kind -> Field.of(kind).stream()
                            .filter(Columns::hasOneColumn)
                            .toList()));

    public static final Role MTBF = of(Field.MTBF, RowKind.COMPONENT);

    /** What a table of components can hold. */
    public static final List<Role> OF_COMPONENTS = Stream.of(
                    List.of(
                            SUBSYSTEM,
                            REQUIRED,
                            COMPONENT,
                            SHAPE,
                            SCALE,
                            MTBF,
                            AGE,
                            INSTALLED,
                            OVERHAULED,
                            WORKING,
                            FAILED,
                            ACTION_SET,
                            TYPE),
                    roles(RowKind.COMPONENT),
                    roles(RowKind.SUBSYSTEM))
            .flatMap(List::stream)
            .distinct()
            .toList();

    /** Beside these, a column for each trade's time and for each supply. A crew and a duration give a row for each trade instead. */
    public static final List<Role> OF_ACTIONS = Stream.of(
                    List.of(ACTION_SET_OR_TYPE, ACTION), roles(RowKind.ACTION), List.of(CREW, DURATION))
            .flatMap(List::stream)
            .toList();

    public static final List<Role> OF_CREW =
            Stream.concat(Stream.of(CREW_NAME), roles(RowKind.CREW).stream()).toList();
    static final List<Role> OF_SUPPLIES =
            Stream.concat(Stream.of(SUPPLY), roles(RowKind.SUPPLY).stream()).toList();

    private Columns() {}

    /** A subsystem shares its sheet with its components, so a field that both have gets a longer heading. */
    public static Role of(Field field, RowKind kind) {
        boolean shared =
                kind == RowKind.SUBSYSTEM && Field.of(RowKind.COMPONENT).contains(field);
        return OF_FIELDS.computeIfAbsent(
                (shared ? "subsystem " : "") + field.label(),
                key -> shared ? Role.of(key, "") : Role.listed(key, "field." + field.key()));
    }

    /** The fields that take one column each. Steps have a sheet, and times, uses and details a column for each name. */
    static List<Field> fields(RowKind kind) {
        return Objects.requireNonNull(FIELDS.get(kind));
    }

    static List<Role> roles(RowKind kind) {
        return fields(kind).stream().map(field -> of(field, kind)).toList();
    }

    private static boolean hasOneColumn(Field field) {
        return !Set.of(FieldType.STEPS, FieldType.TIMES, FieldType.AMOUNTS, FieldType.TEXTS)
                .contains(field.type());
    }

    static String title(Role role, String unit) {
        return Character.toUpperCase(role.key().charAt(0)) + role.key().substring(1) + inBrackets(unit);
    }

    static String inBrackets(String unit) {
        String label = unit.replaceAll("[()\\[\\]{}\\p{Cntrl}]", "").strip();
        return label.isEmpty() || label.length() > 40 ? "" : " (" + label + ")";
    }
}
