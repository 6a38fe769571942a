package org.pitstop.ui.lifedata;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitstop.document.Document;
import org.pitstop.io.FileException;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.orders.OrderMeaning;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.workbook.Columns;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.ImportedRegister;
import org.pitstop.ui.reading.RememberedLayouts;
import org.pitstop.ui.reading.TableSource;

/** How an export is read until the user says otherwise: as its layout was last time, or else as its headings suggest. */
final class OrderProposals {
    private static final String ORDERS = "work orders";
    private static final String REGISTER = "register of work orders";
    private static final String REGISTER_FILE = "file of the register";
    private static final String ASSUME_NEW = "new when the records begin";
    private static final String ACTION = "action for the type ";
    private final RememberedLayouts remembered;
    private final ImportedRegister imported;

    OrderProposals(Workspace workspace) {
        remembered = new RememberedLayouts(workspace.settings());
        imported = new ImportedRegister(workspace);
    }

    /** With no register given, it takes the one last imported, the one that went with this layout before, or the document. */
    OrderStudy.Request forExport(
            TableSource export, Optional<TableSource> register, Optional<LocalDate> asOf, Document open)
            throws FileException {
        Layout plain = export.layout(OrderColumns.OF_ORDERS, Choices.NONE);
        WorkOrderHistory.Options options = new WorkOrderHistory.Options(
                remembered.recall(ORDERS, plain),
                Choices.NONE,
                Optional.empty(),
                asOf,
                Boolean.parseBoolean(remembered.recallText(ASSUME_NEW, plain)),
                LocalDate.now(ZoneId.systemDefault()));
        List<TableSource> seen = Stream.of(
                        imported.table(), TableSource.ofRemembered(remembered.recallText(REGISTER_FILE, plain)))
                .flatMap(Optional::stream)
                .toList();
        Layout orders = export.layout(OrderColumns.OF_ORDERS, options.orders());
        return withRegister(
                new OrderStudy.Request(export, Optional.empty(), options, LifeDataViewModel.unitOfDates(open)),
                register.or(() -> KnownRegisters.find(orders, seen, open)));
    }

    /** Each type of equipment is fitted apart, or else each part, unless the user has named a column that is still there. */
    OrderStudy.Request withRegister(OrderStudy.Request request, Optional<TableSource> register) throws FileException {
        Choices choices = request.options().orders();
        Layout orders = request.export().layout(OrderColumns.OF_ORDERS, choices);
        List<Heading> headings = new ArrayList<>(orders.headings());
        Choices ofRegister = Choices.NONE;
        String proposed = orders.heading(OrderColumns.PART).text();
        if (register.isPresent()) {
            Layout list = register.get().layout(OrderColumns.OF_REGISTER, Choices.NONE);
            Choices before = remembered.recall(REGISTER, list);
            ofRegister = before.equals(Choices.NONE) ? imported.choices(list) : before;
            headings.addAll(list.headings());
            proposed = proposed.isEmpty() ? list.heading(Columns.TYPE).text() : proposed;
        }
        String said = choices.columns().getOrDefault(OrderColumns.GROUP.key(), Choices.NO_COLUMN);
        String group = headings.stream().map(Heading::text).anyMatch(said::equals)
                ? said
                : proposed.isEmpty() ? Choices.NO_COLUMN : proposed;
        return request.withRegister(register)
                .with(request.options().withChoices(choices.withColumn(OrderColumns.GROUP, group), ofRegister));
    }

    /** A plain word for a failure has its age factor estimated, since taking it as a renewal hides wear-out. */
    static OrderStudy.Request withRepairsEstimated(OrderStudy study) {
        WorkOrderHistory.Options options = study.request().options();
        Choices choices = options.orders();
        for (WorkOrderHistory.OrderType type : study.history().types()) {
            if (type.proposed()
                    && type.meaning().map(OrderMeaning::kind).equals(Optional.of(OrderMeaning.Kind.FAILURE))) {
                choices = choices.withMeaning(
                        type.code(), usual(OrderMeaning.Kind.FAILURE).text());
            }
        }
        return study.request().with(options.withChoices(choices, options.register()));
    }

    static OrderMeaning usual(OrderMeaning.Kind kind) {
        return new OrderMeaning(
                kind, kind == OrderMeaning.Kind.FAILURE ? OptionalDouble.empty() : OptionalDouble.of(0));
    }

    /** The action that took this type's age factor last time, or empty. */
    String action(OrderStudy study, String code) {
        return remembered.recallText(ACTION + code, study.history().layout());
    }

    void rememberAction(OrderStudy study, String code, String action) {
        remembered.rememberText(ACTION + code, study.history().layout(), action);
    }

    void remember(OrderStudy study) {
        Layout layout = study.history().layout();
        WorkOrderHistory.Options options = study.request().options();
        remembered.remember(ORDERS, layout, options.orders());
        remembered.rememberText(ASSUME_NEW, layout, Boolean.toString(options.assumeNew()));
        remembered.rememberText(
                REGISTER_FILE,
                layout,
                study.request()
                        .register()
                        .flatMap(TableSource::file)
                        .map(Path::toString)
                        .orElse(""));
        study.history().register().ifPresent(list -> remembered.remember(REGISTER, list.layout(), options.register()));
    }
}
