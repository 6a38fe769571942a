package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.SupplyRow;
import org.pitstop.document.Trades;
import org.pitstop.document.Values;
import org.pitstop.io.FlagText;
import org.pitstop.io.Vocabulary;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.Unit;
import org.pitstop.model.Limits;

/** Reads a table of actions into a document. Sets and actions match by name, and the others are added. */
final class ActionsSheet {
    private static final Set<String> EITHER = Vocabulary.folded("when.either");

    private final Document document;
    private final Origins origins;
    private final NamedColumns times = new NamedColumns(Field.DURATION);
    private final NamedColumns uses = new NamedColumns(Field.USES);
    private final Cells cells;
    private final FieldCells fields;
    private final Findings findings;

    /** Whether it is a sheet of a whole workbook, which is taken as it stands, twins and gaps and all. */
    private final boolean whole;

    ActionsSheet(Document document, Layout found, boolean whole, Origins origins, Findings findings) {
        this.document = document;
        this.origins = origins;
        this.findings = findings;
        this.whole = whole;
        Set<String> trades = Trades.of(document.crew());
        IntPredicate newCrew = column -> !whole
                && !found.has(Columns.CREW)
                && Unit.named(found.headings().get(column).unit())
                        .filter(Unit.HOUR::convertsTo)
                        .isPresent();
        Layout layout = times.find(found, trades, document.units(), newCrew, findings);
        layout = uses.find(layout, Names.keys(document.supplies()), document.units(), column -> false, findings);
        if (!whole && times.roles().isEmpty() && !layout.has(Columns.CREW)) {
            layout = times.find(layout, trades, document.units(), column -> holdsTimes(found, column), findings);
        }
        if (whole) {
            Layout read = layout;
            read.unreadColumns()
                    .forEach(column -> findings.note("On sheet " + read.grid().sheet() + ", " + read.title(column)
                            + " names no crew, and was passed over."));
        }
        cells = new Cells(layout, List.copyOf(layout.columns().keySet()), findings);
        fields = new FieldCells(cells, document.units(), origins, findings);
    }

    Layout layout() {
        return cells.layout();
    }

    Document apply() {
        Map<String, ActionSetRow> sets = new LinkedHashMap<>();
        NameIndex<String> known = new NameIndex<>();
        List<String> keys = Names.keys(document.actionSets());
        for (int i = 0; i < keys.size(); i++) {
            sets.put(keys.get(i), document.actionSets().get(i));
            known.add(keys.get(i), keys.get(i));
        }
        List<Role> values = layout().columns().keySet().stream()
                .filter(role -> !role.equals(Columns.ACTION_SET_OR_TYPE))
                .toList();
        Map<String, List<ActionRow>> listed = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        String name = !layout().has(Columns.ACTION_SET_OR_TYPE) && keys.size() == 1 ? keys.get(0) : "";
        for (Line line : layout().rows()) {
            String written = cells.text(line, Columns.ACTION_SET_OR_TYPE);
            boolean bare = cells.allBlank(line, values);
            name = written.isEmpty()
                    ? name
                    : known.findLoosely(written).stream().findFirst().orElse(written);
            if (!sets.containsKey(name) && !(bare && written.isEmpty())) {
                ActionSetRow set = new ActionSetRow(RowId.next(), name, List.of());
                origins.put(set.id(), layout(), line, Map.of(Field.NAME, Columns.ACTION_SET_OR_TYPE));
                sets.put(name, set);
            }
            if (!bare) {
                // Placeholders make way for the first real actions of their set.
                List<ActionRow> actions = listed.computeIfAbsent(
                        name,
                        key -> new ArrayList<>(Objects.requireNonNull(sets.get(key)).actions().stream()
                                .filter(action -> !Assumptions.isAssumed(action, Field.DURATION))
                                .toList()));
                for (String when : states(line)) {
                    boolean again = !seen.add(
                            List.of(name, cells.text(line, Columns.ACTION), when, cells.text(line, Columns.CREW)));
                    put(actions, line, when, whole || again);
                }
            }
        }
        sets.replaceAll((key, set) -> set.withActions(listed.getOrDefault(key, set.actions())));
        Document merged = document.withActionSets(List.copyOf(sets.values()));
        if (!whole) {
            findings.conclude(
                    layout().rows().size(),
                    0,
                    "actions for " + listed.size() + (listed.size() == 1 ? " set" : " sets"));
        }
        return whole ? merged : withNewRows(merged);
    }

    private void put(List<ActionRow> actions, Line line, String when, boolean always) {
        String name = cells.text(line, Columns.ACTION);
        int at = always
                ? -1
                : IntStream.range(0, Math.min(actions.size(), Limits.ACTIONS_IN_SET))
                        .filter(i -> actions.get(i).name().equalsIgnoreCase(name)
                                && actions.get(i).when().equals(when))
                        .findFirst()
                        .orElse(-1);
        ActionRow action = at < 0 ? new ActionRow(RowId.next(), name, Values.NONE) : actions.get(at);
        origins.put(action.id(), layout(), line, Map.of(Field.NAME, Columns.ACTION));
        action = uses.update(times.update(action, line, cells, fields, origins), line, cells, fields, origins);
        String crew = cells.text(line, Columns.CREW);
        if (!crew.isEmpty()) {
            action = action.withDuration(crew, fields.number(line, Columns.DURATION, FieldType.TIME));
            origins.put(new Place(action.id(), Field.DURATION, crew), layout().address(line, Columns.DURATION));
        }
        action = fields.update(action, RowKind.ACTION, line).withWhen(when);
        if (at < 0) {
            actions.add(action);
        } else {
            actions.set(at, action);
        }
    }

    /** An action for either state is stored as two. */
    private List<String> states(Line line) {
        String when = cells.text(line, Columns.WHEN);
        if (EITHER.contains(Vocabulary.key(when)) || (!whole && !layout().has(Columns.WHEN))) {
            return List.of(ActionRow.FAILED, ActionRow.WORKING);
        }
        boolean isState = !(FlagText.yesOrNo(when) instanceof Cell.Flag) && FlagText.working(when) instanceof Cell.Flag;
        return List.of(!isState ? when : FlagText.working(when).is(true) ? ActionRow.WORKING : ActionRow.FAILED);
    }

    /** With a crew for each trade, and a supply for each use, that the table brings in. */
    private Document withNewRows(Document merged) {
        List<CrewRow> crew = new ArrayList<>(merged.crew());
        List<SupplyRow> supplies = new ArrayList<>(merged.supplies());
        Set<String> trades = Trades.of(crew);
        Set<String> stocked = Names.of(supplies);
        for (ActionRow action : merged.actions()) {
            Stream.of(Field.DURATION, Field.WITH)
                    .flatMap(field -> action.get(field).asMap().keySet().stream())
                    .filter(trades::add)
                    .forEach(trade -> crew.add(new CrewRow(RowId.next(), trade, Values.NONE)));
            action.get(Field.USES).asMap().keySet().stream()
                    .filter(stocked::add)
                    .forEach(supply -> supplies.add(new SupplyRow(RowId.next(), supply, Values.NONE)));
        }
        if (crew.size() > merged.crew().size()) {
            findings.note("New crews, whose costs are left to fill in: "
                    + Names.firstFew(crew.subList(merged.crew().size(), crew.size())) + ".");
        }
        return merged.withCrew(crew).withSupplies(supplies);
    }

    private static boolean holdsTimes(Layout layout, int column) {
        List<Entry> filled = layout.rows().stream()
                .map(line -> line.at(column))
                .filter(entry -> !entry.isMissing())
                .toList();
        return !filled.isEmpty()
                && filled.stream().allMatch(entry -> entry.text().matches("[0-9][0-9.,:]*(?: ?\\p{L}{1,7} ?[0-9]*)?"));
    }
}
