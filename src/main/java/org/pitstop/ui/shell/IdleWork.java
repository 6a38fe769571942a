package org.pitstop.ui.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/** Does short steps on the window's thread, one at a time, and makes way for the user's keys and clicks. */
final class IdleWork {
    /** Long enough for a frame to be drawn between two steps. */
    private static final Duration BETWEEN_STEPS = Duration.millis(40);

    private static final Duration AFTER_INPUT = Duration.millis(500);

    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final PauseTransition pause = new PauseTransition();

    IdleWork(Scene scene) {
        // Not within the pulse, which has the frame's own work to do.
        pause.setOnFinished(event -> Platform.runLater(this::step));
        EventHandler<InputEvent> makeWay = event -> resumeAfter(AFTER_INPUT);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, makeWay);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, makeWay);
    }

    /** In place of any that are left. */
    void start(List<Runnable> work) {
        steps.clear();
        steps.addAll(work);
        resumeAfter(BETWEEN_STEPS.multiply(4));
    }

    private void step() {
        if (!steps.isEmpty()) {
            steps.remove().run();
            resumeAfter(BETWEEN_STEPS);
        }
    }

    private void resumeAfter(Duration wait) {
        if (!steps.isEmpty()) {
            pause.stop();
            pause.setDuration(wait);
            pause.playFromStart();
        }
    }
}
