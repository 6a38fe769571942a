package org.pitstop.model;

import java.util.List;

/** What can be done to one type of equipment. */
public record ActionSet(String name, List<Action> actions) {
    public ActionSet {
        actions = List.copyOf(actions);
    }
}
