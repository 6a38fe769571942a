package org.pitstop.ui.lifedata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Cell;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.orders.HistoryPlant;
import org.pitstop.io.orders.HistoryUpdate;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.OddChanges;
import org.pitstop.io.workbook.Starter;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.report.HistoryText;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.reading.LatestRead;
import org.pitstop.ui.reading.TableSource;

/** What a history of work orders will change, and the one undo step that does it. */
final class UpdateViewModel {
    private static final Messages TEXT = LifeDataViewModel.TEXT;

    /** How many members a subsystem needs, where the register does not say. */
    enum Needed {
        ALL,
        ALL_BUT_ONE,
        ONE,
        LATER;

        private Cell of(int members) {
            return switch (this) {
                case ALL -> Cell.of(members);
                case ALL_BUT_ONE -> Cell.of(Math.max(1, members - 1));
                case ONE -> Cell.of(1);
                case LATER -> Cell.blank();
            };
        }
    }

    /**
     * What the user has said.
     *
     * @param fresh whether to start a new document; until said, only if the history names none of the open one's components
     * @param actions by a type of order, the action that takes its age factor; empty for none
     */
    private record Answers(Optional<Boolean> fresh, Optional<Needed> needed, Map<String, String> actions) {}

    /** The actions that could take the age factor of one type of order, and the one that will, or empty. */
    record FactorUse(String code, List<String> candidates, String action) {}

    /** The document as the answers stand. */
    record Preview(
            boolean fresh,
            boolean asksNeeded,
            Optional<Needed> needed,
            List<FactorUse> factors,
            Document document,
            int matched,
            List<Difference> differences,
            List<String> warnings,
            List<String> notes,
            List<String> problems) {
        boolean isOpen() {
            return asksNeeded && needed.isEmpty();
        }
    }

    private final Workspace workspace;
    private final OrderStudy study;
    private final OrderProposals proposals;
    private final Document open;
    private final LatestRead reading;
    private final ReadOnlyObjectWrapper<Optional<Preview>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Answers answers = new Answers(Optional.empty(), Optional.empty(), Map.of());

    UpdateViewModel(Workspace workspace, OrderStudy study, OrderProposals proposals) {
        this.workspace = workspace;
        this.study = study;
        this.proposals = proposals;
        workspace.session().commitDraft();
        open = workspace.session().document();
        reading = new LatestRead(workspace);
        revise(answers);
    }

    ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty busy() {
        return reading.busy();
    }

    /** False for an untouched New, which the register's equipment simply replaces. */
    boolean hasOwnPlant() {
        return !open.subsystems().isEmpty() && !Starter.hasItsComponents(open);
    }

    void startAfresh(boolean fresh) {
        revise(new Answers(Optional.of(fresh), answers.needed, answers.actions));
    }

    void need(Needed needed) {
        revise(new Answers(answers.fresh, Optional.of(needed), answers.actions));
    }

    void giveFactor(String code, String action) {
        Map<String, String> actions = new HashMap<>(answers.actions);
        actions.put(code, action);
        revise(new Answers(answers.fresh, answers.needed, actions));
    }

    boolean canApply() {
        return !busy().get()
                && preview.get()
                        .filter(shown -> shown.problems.isEmpty() && !shown.isOpen() && !shown.differences.isEmpty())
                        .isPresent();
    }

    /** Returns whether it was done. */
    boolean apply() {
        if (!canApply()) {
            return false;
        }
        Preview shown = preview.get().orElseThrow();
        if (!shown.fresh) {
            workspace.session().edit(TEXT.get("update.edit"), before -> shown.document);
        } else if (workspace.files().mayDiscard()) {
            workspace.session().openUnsaved(shown.document, Optional.empty());
        } else {
            return false;
        }
        shown.factors.forEach(use -> proposals.rememberAction(study, use.code, use.action));
        workspace.screen().set("system");
        workspace
                .notice()
                .set(TEXT.get(
                        "update.done", shown.matched, study.request().export().name()));
        return true;
    }

    void cancel() {
        reading.cancel();
    }

    private void revise(Answers said) {
        answers = said;
        reading.start(
                () -> {
                    Preview wanted = preview(said, said.fresh.orElse(false));
                    return said.fresh.isEmpty() && hasOwnPlant() && wanted.matched == 0 ? preview(said, true) : wanted;
                },
                made -> preview.set(Optional.of(made)));
    }

    private Preview preview(Answers said, boolean fresh) {
        Document base = fresh ? Sample.starter() : open;
        Document plant = base;
        List<String> notes = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        boolean asksNeeded = false;
        if (fresh || !hasOwnPlant()) {
            Import made = HistoryPlant.of(Starter.clearedFor(Import.Kind.COMPONENTS, named(base)), study.history());
            problems.addAll(made.findings().problems());
            made.findings().open().forEach(doubt -> problems.add(doubt.cause()));
            if (!made.layout().has(Columns.SUBSYSTEM)) {
                notes.add(TEXT.get("update.series"));
            }
            notes.add(TEXT.get("update.starter"));
            asksNeeded = made.document().subsystems().stream()
                    .anyMatch(row -> row.required().isBlank());
            plant = withNeeded(
                    Starter.tidied(Import.Kind.COMPONENTS, base, made.document()), said.needed.orElse(Needed.LATER));
        }
        List<FactorUse> factors = factorUses(plant, said);
        HistoryUpdate update = new HistoryUpdate(plant, 0, List.of());
        try {
            update = HistoryUpdate.of(
                    plant,
                    study.fits().orElseThrow(),
                    HistoryText.origin(
                            study.request().export().name(), study.history().asOf()),
                    factors.stream()
                            .filter(use -> !use.action.isEmpty())
                            .collect(Collectors.toMap(FactorUse::code, FactorUse::action)));
        } catch (FileException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        notes.addAll(0, update.notes());
        return new Preview(
                fresh,
                asksNeeded,
                said.needed,
                factors,
                update.document(),
                update.matched(),
                Difference.between(fresh ? Document.EMPTY : open, update.document()),
                Stream.concat(staleness().stream(), OddChanges.between(base, update.document()).stream())
                        .toList(),
                notes,
                problems);
    }

    private Optional<String> staleness() {
        WorkOrderHistory history = study.history();
        return history.daysOutOfDate(study.request().options().today())
                .map(days -> TEXT.get("update.stale", history.asOf().toString(), days));
    }

    private Document named(Document base) {
        TableSource source = study.request().register().orElse(study.request().export());
        return base.name().equals(Sample.starter().name()) && source.name().contains(".")
                ? base.withName(TableFile.stem(source.name()))
                : base;
    }

    private static Document withNeeded(Document plant, Needed needed) {
        return plant.withSubsystems(plant.subsystems().stream()
                .map(row -> row.required().isBlank()
                        ? row.withRequired(needed.of(row.components().size()))
                        : row)
                .toList());
    }

    /** Proposed: the action of last time, or the one that has the type's name, or the only one that is no replacement. */
    private List<FactorUse> factorUses(Document plant, Answers said) {
        return study.fits().orElseThrow().fits().stream()
                .flatMap(fit -> fit.factors().stream())
                .map(RepairFit.Factor::code)
                .distinct()
                .map(code -> {
                    String when = HistoryUpdate.when(study.history(), code);
                    List<ActionRow> fitting = plant.actions().stream()
                            .filter(action -> action.when().equals(when))
                            .toList();
                    List<String> names = List.copyOf(Names.of(fitting));
                    Set<String> partial = Names.of(fitting.stream()
                            .filter(action -> action.ageFactor().asDouble() > 0)
                            .toList());
                    String proposed = Stream.concat(
                                    Stream.of(proposals.action(study, code), code),
                                    partial.stream().filter(any -> partial.size() == 1))
                            .flatMap(wanted -> names.stream().filter(wanted::equalsIgnoreCase))
                            .findFirst()
                            .orElse("");
                    return new FactorUse(code, names, said.actions.getOrDefault(code, proposed));
                })
                .toList();
    }
}
