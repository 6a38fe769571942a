package org.pitstop.ui.plans;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.document.TimeCorrection;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Unit;
import org.pitstop.io.workbook.FilledJobs;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.model.Supply;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Clock;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** Asks what was really done and what happened during the mission, and saves the plant as it then stands in a new file. */
final class NextBreakViewModel {
    private static final Messages TEXT = PlansScreen.TEXT;

    /**
     * One component. Its times are text, as typed.
     *
     * @param done the place of the action that was done, or {@link Plan#NOTHING}
     * @param runs whether it works when the mission starts
     */
    record Row(
            int component,
            String address,
            ObjectProperty<Integer> done,
            StringProperty actual,
            BooleanProperty runs,
            BooleanProperty failed,
            StringProperty age) {}

    /** A supply with a limit, and what is left of it. */
    record Shelf(Supply supply, StringProperty left) {}

    /** What was typed cannot be used. The message says why. */
    private static final class Objection extends Exception {
        private static final long serialVersionUID = 1;

        Objection(String key, String subject, StringProperty typed) {
            super(TEXT.get(key, subject, Names.quote(typed.get())));
        }
    }

    private final Workspace workspace;
    private final Document document;
    private final Plan plan;
    private final Instance instance;
    private final Figures figures;
    private final List<Row> rows;
    private final List<Shelf> shelf;
    private final StringProperty ran = new SimpleStringProperty();
    private final ObjectProperty<LocalDate> start = new SimpleObjectProperty<>();
    private final ReadOnlyStringWrapper summary = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper objection = new ReadOnlyStringWrapper("");

    /** What was last proposed for each field. One that still holds it follows later changes, and one typed over stays. */
    private final IdentityHashMap<StringProperty, String> proposed = new IdentityHashMap<>();

    private boolean importing;

    NextBreakViewModel(Workspace workspace, Plan plan) {
        this.workspace = workspace;
        this.plan = plan;
        instance = plan.instance();
        document = workspace.session().document();
        figures = Figures.of(document.units());
        rows = IntStream.range(0, instance.components().size())
                .mapToObj(c -> new Row(
                        c,
                        PlanText.address(instance, c),
                        new SimpleObjectProperty<>(plan.actionIndex(c)),
                        new SimpleStringProperty(""),
                        new SimpleBooleanProperty(true),
                        new SimpleBooleanProperty(),
                        new SimpleStringProperty("")))
                .toList();
        shelf = instance.supplies().stream()
                .filter(supply -> supply.limit() != null)
                .map(supply -> new Shelf(supply, new SimpleStringProperty("")))
                .toList();
        ran.set(NumberText.ofUser().format(Cell.of(instance.missionLength())));
        instance.start().ifPresent(was -> start.set(was.toLocalDate().plusDays(daysUntilNext())));
        ran.subscribe((was, now) -> propose());
        rows.forEach(row -> row.done().subscribe((was, now) -> propose()));
        propose();
    }

    Plan plan() {
        return plan;
    }

    List<Row> rows() {
        return rows;
    }

    List<Row> rows(boolean jobsOnly, String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        return rows.stream()
                .filter(row -> !jobsOnly
                        || plan.action(row.component()) != null
                        || row.done().get() != Plan.NOTHING)
                .filter(row -> row.address().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    List<Shelf> shelf() {
        return shelf;
    }

    /** How long the mission really ran. */
    StringProperty ran() {
        return ran;
    }

    /** The day on which the next break starts. It holds null if the document has no date. */
    ObjectProperty<LocalDate> start() {
        return start;
    }

    Units units() {
        return figures.units();
    }

    /** No job, and each action that suits the component's state. */
    List<Integer> choices(Row row) {
        return Stream.concat(
                        Stream.of(Plan.NOTHING),
                        NextBreak.actionNames(instance, row.component()).stream()
                                .map(name -> NextBreak.actionNamed(instance, row.component(), name)
                                        .orElseThrow()))
                .toList();
    }

    String describe(Row row, int action) {
        boolean planned = action == plan.actionIndex(row.component());
        if (action == Plan.NOTHING) {
            return TEXT.get(planned ? "job.none" : "next.skipped");
        }
        String name = instance.actionsOf(row.component()).get(action).name();
        return planned ? TEXT.get("next.asPlanned", name) : name;
    }

    String explanation() {
        return TEXT.get("next.explanation", new PlanText(figures).point(plan));
    }

    /** How the work differed from the plan. */
    ReadOnlyStringProperty summary() {
        return summary.getReadOnlyProperty();
    }

    String cleared() {
        return Words.get("next.cleared", new NextBreak(plan).rules());
    }

    ReadOnlyStringProperty objection() {
        return objection.getReadOnlyProperty();
    }

    /** Takes what was done from the exported sheet of jobs. */
    void importJobs() {
        workspace
                .dialogs()
                .fileToOpen(TEXT.get("next.import"), new Dialogs.FileType(TEXT.get("type.XLSX"), TableFile.EXTENSIONS))
                .ifPresent(file -> {
                    try {
                        FilledJobs filled = FilledJobs.read(file, plan);
                        importing = true;
                        for (Row row : rows) {
                            row.done()
                                    .set(filled.deviations()
                                            .getOrDefault(row.component(), plan.actionIndex(row.component())));
                            row.actual()
                                    .set(Optional.ofNullable(filled.actual().get(row.component()))
                                            .map(time -> NumberText.ofUser().format(Cell.of(time.decimal())))
                                            .orElse(""));
                        }
                        importing = false;
                        propose();
                    } catch (FileException e) {
                        workspace.dialogs().error(TEXT.get("next.import.failed"), e.getMessage());
                    }
                });
    }

    /** Returns the new file, or nothing if the user must still mend something or has cancelled. */
    Optional<Path> save() {
        try {
            Document next = advanced();
            List<TimeCorrection> corrections = TimeCorrection.of(plan, actualTimes());
            objection.set("");
            return corrected(next, corrections)
                    .flatMap(ready -> workspace
                            .dialogs()
                            .fileToSave(
                                    TEXT.get("next.save"),
                                    workspace.files().suggestName(TEXT.get("file.next") + DocumentFiles.EXTENSION),
                                    new Dialogs.FileType(TEXT.get("type.document"), DocumentFiles.EXTENSION))
                            .filter(file -> write(ready, file)));
        } catch (Objection e) {
            objection.set(e.getMessage());
            return Optional.empty();
        }
    }

    /** Offers to open the new file. The present one, with its chosen plan, passes the usual guard first. */
    void offer(Path file) {
        if (workspace.dialogs().offer(TEXT.get("export.done", file.getFileName()), cleared(), TEXT.get("next.open"))) {
            workspace.files().open(file);
        }
    }

    private long daysUntilNext() {
        double mission = Unit.named(instance.units().age())
                .filter(Unit.DAY::convertsTo)
                .map(unit -> instance.missionLength() * unit.size())
                .orElse(0.0);
        return Math.round(Math.min(
                1e6,
                (mission
                                + (double) new Clock(instance, figures)
                                        .seconds(instance.breakLength().ticks()))
                        / Unit.DAY.size()));
    }

    private NextBreak outcome(double length) {
        return new NextBreak(
                plan,
                rows.stream()
                        .filter(row -> row.done().get() != plan.actionIndex(row.component()))
                        .collect(Collectors.toMap(
                                Row::component, row -> row.done().get())),
                length);
    }

    private void propose() {
        if (importing) {
            return;
        }
        NextBreak next = outcome(number(ran).map(BigDecimal::doubleValue).orElse(instance.missionLength()));
        List<BigDecimal> ages = next.ages();
        for (Row row : rows) {
            propose(row.age(), ages.get(row.component()));
            if (row.runs().get() != next.runs(row.component())) {
                row.runs().set(next.runs(row.component()));
                row.failed().set(!row.runs().get());
            }
        }
        Map<String, Amount> left = next.left();
        shelf.forEach(one -> propose(
                one.left(), left.getOrDefault(one.supply().name(), Amount.ZERO).decimal()));
        int skipped = next.skipped().size();
        summary.set(
                next.deviations().isEmpty()
                        ? TEXT.get("next.allDone")
                        : TEXT.get("next.differs", skipped, next.deviations().size() - skipped));
    }

    private void propose(StringProperty field, BigDecimal value) {
        String text = NumberText.ofUser().format(Cell.of(value));
        if (field.get().equals(proposed.getOrDefault(field, ""))) {
            field.set(text);
        }
        proposed.put(field, text);
    }

    private Document advanced() throws Objection {
        NextBreak next = outcome(number(ran)
                .orElseThrow(() -> new Objection("next.badNumber", TEXT.get("next.ran.name"), ran))
                .doubleValue());
        Map<Integer, BigDecimal> ages = new HashMap<>();
        for (Row row : rows) {
            ages.put(
                    row.component(),
                    number(row.age())
                            .orElseThrow(() ->
                                    new Objection("next.badNumber", TEXT.get("next.ageOf", row.address()), row.age())));
        }
        Map<String, Amount> left = new HashMap<>();
        for (Shelf one : shelf) {
            left.put(
                    one.supply().name(),
                    Amount.of(number(one.left())
                            .filter(amount -> amount.doubleValue() <= Limits.AMOUNT)
                            .orElseThrow(() -> new Objection(
                                    "next.badNumber",
                                    TEXT.get("next.leftOf", one.supply().name()),
                                    one.left()))));
        }
        Set<Integer> failed = rows.stream()
                .filter(row -> row.failed().get())
                .map(Row::component)
                .collect(Collectors.toSet());
        Document aged = NextBreak.withLimits(next.apply(document, failed, ages), left);
        return instance.start()
                .filter(any -> start.get() != null)
                .map(was -> aged.with(
                        Field.START,
                        Cell.text(start.get().atTime(was.toLocalTime()).toString())))
                .orElse(aged);
    }

    private Map<Integer, WorkTime> actualTimes() throws Objection {
        Map<Integer, WorkTime> actual = new HashMap<>();
        for (Row row : rows) {
            String typed = row.actual().get();
            double time = NumberText.isHours(units().work())
                    ? NumberText.ofUser().hours(typed).asDouble()
                    : number(row.actual()).map(BigDecimal::doubleValue).orElse(Double.NaN);
            if (!typed.isBlank() && !(time >= 0 && time <= Limits.WORK_TIME)) {
                throw new Objection("next.badNumber", TEXT.get("next.actualOf", row.address()), row.actual());
            }
            if (!typed.isBlank() && row.done().get() == plan.actionIndex(row.component())) {
                actual.put(row.component(), WorkTime.of(time));
            }
        }
        return actual;
    }

    /** Empty if the user cancels. */
    private Optional<Document> corrected(Document next, List<TimeCorrection> corrections) {
        if (corrections.isEmpty()) {
            return Optional.of(next);
        }
        String correct = TEXT.get("next.correct");
        return workspace
                .dialogs()
                .choose(
                        TEXT.get("next.correct.title"),
                        corrections.stream()
                                .map(new PlanText(figures)::correction)
                                .collect(Collectors.joining("\n")),
                        correct,
                        TEXT.get("next.correct.no"))
                .map(answer -> answer.equals(correct) ? TimeCorrection.applyAll(corrections, next) : next);
    }

    private static Optional<BigDecimal> number(StringProperty typed) {
        return NumberText.ofUser()
                .decimal(typed.get())
                .filter(value -> value.signum() >= 0 && Double.isFinite(value.doubleValue()));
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
