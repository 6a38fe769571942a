package org.pitstop.io.orders;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;

/** The columns of an export of work orders and of its register. */
public final class OrderColumns {
    public static final Role ORDER = Role.listed("order", "orders.order");
    public static final Role EQUIPMENT = Role.listed("equipment", "orders.equipment");
    public static final Role PART = Role.listed("part", "orders.part");
    public static final Role TYPE = Role.listed("type", "orders.type");
    public static final Role STATUS = Role.listed("status", "orders.status");
    public static final Role FAILED_ON = Role.listed("failure date", "orders.failuredate");
    public static final Role REPORTED = Role.listed("reported", "orders.reported");
    public static final Role START = Role.listed("start", "orders.start");
    public static final Role FINISH = Role.listed("finish", "orders.finish");
    /** Any other date. It counts where a row has none of the others. */
    public static final Role DATE = Role.listed("date", "orders.date");
    /** It only gives an example of each type of order. */
    public static final Role DESCRIPTION = Role.listed("description", "orders.description");

    /** In the order in which they date a failure. */
    static final List<Role> DATES = List.of(FAILED_ON, REPORTED, START, FINISH, DATE);

    public static final List<Role> OF_ORDERS =
            List.of(ORDER, EQUIPMENT, PART, TYPE, STATUS, FAILED_ON, REPORTED, START, FINISH, DATE, DESCRIPTION);

    public static final Role REMOVED = Role.listed("removed", "lives.removed");
    /** Those that the history itself reads. A new document takes the other columns of components too. */
    public static final List<Role> OF_REGISTER =
            List.of(Columns.COMPONENT, Columns.TYPE, Columns.SUBSYSTEM, Columns.REQUIRED, Columns.INSTALLED, REMOVED);

    /** Its choice is the heading, in either table, of the column whose values are fitted apart. */
    public static final Role GROUP = new Role("group", List.of());

    private OrderColumns() {}

    /** Whether it surely does: its rows have order numbers, and no ages. */
    public static boolean headSurely(TableFile file, Choices choices) {
        return head(file, choices)
                && file.score(List.of(ORDER), choices) > 0
                && file.score(List.of(Columns.SHAPE, Columns.AGE), choices) == 0;
    }

    /** Whether a table seems to list work orders, and not lives or equipment. */
    public static boolean head(TableFile file, Choices choices) {
        Predicate<Role> has = role -> file.score(List.of(role), choices) > 0;
        return has.test(EQUIPMENT)
                && DATES.stream().anyMatch(has)
                && (has.test(ORDER)
                        || (has.test(TYPE)
                                && Stream.of(Columns.INSTALLED, Columns.SHAPE, Columns.AGE)
                                        .noneMatch(has)));
    }
}
