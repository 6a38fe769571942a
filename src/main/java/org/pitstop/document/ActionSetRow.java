package org.pitstop.document;

import java.util.List;
import org.pitstop.model.ActionSet;

/** What can be done to one type of equipment. */
public record ActionSetRow(RowId id, String name, List<ActionRow> actions) implements Row {
    public ActionSetRow {
        actions = List.copyOf(actions);
    }

    public static ActionSetRow of(ActionSet set) {
        return new ActionSetRow(
                RowId.next(),
                set.name(),
                set.actions().stream().map(ActionRow::of).toList());
    }

    /** The same values in rows of their own. */
    public ActionSetRow copy() {
        return new ActionSetRow(
                RowId.next(), name, actions.stream().map(ActionRow::copy).toList());
    }

    public ActionSetRow withName(String value) {
        return new ActionSetRow(id, value, actions);
    }

    public ActionSetRow withActions(List<ActionRow> value) {
        return new ActionSetRow(id, name, value);
    }
}
