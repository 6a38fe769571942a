package org.pitstop.ui.table;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.pitstop.document.Extra;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.ShownExtras;
import org.pitstop.ui.core.Workspace;

/** The one place on a table where its optional columns are turned on. */
public final class ExtrasMenu extends MenuButton {
    private Consumer<Runnable> changer = Runnable::run;

    /** With {@link Extra#DETAILS}, it is the components' menu, and also has their other optional columns and the site's own. */
    public ExtrasMenu(Workspace workspace, String id, Extra... extras) {
        super(ExtrasViewModel.TEXT.get("more"));
        setId("more-" + id);
        getStyleClass().addAll(Styles.FLAT, "extras");
        setMinWidth(USE_PREF_SIZE);
        Tips.set(this, ExtrasViewModel.TEXT.get("more.tip"));
        Runnable fill = () -> getItems()
                .setAll(items(
                        new ExtrasViewModel(workspace), workspace.session().shown(), List.of(extras)));
        setOnShowing(event -> fill.run());
        fill.run();
    }

    void runChangesThrough(Consumer<Runnable> table) {
        changer = table;
    }

    private List<MenuItem> items(ExtrasViewModel model, ShownExtras shown, List<Extra> extras) {
        List<MenuItem> items = new ArrayList<>();
        for (Extra extra : extras) {
            if (extra == Extra.DETAILS) {
                model.optionalColumns()
                        .forEach(columns -> items.add(tick(
                                ExtrasViewModel.TEXT.get("optional." + columns.name()),
                                shown.has(columns),
                                () -> shown.set(columns, !shown.has(columns)))));
                items.add(new SeparatorMenuItem());
                shown.headings()
                        .forEach(heading -> items.add(tick(heading, true, () -> model.removeOwnColumn(heading))));
                items.add(Commands.item(new Command(
                        Command.Group.EDIT, ExtrasViewModel.TEXT.get("own.add") + "…", model::addOwnColumn)));
            } else {
                items.add(tick(
                        ExtrasViewModel.label(extra), shown.has(extra), () -> model.set(extra, !shown.has(extra))));
            }
        }
        return items;
    }

    private MenuItem tick(String label, boolean on, Runnable flip) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.setMnemonicParsing(false);
        item.setSelected(on);
        item.setOnAction(event -> changer.accept(flip));
        return item;
    }
}
