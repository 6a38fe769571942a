package org.pitstop.ui.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.SiteWords;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.OptionalColumns;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;

/** Turns optional columns on and off. Turning off what the document uses clears its values, and so asks first. */
public final class ExtrasViewModel {
    static final Messages TEXT = Messages.of("fields");

    private final Workspace workspace;
    private final Session session;

    public ExtrasViewModel(Workspace workspace) {
        this.workspace = workspace;
        session = workspace.session();
    }

    public static String label(Extra extra) {
        return TEXT.get("extra." + extra.name());
    }

    public void set(Extra extra, boolean on) {
        session.commitDraft();
        if (!on && Extra.usedBy(session.document()).contains(extra)) {
            if (!workspace
                    .dialogs()
                    .confirm(TEXT.get("off.title", label(extra)), TEXT.get("off.message"), TEXT.get("off.clear"))) {
                return;
            }
            session.edit(TEXT.get("off.edit", label(extra)), document -> without(document, extra));
        }
        if (on && extra == Extra.SHIFTS && session.document().get(Field.START).isBlank()) {
            // Clock times need a start, and any is better than none: the shifts keep their times when it changes.
            LocalDate monday = LocalDate.now(ZoneId.systemDefault()).with(TemporalAdjusters.next(DayOfWeek.MONDAY));
            session.edit(
                    TEXT.get("start.edit"),
                    document -> document.with(
                            Field.START, Cell.text(monday.atTime(6, 0).toString())));
            workspace.notice().set(TEXT.get("start.assumed", monday.toString()));
        }
        session.shown().set(extra, on);
    }

    /** Those that the document can do without, and so may be turned on and off. */
    public List<OptionalColumns> optionalColumns() {
        return Stream.of(OptionalColumns.values())
                .filter(columns -> !columns.isNeededBy(session.document()))
                .toList();
    }

    /** Asks for the heading of a column of the site's own. */
    public void addOwnColumn() {
        workspace
                .dialogs()
                .ask(
                        TEXT.get("own.add"),
                        List.of(new Dialogs.Question(TEXT.get("own.heading"), "")),
                        answers -> answers.get(0).isBlank() ? Optional.of(TEXT.get("own.blank")) : Optional.empty())
                .ifPresent(answers -> session.shown().set(answers.get(0).strip(), true));
    }

    public void removeOwnColumn(String heading) {
        session.commitDraft();
        if (!SiteWords.of(session.document()).headings().contains(heading)
                || workspace
                        .dialogs()
                        .confirm(TEXT.get("off.title", heading), TEXT.get("off.message"), TEXT.get("off.clear"))) {
            session.edit(
                    TEXT.get("off.edit", heading),
                    document -> document.mapComponents(row -> row.withDetail(heading, "")));
            session.shown().set(heading, false);
        }
    }

    private static Document without(Document document, Extra extra) {
        return (extra == Extra.SUPPLIES ? document.withSupplies(List.of()) : document)
                .mapCells((field, cell) -> field.extra().equals(Optional.of(extra)) ? Cell.blank() : cell);
    }
}
