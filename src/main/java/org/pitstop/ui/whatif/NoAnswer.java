package org.pitstop.ui.whatif;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.pitstop.ui.controls.Commands;
import org.pitstop.ui.controls.EmptyState;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.whatif.WhatIfViewModel.Page;

/** In place of a page's results: what it is for, and what it is waiting for. */
final class NoAnswer extends EmptyState {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    NoAnswer(Workspace workspace, WhatIfViewModel model, WhatIfCommands commands, Page page) {
        Button standard = Commands.button(commands.standard, Feather.LAYERS);
        Button create = Commands.button(commands.create.withShortcut(""), Feather.PLUS);
        Button solve = Commands.button(
                new Command(Command.Group.SOLVE, TEXT.get("solve"), workspace.solving()::solve), Feather.PLAY);
        Button again =
                Commands.button(new Command(Command.Group.SOLVE, TEXT.get("run"), model::runAgain), Feather.REFRESH_CW);
        Button plans = Commands.button(
                new Command(
                        Command.Group.VIEW,
                        TEXT.get("toPlans"),
                        () -> workspace.screen().set(Workspace.PLANS)),
                Feather.TRENDING_UP);
        Inquiry<?, ?> inquiry = model.inquiry(page);
        String key = page.name().toLowerCase(Locale.ROOT);
        String about = TEXT.get("about." + key);
        Parts.follow(
                () -> {
                    if (workspace.session().instance().isEmpty()) {
                        say(Feather.ALERT_TRIANGLE, TEXT.get("empty.errors"), TEXT.get("empty.errors.cure"), List.of());
                    } else if (page == Page.SCENARIOS
                            && model.scenarios.saved().getValue().isEmpty()) {
                        say(Feather.GIT_BRANCH, TEXT.get("empty.scenarios"), about, List.of(standard, create));
                    } else if (inquiry.computation().running().get()) {
                        say(Feather.CLOCK, TEXT.get("working." + key), about, List.of());
                    } else if (workspace.solving().running().get()) {
                        say(Feather.CLOCK, TEXT.get("empty.solving"), about, List.of());
                    } else if ((page == Page.TRUST || page == Page.SETBACKS) && model.trust.planBreaksALimit()) {
                        say(Feather.ALERT_TRIANGLE, TEXT.get("empty.infeasible"), about, List.of(plans));
                    } else if (inquiry.question().isEmpty()) {
                        say(Feather.TRENDING_UP, TEXT.get("empty." + key), about, List.of(solve));
                    } else {
                        say(Feather.GIT_BRANCH, TEXT.get("empty.notRun"), about, List.of(again));
                    }
                },
                workspace.session().documentProperty(),
                workspace.solving().running(),
                inquiry.computation().running(),
                model.answerable(),
                model.page(),
                workspace.screen());
    }
}
