package org.pitstop.io.orders;

import static org.pitstop.io.orders.OrderColumns.DATE;
import static org.pitstop.io.orders.OrderColumns.DATES;
import static org.pitstop.io.orders.OrderColumns.DESCRIPTION;
import static org.pitstop.io.orders.OrderColumns.EQUIPMENT;
import static org.pitstop.io.orders.OrderColumns.FINISH;
import static org.pitstop.io.orders.OrderColumns.ORDER;
import static org.pitstop.io.orders.OrderColumns.PART;
import static org.pitstop.io.orders.OrderColumns.STATUS;
import static org.pitstop.io.orders.OrderColumns.TYPE;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.Names;
import org.pitstop.io.Vocabulary;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Dates;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Topic;

/** Reads the rows of an export as orders, each with its meaning and its date. */
final class OrderRows {
    /** More types than this are not types, but some other column. */
    private static final int MOST_TYPES = 200;
    /** What dates planned work in an export with no finish dates. */
    private static final List<Role> DATES_OF_WORK =
            List.of(OrderColumns.START, DATE, OrderColumns.REPORTED, OrderColumns.FAILED_ON);

    /**
     * One row that is not cancelled.
     *
     * @param date when it bears on the equipment; absent for planned work that is not done
     * @param finish when the work ended; absent while it is open
     */
    record Order(
            Line line,
            String number,
            String equipment,
            String part,
            WorkOrderHistory.OrderType type,
            Optional<LocalDateTime> date,
            Optional<LocalDateTime> finish) {
        OrderMeaning.Kind kind() {
            return type.meaning().map(OrderMeaning::kind).orElse(OrderMeaning.Kind.IGNORE);
        }

        /** The failure's first date or the work's last, of two rows of one order. */
        Order and(Order other) {
            Optional<LocalDateTime> end =
                    Stream.concat(finish.stream(), other.finish.stream()).max(Comparator.naturalOrder());
            Optional<LocalDateTime> first =
                    Stream.concat(date.stream(), other.date.stream()).min(Comparator.naturalOrder());
            return new Order(
                    line, number, equipment, part, type, kind() == OrderMeaning.Kind.PLANNED ? end : first, end);
        }
    }

    private final Layout layout;
    private final Findings findings;
    private final RowAccount account;
    private final LocalDate today;
    private final Cells cells;
    private final Dates dates;
    private final boolean hasFinishes;
    private final Map<String, OrderStatus> statuses = new TreeMap<>();
    private final Map<String, WorkOrderHistory.OrderType> types = new LinkedHashMap<>();
    /** Dates repeat a great deal, and are slow to read. */
    private final Map<Entry, LocalDateTime> knownDates = new HashMap<>();

    private final List<Order> orders = new ArrayList<>();
    private LocalDate firstDay = LocalDate.MAX;
    private LocalDate lastDay = LocalDate.MIN;

    OrderRows(Layout layout, LocalDate today, RowAccount account, Findings findings) {
        this.layout = layout;
        this.today = today;
        this.account = account;
        this.findings = findings;
        cells = new Cells(layout, List.of(), findings);
        dates = new Dates(cells, DATES, findings);
        hasFinishes = layout.has(FINISH) && layout.rows().stream().anyMatch(line -> !dates.isMissing(line, FINISH));
        if (!layout.has(EQUIPMENT) || DATES.stream().noneMatch(layout::has)) {
            findings.bad("this is not a list of work orders, which needs the equipment and a date: "
                    + layout.lacks(layout.has(EQUIPMENT) ? DATE : EQUIPMENT));
        } else if (layout.rows().isEmpty()) {
            findings.bad("there are no orders below the header");
        } else if (readTypes()) {
            layout.rows().forEach(this::read);
            mentionUnknownStatuses();
            mentionUnreadDates();
        }
    }

    List<Order> orders() {
        return orders;
    }

    List<WorkOrderHistory.OrderType> types() {
        return types.values().stream()
                .distinct()
                .sorted(Comparator.comparingInt(type -> -type.rows()))
                .toList();
    }

    /** Of any order, even an ignored one. Empty if none has a date. */
    Optional<LocalDate> firstDay() {
        return Optional.of(firstDay).filter(day -> !day.isAfter(lastDay));
    }

    Optional<LocalDate> lastDay() {
        return firstDay().map(any -> lastDay);
    }

    private boolean readTypes() {
        Map<String, String> keys = new HashMap<>();
        Map<String, List<Line>> byType = layout.rows().stream()
                .filter(line -> !cells.text(line, EQUIPMENT).isEmpty())
                .collect(Collectors.groupingBy(
                        line -> keys.computeIfAbsent(cells.text(line, TYPE), Vocabulary::key),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (byType.size() > MOST_TYPES) {
            findings.bad(layout.title(layout.column(TYPE)) + " has " + byType.size()
                    + " different values, too many for types of order; name the column that holds the type");
            return false;
        }
        Map<String, WorkOrderHistory.OrderType> byKey = new HashMap<>();
        byType.forEach((key, lines) -> {
            Line line = lines.get(0);
            String code = cells.text(line, TYPE);
            Optional<OrderMeaning> said = findings.choices()
                    .meaning(code)
                    .or(() -> findings.choices()
                            .meaning(OrderMeaning.ANY_OTHER)
                            .filter(any -> OrderMeaning.ofPlainWord(code).isEmpty()))
                    .flatMap(OrderMeaning::parse);
            String example = Stream.of(EQUIPMENT, layout.has(DESCRIPTION) ? DESCRIPTION : ORDER)
                    .map(role -> line.at(layout.column(role)).text())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
            byKey.put(
                    key,
                    new WorkOrderHistory.OrderType(
                            code,
                            lines.size(),
                            "row " + line.number() + ": " + Names.quote(example),
                            said.or(() -> OrderMeaning.ofPlainWord(code)),
                            said.isEmpty()));
        });
        byKey.values().stream()
                .sorted(Comparator.comparing(WorkOrderHistory.OrderType::code))
                .forEach(type -> types.put(type.code(), type));
        keys.forEach((text, key) -> types.putIfAbsent(text, byKey.get(key)));
        return true;
    }

    private void read(Line line) {
        OrderStatus status = statuses.computeIfAbsent(cells.text(line, STATUS), OrderStatus::of);
        String equipment = cells.text(line, EQUIPMENT);
        if (status == OrderStatus.CANCELLED || equipment.isEmpty()) {
            account.skip(line, status == OrderStatus.CANCELLED ? "cancelled or deleted" : "no equipment is named");
            return;
        }
        WorkOrderHistory.OrderType type = Objects.requireNonNull(types.get(cells.text(line, TYPE)));
        OrderMeaning.Kind kind = type.meaning().map(OrderMeaning::kind).orElse(OrderMeaning.Kind.IGNORE);
        Optional<Role> dating = (kind == OrderMeaning.Kind.PLANNED && !hasFinishes ? DATES_OF_WORK : DATES)
                .stream()
                        .filter(role -> layout.has(role) && !dates.isMissing(line, role))
                        .findFirst();
        Optional<LocalDateTime> date = dating.flatMap(role -> date(line, role));
        Optional<LocalDateTime> finish = hasFinishes
                ? date(line, FINISH)
                        .or(() ->
                                date.filter(any -> kind == OrderMeaning.Kind.FAILURE && status == OrderStatus.FINISHED))
                : date.filter(any -> status != OrderStatus.OPEN);
        if ((kind == OrderMeaning.Kind.FAILURE && date.isPresent() && isFuture(line, dating.orElseThrow(), date.get()))
                || (kind != OrderMeaning.Kind.IGNORE
                        && finish.isPresent()
                        && isFuture(line, hasFinishes ? FINISH : dating.orElseThrow(), finish.get()))) {
            account.skip(line, "dated in the future");
            return;
        }
        Stream.concat(date.stream(), finish.stream())
                .map(LocalDateTime::toLocalDate)
                .filter(day -> !day.isAfter(today))
                .forEach(day -> {
                    firstDay = day.isBefore(firstDay) ? day : firstDay;
                    lastDay = day.isAfter(lastDay) ? day : lastDay;
                });
        orders.add(new Order(
                line,
                cells.text(line, ORDER),
                equipment,
                cells.text(line, PART),
                type,
                kind == OrderMeaning.Kind.PLANNED ? finish : date,
                finish));
    }

    private Optional<LocalDateTime> date(Line line, Role role) {
        return Optional.ofNullable(knownDates.computeIfAbsent(
                line.at(layout.column(role)), entry -> dates.read(line, role).orElse(null)));
    }

    private boolean isFuture(Line line, Role role, LocalDateTime date) {
        boolean future = date.toLocalDate().isAfter(today);
        if (future) {
            findings.ask(
                    Topic.FUTURE,
                    layout.address(line, role) + ": " + date.toLocalDate()
                            + " is in the future. Mend the date, or leave such orders out.",
                    List.of(new Doubt.Option("skip", "leave them out")));
        }
        return future;
    }

    /** One of them may be the site's word for cancelled. */
    private void mentionUnknownStatuses() {
        List<String> unknown = statuses.entrySet().stream()
                .filter(status -> status.getValue() == OrderStatus.UNKNOWN
                        && !status.getKey().isEmpty())
                .map(status -> Names.quote(status.getKey()))
                .limit(8)
                .toList();
        if (!unknown.isEmpty()) {
            findings.warn("These statuses are not known: " + String.join(", ", unknown)
                    + ". Their orders count, and are finished" + (hasFinishes ? " if they have a finish date" : "")
                    + ". If any means cancelled, remove those rows.");
        }
    }

    /** With no finish date, open orders may count as done. */
    private void mentionUnreadDates() {
        layout.unreadColumns().stream()
                .filter(column -> !layout.has(FINISH)
                        && layout.rows().stream()
                                .limit(100)
                                .map(line -> line.at(column))
                                .anyMatch(entry -> entry.kind() == Entry.Kind.DATE
                                        || entry.text().matches("\\d{1,4}([-/.])\\d{1,2}\\1\\d{2,4}\\b.*")))
                .findFirst()
                .ifPresent(column -> findings.warn(
                        "No column is read as when the work finished, and the dates of " + layout.title(column)
                                + " are passed over. If that is what they are, name the column as the finish."));
    }
}
