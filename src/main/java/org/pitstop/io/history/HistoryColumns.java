package org.pitstop.io.history;

import java.util.List;
import java.util.stream.Stream;
import org.pitstop.io.table.Role;

/** The columns of a failure history, and the headings that they go by. */
public final class HistoryColumns {
    /** Under these headings, 1 or yes means that the unit failed. */
    static final Role MEANS_FAILED = Role.of(
            "event",
            "failed, failure, is failed, is failure, has failed, fail, failure event, event observed, observed, broken, breakdown, dead");

    /** Under these, it means that the unit was still running. */
    static final Role MEANS_RUNNING = Role.of(
            "censored",
            "is censored, right censored, suspended, is suspended, suspension, running, still running, in service, still in service, survived, working, active");

    /** Under these, tools disagree. */
    private static final Role MEANS_EITHER = Role.of(
            "status",
            "state, censor, cens, censoring, censoring type, f/s, f or s, state f or s, s/f, event type, outcome, result, removal reason, reason for removal, reason, condition, delta");

    public static final Role TIME = Role.of(
            "time",
            "time to failure, ttf, failure time, time to event, time in service, life, lifetime, age at failure, age at removal, time at failure, time at removal, age, end time, state end time, operating hours, running hours, run hours, operating time, run time, time run, service life, duration, hours, days, months, years, cycles, km, miles, mileage, distance, t");
    public static final Role EVENT = new Role(
            "event",
            Stream.of(MEANS_FAILED, MEANS_RUNNING, MEANS_EITHER)
                    .flatMap(role -> role.names().stream())
                    .toList());
    public static final Role COUNT =
            Role.of("count", "quantity, qty, number in state, number of units, frequency, freq, n");
    public static final Role ENTRY = Role.of(
            "entry",
            "entry age, entry time, age at entry, late entry, left truncation, truncation, start age, entry date, observed from, observed since");
    public static final Role INSTALLED = Role.of(
            "installed",
            "installation date, install date, date installed, installed on, installed date, installed at, installation, date of installation, in service date, in service since, commissioned, commissioning date, date commissioned, fitted, date fitted, fitted on, start up date, time at install, time at installation, date in, start date, start");
    public static final Role REMOVED = Role.of(
            "removed",
            "removal date, date removed, removed on, removed date, removed at, removal, date of removal, replaced, replaced on, replacement date, date replaced, time at removal, retired, out of service date, date out, end date, end");
    public static final Role FAILED_ON = Role.of(
            "failure date",
            "date of failure, failed on, date failed, failed date, fail date, failed at, breakdown date, malfunction start, malfunct start");

    /** With {@link #SUSPENSIONS}, how many units ended each way at a row's time. */
    static final Role FAILURES =
            Role.of("failures", "number of failures, no of failures, number failed, failure count, qty failed, failed");

    static final Role SUSPENSIONS = Role.of(
            "suspensions",
            "number of suspensions, no of suspensions, number suspended, number censored, suspended, censored, withdrawn");

    /** Where it has gaps, it also tells which units failed. */
    static final Role CAUSE = Role.of("failure mode", "failure cause, cause of failure, failure code, mode, cause");

    /** The start of the interval in which a unit failed. */
    static final Role LAST_INSPECTED = Role.of("last inspected", "last inspection, interval start, lower bound");

    /** It has no headings of its own: only the user splits a history. */
    public static final Role GROUP = new Role("group", List.of());

    public static final List<Role> ALL = List.of(TIME, EVENT, COUNT, ENTRY, INSTALLED, REMOVED, FAILED_ON, GROUP);

    /** The headings under which a history usually names the type of equipment. */
    public static final Role TYPE = Role.of(
            "equipment type",
            "type, asset type, component type, action set, equipment class, class, group, category, model");

    private HistoryColumns() {}
}
