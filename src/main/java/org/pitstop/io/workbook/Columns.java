package org.pitstop.io.workbook;

import java.util.List;
import org.pitstop.io.table.Role;

/** The sheets and columns of a workbook. Where a column holds a {@link Field}, its key is that field's label. */
public final class Columns {
    public static final Role SUBSYSTEM =
            Role.of("subsystem", "subsys, system, group, stage, parent, functional location");
    public static final Role REQUIRED = Role.of(
            "required",
            "k, required working, needed, number required, min working, minimum working, min required, minimum required, units required, duty units, voting, k of n, k out of n");
    public static final Role COMPONENT =
            Role.of("component", "tag, asset tag, equipment tag, asset, equipment, name, item, id, unit");
    public static final Role SHAPE = Role.of(
            "shape", "beta, β, weibull shape, weibull beta, weibull β, shape beta, shape β, shape factor, slope");
    public static final Role SCALE = Role.of(
            "scale",
            "eta, η, weibull scale, weibull eta, weibull η, scale eta, scale η, characteristic life, char life, alpha, α");
    public static final Role AGE = Role.of(
            "age",
            "effective age, virtual age, current age, operating age, time since overhaul, time since last overhaul, time since replacement, tso, running hours, run hours, operating hours, service hours, run time, running time, operating time, time run, time in service, hour meter, meter hours, meter reading, hours");
    public static final Role WORKING = Role.of(
            "working",
            "is working, is running, status, state, operational, current status, current state, operating status, operational status, asset status, equipment status, in service, running, up, condition");
    public static final Role FAILED = Role.of("failed", "is failed, down, broken");
    public static final Role ACTION_SET = Role.of("action set", "");
    public static final Role MANDATORY = Role.of("mandatory", "must do, must");
    public static final Role ALLOWED = Role.of("allowed actions", "allowed, only these actions");

    /** It names the action set of a new component, where that has no column. It never changes an old one. */
    public static final Role TYPE =
            Role.of("equipment type", "type, asset type, component type, equipment class, class");

    /** What a table of components can hold. */
    public static final List<Role> OF_COMPONENTS = List.of(
            SUBSYSTEM, REQUIRED, COMPONENT, SHAPE, SCALE, AGE, WORKING, FAILED, ACTION_SET, TYPE, MANDATORY, ALLOWED);

    static final String GENERAL_SHEET = "General";
    static final String COMPONENTS_SHEET = "Components";
    static final String ACTIONS_SHEET = "Actions";
    static final String CREW_SHEET = "Crew";

    static final Role SETTING = Role.of("setting", "");
    static final Role VALUE = Role.of("value", "");
    static final Role CREW = Role.of("crew", "name");
    static final Role COUNT = Role.of("count", "");
    static final Role FIXED_COST = Role.of("fixed cost", "");
    static final Role VARIABLE_COST = Role.of("variable cost", "");
    static final Role AVAILABLE_TIME = Role.of("available time", "");
    static final Role ACTION = Role.of("action", "");
    static final Role WHEN = Role.of("when", "");
    static final Role AGE_FACTOR = Role.of("age factor", "");
    static final Role PARTS_COST = Role.of("parts cost", "");

    /** Starts the heading of a crew's durations, so that no crew's name can be taken for another column. */
    static final String TIME_OF = "Time: ";

    private Columns() {}

    static String title(Role role, String unit) {
        return Character.toUpperCase(role.key().charAt(0)) + role.key().substring(1) + inBrackets(unit);
    }

    static String inBrackets(String unit) {
        String label = unit.replaceAll("[()\\[\\]{}\\p{Cntrl}]", "").strip();
        return label.isEmpty() || label.length() > 40 ? "" : " (" + label + ")";
    }
}
