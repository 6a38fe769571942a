package org.pitstop.io.workbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.ChosenPlan;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** The sheet of the chosen plan: a row for each job, and the plan's cost and reliability on the first. */
final class ChosenPlanSheet {
    static final String NAME = "Chosen plan";

    private static final Role PERSON = Role.of("person", "");
    private static final Role COST = Role.of("plan cost", "");
    private static final Role RELIABILITY = Role.of("plan reliability", "");
    private static final List<Role> JOB =
            List.of(Columns.SUBSYSTEM, Columns.COMPONENT, Columns.ACTION, Columns.CREW, PERSON);

    static final List<Role> ROLES =
            Stream.concat(JOB.stream(), Stream.of(COST, RELIABILITY)).toList();

    private ChosenPlanSheet() {}

    static SheetOut<WorkbookWriter.Nested<ChosenPlan, ChosenPlan.Order>> write(ChosenPlan plan) {
        return new SheetOut<>(NAME, WorkbookWriter.Nested.of(List.of(plan), ChosenPlan::jobs))
                .text(Columns.SUBSYSTEM, row -> row.text(ChosenPlan.Order::subsystem))
                .text(Columns.COMPONENT, row -> row.text(ChosenPlan.Order::component))
                .text(Columns.ACTION, row -> row.text(ChosenPlan.Order::action))
                .text(Columns.CREW, row -> row.text(ChosenPlan.Order::crew))
                .cell(PERSON, "", row -> row.cell(job -> Cell.of(job.person())))
                .number(COST, row -> row.index() == 0 ? plan.cost() : Double.NaN)
                .number(RELIABILITY, row -> row.index() == 0 ? plan.reliability() : Double.NaN);
    }

    static Optional<ChosenPlan> read(Cells cells) {
        List<Line> rows = cells.layout().rows().stream()
                .filter(line -> !cells.allBlank(line, ROLES))
                .toList();
        List<ChosenPlan.Order> jobs = rows.stream()
                .filter(line -> !cells.allBlank(line, JOB))
                .map(line -> order(cells, line))
                .toList();
        return rows.stream()
                .filter(line -> !cells.allBlank(line, List.of(COST, RELIABILITY)))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .map(line -> new ChosenPlan(
                        jobs,
                        WorkbookReader.figure(cells, line, COST),
                        WorkbookReader.figure(cells, line, RELIABILITY)));
    }

    private static ChosenPlan.Order order(Cells cells, Line line) {
        double person = WorkbookReader.figure(cells, line, PERSON);
        if (person < 1 || person > Math.floor(person)) {
            cells.bad(line, PERSON, "person is " + cells.text(line, PERSON) + "; it must be a whole number from 1");
        }
        return new ChosenPlan.Order(
                cells.text(line, Columns.SUBSYSTEM),
                cells.text(line, Columns.COMPONENT),
                cells.text(line, Columns.ACTION),
                cells.text(line, Columns.CREW),
                (int) person);
    }
}
