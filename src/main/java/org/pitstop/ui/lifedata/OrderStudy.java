package org.pitstop.ui.lifedata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.io.FileException;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.orders.Register;
import org.pitstop.io.orders.RowAccount;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.TableFile;
import org.pitstop.report.HistoryText;
import org.pitstop.ui.reading.TableSource;

/**
 * An export of work orders, how it was read, and its fits.
 *
 * @param fits there only once it has been read with nothing wrong and nothing left open
 * @param asides a line for each row that was skipped or merged
 */
record OrderStudy(
        Request request,
        WorkOrderHistory history,
        List<String> sheets,
        List<String> registerSheets,
        Optional<HistoryFits> fits,
        String account,
        List<RowAccount.Aside> asides) {
    /** The tables, and all that the user has said of them. */
    record Request(TableSource export, Optional<TableSource> register, WorkOrderHistory.Options options, String unit) {
        Request with(WorkOrderHistory.Options other) {
            return new Request(export, register, other, unit);
        }

        Request withRegister(Optional<TableSource> other) {
            return new Request(export, other, options, unit);
        }
    }

    static OrderStudy of(Request request, Function<String, OptionalDouble> assumedShapes) throws FileException {
        TableFile export = request.export.open(OrderColumns.OF_ORDERS, request.options.orders());
        Optional<TableFile> register = request.register.isEmpty()
                ? Optional.empty()
                : Optional.of(request.register.get().open(OrderColumns.OF_REGISTER, request.options.register()));
        WorkOrderHistory history = WorkOrderHistory.read(export, register, request.options);
        RowAccount account = history.account();
        return new OrderStudy(
                request,
                history,
                export.filledSheets(),
                register.map(TableFile::filledSheets).orElse(List.of()),
                history.isClean() ? Optional.of(history.fit(request.unit, assumedShapes)) : Optional.empty(),
                HistoryText.account(account),
                Stream.concat(account.skipped().stream(), account.merged().stream())
                        .sorted(Comparator.comparingInt(RowAccount.Aside::row))
                        .toList());
    }

    /** Those of the register start with its name. */
    List<String> problems() {
        List<String> all = new ArrayList<>(history.findings().problems());
        history.register()
                .ifPresent(list -> list.findings()
                        .problems()
                        .forEach(problem ->
                                all.add(request.register.orElseThrow().name() + ": " + problem)));
        return all;
    }

    /** The headings that the equipment can be grouped by, those of the register first. */
    List<String> headings() {
        return Stream.concat(history.register().map(Register::layout).stream(), Stream.of(history.layout()))
                .flatMap(layout -> layout.headings().stream())
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** Empty if all is fitted together. */
    Optional<String> groupHeading() {
        return Optional.ofNullable(request.options.orders().columns().get(OrderColumns.GROUP.key()))
                .filter(heading -> !heading.equals(Choices.NO_COLUMN));
    }
}
