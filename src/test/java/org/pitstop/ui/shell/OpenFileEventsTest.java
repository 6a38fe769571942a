package org.pitstop.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitstop.ui.WindowTest;

class OpenFileEventsTest extends WindowTest {
    @Test
    void aFileAnnouncedBeforeTheWindowIsReadyIsOpenedAfterwards() {
        List<Path> opened = new ArrayList<>();
        onWindow(() -> {
            OpenFileEvents events = OpenFileEvents.listen();
            announce(folder.resolve("first.pitstop").toString());
            events.sendTo(opened::add);
            announce("org.pitstop.Main");
            announce(folder.resolve("second.pitstop").toString());
        });
        assertThat(opened).containsExactly(folder.resolve("first.pitstop"), folder.resolve("second.pitstop"));
    }

    private static void announce(String file) {
        Application toolkit = Application.GetApplication();
        toolkit.getEventHandler().handleOpenFilesAction(toolkit, 0, new String[] {file});
    }
}
