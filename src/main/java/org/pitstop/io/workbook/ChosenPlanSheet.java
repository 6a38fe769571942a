package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.ChosenPlan;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Limits;
import org.pitstop.model.WorkTime;

/**
 * The sheet of a saved plan, with its cost and reliability on the first row. It has a row for each job, or if the plan is
 * timed, for each person in each step.
 */
final class ChosenPlanSheet {
    static final String NAME = "Chosen plan";

    private static final String OPEN = "open";
    private static final String CLOSE = "close";

    private static final Role PERSON = Role.of("person", "");
    private static final Role COST = Role.of("plan cost", "");
    private static final Role RELIABILITY = Role.of("plan reliability", "");
    private static final Role PLACE = Role.of("step number", "");
    private static final Role STEP = Role.of("step name", "");
    private static final Role START = Role.of("start", "");
    private static final Role END = Role.of("end", "");
    private static final Role TRADE = Role.of("trade", "");
    private static final List<Role> JOB =
            List.of(Columns.SUBSYSTEM, Columns.COMPONENT, Columns.ACTION, Columns.CREW, PERSON);

    /** How many of the {@link #ROLES} every such sheet has. */
    static final int NEEDED = JOB.size() + 2;

    static final List<Role> ROLES = Stream.concat(
                    JOB.stream(), Stream.of(COST, RELIABILITY, PLACE, STEP, START, END, TRADE))
            .toList();

    /** An opening or a closing has no component, and "open" or "close" for its action. */
    record Work(String subsystem, String component, String action) {}

    record Item(Work work, int place, Optional<ChosenPlan.StepOrder> step, ChosenPlan.Worker worker) {}

    private static final ChosenPlan.Worker NOBODY = new ChosenPlan.Worker("", 0, "");

    private ChosenPlanSheet() {}

    static SheetOut<WorkbookWriter.Nested<ChosenPlan, Item>> write(String name, ChosenPlan plan) {
        SheetOut<WorkbookWriter.Nested<ChosenPlan, Item>> sheet = new SheetOut<>(
                        name, WorkbookWriter.Nested.of(List.of(plan), ChosenPlanSheet::items))
                .text(Columns.SUBSYSTEM, row -> row.text(item -> item.work().subsystem()))
                .text(Columns.COMPONENT, row -> row.text(item -> item.work().component()))
                .text(Columns.ACTION, row -> row.text(item -> item.work().action()))
                .text(Columns.CREW, row -> row.text(item -> item.worker().crew()))
                .cell(
                        PERSON,
                        "",
                        row -> row.cell(item -> item.worker().person() == 0
                                ? Cell.blank()
                                : Cell.of(item.worker().person())))
                .number(COST, row -> row.index() == 0 ? plan.cost() : Double.NaN)
                .number(RELIABILITY, row -> row.index() == 0 ? plan.reliability() : Double.NaN);
        return !plan.needsFormat2()
                ? sheet
                : sheet.cell(
                                PLACE,
                                "",
                                row -> row.cell(item -> item.step()
                                        .map(step -> Cell.of(item.place() + 1))
                                        .orElse(Cell.blank())))
                        .text(
                                STEP,
                                row -> row.text(item -> item.step()
                                        .map(ChosenPlan.StepOrder::name)
                                        .orElse("")))
                        .cell(
                                START,
                                "",
                                row -> row.cell(item -> item.step()
                                        .map(step -> Cell.of(step.start().decimal()))
                                        .orElse(Cell.blank())))
                        .cell(
                                END,
                                "",
                                row -> row.cell(item -> item.step()
                                        .map(step -> Cell.of(step.end().decimal()))
                                        .orElse(Cell.blank())))
                        .text(TRADE, row -> row.text(item -> item.worker().trade()));
    }

    static Optional<ChosenPlan> read(Cells cells) {
        List<Line> rows = cells.layout().rows().stream()
                .filter(line -> !cells.allBlank(line, ROLES))
                .toList();
        List<ChosenPlan.Order> jobs = new ArrayList<>();
        Map<Work, SortedMap<Double, List<Line>>> timed = new LinkedHashMap<>();
        for (Line line : rows) {
            Work work = new Work(
                    cells.text(line, Columns.SUBSYSTEM),
                    cells.text(line, Columns.COMPONENT),
                    cells.text(line, Columns.ACTION));
            if (!cells.allBlank(line, List.of(PLACE, START, END))) {
                timed.computeIfAbsent(work, any -> new TreeMap<>())
                        .computeIfAbsent(WorkbookReader.figure(cells, line, PLACE), any -> new ArrayList<>())
                        .add(line);
            } else if (!cells.allBlank(line, JOB)) {
                jobs.add(new ChosenPlan.Order(
                        work.subsystem(),
                        work.component(),
                        work.action(),
                        cells.text(line, Columns.CREW),
                        person(cells, line)));
            }
        }
        Function<Work, List<ChosenPlan.StepOrder>> steps =
                work -> timed.getOrDefault(work, new TreeMap<>()).values().stream()
                        .map(lines -> step(cells, lines))
                        .toList();
        timed.keySet().stream()
                .filter(work -> !work.component().isEmpty())
                .forEach(work -> jobs.add(order(work, steps.apply(work))));
        List<ChosenPlan.AccessOrder> access = timed.keySet().stream()
                .filter(work -> work.component().isEmpty())
                .map(Work::subsystem)
                .distinct()
                .map(name -> new ChosenPlan.AccessOrder(
                        name, steps.apply(new Work(name, "", OPEN)), steps.apply(new Work(name, "", CLOSE))))
                .toList();
        return rows.stream()
                .filter(line -> !cells.allBlank(line, List.of(COST, RELIABILITY)))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .map(line -> new ChosenPlan(
                        jobs,
                        WorkbookReader.figure(cells, line, COST),
                        WorkbookReader.figure(cells, line, RELIABILITY),
                        access));
    }

    private static List<Item> items(ChosenPlan plan) {
        List<Item> items = new ArrayList<>();
        for (ChosenPlan.Order job : plan.jobs()) {
            Work work = new Work(job.subsystem(), job.component(), job.action());
            if (job.steps().isEmpty()) {
                items.add(new Item(
                        work, 0, Optional.empty(), new ChosenPlan.Worker(job.crew(), Math.max(1, job.person()), "")));
            }
            add(work, job.steps(), items);
        }
        for (ChosenPlan.AccessOrder order : plan.access()) {
            add(new Work(order.subsystem(), "", OPEN), order.open(), items);
            add(new Work(order.subsystem(), "", CLOSE), order.close(), items);
        }
        return items;
    }

    private static void add(Work work, List<ChosenPlan.StepOrder> steps, List<Item> items) {
        for (int place = 0; place < steps.size(); place++) {
            ChosenPlan.StepOrder step = steps.get(place);
            for (ChosenPlan.Worker worker : step.people().isEmpty() ? List.of(NOBODY) : step.people()) {
                items.add(new Item(work, place, Optional.of(step), worker));
            }
        }
    }

    private static ChosenPlan.Order order(Work work, List<ChosenPlan.StepOrder> steps) {
        ChosenPlan.Worker first = steps.stream()
                .flatMap(step -> step.people().stream())
                .findFirst()
                .orElse(NOBODY);
        return new ChosenPlan.Order(
                work.subsystem(), work.component(), work.action(), first.crew(), first.person(), steps);
    }

    private static ChosenPlan.StepOrder step(Cells cells, List<Line> lines) {
        return new ChosenPlan.StepOrder(
                cells.text(lines.get(0), STEP),
                time(cells, lines.get(0), START),
                time(cells, lines.get(0), END),
                lines.stream()
                        .filter(line -> !cells.allBlank(line, List.of(Columns.CREW, PERSON)))
                        .map(line -> new ChosenPlan.Worker(
                                cells.text(line, Columns.CREW), person(cells, line), cells.text(line, TRADE)))
                        .toList());
    }

    private static WorkTime time(Cells cells, Line line, Role role) {
        double time = WorkbookReader.figure(cells, line, role);
        if (time < 0 || time > 2.0 * Limits.WORK_TIME) {
            cells.bad(
                    line, role, role.key() + " is " + cells.text(line, role) + "; it must be a time within the break");
            return WorkTime.ZERO;
        }
        return WorkTime.of(time);
    }

    private static int person(Cells cells, Line line) {
        double person = WorkbookReader.figure(cells, line, PERSON);
        if (person < 1 || person > Math.floor(person)) {
            cells.bad(line, PERSON, "person is " + cells.text(line, PERSON) + "; it must be a whole number from 1");
        }
        return (int) person;
    }
}
