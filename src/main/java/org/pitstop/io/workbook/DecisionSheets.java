package org.pitstop.io.workbook;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dhatim.fastexcel.Workbook;
import org.pitstop.document.AdjustedPlan;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.PlanCriteria;
import org.pitstop.document.Revision;
import org.pitstop.document.SkippedJobs;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** The sheets of what was asked of a plan, what was decided, and what the last break left undone. Each is optional. */
final class DecisionSheets {
    private static final String DECISION = "Decision";
    private static final String ADJUSTED = "Adjusted plan";
    private static final String SUPERSEDED = "Superseded plan";
    private static final String SKIPPED = "Skipped last time";

    private static final Role BUDGET = Role.of("budget", "");
    private static final Role TARGET = Role.of("target", "");
    private static final Role FAILURE_COST = Role.of("cost of a failure", "");
    private static final Role RESERVE = Role.of("time reserve", "");
    private static final Role REVISION = Role.of("revision", "");
    private static final Role DATE = Role.of("revised on", "");
    private static final List<Role> JOB = List.of(Columns.SUBSYSTEM, Columns.COMPONENT, Columns.ACTION);

    /** Finds a sheet, of which so many of the first roles must have a column. */
    interface Source {
        Optional<Cells> sheet(String name, List<Role> roles, int needed) throws FileException;
    }

    private DecisionSheets() {}

    static void write(Document document, Workbook workbook) {
        PlanCriteria criteria = PlanCriteria.of(document);
        Optional<Revision> revision = document.attachment(Revision.class);
        if (!criteria.equals(PlanCriteria.NONE) || revision.isPresent()) {
            new SheetOut<>(DECISION, List.of(criteria))
                    .number(BUDGET, asked -> asked.budget().orElse(Double.NaN))
                    .number(TARGET, asked -> asked.target().orElse(Double.NaN))
                    .number(FAILURE_COST, asked -> asked.failureCost().orElse(Double.NaN))
                    .number(RESERVE, PlanCriteria::timeReserve)
                    .number(REVISION, asked -> revision.map(Revision::number).orElse(1))
                    .text(
                            DATE,
                            asked -> revision.map(own -> own.date().toString()).orElse(""))
                    .addTo(workbook);
        }
        document.attachment(ChosenPlan.class)
                .ifPresent(plan ->
                        ChosenPlanSheet.write(ChosenPlanSheet.NAME, plan).addTo(workbook));
        document.attachment(AdjustedPlan.class)
                .ifPresent(
                        plan -> ChosenPlanSheet.write(ADJUSTED, plan.orders()).addTo(workbook));
        revision.ifPresent(
                own -> ChosenPlanSheet.write(SUPERSEDED, own.superseded()).addTo(workbook));
        document.attachment(SkippedJobs.class)
                .ifPresent(skipped -> new SheetOut<>(SKIPPED, skipped.jobs())
                        .text(Columns.SUBSYSTEM, SkippedJobs.Skipped::subsystem)
                        .text(Columns.COMPONENT, SkippedJobs.Skipped::component)
                        .text(Columns.ACTION, SkippedJobs.Skipped::action)
                        .addTo(workbook));
    }

    static Document read(Document document, Source source) throws FileException {
        Document read = plan(source, ChosenPlanSheet.NAME).map(document::with).orElse(document);
        read = plan(source, ADJUSTED).map(AdjustedPlan::new).map(read::with).orElse(read);
        read = SkippedJobs.put(
                read,
                source.sheet(SKIPPED, JOB, JOB.size())
                        .map(DecisionSheets::skipped)
                        .orElse(List.of()));
        Optional<Cells> decision =
                source.sheet(DECISION, List.of(BUDGET, TARGET, FAILURE_COST, RESERVE, REVISION, DATE), 1);
        if (decision.isEmpty() || decision.get().layout().rows().isEmpty()) {
            return read;
        }
        Cells cells = decision.get();
        Line line = cells.layout().rows().get(0);
        PlanCriteria criteria = new PlanCriteria(
                number(cells, line, BUDGET),
                number(cells, line, TARGET),
                number(cells, line, FAILURE_COST),
                number(cells, line, RESERVE).orElse(0));
        criteria.flaw().ifPresent(flaw -> cells.bad(line, BUDGET, flaw));
        int revision = (int) number(cells, line, REVISION).orElse(1);
        return criteria.putIn(
                revision < 2
                        ? read
                        : read.with(new Revision(
                                revision,
                                date(cells, line),
                                plan(source, SUPERSEDED).orElseGet(() -> new ChosenPlan(List.of(), 0, 0)))));
    }

    private static Optional<ChosenPlan> plan(Source source, String name) throws FileException {
        return source.sheet(name, ChosenPlanSheet.ROLES, ChosenPlanSheet.NEEDED).flatMap(ChosenPlanSheet::read);
    }

    private static List<SkippedJobs.Skipped> skipped(Cells cells) {
        return cells.layout().rows().stream()
                .filter(line -> !cells.allBlank(line, JOB))
                .map(line -> new SkippedJobs.Skipped(
                        cells.text(line, Columns.SUBSYSTEM),
                        cells.text(line, Columns.COMPONENT),
                        cells.text(line, Columns.ACTION)))
                .toList();
    }

    private static OptionalDouble number(Cells cells, Line line, Role role) {
        return cells.allBlank(line, List.of(role))
                ? OptionalDouble.empty()
                : OptionalDouble.of(WorkbookReader.figure(cells, line, role));
    }

    private static LocalDate date(Cells cells, Line line) {
        try {
            return LocalDate.parse(cells.text(line, DATE).replaceFirst("T.*", ""));
        } catch (DateTimeParseException e) {
            cells.bad(
                    line, DATE, "the date is " + Names.quote(cells.text(line, DATE)) + "; it must be like 2027-03-06");
            return LocalDate.EPOCH;
        }
    }
}
