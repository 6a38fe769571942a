package org.pitstop.ui.actions;

import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Place;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.table.SheetView;

/** What can be done to each type of equipment, and how long each crew takes over it. */
public final class ActionsScreen implements Screen {
    private final Workspace workspace;
    private Consumer<Place> revealer = place -> {};

    public ActionsScreen(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public String id() {
        return "actions";
    }

    @Override
    public String guidePage() {
        return "editor.md#actions";
    }

    @Override
    public Ikon icon() {
        return Feather.TOOL;
    }

    @Override
    public Node createView() {
        Messages text = Messages.of(id());
        ActionsViewModel model = new ActionsViewModel(workspace.session());
        SheetView<ActionSetRow> sets = new SheetView<>(workspace, model.sets, text.get("sets"));
        sets.setId("action-sets");
        sets.lead(new Label(text.get("sets")));
        SheetView<ActionRow> actions = new SheetView<>(workspace, model.actions, text.get("title"));
        actions.setId("actions");
        actions.setFirstFocus(true);
        Label heading = new Label();
        Runnable showHeading = () -> heading.setText(model.sets
                .activeRow()
                .map(set -> text.get("actionsOf", set.name()))
                .orElse(text.get("title")));
        model.sets.onChanged(showHeading);
        showHeading.run();
        actions.lead(heading);
        revealer = place -> (model.reveal(place) ? actions : sets).focusCells();
        SplitPane split = new SplitPane(sets, actions);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.4);
        return split;
    }

    @Override
    public boolean edits(Place place) {
        return ActionsViewModel.setWith(workspace.session().document(), place.row())
                .isPresent();
    }

    @Override
    public void reveal(Place place) {
        revealer.accept(place);
    }
}
