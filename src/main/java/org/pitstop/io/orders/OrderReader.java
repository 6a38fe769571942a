package org.pitstop.io.orders;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.orders.OrderRows.Order;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Doubt;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.NameIndex;
import org.pitstop.lifedata.EquipmentHistory;
import org.pitstop.lifedata.WorkEvent;
import org.pitstop.model.Limits;

/** Gives each order to its equipment, and makes each unit's orders into its history. */
final class OrderReader {
    private static final double SECONDS_IN_DAY = 86_400;
    /** For equipment whose cell in the column of groups is blank. */
    private static final String NO_GROUP = "(none)";

    /** One part of one row of the register, or of a tag that is in none. */
    private record UnitKey(String machine, Optional<Register.Item> item, String part) {}

    private final WorkOrderHistory.Options options;
    private final Findings findings;
    private final Layout layout;
    private final Optional<Register> register;
    private final RowAccount account;
    private final OrderRows rows;
    private final LocalDate from;
    private final LocalDate asOf;
    private final Map<UnitKey, List<Order>> units = new LinkedHashMap<>();
    private final Map<String, List<Register.Item>> listed = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    OrderReader(TableFile orders, Optional<TableFile> list, WorkOrderHistory.Options options) throws FileException {
        this.options = options;
        findings = new Findings(options.orders());
        layout = orders.best(OrderColumns.OF_ORDERS, findings);
        register = list.isPresent() ? Optional.of(new Register(list.get(), options.register())) : Optional.empty();
        account = new RowAccount(layout);
        rows = new OrderRows(layout, options.today(), account, findings);
        asOf = options.asOf().or(rows::lastDay).orElse(options.today());
        from = options.from().or(rows::firstDay).orElse(asOf);
    }

    WorkOrderHistory read() {
        if (from.isAfter(asOf)) {
            findings.bad("the records would begin on " + from + ", after they end on " + asOf
                    + "; mend one of the two days");
        }
        if (!layout.has(OrderColumns.PART)) {
            register.ifPresent(list ->
                    list.items().forEach(item -> orders(new UnitKey(item.tag(), Optional.of(item), ""))));
        }
        rows.orders().forEach(this::assign);
        register.filter(any -> layout.has(OrderColumns.PART)).ifPresent(this::addPartsWithNoOrder);
        Function<UnitKey, String> groups = groups();
        List<WorkOrderHistory.Equipment> equipment = new ArrayList<>();
        units.forEach((unit, orders) -> {
            EquipmentHistory history = history(unit, orders);
            if (unit.item
                    .flatMap(Register.Item::installed)
                    .filter(this::isAfterTheEnd)
                    .isPresent()) {
                findings.note("Equipment that was installed after " + asOf + " is left out.");
                return;
            }
            equipment.add(new WorkOrderHistory.Equipment(
                    unit.machine,
                    unit.part,
                    groups.apply(unit),
                    registered(
                            unit,
                            register.map(list -> list.layout().column(Columns.SUBSYSTEM))
                                    .orElse(-1)),
                    unit.item.map(item -> item.line().number()).orElse(0),
                    removal(unit).isPresent(),
                    history));
        });
        return new WorkOrderHistory(layout, findings, register, rows.types(), from, asOf, equipment, account);
    }

    private List<Order> orders(UnitKey unit) {
        return units.computeIfAbsent(unit, key -> new ArrayList<>());
    }

    private void assign(Order order) {
        List<Register.Item> items = listed.computeIfAbsent(
                order.equipment(), tag -> register.map(list -> list.find(tag)).orElse(List.of()));
        if (register.filter(list -> !list.items().isEmpty()).isPresent() && items.isEmpty() && !keepsUnlisted(order)) {
            account.skip(order.line(), "the equipment is not in the register");
            return;
        }
        // On the day of an exchange, the order belongs to the unit that came out.
        Optional<Register.Item> item = items.stream()
                .min(Comparator.comparing((Register.Item each) -> order.date()
                                .filter(date -> isAfterRemoval(each, date))
                                .isPresent())
                        .thenComparing(each -> each.installed().orElse(LocalDateTime.MIN)));
        orders(new UnitKey(
                        item.map(Register.Item::tag).orElseGet(() -> firstSpelling(order.equipment())),
                        item,
                        firstSpelling(order.part())))
                .add(order);
    }

    private String firstSpelling(String name) {
        return spellings.computeIfAbsent(NameIndex.look(name), key -> name);
    }

    private boolean keepsUnlisted(Order order) {
        return order.kind() != OrderMeaning.Kind.IGNORE
                && findings.ask(
                                Topic.UNLISTED,
                                layout.address(order.line(), OrderColumns.EQUIPMENT) + ": "
                                        + Names.quote(order.equipment())
                                        + " is not in the register. Add it there, or say what to do with such orders.",
                                List.of(
                                        new Doubt.Option("skip", "leave them out"),
                                        new Doubt.Option("keep", "count them, with no installation date")))
                        .equals(Optional.of("keep"));
    }

    /** A machine has every part that any machine of its type has had an order on. One that never failed is evidence too. */
    private void addPartsWithNoOrder(Register list) {
        int type = list.layout().column(Columns.TYPE);
        Map<String, Set<String>> parts = new HashMap<>();
        units.keySet().stream()
                .filter(unit -> !unit.part.isEmpty())
                .forEach(unit -> parts.computeIfAbsent(registered(unit, type), key -> new LinkedHashSet<>())
                        .add(unit.part));
        for (Register.Item item : list.items()) {
            parts.getOrDefault(list.text(item, type), Set.of(""))
                    .forEach(part -> orders(new UnitKey(item.tag(), Optional.of(item), part)));
            if (units.size() > Limits.TABLE_ROWS) {
                findings.bad(layout.title(layout.column(OrderColumns.PART))
                        + " makes more than 1,000,000 units; name another column as the part, or none");
                units.clear();
                return;
            }
        }
    }

    /** By a column of the register, or else by the first value that the unit's orders have in one of theirs. */
    private Function<UnitKey, String> groups() {
        String heading = options.orders().columns().getOrDefault(OrderColumns.GROUP.key(), Choices.NO_COLUMN);
        if (heading.equals(Choices.NO_COLUMN)) {
            return unit -> "";
        }
        int listedIn = register.map(list -> list.layout().find(heading, new Findings(Choices.NONE)))
                .orElse(-1);
        int column = layout.find(heading, listedIn < 0 ? findings : new Findings(Choices.NONE));
        boolean part = column >= 0 && column == layout.column(OrderColumns.PART);
        return unit -> Stream.concat(
                        Stream.of(part ? unit.part : registered(unit, listedIn)),
                        units.getOrDefault(unit, List.of()).stream()
                                .map(order -> order.line().at(column).text()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(this::firstSpelling)
                .orElse(NO_GROUP);
    }

    private String registered(UnitKey unit, int column) {
        return unit.item
                .flatMap(item -> register.map(list -> list.text(item, column)))
                .orElse("");
    }

    private EquipmentHistory history(UnitKey unit, List<Order> orders) {
        Optional<LocalDateTime> installed = unit.item.flatMap(Register.Item::installed);
        LocalDateTime start = installed.orElse(from.atStartOfDay());
        List<WorkEvent> events = new ArrayList<>();
        Order first = null;
        boolean working = true;
        for (Order order : counted(unit, orders, start.toLocalDate())) {
            OrderMeaning meaning = order.type().meaning().orElseThrow();
            LocalDateTime date = order.date().orElseThrow();
            WorkEvent event = new WorkEvent(
                    day(date.isBefore(start) ? start : date),
                    meaning.kind() == OrderMeaning.Kind.FAILURE,
                    meaning.ageFactor().orElse(1),
                    meaning.ageFactor().isPresent()
                            ? Set.of()
                            : Set.of(order.type().code()));
            boolean mended =
                    order.finish().filter(finish -> !isAfterTheEnd(finish)).isPresent();
            if (first != null && first.date().orElseThrow().toLocalDate().equals(date.toLocalDate())) {
                account.merge(
                        order.line(),
                        "the same equipment and day as row " + first.line().number());
                events.set(events.size() - 1, events.get(events.size() - 1).and(event));
                working &= mended;
            } else {
                events.add(event);
                first = order;
                working = mended;
            }
        }
        return new EquipmentHistory(
                day(start),
                installed.isPresent() || options.assumeNew(),
                day(from.atStartOfDay()),
                day(removal(unit).orElse(asOf.atStartOfDay())),
                List.copyOf(events),
                working);
    }

    /** The orders that count, each once, by date. */
    private List<Order> counted(UnitKey unit, List<Order> orders, LocalDate start) {
        List<Order> distinct = new ArrayList<>();
        Map<String, Integer> byNumber = new HashMap<>();
        for (Order order : orders) {
            if (order.kind() == OrderMeaning.Kind.IGNORE) {
                account.skip(order.line(), "its type is ignored");
                continue;
            }
            Integer earlier = order.number().isEmpty() ? null : byNumber.putIfAbsent(order.number(), distinct.size());
            if (earlier == null) {
                distinct.add(order);
            } else {
                account.merge(
                        order.line(),
                        "the same order as row " + distinct.get(earlier).line().number());
                distinct.set(earlier, distinct.get(earlier).and(order));
            }
        }
        List<Order> counted = new ArrayList<>();
        for (Order order : distinct) {
            objection(unit, order, start)
                    .ifPresentOrElse(reason -> account.skip(order.line(), reason), () -> counted.add(order));
        }
        counted.sort(Comparator.comparing(order -> order.date().orElseThrow()));
        return counted;
    }

    private Optional<String> objection(UnitKey unit, Order order, LocalDate start) {
        if (order.date().isEmpty()) {
            return Optional.of(
                    order.kind() == OrderMeaning.Kind.PLANNED ? "planned work that is not finished" : "it has no date");
        }
        LocalDateTime date = order.date().get();
        if (isAfterTheEnd(date)) {
            return Optional.of("after the records end");
        }
        if (date.toLocalDate().isBefore(start)) {
            return Optional.of(
                    unit.item.flatMap(Register.Item::installed).isPresent()
                            ? "before the equipment was installed"
                            : "before the records begin");
        }
        return unit.item.filter(item -> isAfterRemoval(item, date)).map(any -> "after the equipment was removed");
    }

    private Optional<LocalDateTime> removal(UnitKey unit) {
        return unit.item.flatMap(Register.Item::removed).filter(date -> !isAfterTheEnd(date));
    }

    private boolean isAfterTheEnd(LocalDateTime date) {
        return date.toLocalDate().isAfter(asOf);
    }

    private static boolean isAfterRemoval(Register.Item item, LocalDateTime date) {
        return item.removed()
                .filter(removed -> date.toLocalDate().isAfter(removed.toLocalDate()))
                .isPresent();
    }

    private static double day(LocalDateTime date) {
        return date.toEpochSecond(ZoneOffset.UTC) / SECONDS_IN_DAY;
    }
}
