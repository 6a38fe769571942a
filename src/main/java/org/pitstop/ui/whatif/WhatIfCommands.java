package org.pitstop.ui.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Command.Group;
import org.pitstop.ui.core.Workspace;

/** What the screen offers in the menus and on its buttons. */
final class WhatIfCommands {
    final Command standard;
    final Command create;
    final Command edit;
    final Command duplicate;
    final Command remove;
    final Command removeAll;
    final Command makeBase;
    final Command runAgain;
    final List<Command> exports;

    WhatIfCommands(Workspace workspace, WhatIfViewModel model) {
        ScenariosViewModel scenarios = model.scenarios;
        ObservableValue<Boolean> focused = scenarios.focus().map(Optional::isPresent);
        standard = command(Group.SOLVE, "standard", () -> {
                    scenarios.addStandard();
                    model.page().set(WhatIfViewModel.Page.SCENARIOS);
                    workspace.screen().set(WhatIfScreen.ID);
                })
                .enabledWhen(workspace.session().isOpen());
        create = command(Group.EDIT, "create", () -> scenarios.create().ifPresent(ScenarioDialog::show))
                .withShortcut("Insert");
        edit = command(Group.EDIT, "edit", () -> scenarios.edit().ifPresent(ScenarioDialog::show))
                .withShortcut("Enter")
                .enabledWhen(focused);
        duplicate = command(Group.EDIT, "duplicate", () -> scenarios.duplicate().ifPresent(ScenarioDialog::show))
                .withShortcut("Shortcut+D")
                .enabledWhen(focused);
        remove = command(Group.EDIT, "remove", scenarios::remove)
                .withShortcut("Delete")
                .enabledWhen(focused);
        removeAll = command(Group.EDIT, "removeAll", scenarios::removeAll);
        makeBase = command(Group.EDIT, "makeBase", scenarios::makeBase).enabledWhen(focused);
        runAgain = command(Group.SOLVE, "runAgain", model::runAgain).enabledWhen(model.answerable());
        exports = Stream.of(ReportFormat.XLSX, ReportFormat.PDF)
                .map(format -> command(Group.EXPORT, "export." + format.name(), () -> model.export(format))
                        .enabledWhen(model.exportable()))
                .toList();
    }

    private static Command command(Group group, String key, Runnable action) {
        return new Command(group, WhatIfScreen.TEXT.get(key), action);
    }
}
