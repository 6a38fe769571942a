package org.pitstop.io.history;

import static org.pitstop.io.history.HistoryColumns.GROUP;
import static org.pitstop.io.history.HistoryColumns.TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Entry;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.TableFile;
import org.pitstop.lifedata.Life;

/** Reads a table into groups of lives. */
final class HistoryReader {
    private static final int MOST_GROUPS = 5_000;
    private static final int MOST_REMARKS = 5;
    private static final Pattern REMARK =
            Pattern.compile("(?i)(?=.{5})\\p{L}[^ ]* .*|[0-9]+ (?:records?|rows?|items?|entries)\\b.*");

    private final Findings findings;
    private final Layout layout;
    private final boolean ofWorkOrders;
    private final EventCodes codes;
    private final LifeCells cells;

    HistoryReader(TableFile file, FailureHistory.Options options) throws FileException {
        findings = new Findings(options.choices());
        layout = HistoryLayout.settle(file.best(HistoryColumns.ALL, findings), findings);
        ofWorkOrders = LifeDoubts.refusesWorkOrders(layout, findings);
        // What the codes mean is not worth asking of a table that has no lives.
        codes = ofWorkOrders || !HistoryColumns.givesLives(layout)
                ? new EventCodes(layout.with(HistoryColumns.EVENT, -1), Optional.empty(), findings)
                : new EventCodes(layout, options.failedCodes(), findings);
        cells = new LifeCells(layout, codes, options, findings);
    }

    /** Words alone in the first column of the last rows, such as a footer. They hold no life. */
    static boolean isRemark(Layout layout, Line line) {
        List<Line> rows = layout.rows();
        for (int i = rows.size() - 1;
                i >= Math.max(0, rows.size() - MOST_REMARKS) && rows.get(i).number() >= line.number();
                i--) {
            if (!REMARK.matcher(rows.get(i).at(0).text()).matches()
                    || !rows.get(i).entries().stream().skip(1).allMatch(Entry::isBlank)) {
                return false;
            }
            if (rows.get(i).number() == line.number()) {
                return true;
            }
        }
        return false;
    }

    FailureHistory read() {
        Map<String, List<Life>> groups = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        if (ofWorkOrders) {
            return new FailureHistory(layout, codes.all(), groups, cells.unit(), cells.dated(), findings);
        }
        if (!HistoryColumns.givesLives(layout)) {
            findings.bad(layout.lacks(TIME) + ". A history needs times, or installation and removal dates");
        } else if (layout.rows().isEmpty()) {
            findings.bad("there are no rows below the header");
        } else {
            for (Line line : layout.rows()) {
                if (isRemark(layout, line)) {
                    findings.note("Row " + line.number() + " was taken as a remark: "
                            + Names.quote(line.at(0).text()) + ".");
                    continue;
                }
                String written = cells.group(line);
                String group = spellings.computeIfAbsent(written.toLowerCase(Locale.ROOT), key -> written);
                groups.computeIfAbsent(group, key -> new ArrayList<>()).addAll(cells.lives(line));
                if (groups.size() > MOST_GROUPS) {
                    findings.bad(layout.title(layout.column(GROUP))
                            + " is past the limit of 5,000 groups; split by the type of equipment");
                }
                if (groups.size() > MOST_GROUPS || findings.isFull()) {
                    break;
                }
            }
            LifeDoubts.warnOfClock(layout, groups.values(), findings);
            List<Life> all = groups.values().stream().flatMap(List::stream).toList();
            long remarks = layout.rows().stream()
                    .skip(Math.max(0, layout.rows().size() - MOST_REMARKS))
                    .filter(line -> isRemark(layout, line))
                    .count();
            findings.conclude(
                    layout.rows().size() - remarks,
                    remarks,
                    Life.failures(all) + " failed, " + (Life.units(all) - Life.failures(all)) + " still running");
        }
        return new FailureHistory(layout, codes.all(), groups, cells.unit(), cells.dated(), findings);
    }
}
