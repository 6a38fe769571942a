package org.pitstop.ui.actions;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Document;
import org.pitstop.document.EitherState;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SupplyRow;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.table.SheetViewModel;

/** The action sets, the actions of whichever is selected, all actions at once, and the supplies. */
final class ActionsViewModel {
    enum Page {
        BY_SET,
        ALL,
        SUPPLIES
    }

    final SheetViewModel<ActionSetRow> sets;
    final SheetViewModel<ActionRow> actions;
    final SheetViewModel<AllActionsSheet.ActionLine> all;
    final SheetViewModel<SupplyRow> supplies;
    final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.BY_SET);
    final BooleanProperty hasSupplies = new SimpleBooleanProperty();

    private final Session session;
    private Optional<RowId> shown;

    /** @param editSteps opens the list of an action's steps */
    ActionsViewModel(Session session, Consumer<Place> editSteps) {
        this.session = session;
        sets = new SheetViewModel<>(session, new ActionSetSheet());
        shown = sets.activeRow().map(Row::id);
        actions = new SheetViewModel<>(session, new ActionSheet(() -> shown, editSteps));
        all = new SheetViewModel<>(session, new AllActionsSheet(editSteps));
        supplies = new SheetViewModel<>(session, new SupplySheet());
        sets.onChanged(() -> {
            if (!sets.activeRow().map(Row::id).equals(shown)) {
                shown = sets.activeRow().map(Row::id);
                actions.reset();
            }
        });
        hasSupplies.set(session.shown().has(Extra.SUPPLIES));
        supplies.onChanged(() -> hasSupplies.set(session.shown().has(Extra.SUPPLIES)));
        // Spares that were just turned on are listed first, since an action can only use one that has a name.
        hasSupplies.addListener((property, was, on) -> page.set(
                on && session.document().supplies().isEmpty()
                        ? Page.SUPPLIES
                        : page.get() == Page.SUPPLIES ? Page.BY_SET : page.get()));
        session.onReplaced(() -> page.set(Page.BY_SET));
    }

    /** The set that has this row, or is it. */
    static Optional<ActionSetRow> setWith(Document document, RowId row) {
        return document.actionSets().stream()
                .filter(set -> set.id().equals(row)
                        || set.actions().stream().anyMatch(action -> action.id().equals(row)))
                .findFirst();
    }

    /** Selects the cell, and returns the table that has it. */
    SheetViewModel<?> reveal(Place place) {
        if (supplies.reveal(place)) {
            page.set(Page.SUPPLIES);
            return supplies;
        }
        Place cell =
                new Place(EitherState.shownAs(session.document().actions(), place.row()), place.field(), place.crew());
        if (page.get() == Page.ALL && all.reveal(cell)) {
            return all;
        }
        page.set(Page.BY_SET);
        setWith(session.document(), place.row()).ifPresent(set -> sets.reveal(new Place(set.id(), Field.NAME)));
        return actions.reveal(cell) ? actions : sets;
    }
}
