package org.pitstop.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.ui.WindowTest;

class GuideWindowTest extends WindowTest {
    @Test
    void helpOpensTheGuideAndEveryPageShows() {
        push(KeyCode.F1);
        waitUntil(() -> lookup("#guide-page").tryQuery().isPresent());
        assertThat(heading()).isEqualTo("Tutorial");

        ListView<GuidePage> pages = lookup(".contents .list-view").queryListView();
        for (GuidePage page : pages.getItems()) {
            onWindow(() -> pages.getSelectionModel().select(page));
            assertThat(heading()).isEqualTo(page.title());
        }
    }

    @Test
    void helpOpensAtThePageOfTheScreenInUse() {
        open(Sample.COAL);
        Map.of("system", "The editor", "crew", "The editor", "whatif", "What if", "lifedata", "Life data")
                .forEach((screen, title) -> {
                    clickOn("#go-" + screen).push(KeyCode.F1);
                    waitUntil(() -> lookup("#guide-page").tryQuery().isPresent());
                    assertThat(heading()).isEqualTo(title);
                    onWindow(() ->
                            lookup("#guide-page").query().getScene().getWindow().hide());
                });
    }

    private String heading() {
        return read(() -> String.join(
                "",
                lookup(".markdown .h1").queryAs(TextFlow.class).getChildren().stream()
                        .map(text -> ((Text) text).getText())
                        .toList()));
    }
}
