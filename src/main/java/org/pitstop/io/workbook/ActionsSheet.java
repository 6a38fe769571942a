package org.pitstop.io.workbook;

import static org.pitstop.io.workbook.Columns.ACTION;
import static org.pitstop.io.workbook.Columns.ACTION_SET;
import static org.pitstop.io.workbook.Columns.AGE_FACTOR;
import static org.pitstop.io.workbook.Columns.PARTS_COST;
import static org.pitstop.io.workbook.Columns.WHEN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.io.FlagText;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.ExactText;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.Limits;
import org.pitstop.model.Units;

/** Reads the matrix of actions by crew. */
final class ActionsSheet {
    static final List<Role> ROLES = List.of(ACTION_SET, ACTION, WHEN, AGE_FACTOR, PARTS_COST);

    private static final Pattern TIME_OF = Pattern.compile("(?i)time ?: ?(.*)");

    private final Units units;
    private final Origins origins;
    private final Map<String, Role> crews = new LinkedHashMap<>();
    private final Cells cells;

    ActionsSheet(Document document, Cells fixed, Origins origins, Findings findings) {
        this.origins = origins;
        units = document.units();
        Layout layout = fixed.layout();
        List<String> known = Names.keys(document.crew());
        for (int c = 0; c < layout.headings().size() && crews.size() <= 2 * Limits.CREW_ROWS; c++) {
            String heading = layout.headings().get(c).text();
            Optional<String> crew = layout.columns().containsValue(c) ? Optional.empty() : crewOf(heading, known);
            if (crew.isPresent()) {
                Role role = new Role("the time of " + crew.get(), List.of());
                if (crews.put(crew.get(), role) != null) {
                    findings.bad(
                            "sheet " + layout.grid().sheet() + ": two columns hold " + role.key() + "; remove one");
                }
                layout = layout.with(role, c).withUnit(c, unitOf(heading, crew.get()));
            } else if (!heading.isEmpty() && !layout.columns().containsValue(c)) {
                findings.note("On sheet " + layout.grid().sheet() + ", " + layout.title(c)
                        + " names no crew, and was passed over.");
            }
        }
        cells = new Cells(
                layout,
                Stream.concat(Stream.of(AGE_FACTOR, PARTS_COST), crews.values().stream())
                        .toList(),
                findings);
    }

    List<ActionSetRow> read() {
        Map<String, ActionSetRow> sets = new LinkedHashMap<>();
        Map<String, List<ActionRow>> actions = new HashMap<>();
        List<Role> values =
                Stream.concat(ROLES.stream().skip(1), crews.values().stream()).toList();
        String name = "";
        for (Line line : cells.layout().rows()) {
            String written = cells.text(line, ACTION_SET);
            boolean bare = cells.allBlank(line, values);
            name = written.isEmpty() ? name : written;
            if (!sets.containsKey(name) && !(bare && written.isEmpty())) {
                ActionSetRow set = new ActionSetRow(RowId.next(), name, List.of());
                origins.put(set.id(), cells.layout(), line, Map.of(Field.NAME, ACTION_SET));
                sets.put(name, set);
            }
            if (!bare) {
                actions.computeIfAbsent(name, key -> new ArrayList<>()).add(action(line));
            }
        }
        return sets.values().stream()
                .map(set -> set.withActions(actions.getOrDefault(set.name(), List.of())))
                .toList();
    }

    private ActionRow action(Line line) {
        RowId id = RowId.next();
        origins.put(
                id,
                cells.layout(),
                line,
                Map.of(
                        Field.NAME,
                        ACTION,
                        Field.WHEN,
                        WHEN,
                        Field.AGE_FACTOR,
                        AGE_FACTOR,
                        Field.PARTS_COST,
                        PARTS_COST));
        Map<String, Cell> durations = new LinkedHashMap<>();
        crews.forEach((crew, role) -> {
            Cell time = WorkbookReader.held(cells.amount(line, role, units.work()));
            if (!time.isBlank()) {
                durations.put(crew, time);
                origins.put(new Place(id, Field.DURATION, crew), cells.layout().address(line, role));
            }
        });
        String when = cells.text(line, WHEN);
        boolean isState = !(FlagText.yesOrNo(when) instanceof Cell.Flag) && FlagText.working(when) instanceof Cell.Flag;
        return new ActionRow(
                id,
                cells.text(line, ACTION),
                !isState ? when : FlagText.working(when).is(true) ? ActionRow.WORKING : ActionRow.FAILED,
                WorkbookReader.held(cells.number(line, AGE_FACTOR)),
                durations,
                WorkbookReader.held(cells.number(line, PARTS_COST)));
    }

    /** A heading that starts with "Time:" is a crew's even if there is no such crew, so that the slip gets named. */
    private Optional<String> crewOf(String heading, List<String> known) {
        Matcher marked = TIME_OF.matcher(heading);
        String text = marked.matches() ? marked.group(1) : heading;
        String bare = ExactText.read(text.replaceFirst(" ?[(\\[][^()\\[\\]]*[)\\]]$", ""));
        return Stream.<Predicate<String>>of(
                        crew -> Entry.text(WorkbookWriter.timeHeading(crew, units))
                                .text()
                                .equals(heading),
                        ExactText.read(text)::equalsIgnoreCase,
                        bare::equalsIgnoreCase)
                .flatMap(fits -> known.stream().filter(fits))
                .findFirst()
                .or(() -> Optional.of(bare).filter(any -> marked.matches()));
    }

    /** What follows the name, since a crew may well be called "Day" or "Fitter (days)". */
    private static String unitOf(String heading, String crew) {
        String written = ExactText.write(crew).toLowerCase(Locale.ROOT);
        String text = heading.toLowerCase(Locale.ROOT).replaceFirst("^time ?: ?", "");
        return text.startsWith(written)
                ? Heading.of(text.substring(written.length())).unit()
                : "";
    }
}
