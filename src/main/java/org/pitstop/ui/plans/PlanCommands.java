package org.pitstop.ui.plans;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.pitstop.model.Plan;
import org.pitstop.report.export.ReportFormat;
import org.pitstop.ui.core.Command;
import org.pitstop.ui.core.Command.Group;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.solvers.SolverCommands;

/** What the screen offers in the menus and on its buttons. */
final class PlanCommands {
    private static final Messages TEXT = PlansScreen.TEXT;

    final Command prove;
    final Command improve;
    final Command choose;
    final Command clearChoice;
    final Command discard;
    final Command polish;
    final Command reschedule;
    final Command nextBreak;
    final Command project;
    final List<Command> documents;
    final List<Command> pictures;
    private final List<Command> solvers;

    PlanCommands(Workspace workspace, PlansViewModel plans, ChartViewModel chart, DecisionViewModel decision) {
        SolveViewModel solving = workspace.solving();
        FrontViewModel fronts = plans.fronts();
        BooleanBinding hasFront = Bindings.createBooleanBinding(
                        () -> !fronts.front().isEmpty(), fronts.board())
                .and(solving.outOfDate().not());
        BooleanBinding canSharpen = Bindings.createBooleanBinding(
                        () -> fronts.board()
                                .get()
                                .filter(board -> !board.known().exact())
                                .isPresent(),
                        fronts.board())
                .and(hasFront)
                .and(solving.running().not());
        BooleanBinding unproved = Bindings.createBooleanBinding(
                () -> plans.selection()
                        .get()
                        .filter(shown -> !shown.known().proves(shown.plan()))
                        .isPresent(),
                plans.selection());
        ObservableValue<Boolean> hasChoice =
                plans.decisions().map(saved -> saved.chosen().isPresent());
        BooleanBinding schedulable = Bindings.createBooleanBinding(
                        () -> plans.selection()
                                .get()
                                .filter(shown -> shown.plan().instance().timed())
                                .isPresent(),
                        plans.selection())
                .and(plans.current())
                .and(plans.adjusting().busy().not());
        discard = command(Group.SOLVE, "discard", plans::discardAdjustment)
                .enabledWhen(plans.selection()
                        .map(shown -> shown.filter(one -> one.source() == Selection.Source.ADJUSTED)
                                .isPresent()));
        polish = command(Group.SOLVE, "polish", plans.adjusting()::polish)
                .enabledWhen(schedulable.and(decision.ready()));
        reschedule = command(Group.SOLVE, "reschedule", plans.adjusting()::scheduleAgain)
                .enabledWhen(schedulable.and(decision.ready().not()));
        prove = command(Group.SOLVE, "prove", () -> {
                    Plan plan = plans.selection().get().orElseThrow().plan();
                    plans.holdSelection();
                    fronts.prove(plan);
                })
                .enabledWhen(canSharpen.and(decision.ready()).and(unproved));
        improve = command(Group.SOLVE, "improve", fronts::keepImproving).enabledWhen(canSharpen);
        choose = command(Group.SOLVE, "choose", decision::choose)
                .withShortcut("Shortcut+K")
                .enabledWhen(decision.ready().and(decision.isChosen().not()));
        clearChoice = command(Group.SOLVE, "clearChoice", decision::clearChoice).enabledWhen(hasChoice);
        nextBreak = command(Group.FILE, "next", () -> decision.nextBreak().ifPresent(NextBreakDialog::show))
                .enabledWhen(decision.canAct());
        project = command(Group.EXPORT, "export.XML", () -> decision.export(ReportFormat.XML))
                .enabledWhen(decision.canAct());
        documents = List.of(
                command(Group.EXPORT, "export.PDF", () -> decision.export(ReportFormat.PDF))
                        .withShortcut("Shortcut+P")
                        .withMenuText(ordersLabel(plans))
                        .enabledWhen(decision.canAct()),
                command(Group.EXPORT, "export.XLSX", () -> decision.export(ReportFormat.XLSX))
                        .enabledWhen(decision.canAct()),
                command(Group.EXPORT, "export.CSV", () -> decision.export(ReportFormat.CSV))
                        .enabledWhen(decision.canAct()),
                project,
                command(Group.EXPORT, "export.front", decision::exportFront).enabledWhen(hasFront));
        pictures = List.of(
                command(Group.EXPORT, "export.PNG", () -> decision.exportPicture(chart.picture()))
                        .enabledWhen(hasFront),
                command(Group.EXPORT, "export.copy", () -> {
                            ClipboardContent content = new ClipboardContent();
                            content.putImage(SwingFXUtils.toFXImage(chart.picture(), null));
                            Clipboard.getSystemClipboard().setContent(content);
                            workspace.notice().set(TEXT.get("export.copied"));
                        })
                        .enabledWhen(hasFront));
        solvers = SolverCommands.of(workspace);
    }

    /** The work orders of timed work are day sheets. */
    static ObservableValue<String> ordersLabel(PlansViewModel plans) {
        return showsSchedule(plans).map(timed -> TEXT.get(timed ? "export.daySheets" : "export.PDF"));
    }

    static ObservableValue<Boolean> showsSchedule(PlansViewModel plans) {
        return plans.selection()
                .map(shown -> shown.filter(one -> one.plan().instance().timed()).isPresent());
    }

    List<Command> all() {
        return Stream.of(
                        solvers,
                        List.of(improve, prove, choose, clearChoice, discard),
                        documents,
                        pictures,
                        List.of(nextBreak))
                .flatMap(List::stream)
                .toList();
    }

    private static Command command(Group group, String key, Runnable action) {
        return new Command(group, TEXT.get(key), action);
    }
}
