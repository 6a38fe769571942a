package org.pitstop.ui.lifedata;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.document.RowId;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.history.EventCodes;
import org.pitstop.io.history.FailureHistory;
import org.pitstop.io.history.HistoryColumns;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.io.table.Unit;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.report.FitText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.LatestRead;
import org.pitstop.ui.reading.TableSource;

/** A failure history, how it was read, and its fits. The history is not part of the document; an applied fit is. */
public final class LifeDataViewModel {
    static final Messages TEXT = Messages.of("lifedata");

    /** The fits are there only once the history has been read with nothing wrong and nothing left open. */
    public record Study(
            TableSource source,
            FailureHistory.Options options,
            List<String> sheets,
            FailureHistory history,
            List<GroupFit> fits) {}

    private final Workspace workspace;
    private final LatestRead reading;
    private final ReadOnlyObjectWrapper<Optional<Study>> study = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<GroupFit>> selected = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final AssumedShapes assumed = new AssumedShapes();

    public LifeDataViewModel(Workspace workspace) {
        this.workspace = workspace;
        reading = new LatestRead(workspace);
    }

    public ReadOnlyObjectProperty<Optional<Study>> study() {
        return study.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<GroupFit>> selected() {
        return selected.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busy() {
        return reading.busy();
    }

    public FitText text() {
        return new FitText(
                Locale.getDefault(Locale.Category.FORMAT),
                study.get().map(shown -> shown.history().unit()).orElse(""));
    }

    public void open(TableSource source) {
        open(source, Optional.empty());
    }

    public void openSample() {
        open(TableSource.ofText(Sample.HISTORY, Sample.history()), Optional.of(Sample.HISTORY_ENDS));
    }

    public void choose(UnaryOperator<Choices> change) {
        revise(old -> {
            Choices choices = change.apply(old.choices());
            boolean sameEvents = Objects.equals(
                            choices.columns().get(HistoryColumns.EVENT.key()),
                            old.choices().columns().get(HistoryColumns.EVENT.key()))
                    && choices.answer(Topic.SHEET).equals(old.choices().answer(Topic.SHEET));
            return new FailureHistory.Options(
                    choices, old.failedCodes().filter(codes -> sameEvents), old.asOf(), old.unit());
        });
    }

    public void setAsOf(Optional<LocalDate> day) {
        revise(old -> new FailureHistory.Options(old.choices(), old.failedCodes(), day, old.unit()));
    }

    /** Says what one code means. Of two codes that were both open, the other then means the opposite. */
    public void setFailed(String key, boolean failed) {
        List<EventCodes.Code> codes = study.get().orElseThrow().history().codes();
        Set<String> failing = codes.stream()
                .filter(code -> code.key().equals(key) ? failed : code.failed().orElse(codes.size() == 2 && !failed))
                .map(EventCodes.Code::key)
                .collect(Collectors.toSet());
        revise(old -> new FailureHistory.Options(old.choices(), Optional.of(failing), old.asOf(), old.unit()));
    }

    public void select(GroupFit group) {
        selected.set(Optional.of(group));
    }

    public boolean isAssumed(GroupFit group) {
        return assumed.has(group);
    }

    /** Asks for a shape for the selected group, or goes back to fitting it. */
    public void toggleAssumedShape() {
        assumed.toggle(selected.get().orElseThrow(), workspace.dialogs());
        revise(same -> same);
    }

    /** The components whose action set, subsystem or name is that of the selected group. */
    public Set<RowId> suggested() {
        String name = selected.get().orElseThrow().name();
        return ComponentLine.of(workspace.session().document()).stream()
                .filter(line -> !name.isEmpty()
                        && Stream.of(line.component().actionSet(), line.subsystem(), line.name())
                                .anyMatch(name::equalsIgnoreCase))
                .map(ComponentLine::id)
                .collect(Collectors.toSet());
    }

    /** Gives the components the selected fit, as one undo step. */
    public void apply(Set<RowId> components) {
        GroupFit group = selected.get().orElseThrow();
        Study shown = study.get().orElseThrow();
        String name = group.name().isEmpty() ? shown.source().name() : group.name();
        factor(shown.history().unit(), workspace.session().document().units().age())
                .flatMap(factor -> group.toKeep(name, origin(shown, group), factor))
                .ifPresent(fit -> {
                    workspace.session().edit(TEXT.get("edit", name), document -> Fits.apply(document, fit, components));
                    workspace.notice().set(TEXT.get("applied", components.size(), name));
                });
    }

    private String origin(Study shown, GroupFit group) {
        String sheet = shown.history().layout().grid().sheet();
        return Stream.of(
                        shown.source().name(),
                        sheet.isEmpty() ? "" : TEXT.get("origin.sheet", sheet),
                        shown.options()
                                .asOf()
                                .filter(day -> shown.history().dated())
                                .map(day -> TEXT.get("origin.asOf", day))
                                .orElse(""),
                        isAssumed(group)
                                ? TEXT.get(
                                        group.estimate() instanceof Estimate.AtLeast
                                                ? "origin.bound"
                                                : "origin.assumed")
                                : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** What the history's ages are multiplied by. Empty if the user cancels. */
    private Optional<Double> factor(String given, String wanted) {
        if (!Unit.differ(given, wanted)) {
            return Optional.of(1.0);
        }
        Unit from = Unit.named(given).orElseThrow();
        Optional<Unit> to = Unit.named(wanted).filter(from::convertsTo);
        String convert = TEXT.get("units.convert", wanted);
        String keep = TEXT.get("units.keep");
        return workspace
                .dialogs()
                .choose(
                        TEXT.get("units.title"),
                        TEXT.get("units.message", given, wanted),
                        to.isPresent() ? new String[] {convert, keep} : new String[] {keep})
                .map(answer ->
                        answer.equals(convert) ? from.size() / to.orElseThrow().size() : 1.0);
    }

    /** Ages from dates are counted in the document's unit, and the history is split by type if it has such a column. */
    private void open(TableSource source, Optional<LocalDate> asOf) {
        String unit = unitOfDates(workspace.session().document());
        reading.start(
                () -> {
                    Layout layout = source.layout(HistoryColumns.ALL, Choices.NONE);
                    Choices choices = layout.candidates(HistoryColumns.TYPE).stream()
                            .filter(column ->
                                    !layout.rows().stream().allMatch(line -> EventCodes.looksLikeOne(line.at(column))))
                            .findFirst()
                            .map(column -> Choices.NONE.withColumn(HistoryColumns.GROUP, Grid.reference(column)))
                            .orElse(Choices.NONE);
                    return examine(
                            source,
                            new FailureHistory.Options(choices, Optional.empty(), asOf, unit),
                            group -> OptionalDouble.empty());
                },
                made -> {
                    assumed.clear();
                    publish(made);
                });
    }

    static String unitOfDates(Document document) {
        return HistoryFits.isOfTime(document.units().age())
                ? document.units().age()
                : FailureHistory.Options.NONE.unit();
    }

    private void revise(UnaryOperator<FailureHistory.Options> change) {
        study.get().ifPresent(shown -> {
            FailureHistory.Options options = change.apply(shown.options());
            Function<String, OptionalDouble> shapes = assumed.snapshot();
            reading.start(() -> examine(shown.source(), options, shapes), this::publish);
        });
    }

    private static Study examine(
            TableSource source, FailureHistory.Options options, Function<String, OptionalDouble> shapes)
            throws FileException {
        TableFile file = source.open(HistoryColumns.ALL, options.choices());
        FailureHistory history = FailureHistory.read(file, options);
        List<GroupFit> fits = history.groups().entrySet().stream()
                .filter(group -> history.findings().isClean())
                .map(group -> GroupFit.of(group.getKey(), group.getValue(), shapes.apply(group.getKey())))
                .toList();
        return new Study(source, options, file.filledSheets(), history, fits);
    }

    private void publish(Study made) {
        Optional<String> was = selected.get().map(GroupFit::name);
        study.set(Optional.of(made));
        selected.set(made.fits().stream()
                .filter(fit -> was.equals(Optional.of(fit.name())))
                .findFirst()
                .or(() -> made.fits().stream().findFirst()));
    }
}
