package org.pitstop.ui.shell;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.pitstop.ui.core.Settings;

/** Remembers where the window was, and brings it back onto a screen that is still there. */
final class WindowBounds {
    private static final double LEAST_WIDTH = 840;
    private static final double LEAST_HEIGHT = 460;
    /** Room for a title bar, which the least size may or may not include. */
    private static final double FRAME = 40;

    private WindowBounds() {}

    static void restore(Stage stage, Settings settings) {
        Rectangle2D primary = Screen.getPrimary().getVisualBounds();
        double width = Math.max(LEAST_WIDTH, settings.number("window.width", 1360));
        double height = Math.max(LEAST_HEIGHT, settings.number("window.height", 840));
        Rectangle2D wanted = new Rectangle2D(
                settings.number("window.x", primary.getMinX() + (primary.getWidth() - width) / 2),
                settings.number("window.y", primary.getMinY() + (primary.getHeight() - height) / 2),
                width,
                height);
        List<Rectangle2D> screens = Stream.concat(
                        Stream.of(primary), Screen.getScreens().stream().map(Screen::getVisualBounds))
                .toList();
        Rectangle2D bounds = clamp(wanted, screens);
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.setMaximized(screens.contains(bounds) || Boolean.parseBoolean(settings.get("window.maximized", "false")));
        holdWhileOpening(stage, bounds);
    }

    /** On Linux, JavaFX 21 can shrink a new window to its least size (JDK-8316423), so that starts near the size wanted. */
    private static void holdWhileOpening(Stage stage, Rectangle2D bounds) {
        stage.setMinWidth(bounds.getWidth() - FRAME);
        stage.setMinHeight(bounds.getHeight() - FRAME);
        PauseTransition opened = new PauseTransition(Duration.seconds(1));
        opened.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, bounds.getWidth() - FRAME));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, bounds.getHeight() - FRAME));
            if (!stage.isMaximized() && stage.getWidth() < bounds.getWidth()) {
                stage.setWidth(bounds.getWidth());
                stage.setHeight(bounds.getHeight());
            }
        });
        stage.setOnShown(event -> Platform.runLater(opened::play));
    }

    static void save(Stage stage, Settings settings) {
        settings.put("window.maximized", Boolean.toString(stage.isMaximized()));
        if (!stage.isMaximized() && !stage.isIconified()) {
            settings.putAll(Map.of(
                    "window.x", Double.toString(stage.getX()),
                    "window.y", Double.toString(stage.getY()),
                    "window.width", Double.toString(stage.getWidth()),
                    "window.height", Double.toString(stage.getHeight())));
        }
    }

    /** Moves and shrinks the window into the screen that holds most of it, or else into the first. */
    static Rectangle2D clamp(Rectangle2D window, List<Rectangle2D> screens) {
        Rectangle2D screen = Collections.max(screens, Comparator.comparingDouble(each -> overlap(window, each)));
        double width = Math.min(window.getWidth(), screen.getWidth());
        double height = Math.min(window.getHeight(), screen.getHeight());
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(window.getMinX(), screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(window.getMinY(), screen.getMaxY() - height)),
                width,
                height);
    }

    private static double overlap(Rectangle2D a, Rectangle2D b) {
        return Math.max(0, Math.min(a.getMaxX(), b.getMaxX()) - Math.max(a.getMinX(), b.getMinX()))
                * Math.max(0, Math.min(a.getMaxY(), b.getMaxY()) - Math.max(a.getMinY(), b.getMinY()));
    }
}
