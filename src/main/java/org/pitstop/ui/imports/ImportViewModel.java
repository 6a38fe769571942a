package org.pitstop.ui.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.io.Sample;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.OwnColumns;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.ImportedRegister;
import org.pitstop.ui.reading.LatestRead;
import org.pitstop.ui.reading.RememberedLayouts;
import org.pitstop.ui.reading.TableSource;

/** An import, from its preview to its one undo step. The document does not change until {@link #apply}. */
public final class ImportViewModel {
    static final Messages TEXT = Messages.of("imports");

    /**
     * What the import would do as the choices stand.
     *
     * @param whole whether it is a workbook, which replaces everything
     * @param fresh whether it makes a new document, and leaves the open one as it is
     */
    public record Preview(
            TableSource source,
            Import.Options options,
            boolean whole,
            boolean fresh,
            List<String> sheets,
            Document base,
            Import result,
            List<Difference> differences) {
        public List<Integer> keptColumns() {
            return result.layout().columns().entrySet().stream()
                    .filter(column -> OwnColumns.isKept(column.getKey()))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .toList();
        }

        /** Whether it is a table of components that is merged into a plant. */
        public boolean updatesComponents() {
            return !whole && !fresh && result.layout().roles().equals(Columns.OF_COMPONENTS);
        }
    }

    private final Workspace workspace;
    private final LatestRead reading;
    private final ImportReading tables;
    private final ReadOnlyObjectWrapper<Optional<Preview>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());

    private Optional<Consumer<TableSource>> workOrders = Optional.empty();

    public ImportViewModel(Workspace workspace) {
        this.workspace = workspace;
        reading = new LatestRead(workspace);
        tables = new ImportReading(new RememberedLayouts(workspace.settings()));
    }

    public ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busy() {
        return reading.busy();
    }

    /** Says what takes an export of work orders, which is no table of components. */
    public void passWorkOrdersTo(Consumer<TableSource> reader) {
        workOrders = Optional.of(reader);
    }

    public void importFile() {
        workspace
                .dialogs()
                .fileToOpen(TEXT.get("title"), TableSource.FILES)
                .map(TableSource::of)
                .ifPresent(this::start);
    }

    /** Into the open document, if there is one. */
    public void start(TableSource source) {
        begin(source, false);
    }

    /** As by Open or a drop: a workbook becomes a document of its own, so that Save cannot put it over another's file. */
    public void open(Path file) {
        begin(TableSource.of(file), true);
    }

    public void choose(UnaryOperator<Choices> change) {
        revise(old -> old.with(change.apply(old.choices())));
    }

    public void allow(boolean updateOnly, boolean keepUnfinished) {
        revise(old -> new Import.Options(old.choices(), updateOnly, keepUnfinished, old.retire()));
    }

    /** Whether to remove the components that the table does not list. */
    public void retire(boolean unlisted) {
        revise(old -> new Import.Options(old.choices(), old.updateOnly(), old.keepUnfinished(), unlisted));
    }

    /** Keeps one of the site's own columns, or passes it over. */
    public void keep(int column, boolean kept) {
        preview.get().ifPresent(shown -> {
            Set<Integer> columns = new TreeSet<>(shown.keptColumns());
            if (kept) {
                columns.add(column);
            } else {
                columns.remove(column);
            }
            choose(choices ->
                    choices.keeping(columns.stream().map(Grid::reference).toList()));
        });
    }

    public boolean canApply() {
        return !busy().get()
                && preview.get()
                        .filter(shown -> shown.result().findings().isClean()
                                && !shown.differences().isEmpty())
                        .isPresent();
    }

    public void apply() {
        if (!canApply()) {
            return;
        }
        Preview shown = preview.get().orElseThrow();
        Session session = workspace.session();
        if (!shown.fresh() && !session.document().equals(shown.base())) {
            // It was edited while a large file was being read, so the preview is made again.
            revise(same -> same);
        } else if (!shown.fresh() || workspace.files().mayDiscard()) {
            cancel();
            tables.remember(shown);
            new ImportedRegister(workspace)
                    .offer(
                            shown.source(),
                            shown.result().layout(),
                            shown.options().choices());
            if (shown.fresh()) {
                session.openUnsaved(shown.result().document(), Optional.empty());
            } else {
                session.edit(TEXT.get("edit"), before -> shown.result().document());
            }
            workspace.notice().set(TEXT.get("done", shown.source().name(), summary(shown)));
        }
    }

    public void cancel() {
        reading.cancel();
        preview.set(Optional.empty());
    }

    /** What changes, and what to do next if that leaves lifetimes missing. */
    static String summary(Preview shown) {
        return counts(shown) + (Import.lacksLifetimes(shown.result().document()) ? " " + TEXT.get("next") : "");
    }

    private static String counts(Preview shown) {
        if (shown.fresh()) {
            Document made = shown.result().document();
            return TEXT.get(
                    "summary.fresh", made.components().size(), made.subsystems().size());
        }
        Object[] counts = Stream.of(Difference.Kind.values())
                .map(kind -> shown.differences().stream()
                        .filter(each -> each.kind() == kind)
                        .map(Difference::row)
                        .distinct()
                        .count())
                .toArray();
        return shown.differences().isEmpty() ? TEXT.get("summary.same") : TEXT.get("summary", counts);
    }

    private void revise(UnaryOperator<Import.Options> change) {
        preview.get()
                .ifPresent(shown -> read(shown.source(), Optional.of(change.apply(shown.options())), shown.fresh()));
    }

    private void begin(TableSource source, boolean opening) {
        Optional<Document> current = current();
        reading.<Runnable>start(
                () -> {
                    TableFile file = source.open(ImportReading.ANY_KIND, Choices.NONE);
                    if (current.isEmpty()) {
                        // Work orders will need a New, and the first JSON of a run is slow to read.
                        Sample.starter();
                    }
                    if (workOrders.isEmpty() || Import.isWorkbook(file) || !OrderColumns.head(file, Choices.NONE)) {
                        Preview made = tables.preview(source, Optional.empty(), current, opening);
                        return () -> preview.set(Optional.of(made));
                    }
                    return OrderColumns.headSurely(file, Choices.NONE)
                            ? () -> workOrders.orElseThrow().accept(source)
                            : () -> askWhatItIs(source, opening);
                },
                Runnable::run);
    }

    private void askWhatItIs(TableSource source, boolean opening) {
        String orders = TEXT.get("orders.read");
        workspace
                .dialogs()
                .choose(
                        TEXT.get("orders.title"),
                        TEXT.get("orders.message", source.name()),
                        orders,
                        TEXT.get("orders.import"))
                .ifPresent(answer -> {
                    if (answer.equals(orders)) {
                        workOrders.orElseThrow().accept(source);
                    } else {
                        read(source, Optional.empty(), opening);
                    }
                });
    }

    private void read(TableSource source, Optional<Import.Options> given, boolean opening) {
        Optional<Document> current = current();
        reading.start(() -> tables.preview(source, given, current, opening), made -> preview.set(Optional.of(made)));
    }

    private Optional<Document> current() {
        workspace.session().commitDraft();
        return Optional.of(workspace.session().document())
                .filter(any -> workspace.session().isOpen().get());
    }
}
