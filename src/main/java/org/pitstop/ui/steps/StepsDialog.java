package org.pitstop.ui.steps;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.StepRow;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.OwnedDialog;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.table.SheetView;
import org.pitstop.ui.table.SheetViewModel;

/** Edits a list of steps in place: each change is an edit of the document, and can be undone. */
public final class StepsDialog {
    private static final Messages TEXT = StepSheet.TEXT;

    private final Workspace workspace;
    private final SheetViewModel<StepRow> table;
    private Place owner = new Place(RowId.TOP, Field.STEPS);
    private @Nullable SheetView<StepRow> view;

    public StepsDialog(Workspace workspace) {
        this.workspace = workspace;
        table = new SheetViewModel<>(workspace.session(), new StepSheet(() -> owner));
    }

    /** Opens on the list that holds this cell, if it is a step's. Returns the list's own place. */
    public Optional<Place> reveal(Place place) {
        Optional<Place> holder = StepSheet.holderOf(workspace.session().document(), place);
        holder.ifPresent(found -> {
            show(found);
            table.reveal(place);
        });
        return holder;
    }

    public void show(Place list) {
        workspace.session().commitDraft();
        owner = list;
        table.reset();
        String name = StepSheet.owners(workspace.session().document())
                .filter(row -> row.id().equals(list.row()))
                .map(Row::name)
                .findFirst()
                .orElse("");
        String title = TEXT.get("title." + list.field().name(), name);
        Label explanation = Parts.sentence(Styles.TEXT_MUTED);
        explanation.setText(TEXT.get("about." + list.field().name()));
        SheetView<StepRow> steps = view();
        VBox.setVgrow(steps, Priority.ALWAYS);
        VBox content = new VBox(8, Parts.label(title, Styles.TITLE_4), explanation, steps);
        content.setPrefSize(1020, 360);
        OwnedDialog dialog = new OwnedDialog(title, "table", content);
        ButtonType done = new ButtonType(TEXT.get("done"), ButtonBar.ButtonData.CANCEL_CLOSE);
        dialog.getDialogPane().getButtonTypes().setAll(done);
        dialog.getDialogPane().lookupButton(done).setId("steps-done");
        content.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> Commands.runMatching(
                        List.of(new Command(Command.Group.EDIT, "", workspace.session()::undo)
                                .withShortcut("Shortcut+Z")),
                        event));
        dialog.setOnHidden(event -> workspace.session().commitDraft());
        dialog.show();
        Platform.runLater(steps::focusCells);
    }

    private SheetView<StepRow> view() {
        if (view == null) {
            view = new SheetView<>(workspace, table, TEXT.get("steps"));
            view.setId("steps");
            Button split = Commands.button(
                    new Command(Command.Group.EDIT, TEXT.get("split"), this::split).enabledWhen(table.hasRows()),
                    Feather.SCISSORS);
            Tips.set(split, TEXT.get("split.tip"));
            split.getStyleClass().add(Styles.FLAT);
            view.addTool(split);
        }
        return view;
    }

    private void split() {
        workspace.session().commitDraft();
        List<StepRow> all = table.sheet().rows(workspace.session().document());
        Set<String> taken = Names.of(all);
        List<StepRow> selected = table.selectedRows();
        table.apply(
                workspace,
                TEXT.get("edit.split"),
                all.stream()
                        .flatMap(step ->
                                selected.contains(step) ? StepSheet.split(step, taken).stream() : Stream.of(step))
                        .toList());
    }
}
