package org.pitstop.report.export;

import static org.pitstop.report.export.PlanTables.title;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.analysis.schedule.CriticalChain;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.document.Cell;
import org.pitstop.document.SiteWords;
import org.pitstop.io.Table;
import org.pitstop.io.Table.Column;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.model.Units;
import org.pitstop.report.CostTotals;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;
import org.pitstop.report.Words;

/**
 * A plan's work as a table: a row for each job, person by person, or if the work is timed, for each step in order of time.
 * What belongs to a whole job, such as its parts, stands on its first step alone, so that a column can be summed.
 */
final class WorkTable {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Plan plan;
    private final Instance instance;
    private final Units units;
    private final SiteWords words;
    private final StepText text;

    WorkTable(Plan plan, SiteWords words) {
        this.plan = plan;
        this.words = words;
        instance = plan.instance();
        units = instance.units();
        text = new StepText(plan, Figures.of(units));
    }

    /** {@code toFillIn} adds the empty columns in which what was really done is recorded. */
    Table table(boolean toFillIn) {
        List<Column<ScheduledStep>> columns = new ArrayList<>(work());
        columns.addAll(effects());
        if (instance.timed()) {
            columns.addAll(schedule());
        }
        if (text.clock().isDated()) {
            columns.add(Column.text(
                    title("startsAt"),
                    step -> text.clock()
                            .at(step.startTicks())
                            .map(CLOCK::format)
                            .orElse("")));
            columns.add(Column.text(
                    title("endsAt"),
                    step -> text.clock().at(step.endTicks()).map(CLOCK::format).orElse("")));
        }
        for (String heading : words.headings()) {
            columns.add(Column.text(
                    heading,
                    step -> job(step)
                            .map(job -> words.detail(job.index(), heading))
                            .orElse("")));
        }
        if (words.hasInstructions()) {
            columns.add(Column.text(
                    title("instructions"),
                    step -> job(step)
                            .map(job -> words.instructions(job.index(), job.action()))
                            .orElse("")));
        }
        if (toFillIn) {
            Stream.of(title("done"), title("actionDone"), Figures.header(title("actual"), units.work()))
                    .forEach(heading -> columns.add(Column.text(heading, step -> "")));
        }
        Comparator<ScheduledStep> byTime = Comparator.comparingLong(ScheduledStep::startTicks);
        return Table.of(
                Words.get("sheet.jobs"),
                plan.schedule().steps().stream()
                        .sorted(
                                instance.timed()
                                        ? byTime
                                        : Comparator.comparingInt(
                                                step -> step.team().get(0).person()))
                        .toList(),
                columns);
    }

    private List<Column<ScheduledStep>> work() {
        return List.of(
                Column.text(
                        title("subsystem"),
                        step -> job(step)
                                .map(job -> job.subsystem().name())
                                .orElseGet(() -> step.task().place(instance))),
                Column.text(
                        title("component"),
                        step -> job(step).map(job -> job.component().name()).orElse("")),
                Column.text(title("action"), step -> text.work(step.task())),
                Column.text(
                        title("crew"),
                        step -> leader(step).map(person -> person.crew().name()).orElse("")),
                Column.number(
                        title("person"),
                        step -> leader(step)
                                .map(person -> (double) person.number())
                                .orElse(Double.NaN)),
                PlanTables.time("start", units, ScheduledStep::start),
                PlanTables.time("end", units, ScheduledStep::end),
                PlanTables.time("duration", units, plan::length),
                PlanTables.money(
                        "labour", units, step -> CostTotals.labour(plan, step).amount()));
    }

    private List<Column<ScheduledStep>> effects() {
        double mission = instance.missionLength();
        return List.of(
                ofJob(
                        Figures.header(title("parts"), units.currency()),
                        job -> Table.number(job.action().partsCost().amount())),
                ofJob(
                        Figures.header(title("ageBefore"), units.age()),
                        job -> Table.number(job.component().age())),
                ofJob(
                        Figures.header(title("ageAfter"), units.age()),
                        job -> Cell.of(new BigDecimal(job.component().ageAfter(job.action()), MathContext.DECIMAL64))),
                ofJob(
                        title("reliabilityBefore"),
                        job -> Table.number(
                                job.component().survival(null, mission).survives())),
                ofJob(
                        title("reliabilityAfter"),
                        job -> Table.number(
                                job.component().survival(job.action(), mission).survives())));
    }

    private List<Column<ScheduledStep>> schedule() {
        CriticalChain chain = new CriticalChain(new StepNetwork(plan));
        return List.of(
                Column.text(title("step"), step -> plan.step(step).name()),
                Column.text(Words.get("team"), step -> text.people(step.team())),
                Column.text(
                        Words.get("pdf.day.after"),
                        step -> String.join("; ", text.prerequisites(chain.network(), step, earlier -> false))),
                PlanTables.time(
                        "slack", units, step -> chain.timing(step).latestStart().minus(step.start())),
                new Column<>(title("critical"), step -> Cell.of(chain.contains(step))));
    }

    private Column<ScheduledStep> ofJob(String heading, Function<Job, Cell> cell) {
        return new Column<>(
                heading,
                step -> job(step).filter(job -> step.place() == 0).map(cell).orElse(Cell.blank()));
    }

    private Optional<Job> job(ScheduledStep step) {
        return Optional.ofNullable(
                step.task().kind() == Task.Kind.JOB ? plan.job(step.task().index()) : null);
    }

    private Optional<Person> leader(ScheduledStep step) {
        return step.team().stream().findFirst().map(seat -> instance.people().get(seat.person()));
    }
}
