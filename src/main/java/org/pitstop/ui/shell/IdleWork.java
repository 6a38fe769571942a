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

    private final Deque<Runnable> steps;
    private final PauseTransition pause = new PauseTransition();

    private IdleWork(List<Runnable> steps) {
        this.steps = new ArrayDeque<>(steps);
        // Not within the pulse, which has the frame's own work to do.
        pause.setOnFinished(event -> Platform.runLater(this::step));
    }

    static void start(Scene scene, List<Runnable> steps) {
        IdleWork work = new IdleWork(steps);
        EventHandler<InputEvent> makeWay = event -> work.resumeAfter(AFTER_INPUT);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, makeWay);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, makeWay);
        work.resumeAfter(BETWEEN_STEPS.multiply(4));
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
