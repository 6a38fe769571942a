package org.pitstop.io.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.document.NextBreak;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Grid;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;

/**
 * What a plan's exported sheet of jobs says once somebody has filled it in. Components are given by their numbers.
 *
 * @param deviations where the work differed from the plan: the place of the action done, or {@link Plan#NOTHING}
 * @param actual the time that a job really took, where that was given
 */
public record FilledJobs(Map<Integer, Integer> deviations, Map<Integer, WorkTime> actual) {
    private static final Role DONE = Role.of("done", "");
    private static final Role ACTION_DONE = Role.of("action done", "");
    private static final Role ACTUAL = Role.of("actual time", "actual hours, actual");
    private static final Role DURATION = Role.of("duration", "");
    private static final Role CREW = Role.of("crew", "");
    private static final List<Role> ROLES =
            List.of(Columns.SUBSYSTEM, Columns.COMPONENT, Columns.ACTION, DONE, ACTION_DONE, ACTUAL, DURATION, CREW);

    /** Where the column Done holds only ticks and yeses, a job with none was skipped. Elsewhere a blank means as planned. */
    public static FilledJobs read(Path path, Plan plan) throws FileException {
        Findings findings = new Findings(Choices.NONE);
        TableFile file = TableFile.read(path, ROLES, Choices.NONE);
        Optional<Grid> sheet = file.sheet("Jobs");
        Layout layout =
                sheet.isPresent() ? Layout.of(file.name(), sheet.get(), ROLES, findings) : file.best(ROLES, findings);
        if (!layout.has(Columns.SUBSYSTEM)
                || !layout.has(Columns.COMPONENT)
                || Stream.of(DONE, ACTION_DONE, ACTUAL).noneMatch(layout::has)) {
            throw new FileException(
                    path
                            + " is not a sheet of jobs: it needs the columns Subsystem and Component, and Done, Action done or Actual time. Export the plan as a workbook, and fill that in.");
        }
        Cells cells = new Cells(layout, List.of(ACTUAL, DURATION), findings);
        Map<Integer, List<Line>> jobs = byComponent(cells, plan.instance());
        List<Cell> marks = layout.rows().stream().map(line -> mark(cells, line)).toList();
        boolean ticked = marks.contains(Cell.of(true)) && !marks.contains(Cell.of(false));
        Map<Integer, Integer> deviations = new TreeMap<>();
        Map<Integer, WorkTime> actual = new TreeMap<>();
        jobs.forEach((component, lines) -> {
            Optional<WorkTime> took = took(cells, lines, plan.instance().units().work());
            int action = done(cells, lines, plan, component, ticked && took.isEmpty());
            if (action != plan.actionIndex(component)) {
                deviations.put(component, action);
            }
            took.ifPresent(time -> actual.put(component, time));
        });
        findings.require(path.toString());
        return new FilledJobs(deviations, actual);
    }

    /** An opening or a closing has no component, and is passed over. */
    private static Map<Integer, List<Line>> byComponent(Cells cells, Instance instance) {
        Map<Integer, List<Line>> jobs = new LinkedHashMap<>();
        for (Line line : cells.layout().rows()) {
            ComponentName name =
                    new ComponentName(cells.text(line, Columns.SUBSYSTEM), cells.text(line, Columns.COMPONENT));
            OptionalInt component = instance.componentNamed(name);
            if (component.isPresent()) {
                jobs.computeIfAbsent(component.getAsInt(), any -> new ArrayList<>())
                        .add(line);
            } else if (!name.component().isEmpty()) {
                cells.bad(
                        line,
                        Columns.COMPONENT,
                        "there is no component " + Names.quote(name.label()) + "; correct its name, or remove the row");
            }
        }
        return jobs;
    }

    private static int done(Cells cells, List<Line> lines, Plan plan, int component, boolean blankIsSkipped) {
        List<Cell> marks = lines.stream().map(line -> mark(cells, line)).toList();
        Optional<Line> changed = lines.stream()
                .filter(line -> !cells.text(line, ACTION_DONE).isEmpty())
                .findFirst();
        if (changed.isEmpty()
                && (marks.contains(Cell.of(false)) || (blankIsSkipped && !marks.contains(Cell.of(true))))) {
            return Plan.NOTHING;
        }
        Line line = changed.orElse(lines.get(0));
        Role role = changed.isPresent() ? ACTION_DONE : Columns.ACTION;
        String name = cells.text(line, role);
        OptionalInt action = NextBreak.actionNamed(plan.instance(), component, name);
        if (action.isEmpty() && !name.isEmpty()) {
            cells.bad(
                    line,
                    role,
                    "there is no action " + Names.quote(name) + " for this component; "
                            + Names.suggest(name, NextBreak.actionNames(plan.instance(), component)));
        }
        return action.orElse(plan.actionIndex(component));
    }

    private static Cell mark(Cells cells, Line line) {
        Entry entry = cells.entry(line, DONE);
        String word = entry.text().toLowerCase(Locale.ROOT);
        if (entry.isBlank()) {
            return Cell.blank();
        }
        if (Cells.isTick(entry) || Set.of("yes", "y", "done", "true", "1").contains(word)) {
            return Cell.of(true);
        }
        if (!Set.of("no", "n", "skipped", "false", "0").contains(word)) {
            cells.bad(line, DONE, "done is " + Names.quote(entry.text()) + "; it must be yes or no");
        }
        return Cell.of(false);
    }

    /** A step with no actual time took what was planned, and a wait is not counted. */
    private static Optional<WorkTime> took(Cells cells, List<Line> lines, String unit) {
        if (lines.stream().allMatch(line -> cells.allBlank(line, List.of(ACTUAL)))) {
            return Optional.empty();
        }
        double sum = 0;
        for (Line line : lines) {
            Role role = cells.allBlank(line, List.of(ACTUAL)) ? DURATION : ACTUAL;
            double time = cells.amount(line, role, unit).asDouble();
            if (role.equals(ACTUAL) && !(time >= 0 && time <= Limits.WORK_TIME)) {
                cells.bad(
                        line,
                        ACTUAL,
                        "the actual time is " + Names.quote(cells.text(line, ACTUAL))
                                + "; it must be a time of 0 or more");
            } else if (time <= Limits.WORK_TIME && (lines.size() == 1 || !cells.allBlank(line, List.of(CREW)))) {
                sum += time;
            }
        }
        return Optional.of(WorkTime.of(sum));
    }
}
