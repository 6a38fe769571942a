package org.pitstop.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.io.FlagText;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** Reads whether each component works. A register often has several columns that could say so. */
final class StateCells {
    private final Cells cells;
    private final Findings findings;
    private final Role role;

    StateCells(Cells cells, Findings findings) {
        this.cells = cells;
        this.findings = findings;
        role = cells.layout().has(Columns.FAILED) && !cells.layout().has(Columns.WORKING)
                ? Columns.FAILED
                : Columns.WORKING;
    }

    /**
     * Keeps the one column that decides. An asset's status is "Active" whether it runs or not, so a column in which
     * nothing is failed yields to one in which something is. Two that each fail something must agree.
     */
    static Layout settle(Layout found, Findings findings) {
        Choices choices = findings.choices();
        if (Stream.of(Columns.WORKING, Columns.FAILED).anyMatch(role -> choices.names(role) && found.has(role))) {
            return choices.names(Columns.WORKING) && found.has(Columns.WORKING)
                    ? found.with(Columns.FAILED, -1)
                    : found.with(Columns.WORKING, -1);
        }
        record Candidate(Role role, int column, List<Cell> states) {}
        Layout bare = found.with(Columns.WORKING, -1).with(Columns.FAILED, -1);
        List<Candidate> all = new ArrayList<>();
        for (Role role : List.of(Columns.WORKING, Columns.FAILED)) {
            // "Working hours" and "Down (h)" are amounts, and not states.
            for (int column : choices.names(role) ? List.<Integer>of() : bare.candidates(role)) {
                if (bare.headings().get(column).unit().isEmpty()) {
                    Findings unheard = new Findings(choices);
                    StateCells trial = new StateCells(new Cells(bare.with(role, column), List.of(), unheard), unheard);
                    all.add(new Candidate(
                            role,
                            column,
                            bare.rows().stream().map(trial::meaning).toList()));
                }
            }
        }
        List<Candidate> failing = all.stream()
                .filter(each -> each.states.contains(Cell.of(false)))
                .toList();
        if (all.isEmpty()) {
            return bare;
        }
        Candidate chosen = failing.isEmpty() ? all.get(0) : failing.get(0);
        // Under Pitstop's own heading the answer stands, whatever else the user has added.
        if (bare.headings().get(all.get(0).column).key().equals(Columns.WORKING.key())
                && bare.has(Columns.ACTION_SET)) {
            return bare.with(Columns.WORKING, all.get(0).column);
        }
        for (Candidate other : failing) {
            IntStream.range(0, bare.rows().size())
                    .filter(i -> chosen.states.get(i) instanceof Cell.Flag one
                            && other.states.get(i).is(!one.value()))
                    .findFirst()
                    .ifPresent(i -> findings.bad(bare.grid().where() + bare.title(chosen.column) + " and "
                            + bare.title(other.column) + " could both say whether it works, and in row "
                            + bare.rows().get(i).number() + " they disagree; say which it is"));
        }
        if (chosen.column != all.get(0).column) {
            findings.note("Nothing is failed under " + bare.title(all.get(0).column) + ", so "
                    + bare.title(chosen.column) + " gives the states.");
        }
        return bare.with(chosen.role, chosen.column);
    }

    Role role() {
        return role;
    }

    boolean isGiven() {
        return cells.layout().has(role);
    }

    /** A word that is not known is named once, for all its rows, unless it is to be kept for mending. */
    Cell read(Line line, boolean keepUnfinished) {
        Cell state = meaning(line);
        String word = cells.text(line, role);
        boolean first =
                (state instanceof Cell.Text || findings.choices().meaning(word).isPresent()) && findings.meetWord(word);
        if (!(state instanceof Cell.Text) || keepUnfinished) {
            return state;
        }
        if (first) {
            cells.bad(
                    line,
                    role,
                    Names.quote(word)
                            + " is not known as a state; say whether it means working or failed, as with --state "
                            + Names.quote(word + "=failed")
                            + ", or write a word such as yes, no, up, down, OK or failed");
        }
        return Cell.of(true);
    }

    private Cell meaning(Line line) {
        Optional<String> said = findings.choices().meaning(cells.text(line, role));
        if (said.isPresent()) {
            return Cell.of(said.get().equals(ActionRow.WORKING));
        }
        return role.equals(Columns.WORKING)
                ? cells.flag(line, role, FlagText::working)
                : opposite(cells.flag(
                        line,
                        role,
                        word -> FlagText.yesOrNo(word) instanceof Cell.Flag flag
                                ? flag
                                : opposite(FlagText.working(word))));
    }

    private static Cell opposite(Cell cell) {
        return cell instanceof Cell.Flag flag ? Cell.of(!flag.value()) : cell;
    }
}
