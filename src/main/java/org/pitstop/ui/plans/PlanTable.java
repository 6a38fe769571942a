package org.pitstop.ui.plans;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.report.CostPart;
import org.pitstop.report.Figures;
import org.pitstop.report.WorkText;
import org.pitstop.report.Workforce;
import org.pitstop.ui.controls.Parts;

/** Every plan of the front, sortable, and selected together with the chart. */
final class PlanTable extends TableView<Plan> {
    private static final PseudoClass FADED = PseudoClass.getPseudoClass("faded");

    private static final double CELL_PADDING = 20;
    private static final double SCROLL_BAR = 12;
    private static final Font HEADING_FONT = Font.font(null, FontWeight.BOLD, 12);

    private final PlansViewModel plans;

    /** What each column shows for the plan that has its greatest value, which is about its widest text. */
    private final Map<TableColumn<Plan, Plan>, Supplier<String>> widest = new LinkedHashMap<>();

    private Front shown = Front.EMPTY;
    private Function<Plan, String> chance = plan -> "";
    private boolean following;

    PlanTable(PlansViewModel plans) {
        this.plans = plans;
        setId("plan-table");
        setAccessibleText(PlansScreen.TEXT.get("tab.table"));
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);

        setFixedCellSize(25);
        setPlaceholder(Parts.label(PlansScreen.TEXT.get("tab.table.empty"), Styles.TEXT_MUTED));
        column("cost", Plan::cost, null);
        column("chance", Plan::logReliability, plan -> chance.apply(plan));
        column("people", Workforce::people, plan -> Integer.toString(Workforce.people(plan)));
        column("jobs", Plan::jobCount, plan -> Integer.toString(plan.jobCount()));
        column("hiring", plan -> plan.breakdown().hiring().amount(), null);
        column("labour", plan -> plan.breakdown().labour().amount(), null);
        column("parts", plan -> plan.breakdown().parts().amount(), null);
        Map<TableColumn<Plan, Plan>, Predicate<Instance>> optional = new LinkedHashMap<>();
        for (CostPart part : EnumSet.range(CostPart.OVERTIME, CostPart.OVERRUN)) {
            optional.put(
                    column(part.key(), plan -> part.in(plan.breakdown()), null),
                    instance -> CostPart.of(instance).contains(part));
        }
        optional.put(
                column(
                        "finish",
                        plan -> plan.finish().units(),
                        plan -> new WorkText(plan, plans.figures().get()).finish()),
                instance -> instance.timed() || instance.overrun().allowed());
        optional.forEach((column, wanted) -> column.visibleProperty()
                .bind(plans.fronts()
                        .board()
                        .map(board -> board.filter(
                                        known -> wanted.test(known.evaluator().instance()))
                                .isPresent())));
        column("expected", plan -> plans.criteria().get().expectedCost(plan), null)
                .visibleProperty()
                .bind(plans.criteria().map(criteria -> criteria.failureCost().isPresent()));
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Plan plan, boolean empty) {
                super.updateItem(plan, empty);
                pseudoClassStateChanged(
                        FADED, plan != null && !plans.criteria().get().admits(plan));
            }
        });
        getSelectionModel().selectedItemProperty().addListener((property, was, plan) -> {
            if (plan != null && !following) {
                following = true;
                plans.select(plan);
                following = false;
            }
        });
        Parts.followWhileShown(
                this, this::follow, plans.selection(), plans.fronts().board());
        Parts.follow(this::refresh, plans.criteria(), plans.figures());
        Parts.followWhileShown(
                this, this::fitColumns, widthProperty(), plans.fronts().board(), plans.criteria(), plans.figures());
    }

    /** No figure is cut short: where the columns do not fit, the table scrolls sideways. */
    private void fitColumns() {
        Map<TableColumn<Plan, Plan>, Double> needs = new LinkedHashMap<>();
        widest.forEach((column, text) -> {
            if (column.isVisible()) {
                needs.put(column, CELL_PADDING + Math.max(width(column.getText()), width(text.get())));
            }
        });
        double spare = getWidth()
                - SCROLL_BAR
                - needs.values().stream().mapToDouble(Double::doubleValue).sum();
        needs.forEach((column, need) -> column.setPrefWidth(Math.floor(need + Math.max(0, spare) / needs.size())));
    }

    private static double width(String text) {
        Text sample = new Text(text);
        sample.setFont(HEADING_FONT);
        return sample.getLayoutBounds().getWidth();
    }

    /** Sorting moves the selection about for a moment, which is no choice of the user's. */
    @Override
    public void sort() {
        boolean was = following;
        following = true;
        super.sort();
        following = was;
        follow();
    }

    private void follow() {
        if (following) {
            return;
        }
        following = true;
        if (!shown.equals(plans.fronts().front())) {
            shown = plans.fronts().front();
            chance = plans.figures().get().reliabilityOn(shown);
            getItems().setAll(shown.plans());
            sort();
        }
        int row = plans.selection()
                .get()
                .map(selection -> getItems().indexOf(selection.plan()))
                .orElse(-1);
        getSelectionModel().clearAndSelect(row);
        if (row >= 0) {
            // Later, because a tab that has just been opened has no rows to scroll yet.
            Platform.runLater(() -> {
                applyCss();
                layout();
                scrollTo(Math.max(0, row - 2));
            });
        }
        following = false;
    }

    /** With no text of its own, it is a column of money. */
    private TableColumn<Plan, Plan> column(
            String key, ToDoubleFunction<Plan> value, @Nullable Function<Plan, String> text) {
        Function<Plan, String> shows =
                text != null ? text : plan -> plans.figures().get().decimals(value.applyAsDouble(plan), 2, 2);
        Comparator<Plan> order = Comparator.comparingDouble(value);
        TableColumn<Plan, Plan> column = Parts.column(shows, order);
        widest.put(column, () -> shown.plans().stream().max(order).map(shows).orElse(""));
        column.setId("column-" + key);
        column.textProperty()
                .bind(plans.figures()
                        .map(figures -> Figures.header(
                                PlansScreen.TEXT.get("column." + key),
                                text == null ? figures.units().currency() : "")));
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        getColumns().add(column);
        return column;
    }
}
