package org.pitstop.io.history;

import static org.pitstop.io.orders.OrderColumns.EQUIPMENT;
import static org.pitstop.io.orders.OrderColumns.FINISH;
import static org.pitstop.io.orders.OrderColumns.ORDER;
import static org.pitstop.io.orders.OrderColumns.REPORTED;
import static org.pitstop.io.orders.OrderColumns.START;
import static org.pitstop.io.orders.OrderColumns.TYPE;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.lifedata.Life;

/** Notices a table that is not a list of lives, though its headings would pass for one. */
final class LifeDoubts {
    private static final Role WORK_TIME = Role.listed("duration", "field.durations");

    /** The chance that this many lives in no order happen to rise is 1 in 40,320. */
    private static final int RISING_ROWS = 8;

    private LifeDoubts() {}

    /** The start and the end of a work order, or its hours, are those of a repair. */
    static boolean refusesWorkOrders(Layout layout, Findings findings) {
        Predicate<Role> headed = role -> layout.headings().stream()
                .anyMatch(heading -> role.rank(heading).isPresent());
        boolean ofRepairs = layout.has(HistoryColumns.TIME)
                ? WORK_TIME.rank(layout.heading(HistoryColumns.TIME)).isPresent()
                        && Stream.of(START, REPORTED, FINISH).anyMatch(headed)
                : !layout.has(HistoryColumns.INSTALLED)
                        || START.rank(layout.heading(HistoryColumns.INSTALLED)).isPresent();
        boolean ofOrders = headed.test(ORDER)
                || (!HistoryColumns.givesLives(layout)
                        && Stream.of(EQUIPMENT, TYPE).allMatch(headed)
                        && Stream.of(START, REPORTED, FINISH).anyMatch(headed));
        boolean refused = ofOrders
                && ofRepairs
                && Stream.of(HistoryColumns.TIME, HistoryColumns.INSTALLED).noneMatch(findings.choices()::names);
        if (refused) {
            findings.bad(
                    "this is a list of work orders, whose times are those of repairs and not of lives; read it with 'pitstop history', or as work orders in the window");
        }
        return refused;
    }

    /** Sorted lives rise as a clock does, so this is no more than a warning. */
    static void warnOfClock(Layout layout, Collection<List<Life>> groups, Findings findings) {
        Predicate<List<Life>> rising = lives -> lives.size() >= RISING_ROWS
                && IntStream.range(1, lives.size())
                        .allMatch(i -> lives.get(i).time() > lives.get(i - 1).time()
                                && lives.get(i).entry() == 0);
        if (layout.has(HistoryColumns.TIME) && groups.stream().anyMatch(rising)) {
            findings.warn(
                    "The times rise from row to row. That is fine for lives that were sorted. If they are readings of one machine's running clock, they are not lives: fit the gaps between them, or give the dates to 'pitstop history'.");
        }
    }
}
