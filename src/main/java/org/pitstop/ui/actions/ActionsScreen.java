package org.pitstop.ui.actions;

import java.util.function.Consumer;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.Document;
import org.pitstop.document.Place;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.steps.StepSheet;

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
        ActionsView view = new ActionsView(workspace);
        revealer = view::reveal;
        return view;
    }

    @Override
    public boolean edits(Place place) {
        Document document = workspace.session().document();
        return ActionsViewModel.setWith(
                                document,
                                StepSheet.holderOf(document, place)
                                        .orElse(place)
                                        .row())
                        .isPresent()
                || document.supplies().stream().anyMatch(row -> row.id().equals(place.row()));
    }

    @Override
    public void reveal(Place place) {
        revealer.accept(place);
    }
}
