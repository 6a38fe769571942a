package org.pitstop.ui.actions;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.pitstop.document.ActionRow;
import org.pitstop.document.ActionSetRow;
import org.pitstop.document.Extra;
import org.pitstop.document.Place;
import org.pitstop.document.Row;
import org.pitstop.document.SupplyRow;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.steps.StepsDialog;
import org.pitstop.ui.table.ExtrasMenu;
import org.pitstop.ui.table.SheetView;
import org.pitstop.ui.table.SheetViewModel;

/** The three pages of the Actions screen, with the switch between them. */
final class ActionsView extends StackPane {
    private static final Messages TEXT = Messages.of("actions");

    private final Workspace workspace;
    private final StepsDialog steps;
    private final ActionsViewModel model;
    private final Map<SheetViewModel<?>, SheetView<?>> views = new HashMap<>();

    ActionsView(Workspace workspace) {
        this.workspace = workspace;
        steps = new StepsDialog(workspace);
        model = new ActionsViewModel(workspace.session(), steps::show);
        SheetView<ActionSetRow> sets = table(model.sets, "action-sets", "sets");
        SheetView<ActionRow> actions = table(model.actions, "actions", "title");
        SheetView<AllActionsSheet.ActionLine> all = table(model.all, "all-actions", "page.ALL");
        SheetView<SupplyRow> supplies = table(model.supplies, "supplies", "page.SUPPLIES");
        Label heading = new Label();
        Runnable showHeading = () -> heading.setText(model.sets
                .activeRow()
                .map(set -> TEXT.get("actionsOf", set.name()))
                .orElse(TEXT.get("title")));
        model.sets.onChanged(showHeading);
        showHeading.run();
        actions.lead(heading);
        Stream.of(sets, all, supplies).forEach(view -> view.lead(tabs()));
        Stream.of(actions, all)
                .forEach(view -> view.addTool(new ExtrasMenu(
                        workspace, view.getId(), Extra.SUPPLIES, Extra.TEAMS, Extra.STEPS, Extra.INSTRUCTIONS)));
        SplitPane split = new SplitPane(sets, actions);
        split.setOrientation(Orientation.VERTICAL);
        // The sets get the height that their rows need, and no more.
        IntegerProperty setCount = new SimpleIntegerProperty(model.sets.rows().size());
        model.sets.onChanged(
                () -> setCount.set(workspace.session().document().actionSets().size()));
        Parts.follow(
                () -> split.setDividerPositions(Math.min(
                        0.4, (120 + 26.0 * Math.max(1, setCount.get())) / Math.max(1, split.getHeight()))),
                setCount,
                split.heightProperty());
        List<Node> pages = List.of(split, all, supplies);
        List<SheetView<?>> firstFocus = List.of(actions, all, supplies);
        getChildren().setAll(pages);
        model.page.subscribe(shown -> {
            int index = List.of(ActionsViewModel.Page.values()).indexOf(shown);
            for (int i = 0; i < pages.size(); i++) {
                pages.get(i).setVisible(i == index);
                firstFocus.get(i).setFirstFocus(i == index);
            }
            if (isFocusWithin()) {
                firstFocus.get(index).focusCells();
            }
        });
    }

    void reveal(Place place) {
        Objects.requireNonNull(views.get(model.reveal(steps.reveal(place).orElse(place))))
                .focusCells();
    }

    private <R extends Row> SheetView<R> table(SheetViewModel<R> table, String id, String titleKey) {
        SheetView<R> view = new SheetView<>(workspace, table, TEXT.get(titleKey));
        view.setId(id);
        views.put(table, view);
        return view;
    }

    private Node tabs() {
        HBox tabs = new HBox();
        tabs.getStyleClass().add("tabs");
        for (ActionsViewModel.Page page : ActionsViewModel.Page.values()) {
            ToggleButton tab = new ToggleButton(TEXT.get("page." + page.name()));
            tab.setMinWidth(USE_PREF_SIZE);
            model.page.subscribe(shown -> tab.setSelected(shown == page));
            tab.setOnAction(event -> {
                tab.setSelected(true);
                model.page.set(page);
                event.consume();
            });
            model.hasSupplies.subscribe(three -> {
                boolean last = page == (three ? ActionsViewModel.Page.SUPPLIES : ActionsViewModel.Page.ALL);
                tab.getStyleClass()
                        .setAll(
                                "toggle-button",
                                page == ActionsViewModel.Page.BY_SET
                                        ? Styles.LEFT_PILL
                                        : last ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            });
            if (page == ActionsViewModel.Page.SUPPLIES) {
                Parts.showWhen(model.hasSupplies, tab);
            }
            tabs.getChildren().add(tab);
        }
        return tabs;
    }
}
