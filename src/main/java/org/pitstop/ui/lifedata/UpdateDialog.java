package org.pitstop.ui.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;
import org.pitstop.ui.reading.GradualBox;
import org.pitstop.ui.reading.PreviewDialog;
import org.pitstop.ui.reading.ReadingPane;

/** The few questions on the left, and on the right what the history will change. */
final class UpdateDialog {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private final UpdateViewModel model;
    private final GradualBox questions = new GradualBox(8);
    private final PreviewDialog dialog;

    UpdateDialog(UpdateViewModel model) {
        this.model = model;
        questions.getStyleClass().add("reading");
        questions.getStylesheets().add(StyleSheets.of("reading"));
        dialog = new PreviewDialog(
                TEXT.get("update.title"),
                TEXT.get("update.apply"),
                "apply-history",
                questions,
                List.of(),
                model::apply);
    }

    void show() {
        dialog.setSummary(TEXT.get("busy"), false);
        Parts.follow(() -> dialog.allowApply(model.canApply()), model.busy(), model.preview());
        model.preview().subscribe(preview -> preview.ifPresent(this::fill));
        dialog.open(model::cancel);
    }

    private void fill(UpdateViewModel.Preview shown) {
        List<Node> asked = new ArrayList<>();
        if (model.hasOwnPlant()) {
            ask(
                    asked,
                    "update-target",
                    TEXT.get("update.target"),
                    List.of(TEXT.get("update.open"), TEXT.get("update.fresh")),
                    shown.fresh() ? 1 : 0,
                    index -> model.startAfresh(index == 1));
        }
        if (shown.asksNeeded()) {
            List<UpdateViewModel.Needed> rules = List.of(UpdateViewModel.Needed.values());
            ask(
                    asked,
                    "update-needed",
                    TEXT.get("update.needed"),
                    rules.stream()
                            .map(rule -> TEXT.get("update.needed." + rule))
                            .toList(),
                    shown.needed().map(rules::indexOf).orElse(-1),
                    index -> model.need(rules.get(index)));
        }
        for (UpdateViewModel.FactorUse use : shown.factors()) {
            ask(
                    asked,
                    "update-factor-" + asked.size(),
                    TEXT.get("update.factor", use.code()),
                    Stream.concat(Stream.of(TEXT.get("update.factor.none")), use.candidates().stream())
                            .toList(),
                    use.candidates().indexOf(use.action()) + 1,
                    index -> model.giveFactor(
                            use.code(), index == 0 ? "" : use.candidates().get(index - 1)));
        }
        questions.show(asked);
        dialog.showQuestions(!asked.isEmpty());
        dialog.setSummary(
                !shown.problems().isEmpty()
                        ? TEXT.get("update.bad")
                        : shown.differences().isEmpty()
                                ? TEXT.get("update.same")
                                : TEXT.get("update.summary", shown.matched()),
                !shown.problems().isEmpty());
        dialog.setOutcome(
                shown.differences(),
                shown.problems(),
                shown.warnings(),
                shown.notes().stream().limit(6).toList());
    }

    private static void ask(
            List<Node> asked, String id, String question, List<String> options, int said, Consumer<Integer> picked) {
        asked.add(ReadingPane.question(question, said < 0, ReadingPane.list(id, question, options, said, picked)));
    }
}
