package org.pitstop.io.orders;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.TableFile;
import org.pitstop.lifedata.EquipmentHistory;
import org.pitstop.lifedata.RepairFitter;

/**
 * An export of work orders as it was read. Its equipment is whole only if it {@link #isClean}.
 *
 * @param types the commonest first
 * @param from the day on which the records begin
 * @param asOf the day on which they end
 */
public record WorkOrderHistory(
        Layout layout,
        Findings findings,
        Optional<Register> register,
        List<OrderType> types,
        LocalDate from,
        LocalDate asOf,
        List<Equipment> equipment,
        RowAccount account) {
    /** A current export may end this long ago, just because nothing has failed since. */
    private static final int RECENT_DAYS = 31;

    /**
     * What the user has said.
     *
     * @param orders with each type's {@link OrderMeaning}, and the heading of {@link OrderColumns#GROUP}
     * @param from by default, the first order's day
     * @param asOf by default, the last day in the export
     * @param assumeNew whether equipment with no installation date was new when the records began
     * @param today no order may be later
     */
    public record Options(
            Choices orders,
            Choices register,
            Optional<LocalDate> from,
            Optional<LocalDate> asOf,
            boolean assumeNew,
            LocalDate today) {
        public Options withChoices(Choices ofOrders, Choices ofRegister) {
            return new Options(ofOrders, ofRegister, from, asOf, assumeNew, today);
        }

        public Options withPeriod(Optional<LocalDate> first, Optional<LocalDate> last, boolean newAtFirst) {
            return new Options(orders, register, first, last, newAtFirst, today);
        }
    }

    /**
     * A type of order.
     *
     * @param meaning absent while the user has to say
     * @param proposed whether the user has not said
     */
    public record OrderType(String code, int rows, String example, Optional<OrderMeaning> meaning, boolean proposed) {}

    /**
     * A machine, or one part of it.
     *
     * @param part empty for a whole machine
     * @param group what it is fitted with; empty if all are fitted together
     * @param subsystem as the register has it, or empty
     * @param row in the register, or 0
     */
    public record Equipment(
            String machine,
            String part,
            String group,
            String subsystem,
            int row,
            boolean removed,
            EquipmentHistory history) {
        public String name() {
            return name(machine, part);
        }

        static String name(String machine, String part) {
            return part.isEmpty() ? machine : machine + " / " + part;
        }
    }

    public static WorkOrderHistory read(TableFile orders, Optional<TableFile> register, Options options)
            throws FileException {
        return new OrderReader(orders, register, options).read();
    }

    public List<OrderType> unexplained() {
        return types.stream().filter(type -> type.meaning().isEmpty()).toList();
    }

    /** How long ago the records end; empty if that is recent. */
    public Optional<Long> daysOutOfDate(LocalDate today) {
        return Optional.of(ChronoUnit.DAYS.between(asOf, today)).filter(days -> days > RECENT_DAYS);
    }

    public boolean isClean() {
        return findings.isClean()
                && unexplained().isEmpty()
                && register.map(list -> list.findings().isClean()).orElse(true);
    }

    /** In the order of the register, or else of the export. */
    public Map<String, List<Equipment>> groups() {
        return equipment.stream()
                .collect(Collectors.groupingBy(Equipment::group, LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * A fit for each group.
     *
     * @param unit of the ages, which must be one of time
     * @param assumedShape by the group's name
     */
    public HistoryFits fit(String unit, Function<String, OptionalDouble> assumedShape) {
        double perDay = HistoryFits.unitsPerDay(unit);
        return new HistoryFits(
                this,
                unit,
                List.copyOf(groups().entrySet()).parallelStream()
                        .map(group -> RepairFitter.fit(
                                group.getKey(),
                                group.getValue().stream()
                                        .map(Equipment::history)
                                        .toList(),
                                perDay,
                                assumedShape.apply(group.getKey())))
                        .toList());
    }
}
