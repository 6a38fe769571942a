package org.pitstop.ui.plans;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Task;
import org.pitstop.report.Clock;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.WorkText;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.core.Messages;

/** Who does what, with each component's age and chance before and after, and the means to change it. */
final class JobsPane extends VBox {
    private static final Messages TEXT = PlansScreen.TEXT;

    private final PlansViewModel plans;
    private final ListView<JobLine> list = Parts.list(TEXT, "jobs", this::graphic, this::spoken);
    private final ToggleButton byPerson = new ToggleButton(TEXT.get("jobs.byPerson"));
    private final TextField search = new TextField();
    private final JobEditor editor;

    private SiteWords words = SiteWords.NONE;
    private boolean refilling;

    JobsPane(PlansViewModel plans) {
        this.plans = plans;
        editor = new JobEditor(plans);
        byPerson.setId("by-person");
        search.setId("find-job");
        search.setPromptText(TEXT.get("jobs.find"));
        search.setAccessibleText(TEXT.get("jobs.find"));
        HBox.setHgrow(search, Priority.ALWAYS);
        HBox tools = new HBox(Parts.either(new ToggleButton(TEXT.get("jobs.byComponent")), byPerson), search);
        tools.getStyleClass().add("list-tools");
        list.setPlaceholder(Parts.label(TEXT.get("jobs.noMatch"), Styles.TEXT_MUTED));
        list.getSelectionModel().selectedItemProperty().addListener((property, was, line) -> {
            if (!refilling) {
                plans.component().set(line instanceof JobLine.Item item ? item.component() : -1);
            }
        });
        getChildren().addAll(tools, list, editor);
        Parts.followWhileShown(
                this,
                this::refill,
                plans.selection(),
                plans.figures(),
                byPerson.selectedProperty(),
                search.textProperty());
        plans.component().subscribe((was, now) -> {
            if (now.intValue() >= 0 && rowInHand() < 0) {
                search.clear();
            }
            showComponent(list.getSelectionModel().getSelectedIndex());
        });
    }

    /** The selected component stays selected, wherever its line moves to. */
    private void refill() {
        refilling = true;
        Optional<Selection> shown = plans.selection().get();
        words = plans.words();
        int before = list.getSelectionModel().getSelectedIndex();
        List<JobLine> lines = shown.map(one -> JobLine.of(
                        one.plan(),
                        words,
                        byPerson.isSelected(),
                        search.getText(),
                        plans.figures().get()))
                .orElse(List.of());
        list.getItems().setAll(lines);
        showComponent(before);
    }

    private int rowInHand() {
        return plans.selection()
                .get()
                .map(shown -> list.getItems()
                        .indexOf(
                                new JobLine.Item(shown.plan(), plans.component().get())))
                .orElse(-1);
    }

    private void showComponent(int rowBefore) {
        refilling = true;
        int row = rowInHand();
        list.getSelectionModel().clearAndSelect(row);
        if (row >= 0 && row != rowBefore) {
            list.scrollTo(Math.max(0, row - 1));
        }
        editor.edit(row < 0 ? -1 : plans.component().get());
        refilling = false;
    }

    private Node graphic(JobLine line) {
        if (!(line instanceof JobLine.Item item)) {
            return Parts.label(spoken(line), "list-heading");
        }
        Job job = item.plan().job(item.component());
        Component subject = item.plan().instance().components().get(item.component());
        FrontViewModel.Rule rule = FrontViewModel.Rule.of(subject);
        Label detail = Parts.sentence("caption");
        detail.setText(Stream.concat(Stream.of(change(item)), notes(item)).collect(Collectors.joining("\n")));
        if (rule != FrontViewModel.Rule.FREE) {
            detail.setGraphic(new FontIcon(Feather.LOCK));
            detail.setText(TEXT.get("rule." + rule.name()) + " · " + detail.getText());
        }
        return new TwoLines(
                item.plan().instance(),
                item.component(),
                TwoLines.chip(item.plan().action(item.component())),
                detail,
                Parts.label(job == null ? "" : job.person().label(), "who"));
    }

    /** When a timed job is done, and the site's own words for its component. */
    private Stream<String> notes(JobLine.Item item) {
        Plan plan = item.plan();
        List<ScheduledStep> steps =
                plan.instance().timed() ? plan.schedule().stepsOf(Task.job(item.component())) : List.of();
        return Stream.of(
                        steps.isEmpty()
                                ? ""
                                : new Clock(plan.instance(), plans.figures().get())
                                        .span(
                                                steps.get(0).start(),
                                                steps.get(steps.size() - 1).end()),
                        String.join(" · ", WorkText.details(words, item.component())))
                .filter(note -> !note.isEmpty());
    }

    private String spoken(JobLine line) {
        if (!(line instanceof JobLine.Item item)) {
            return ((JobLine.Heading) line).text();
        }
        Job job = item.plan().job(item.component());
        return PlanText.address(item.plan().instance(), item.component()) + ": "
                + (job == null
                        ? TEXT.get("job.none")
                        : job.action().name() + ", " + job.person().label()) + ". " + change(item);
    }

    private String change(JobLine.Item item) {
        Figures figures = plans.figures().get();
        Instance instance = item.plan().instance();
        Component subject = instance.components().get(item.component());
        Action action = item.plan().action(item.component());
        String before = figures.percent(subject.survival(null, instance.missionLength()));
        return action == null
                ? TEXT.get(subject.working() ? "job.unchanged" : "job.staysFailed", figures.age(subject.age()), before)
                : TEXT.get(
                        subject.working() ? "job.change" : "job.repair",
                        figures.significant(subject.age(), 4),
                        figures.age(subject.ageAfter(action)),
                        before,
                        figures.percent(subject.survival(action, instance.missionLength())));
    }
}
