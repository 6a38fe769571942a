package org.pitstop.ui.system;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import org.pitstop.ui.controls.Parts;
import org.pitstop.ui.controls.Tips;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.SheetView;

/** The diagram above the tables. A short window has room for one of them, and a button says which. */
final class SystemSplit extends SplitPane {
    private static final Messages TEXT = Messages.of("system");
    private static final double ROOMY_HEIGHT = 380;
    private static final double DIAGRAM_SHARE = 0.42;

    private final BooleanProperty isShort = new SimpleBooleanProperty();
    private final BooleanProperty onDiagram = new SimpleBooleanProperty();
    private final Node pictures;
    private final List<SheetView<?>> sheets;
    private final StackPane tables = new StackPane();

    SystemSplit(Node pictures, List<SheetView<?>> sheets) {
        this.pictures = pictures;
        this.sheets = sheets;
        setOrientation(Orientation.VERTICAL);
        tables.getChildren().setAll(sheets);
        getItems().setAll(List.of(pictures, tables));
        setDividerPositions(DIAGRAM_SHARE);
        sheets.forEach(sheet -> sheet.addTool(diagramButton()));
        // Later, because the height changes in the middle of a layout.
        heightProperty()
                .subscribe((was, now) ->
                        Platform.runLater(() -> isShort.set(getHeight() > 0 && getHeight() < ROOMY_HEIGHT)));
        isShort.subscribe((was, now) -> arrange());
        onDiagram.subscribe((was, now) -> arrange());
    }

    void showCells() {
        onDiagram.set(false);
    }

    private Node diagramButton() {
        ToggleButton button = new ToggleButton(TEXT.get("showDiagram"));
        button.getStyleClass().add("show-diagram");
        button.setMinWidth(USE_PREF_SIZE);
        button.selectedProperty().bindBidirectional(onDiagram);
        Tips.set(button, TEXT.get("showDiagram.tip"));
        Parts.showWhen(isShort, button);
        return button;
    }

    /** The toolbar stays below the diagram, since its buttons act on the selected blocks too. */
    private void arrange() {
        boolean diagramAlone = isShort.get() && onDiagram.get();
        sheets.forEach(sheet -> sheet.showCells(!diagramAlone));
        tables.setMinHeight(diagramAlone ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
        if (isShort.get() && !diagramAlone) {
            getItems().remove(pictures);
            return;
        }
        if (!getItems().contains(pictures)) {
            getItems().add(0, pictures);
        }
        setDividerPositions(diagramAlone ? 1 : DIAGRAM_SHARE);
    }
}
