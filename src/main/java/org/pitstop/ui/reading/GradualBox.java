package org.pitstop.ui.reading;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/**
 * A column whose controls come in over several pulses. Styling a few dozen lists and tables for the first time takes half
 * a second, and only the window's thread can do it.
 */
public final class GradualBox extends VBox {
    private static final long NANOS_IN_PULSE = Duration.ofMillis(25).toNanos();
    private static final Set<GradualBox> UNFINISHED = new LinkedHashSet<>();
    private static final Deque<Runnable> AFTERWARDS = new ArrayDeque<>();
    private static final AnimationTimer TIMER = new AnimationTimer() {
        @Override
        public void handle(long now) {
            pulse();
        }
    };

    /** A window that is not showing has no theme to style them with. */
    private final ObservableValue<Boolean> onScreen = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::showingProperty)
            .orElse(false);

    private List<Node> wanted = List.of();
    private int placed;

    public GradualBox(double spacing, Node... parts) {
        super(spacing);
        onScreen.subscribe(now -> resume());
        show(List.of(parts));
    }

    /** Runs in a pulse of its own, once every box that is in a scene is full. */
    public static void whenAllAreFull(Runnable action) {
        AFTERWARDS.add(action);
        TIMER.start();
    }

    /** Each part replaces the old one in its place, so that nothing jumps, and takes over its focus by id. */
    public void show(List<? extends Node> parts) {
        wanted = List.copyOf(parts);
        placed = 0;
        resume();
    }

    private void resume() {
        if (onScreen.getValue()) {
            UNFINISHED.add(this);
            TIMER.start();
        }
    }

    private static void pulse() {
        if (UNFINISHED.isEmpty() && AFTERWARDS.isEmpty()) {
            TIMER.stop();
        } else if (UNFINISHED.isEmpty()) {
            AFTERWARDS.remove().run();
        } else {
            long start = System.nanoTime();
            while (!UNFINISHED.isEmpty() && System.nanoTime() - start < NANOS_IN_PULSE) {
                // In turn, so that columns side by side fill from the top together.
                GradualBox next = UNFINISHED.iterator().next();
                UNFINISHED.remove(next);
                next.placeNext();
            }
        }
    }

    private void placeNext() {
        Scene scene = getScene();
        if (!onScreen.getValue()) {
            return;
        }
        if (placed == wanted.size()) {
            getChildren().remove(placed, getChildren().size());
        } else {
            Optional<String> focused = Optional.ofNullable(scene.getFocusOwner())
                    .map(Node::getId)
                    .filter(id -> scene.getFocusOwner().equals(lookup("#" + id)));
            Node part = wanted.get(placed++);
            UNFINISHED.add(this);
            if (placed > getChildren().size()) {
                getChildren().add(part);
            } else if (!part.equals(getChildren().get(placed - 1))) {
                getChildren().set(placed - 1, part);
            }
            // Here, where it counts towards the pulse's time.
            scene.getRoot().applyCss();
            scene.getRoot().layout();
            focused.map(id -> part.lookup("#" + id)).ifPresent(Node::requestFocus);
        }
    }
}
