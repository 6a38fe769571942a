package org.pitstop.ui.system;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.Document;
import org.pitstop.document.Place;
import org.pitstop.document.RowId;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Screen;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.imports.ImportCommands;
import org.pitstop.ui.imports.ImportViewModel;
import org.pitstop.ui.steps.StepSheet;
import org.pitstop.ui.steps.StepsDialog;

/** The system: its subsystems and components, the break and the mission. */
public final class SystemScreen implements Screen {
    private final Workspace workspace;
    private final ImportViewModel imports;
    private @Nullable SystemViewModel model;
    private @Nullable SystemView view;
    private @Nullable StepsDialog steps;

    public SystemScreen(Workspace workspace) {
        this(workspace, new ImportViewModel(workspace));
    }

    public SystemScreen(Workspace workspace, ImportViewModel imports) {
        this.imports = imports;
        this.workspace = workspace;
    }

    @Override
    public String id() {
        return "system";
    }

    @Override
    public String guidePage() {
        return "editor.md#system";
    }

    @Override
    public Ikon icon() {
        return Feather.GRID;
    }

    @Override
    public Node createView() {
        view = new SystemView(workspace, model());
        return view;
    }

    @Override
    public List<Command> commands() {
        return Stream.concat(
                        ImportCommands.of(workspace, imports).stream(),
                        Stream.of(new Command(
                                Command.Group.EDIT,
                                Messages.of(id()).get("addSubsystem"),
                                "Shortcut+Shift+N",
                                workspace.session().isOpen(),
                                () -> {
                                    workspace.screen().set(id());
                                    model().addSubsystem();
                                })))
                .toList();
    }

    @Override
    public boolean edits(Place place) {
        Document document = workspace.session().document();
        RowId holder = StepSheet.holderOf(document, place).orElse(place).row();
        return place.row().equals(RowId.TOP)
                || Stream.concat(document.subsystems().stream(), document.components().stream())
                        .anyMatch(row -> row.id().equals(holder));
    }

    @Override
    public void reveal(Place place) {
        if (view != null) {
            view.reveal(steps().reveal(place).orElse(place));
        }
    }

    private StepsDialog steps() {
        if (steps == null) {
            steps = new StepsDialog(workspace);
        }
        return steps;
    }

    private SystemViewModel model() {
        if (model == null) {
            model = new SystemViewModel(
                    workspace,
                    component -> PredecessorsDialog.show(workspace.session(), component),
                    place -> steps().show(place));
        }
        return model;
    }
}
