package org.pitstop.ui.controls;

import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Tooltips that are made when the pointer first comes. Each is a window, and making them all would hold a screen up. */
public final class Tips {
    private static final class Tip implements EventHandler<MouseEvent> {
        private final Node node;
        private String text = "";
        private @Nullable Tooltip tooltip;

        Tip(Node node) {
            this.node = node;
        }

        @Override
        public void handle(MouseEvent moved) {
            if (tooltip == null && !text.isEmpty()) {
                tooltip = Commands.tooltip(text);
                Tooltip.install(node, tooltip);
            }
        }
    }

    private Tips() {}

    /** An empty text takes the tip away. A screen reader gets it too. */
    public static void set(Node node, String text) {
        if (text.equals(node.getAccessibleHelp() == null ? "" : node.getAccessibleHelp())) {
            return;
        }
        node.setAccessibleHelp(text.isEmpty() ? null : text);
        Tip tip = (Tip) node.getProperties().computeIfAbsent(Tip.class, first -> {
            Tip made = new Tip(node);
            node.addEventFilter(MouseEvent.MOUSE_MOVED, made);
            return made;
        });
        tip.text = text;
        if (tip.tooltip != null) {
            Tooltip.uninstall(node, tip.tooltip);
            tip.tooltip = null;
        }
    }
}
