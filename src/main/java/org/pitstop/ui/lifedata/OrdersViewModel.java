package org.pitstop.ui.lifedata;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.document.Document;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.history.HistoryColumns;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.orders.OrderMeaning;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.report.HistoryText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.LatestRead;
import org.pitstop.ui.reading.TableSource;

/** An export of work orders with its register, from the questions about them to their fits. */
final class OrdersViewModel {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final List<Role> ANY_TABLE = Stream.of(
                    OrderColumns.OF_ORDERS, OrderColumns.OF_REGISTER, HistoryColumns.ALL)
            .flatMap(List::stream)
            .distinct()
            .toList();

    private final Workspace workspace;
    private final LatestRead reading;
    private final OrderProposals proposals;
    private final AssumedShapes assumed = new AssumedShapes();
    private final ReadOnlyObjectWrapper<Optional<OrderStudy>> study = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<RepairFit>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** Ahead of the study while a large export is being read again, so that no answer is lost. */
    private Optional<OrderStudy.Request> asked = Optional.empty();

    OrdersViewModel(Workspace workspace) {
        this.workspace = workspace;
        reading = new LatestRead(workspace);
        proposals = new OrderProposals(workspace);
    }

    ReadOnlyObjectProperty<Optional<OrderStudy>> study() {
        return study.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<RepairFit>> selected() {
        return selected.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty busy() {
        return reading.busy();
    }

    /** Only while there are fits. */
    HistoryText text() {
        return new HistoryText(
                Locale.getDefault(Locale.Category.FORMAT),
                study.get().flatMap(OrderStudy::fits).orElseThrow());
    }

    /**
     * Takes an export and its register in either order, or a register for the export that shows. Any other table goes to
     * {@code otherwise}.
     */
    void openAny(List<TableSource> tables, Consumer<TableSource> otherwise) {
        boolean showing = study.get().isPresent();
        reading.<Runnable>start(
                () -> {
                    List<TableSource> exports = new ArrayList<>();
                    List<TableSource> registers = new ArrayList<>();
                    for (TableSource table : tables) {
                        TableFile file = table.open(ANY_TABLE, Choices.NONE);
                        if (OrderColumns.head(file, Choices.NONE)) {
                            exports.add(table);
                        } else if (file.score(List.of(Columns.COMPONENT), Choices.NONE) > 0
                                && file.score(List.of(HistoryColumns.TIME), Choices.NONE) == 0) {
                            registers.add(table);
                        }
                    }
                    Optional<TableSource> register = registers.stream().findFirst();
                    if (!exports.isEmpty()) {
                        return () -> open(exports.get(0), register, Optional.empty());
                    }
                    return showing && register.isPresent()
                            ? () -> setRegister(register)
                            : () -> {
                                close();
                                otherwise.accept(tables.get(0));
                            };
                },
                Runnable::run);
    }

    void open(TableSource export) {
        open(export, Optional.empty(), Optional.empty());
    }

    void openSample() {
        open(
                TableSource.ofText(Sample.WORK_ORDERS, Sample.table(Sample.WORK_ORDERS)),
                Optional.of(TableSource.ofText(Sample.EQUIPMENT, Sample.table(Sample.EQUIPMENT))),
                Optional.of(Sample.HISTORY_ENDS));
    }

    void close() {
        reading.cancel();
        asked = Optional.empty();
        selected.set(Optional.empty());
        study.set(Optional.empty());
    }

    void pickRegister() {
        workspace
                .dialogs()
                .fileToOpen(TEXT.get("register.title"), TableSource.FILES)
                .map(TableSource::of)
                .ifPresent(source -> setRegister(Optional.of(source)));
    }

    void setRegister(Optional<TableSource> register) {
        Function<String, OptionalDouble> shapes = assumed.snapshot();
        asked.ifPresent(request ->
                reading.start(() -> examine(proposals.withRegister(request, register), shapes), this::publish));
    }

    void choose(UnaryOperator<Choices> change) {
        revise(old -> old.withChoices(change.apply(old.orders()), old.register()));
    }

    void chooseForRegister(UnaryOperator<Choices> change) {
        revise(old -> old.withChoices(old.orders(), change.apply(old.register())));
    }

    void explain(String code, OrderMeaning meaning) {
        choose(choices -> choices.withMeaning(code, meaning.text()));
    }

    /** Each by its own code, so that a code which is new next year is asked about. */
    void ignoreUnexplained() {
        List<WorkOrderHistory.OrderType> open =
                study.get().orElseThrow().history().unexplained();
        choose(choices -> {
            Choices said = choices;
            for (WorkOrderHistory.OrderType type : open) {
                said = said.meaning(type.code()).isPresent()
                        ? said
                        : said.withMeaning(
                                type.code(),
                                OrderProposals.usual(OrderMeaning.Kind.IGNORE).text());
            }
            return said;
        });
    }

    void revise(UnaryOperator<WorkOrderHistory.Options> change) {
        Function<String, OptionalDouble> shapes = assumed.snapshot();
        asked = asked.map(request -> request.with(change.apply(request.options())));
        asked.ifPresent(request -> reading.start(() -> examine(request, shapes), this::publish));
    }

    void select(GroupFit group) {
        selected.set(fitOf(group.name()));
    }

    Optional<RepairFit> fitOf(String group) {
        return fits().stream().filter(fit -> fit.group().name().equals(group)).findFirst();
    }

    boolean isAssumed(GroupFit group) {
        return assumed.has(group);
    }

    void toggleAssumedShape() {
        assumed.toggle(selected.get().orElseThrow().group(), workspace.dialogs());
        revise(same -> same);
    }

    /** Begins to bring a document up to date with the study that shows. */
    UpdateViewModel update() {
        return new UpdateViewModel(workspace, study.get().orElseThrow(), proposals);
    }

    private void open(TableSource export, Optional<TableSource> register, Optional<LocalDate> asOf) {
        Document open = workspace.session().document();
        reading.start(
                () -> examine(proposals.forExport(export, register, asOf, open), group -> OptionalDouble.empty()),
                made -> {
                    assumed.clear();
                    publish(made);
                });
    }

    private static OrderStudy examine(OrderStudy.Request request, Function<String, OptionalDouble> shapes)
            throws FileException {
        OrderStudy plain = OrderStudy.of(request, shapes);
        OrderStudy.Request proposed = OrderProposals.withRepairsEstimated(plain);
        return proposed.equals(request) ? plain : OrderStudy.of(proposed, shapes);
    }

    private void publish(OrderStudy made) {
        Optional<String> was = selected.get().map(fit -> fit.group().name());
        asked = Optional.of(made.request());
        selected.set(Optional.empty());
        study.set(Optional.of(made));
        selected.set(was.flatMap(this::fitOf).or(() -> fits().stream().findFirst()));
        if (made.fits().isPresent()) {
            proposals.remember(made);
        }
    }

    private List<RepairFit> fits() {
        return study.get().flatMap(OrderStudy::fits).map(HistoryFits::fits).orElse(List.of());
    }
}
