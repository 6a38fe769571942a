package org.pitstop.ui.table;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.pitstop.ui.core.Session;

/** The one text field of a table, which floats over the active cell. Only Escape throws its text away. */
final class CellEditor extends TextField {
    private final Session session;
    private final Node table;
    private CellEdits.@Nullable Typing edit;
    private boolean overtyping;

    CellEditor(Session session, Node table) {
        this.session = session;
        this.table = table;
        getStyleClass().add("cell-editor");
        setManaged(false);
        setVisible(false);
        textProperty().addListener((property, was, now) -> publishDraft());
        focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    boolean isEditing() {
        return edit != null;
    }

    /** Whether it was opened by typing, in which case the left and right arrows leave the cell. */
    boolean isOvertyping() {
        return overtyping;
    }

    void open(CellEdits<?> cells, String text, boolean byTyping) {
        setText(text);
        edit = cells.typing();

        overtyping = byTyping;
        setAccessibleText(cells.activeColumn().heading().title());
        setAlignment(cells.activeColumn().kind().isNumeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        setVisible(true);
        // Its skin is what takes keys, and the next one may come before the next frame.
        applyCss();
        requestFocus();
        end();
        publishDraft();
    }

    void commit() {
        CellEdits.Typing typed = edit;
        if (typed != null) {
            close();
            typed.commit(getText());
        }
    }

    void close() {
        edit = null;
        session.draft().set(Optional.empty());
        if (getScene() != null && equals(getScene().getFocusOwner())) {
            table.requestFocus();
        }
        setVisible(false);
    }

    private void publishDraft() {
        if (edit != null) {
            session.draft().set(Optional.of(new Session.Draft(edit.draft(getText()), this::commit)));
        }
    }
}
