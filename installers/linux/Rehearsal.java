import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.stage.Window;
import org.pitstop.Main;

/**
 * Opens the window on a file, presses its way through every screen, and exits. list-classes records what that loads, so
 * that an installed Pitstop does not stall the first time that a screen is shown.
 */
public final class Rehearsal {
    private static final List<String> BUTTONS = List.of(
            "go-actions", "go-crew", "go-lifedata", "life-sample", "solve", "choose", "go-whatif", "page-setbacks",
            "page-trust", "go-plans", "next-break");
    private static final long PAUSE_MILLIS = 1500;
    private static final int MOST_TRIES = 60;

    private Rehearsal() {}

    public static void main(String[] args) {
        new Thread(Rehearsal::rehearse).start();
        Main.main(args);
    }

    private static void rehearse() {
        try {
            for (String id : BUTTONS) {
                for (int tries = 0; !onWindow(() -> press(id)); tries++) {
                    if (tries == MOST_TRIES) {
                        System.err.println("The window has no button #" + id + " that can be pressed.");
                        Runtime.getRuntime().halt(1);
                    }
                    Thread.sleep(PAUSE_MILLIS);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
            onWindow(() -> true);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        System.exit(0);
    }

    private static boolean press(String id) {
        Node node = Window.getWindows().isEmpty()
                ? null
                : Window.getWindows().get(0).getScene().lookup("#" + id);
        if (node instanceof ButtonBase button && !button.isDisabled()) {
            Platform.runLater(button::fire);
            return true;
        }
        return false;
    }

    private static boolean onWindow(Supplier<Boolean> action) {
        try {
            return CompletableFuture.supplyAsync(action, Platform::runLater).join();
        } catch (IllegalStateException toolkitNotStarted) {
            return false;
        }
    }
}
