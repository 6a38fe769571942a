package org.pitstop.ui.lifedata;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.report.FitText;
import org.pitstop.ui.core.Messages;

/** The fit of each group. It takes no room where there is only one. */
final class GroupTable extends TableView<GroupFit> {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private static final int ROW_HEIGHT = 26;

    GroupTable(String id, Supplier<FitText> text, Function<GroupFit, Number> units, Consumer<GroupFit> picked) {
        setId(id);
        setAccessibleText(TEXT.get("groups"));
        getStyleClass().addAll(Styles.DENSE, "figures-table");
        setFixedCellSize(ROW_HEIGHT);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        TableColumn<GroupFit, String> name = column("group", GroupFit::name);
        name.getStyleClass().add("name");
        name.setMinWidth(120);
        column("failures", group -> Figures.of(Units.NONE).number((double) group.failures()));
        column(
                "units",
                group -> Figures.of(Units.NONE).number(units.apply(group).doubleValue()));
        column("shape", group -> figure(text.get(), group, 0));
        column("scale", group -> figure(text.get(), group, 1)).setMinWidth(110);
        getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, now) -> Optional.ofNullable(now).ifPresent(picked));
    }

    void show(List<GroupFit> fits) {
        getSelectionModel().clearSelection();
        getItems().setAll(fits);
        setVisible(fits.size() > 1);
        setPrefHeight(32 + ROW_HEIGHT * Math.min(4.5, fits.size()));
    }

    private static String figure(FitText text, GroupFit group, int index) {
        return text.figures(group).stream()
                .skip(index)
                .findFirst()
                .map(FitText.Figure::value)
                .orElse(TEXT.get("noFit"));
    }

    private TableColumn<GroupFit, String> column(String key, Function<GroupFit, String> text) {
        TableColumn<GroupFit, String> column = new TableColumn<>(TEXT.get("column." + key));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        getColumns().add(column);
        return column;
    }
}
