package org.pitstop.ui.crew;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Extra;
import org.pitstop.document.Place;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.table.ExtrasMenu;
import org.pitstop.ui.table.SheetView;
import org.pitstop.ui.table.SheetViewModel;

/** Who can be hired, and at what cost. */
public final class CrewScreen implements Screen {
    private final Workspace workspace;
    private Consumer<Place> revealer = place -> {};

    public CrewScreen(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public String id() {
        return "crew";
    }

    @Override
    public String guidePage() {
        return "editor.md#crew";
    }

    @Override
    public Ikon icon() {
        return Feather.USERS;
    }

    @Override
    public Node createView() {
        String title = Messages.of(id()).get("title");
        SheetViewModel<CrewRow> crew =
                new SheetViewModel<>(workspace.session(), new CrewSheet(row -> ShiftsDialog.show(workspace, row)));
        SheetView<CrewRow> view = new SheetView<>(workspace, crew, title);
        view.setId("crew");
        view.lead(new Label(title));
        view.addTool(new ExtrasMenu(workspace, id(), Extra.SHIFTS, Extra.OVERTIME, Extra.MINIMUM_TIME, Extra.TRADES));
        view.setFirstFocus(true);
        revealer = place -> {
            crew.reveal(place);
            view.focusCells();
        };
        return view;
    }

    @Override
    public boolean edits(Place place) {
        return workspace.session().document().crew().stream()
                .anyMatch(row -> row.id().equals(place.row()));
    }

    @Override
    public void reveal(Place place) {
        revealer.accept(place);
    }
}
