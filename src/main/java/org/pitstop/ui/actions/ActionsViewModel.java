package org.pitstop.ui.actions;

import java.util.Optional;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.table.SheetViewModel;

/** The action sets, and the actions of whichever is selected. */
final class ActionsViewModel {
    final SheetViewModel<ActionSetRow> sets;
    final SheetViewModel<ActionRow> actions;
    private final Session session;
    private Optional<RowId> shown;

    ActionsViewModel(Session session) {
        this.session = session;
        sets = new SheetViewModel<>(session, new ActionSetSheet());
        shown = sets.activeRow().map(Row::id);
        actions = new SheetViewModel<>(session, new ActionSheet(() -> shown));
        sets.onChanged(() -> {
            if (!sets.activeRow().map(Row::id).equals(shown)) {
                shown = sets.activeRow().map(Row::id);
                actions.reset();
            }
        });
    }

    /** The set that has this row, or is it. */
    static Optional<ActionSetRow> setWith(Document document, RowId row) {
        return document.actionSets().stream()
                .filter(set -> set.id().equals(row)
                        || set.actions().stream().anyMatch(action -> action.id().equals(row)))
                .findFirst();
    }

    /** Returns whether the cell is an action's, and not a set's. */
    boolean reveal(Place place) {
        setWith(session.document(), place.row()).ifPresent(set -> sets.reveal(new Place(set.id(), Field.NAME)));
        return actions.reveal(place);
    }
}
