package org.pitstop.io.history;

import java.util.List;
import java.util.stream.Stream;
import org.pitstop.io.Vocabulary;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;

/** The columns of a failure history, and the headings that they go by. */
public final class HistoryColumns {
    /** Under these headings, 1 or yes means that the unit failed. */
    static final Role MEANS_FAILED = Role.listed("event", "lives.event");

    /** Under these, it means that the unit was still running. */
    static final Role MEANS_RUNNING = Role.listed("censored", "lives.censored");

    /** Under these, tools disagree. */
    private static final Role MEANS_EITHER = Role.listed("status", "lives.status");

    public static final Role TIME = Role.listed("time", "lives.time");
    public static final Role EVENT = new Role(
            "event",
            Stream.of(MEANS_FAILED, MEANS_RUNNING, MEANS_EITHER)
                    .flatMap(role -> role.names().stream())
                    .toList());
    public static final Role COUNT = Role.listed("count", "lives.count");
    public static final Role ENTRY = Role.listed("entry", "lives.entry");
    public static final Role INSTALLED = Role.listed("installed", "lives.installed");
    public static final Role REMOVED = Role.listed("removed", "lives.removed");
    public static final Role FAILED_ON = Role.listed("failure date", "lives.failuredate");

    /** With {@link #SUSPENSIONS}, how many units ended each way at a row's time. */
    static final Role FAILURES = Role.listed("failures", "lives.failures");

    static final Role SUSPENSIONS = Role.listed("suspensions", "lives.suspensions");

    /** As a list of ages. Beside times it may as well count the units still at risk, so there it is not read. */
    static final Role SURVIVORS = Role.listed("survivors", "lives.survivors");

    /** Where it has gaps, it also tells which units failed. */
    static final Role CAUSE = Role.listed("failure mode", "lives.failuremode");

    /** The start of the interval in which a unit failed. */
    static final Role LAST_INSPECTED = Role.listed("last inspected", "lives.lastinspected");

    /** With {@link #UPPER}, the ages between which a unit failed. */
    public static final Role LOWER = Role.of(
            "lower",
            String.join(",", Vocabulary.words("lives.lower")) + "," + String.join(",", LAST_INSPECTED.names()));

    /** A blank or "inf" means that the unit was still running at the lower. */
    public static final Role UPPER = Role.listed("upper", "lives.upper");

    /** It has no headings of its own: only the user splits a history. */
    public static final Role GROUP = new Role("group", List.of());

    public static final List<Role> ALL =
            List.of(TIME, EVENT, COUNT, ENTRY, INSTALLED, REMOVED, FAILED_ON, LOWER, UPPER, GROUP);

    /** The headings under which a history usually names the type of equipment. */
    public static final Role TYPE = Role.listed("equipment type", "lives.equipmenttype");

    private HistoryColumns() {}

    /** Whether it has times or dates of lives. */
    static boolean givesLives(Layout layout) {
        return Stream.of(TIME, INSTALLED, UPPER, FAILURES).anyMatch(layout::has);
    }
}
