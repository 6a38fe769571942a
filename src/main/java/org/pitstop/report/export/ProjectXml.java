package org.pitstop.report.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.analysis.schedule.TaskOrder;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.model.Action;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.StepText;
import org.pitstop.report.WorkText;

/**
 * A plan's schedule in Microsoft Project's XML format (MSPDI), whose schema fixes the order of the elements. Each job is a
 * summary task, and each of its steps a task of fixed duration on its team's calendar that may start no earlier than
 * planned. So Project works out the same times, and a delay there still moves what is linked to it.
 */
final class ProjectXml {
    private static final int FIXED_DURATION = 1;
    private static final int IN_HOURS = 5;
    private static final int START_NO_EARLIER_THAN = 4;
    private static final int FINISH_TO_START = 1;
    private static final int WORK_RESOURCE = 1;
    private static final int RATE_PER_HOUR = 2;

    private final Decision decision;
    private final Plan plan;
    private final Instance instance;
    private final StepText text;
    private final StepNetwork network;
    private final ProjectCalendars calendars;
    private final Set<Person> people;
    private final XmlOut xml;

    /** Tasks are numbered by their rows. The steps take the first identities, and the summaries the rest. */
    private int rows;

    private int assignments;

    private ProjectXml(Decision decision, XmlOut xml) {
        this.decision = decision;
        this.xml = xml;
        plan = decision.plan();
        instance = plan.instance();
        text = new StepText(plan, Figures.of(instance.units()));
        network = new StepNetwork(plan);
        people = plan.loads().keySet();
        calendars = new ProjectCalendars(plan, text.clock());
    }

    static void write(Decision decision, Path file) throws FileException {
        SafeFiles.write(
                file,
                out -> XmlOut.document(
                        out,
                        "Project",
                        "http://schemas.microsoft.com/project",
                        xml -> new ProjectXml(decision, xml).write()));
    }

    private void write() {
        people.forEach(person -> calendars.idOf(alone(person)));
        IntStream.range(0, network.size())
                .forEach(i -> calendars.idOf(network.step(i).team()));
        Schedule schedule = plan.schedule();
        xml.put("SaveVersion", 14)
                .put("Name", instance.name())
                .put("Title", instance.name() + " (" + decision.status() + ")")
                .put("ScheduleFromStart", 1)
                .put("StartDate", calendars.stamp(0))
                .put("FinishDate", calendars.stamp(plan.finish().ticks()))
                .put("CalendarUID", ProjectCalendars.ALWAYS)
                .put("DefaultTaskType", FIXED_DURATION)
                .put("DurationFormat", IN_HOURS)
                .within("Calendars", () -> {
                    calendars.write(xml);
                    people.forEach(person -> xml.within(
                            "Calendar",
                            () -> xml.put("UID", calendarOf(person))
                                    .put("Name", person.label())
                                    .put("IsBaseCalendar", 0)
                                    .put("BaseCalendarUID", calendars.idOf(alone(person)))));
                })
                .within("Tasks", () -> TaskOrder.byEquipment(plan).forEach(task -> task(task, schedule.stepsOf(task))))
                .within("Resources", this::resources)
                .within("Assignments", () -> schedule.steps().forEach(this::assign));
    }

    private void task(Task task, List<ScheduledStep> steps) {
        long start = steps.get(0).startTicks();
        long end = steps.get(steps.size() - 1).endTicks();
        Action action = task.kind() == Task.Kind.JOB ? plan.action(task.index()) : null;
        String notes = action == null
                ? ""
                : Stream.concat(
                                WorkText.details(decision.words(), task.index()).stream(),
                                Stream.of(decision.words().instructions(task.index(), action)))
                        .collect(Collectors.joining("\n"))
                        .strip();
        xml.within("Task", () -> {
            rows++;
            xml.put("UID", network.size() + rows)
                    .put("ID", rows)
                    .put("Name", text.equipment(task) + ": " + text.work(task))
                    .put("Active", 1)
                    .put("Manual", 0)
                    .put("Type", FIXED_DURATION)
                    .put("OutlineLevel", 1)
                    .put("Start", calendars.stamp(start))
                    .put("Finish", calendars.stamp(end))
                    .put("Duration", duration(end - start))
                    .put("DurationFormat", IN_HOURS)
                    .put("Summary", 1);
            if (!notes.isEmpty()) {
                xml.put("Notes", notes);
            }
        });
        steps.forEach(step -> xml.within("Task", () -> step(step)));
    }

    private void step(ScheduledStep step) {
        int number = network.numberOf(step);
        long work = network.work(number);
        List<Seat> team = work == 0 ? List.of() : step.team();
        String start = calendars.stamp(step.startTicks());
        String finish = calendars.stamp(step.endTicks());
        xml.put("UID", number + 1)
                .put("ID", ++rows)
                .put("Name", text.name(step))
                .put("Active", 1)
                .put("Manual", calendars.holds(team) ? 0 : 1)
                .put("Type", FIXED_DURATION)
                .put("OutlineLevel", 2)
                .put("Start", start)
                .put("Finish", finish)
                .put("Duration", duration(work))
                .put("ManualStart", start)
                .put("ManualFinish", finish)
                .put("ManualDuration", duration(work))
                .put("DurationFormat", IN_HOURS)
                .put("Work", duration(work * team.size()))
                .put("EffortDriven", 0)
                .put("Estimated", 0)
                .put("Milestone", work == 0 ? 1 : 0)
                .put("Summary", 0)
                .put("ActualDuration", duration(0))
                .put("ActualWork", duration(0))
                .put("RemainingDuration", duration(work))
                .put("RemainingWork", duration(work * team.size()))
                .put("ConstraintType", START_NO_EARLIER_THAN)
                .put("CalendarUID", calendars.idOf(team))
                .put("ConstraintDate", start)
                .put("IgnoreResourceCalendar", 1);
        network.predecessors(number).stream()
                .filter(link -> link.cause() != StepNetwork.Cause.PERSON)
                .map(StepNetwork.Link::from)
                .distinct()
                .forEach(earlier -> xml.within(
                        "PredecessorLink",
                        () -> xml.put("PredecessorUID", earlier + 1)
                                .put("Type", FINISH_TO_START)
                                .put("LinkLag", 0)
                                .put("LagFormat", IN_HOURS)));
    }

    private void resources() {
        int row = 0;
        double hoursInUnit = (double) text.clock().seconds(WorkTime.TICKS_PER_UNIT) / 3600;
        for (Person person : people) {
            int id = ++row;
            // Project takes a comma for the end of a resource's name, and brackets for its units.
            xml.within(
                    "Resource",
                    () -> xml.put("UID", person.index() + 1)
                            .put("ID", id)
                            .put("Name", person.label().replaceAll("[,;\\[\\]]", ""))
                            .put("Type", WORK_RESOURCE)
                            .put("Group", person.crew().name())
                            .put("MaxUnits", 1)
                            .put(
                                    "StandardRate",
                                    Price.of(person.crew().variableCost().amount() / hoursInUnit))
                            .put("StandardRateFormat", RATE_PER_HOUR)
                            .put("CalendarUID", calendarOf(person)));
        }
    }

    private void assign(ScheduledStep step) {
        int number = network.numberOf(step);
        for (Seat seat : step.team()) {
            xml.within(
                    "Assignment",
                    () -> xml.put("UID", ++assignments)
                            .put("TaskUID", number + 1)
                            .put("ResourceUID", seat.person() + 1)
                            .put("Finish", calendars.stamp(step.endTicks()))
                            .put("RemainingWork", duration(network.work(number)))
                            .put("Start", calendars.stamp(step.startTicks()))
                            .put("Units", 1)
                            .put("Work", duration(network.work(number))));
        }
    }

    private int calendarOf(Person person) {
        return calendars.size() + 1 + person.index();
    }

    private static List<Seat> alone(Person person) {
        return List.of(new Seat(person.index(), person.crew().trades().get(0)));
    }

    private String duration(long ticks) {
        long seconds = text.clock().seconds(ticks);
        return "PT" + seconds / 3600 + "H" + seconds / 60 % 60 + "M" + seconds % 60 + "S";
    }
}
