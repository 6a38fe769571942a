package org.pitstop.ui.plans;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Workspace;

/** The banners above the chart. */
final class NoticeList extends VBox {
    private List<String> shown = List.of();
    private List<Notices.Notice> latest = List.of();

    NoticeList(Workspace workspace, PlansViewModel plans, DecisionViewModel decision) {
        Notices notices = new Notices(workspace, plans, decision);
        setId("plan-notices");
        setMinHeight(USE_PREF_SIZE);
        Parts.follow(
                () -> show(notices.now()),
                plans.selection(),
                plans.decisions(),
                plans.criteria(),
                decision.tighter(),
                plans.fronts().board(),
                workspace.solving().outOfDate(),
                workspace.solving().running(),
                workspace.session().documentProperty());
    }

    /** Banners that read the same are kept, so that a button does not vanish under the pointer while a solver runs. */
    private void show(List<Notices.Notice> notices) {
        latest = notices;
        List<String> texts = notices.stream().map(Notices.Notice::text).toList();
        if (!texts.equals(shown)) {
            shown = texts;
            getChildren()
                    .setAll(IntStream.range(0, texts.size())
                            .mapToObj(this::banner)
                            .toList());
        }
    }

    private Node banner(int index) {
        Notices.Notice notice = latest.get(index);
        Label text = Parts.sentence();
        text.setText(notice.text());
        text.setGraphic(new FontIcon(notice.tone() == Notices.Tone.ACCENT ? Feather.INFO : Feather.ALERT_TRIANGLE));
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        Hyperlink cure = new Hyperlink(notice.cure());
        cure.setMinWidth(USE_PREF_SIZE);
        cure.setOnAction(event -> latest.get(index).action().run());
        HBox banner = new HBox(text, cure);
        banner.getStyleClass().addAll("notice", "tone-" + notice.tone().name().toLowerCase(Locale.ROOT));
        return banner;
    }
}
