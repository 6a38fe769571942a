package org.pitstop.ui.plans;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.NumberText;
import org.pitstop.model.Action;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Asks what happened during the mission, and saves the plant as it then stands in a new file. */
final class NextBreakViewModel {
    private static final Messages TEXT = PlansScreen.TEXT;

    /** One component. Its age is text, as typed. */
    record Row(int component, String address, String job, boolean ran, BooleanProperty failed, StringProperty age) {}

    private final Workspace workspace;
    private final Document document;
    private final NextBreak next;
    private final Figures figures;
    private final List<Row> rows;
    private final ReadOnlyStringWrapper objection = new ReadOnlyStringWrapper("");

    NextBreakViewModel(Workspace workspace, Plan plan) {
        this.workspace = workspace;
        document = workspace.session().document();
        next = new NextBreak(plan);
        figures = Figures.of(document.units());
        rows = IntStream.range(0, plan.instance().components().size())
                .mapToObj(c -> new Row(
                        c,
                        PlanText.address(plan.instance(), c),
                        Optional.ofNullable(plan.action(c))
                                .map(Action::name)
                                .orElse(TEXT.get(next.runs(c) ? "job.none" : "next.didNotRun")),
                        next.runs(c),
                        new SimpleBooleanProperty(!next.runs(c)),
                        new SimpleStringProperty(NumberText.ofUser().format(Cell.of(next.age(c))))))
                .toList();
    }

    List<Row> rows() {
        return rows;
    }

    String ageUnit() {
        return figures.units().age();
    }

    String explanation() {
        return TEXT.get(
                "next.explanation",
                new PlanText(figures).point(next.plan()),
                figures.age(next.plan().instance().missionLength()));
    }

    String cleared() {
        return Words.get("next.cleared", next.rules());
    }

    ReadOnlyStringProperty objection() {
        return objection.getReadOnlyProperty();
    }

    /** Returns the new file, or nothing if the user must still mend something or has cancelled. */
    Optional<Path> save() {
        Map<Integer, BigDecimal> ages = new HashMap<>();
        for (Row row : rows) {
            Optional<BigDecimal> age =
                    NumberText.ofUser().decimal(row.age().get()).filter(value -> value.signum() >= 0);
            if (age.isEmpty()) {
                objection.set(TEXT.get(
                        "next.badAge", row.address(), Names.quote(row.age().get())));
                return Optional.empty();
            }
            ages.put(row.component(), age.get());
        }
        objection.set("");
        Set<Integer> failed = rows.stream()
                .filter(row -> row.failed().get())
                .map(Row::component)
                .collect(Collectors.toSet());
        return workspace
                .dialogs()
                .fileToSave(
                        TEXT.get("next.save"),
                        workspace.files().suggestName(TEXT.get("file.next") + DocumentFiles.EXTENSION),
                        new Dialogs.FileType(TEXT.get("type.document"), DocumentFiles.EXTENSION))
                .filter(file -> write(next.apply(document, failed, ages), file));
    }

    /** Offers to open the new file. The present one, with its chosen plan, passes the usual guard first. */
    void offer(Path file) {
        if (workspace.dialogs().offer(TEXT.get("export.done", file.getFileName()), cleared(), TEXT.get("next.open"))) {
            workspace.files().open(file);
        }
    }

    private boolean write(Document advanced, Path file) {
        if (workspace
                .session()
                .file()
                .get()
                .filter(file.toAbsolutePath().normalize()::equals)
                .isPresent()) {
            objection.set(TEXT.get("next.sameFile"));
            return false;
        }
        try {
            DocumentFiles.write(advanced, file);
            return true;
        } catch (FileException e) {
            objection.set(e.getMessage());
            return false;
        }
    }
}
