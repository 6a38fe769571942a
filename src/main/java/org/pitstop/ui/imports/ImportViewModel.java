package org.pitstop.ui.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Unit;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.LatestRead;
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
            List<Difference> differences) {}

    private final Workspace workspace;
    private final LatestRead reading;
    private final ReadOnlyObjectWrapper<Optional<Preview>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ImportViewModel(Workspace workspace) {
        this.workspace = workspace;
        reading = new LatestRead(workspace);
    }

    public ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busy() {
        return reading.busy();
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
        read(source, Optional.empty(), false);
    }

    /** As by Open or a drop: a workbook becomes a document of its own, so that Save cannot put it over another's file. */
    public void open(Path file) {
        read(TableSource.of(file), Optional.empty(), true);
    }

    public void choose(UnaryOperator<Choices> change) {
        revise(old -> new Import.Options(change.apply(old.choices()), old.updateOnly(), old.keepUnfinished()));
    }

    public void allow(boolean updateOnly, boolean keepUnfinished) {
        revise(old -> new Import.Options(old.choices(), updateOnly, keepUnfinished));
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

    public void export() {
        workspace.session().commitDraft();
        Dialogs.FileType type = new Dialogs.FileType(TEXT.get("export.type"), WorkbookWriter.EXTENSION);
        workspace
                .dialogs()
                .fileToSave(TEXT.get("export.title"), workspace.files().suggestName(TEXT.get("export.name")), type)
                .ifPresent(file -> {
                    try {
                        WorkbookWriter.write(workspace.session().document(), file);
                        workspace.notice().set(TEXT.get("export.done", file));
                    } catch (FileException e) {
                        workspace.dialogs().error(TEXT.get("export.error"), e.getMessage());
                    }
                });
    }

    static String summary(Preview shown) {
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

    private void read(TableSource source, Optional<Import.Options> given, boolean opening) {
        workspace.session().commitDraft();
        boolean closed = !workspace.session().isOpen().get();
        Document current = workspace.session().document();
        reading.start(
                () -> {
                    TableFile file = source.open(
                            Columns.OF_COMPONENTS,
                            given.map(Import.Options::choices).orElse(Choices.NONE));
                    boolean whole = Import.isWorkbook(file);
                    boolean fresh = closed || (whole && opening);
                    // A first register seldom has everything: its lifetimes may be yet to come from Life data.
                    Import.Options options =
                            given.orElseGet(() -> new Import.Options(Choices.NONE, false, fresh && !whole));
                    Document base = fresh ? Document.EMPTY : current;
                    Import result = whole
                            ? Import.workbook(file, options)
                            : fresh ? firstRegister(file, options) : Import.components(base, file, options);
                    List<String> sheets = whole ? List.of() : file.filledSheets();
                    return new Preview(
                            source,
                            options,
                            whole,
                            fresh,
                            sheets,
                            base,
                            result,
                            Difference.between(base, result.document()));
                },
                made -> preview.set(Optional.of(made)));
    }

    /** The components of the table, with the crew and the actions that New gives. */
    private static Import firstRegister(TableFile file, Import.Options options) throws FileException {
        Document starter = Sample.starter();
        Layout layout = file.best(Columns.OF_COMPONENTS, new Findings(options.choices()));
        String unit = Stream.of(Columns.SCALE, Columns.AGE)
                .map(role -> layout.heading(role).unit())
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse("");
        Document base = starter.withSubsystems(List.of())
                .withMissionLength(missionIn(unit, starter))
                .withName(file.name().replaceFirst("\\.[^.]*$", ""))
                .withUnits(
                        new Units(unit, starter.units().work(), starter.units().currency()));
        Import result = Import.components(base, file, options);
        result.findings().note(TEXT.get("fresh"));
        // Times typed into a set that nothing uses would change no plan.
        Document made = result.document();
        Set<String> used =
                made.components().stream().map(ComponentRow::actionSet).collect(Collectors.toSet());
        return new Import(
                made.withActionSets(made.actionSets().stream()
                        .filter(set -> used.isEmpty() || used.contains(set.name()))
                        .toList()),
                result.layout(),
                result.findings());
    }

    /** As long as it is in New: its 90 days must not become 90 hours. */
    private static Cell missionIn(String unit, Document starter) {
        Unit own = Unit.named(starter.units().age()).orElseThrow();
        return Unit.named(unit)
                .filter(own::convertsTo)
                .map(other -> Cell.of(
                        own.convert(BigDecimal.valueOf(starter.missionLength().asDouble()), other)
                                .round(new MathContext(3))
                                .doubleValue()))
                .orElse(starter.missionLength());
    }
}
