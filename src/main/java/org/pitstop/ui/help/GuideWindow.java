package org.pitstop.ui.help;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.StyleSheets;

/** The guide, in a window that can stay open beside the work. */
public final class GuideWindow extends Stage {
    private static final Messages TEXT = Messages.of("help");

    private final GuideViewModel model = new GuideViewModel();
    private final ScrollPane reader = new ScrollPane();

    private GuideWindow(Stage owner) {
        initOwner(owner);
        setTitle(TEXT.get("title"));
        getIcons().setAll(owner.getIcons());
        reader.setId("guide-page");
        reader.setFitToWidth(true);
        reader.setFocusTraversable(true);
        reader.setAccessibleText(TEXT.get("page"));
        model.page().subscribe(this::display);

        Scene scene = new Scene(
                new BorderPane(reader, null, null, null, contents()),
                Math.min(1080, 0.9 * owner.getWidth()),
                0.85 * owner.getHeight());
        scene.getStylesheets().add(StyleSheets.of("help"));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        setScene(scene);
    }

    /** Opens the guide, or brings it forward, at a link such as "editor.md#actions". */
    public static void open(Stage owner, String link) {
        GuideWindow guide = Window.getWindows().stream()
                .filter(GuideWindow.class::isInstance)
                .map(GuideWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new GuideWindow(owner));
        guide.follow(link);
        guide.show();
        guide.toFront();
    }

    private Node contents() {
        CustomTextField search = new CustomTextField();
        search.setId("guide-search");
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.setPromptText(TEXT.get("search"));
        search.setAccessibleText(TEXT.get("search"));
        search.textProperty().bindBidirectional(model.search());

        ListView<GuidePage> list = new ListView<>(model.listed());
        list.setAccessibleText(TEXT.get("contents"));
        list.setPlaceholder(new Label(TEXT.get("nothingFound")));
        list.getSelectionModel().selectedItemProperty().subscribe(page -> {
            if (page != null) {
                model.page().set(page);
            }
        });
        Runnable mark = () -> list.getSelectionModel()
                .select(model.listed().indexOf(model.page().get()));
        model.page().subscribe(page -> mark.run());
        model.search().addListener((property, was, now) -> mark.run());

        VBox.setVgrow(list, Priority.ALWAYS);
        VBox contents = new VBox(search, list);
        contents.getStyleClass().add("contents");
        return contents;
    }

    private void display(GuidePage page) {
        reader.setContent(
                new MarkdownView(page.markdown(), link -> model.target(link).isPresent(), this::follow));
        reader.setVvalue(0);
    }

    private void follow(String link) {
        model.follow(link);
        Node heading = link.contains("#") ? reader.getContent().lookup(link.substring(link.indexOf('#'))) : null;
        if (heading != null) {
            reader.applyCss();
            reader.layout();
            double hidden = reader.getContent().getLayoutBounds().getHeight()
                    - reader.getViewportBounds().getHeight();
            reader.setVvalue(Math.min(1, heading.getLayoutY() / Math.max(1, hidden)));
        }
    }
}
