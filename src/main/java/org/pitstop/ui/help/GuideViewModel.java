package org.pitstop.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pitstop.ui.core.Messages;

/** The pages of the guide, those that a search leaves, and the one being read. */
final class GuideViewModel {
    private final List<GuidePage> pages = Stream.of(
                    Messages.of("help").get("pages").split(" +", -1))
            .flatMap(name -> GuidePage.named(name).stream())
            .toList();
    private final ObservableList<GuidePage> listed = FXCollections.observableArrayList(pages);
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<GuidePage> page = new SimpleObjectProperty<>(pages.get(0));

    GuideViewModel() {
        search.addListener((property, was, words) -> {
            listed.setAll(pages.stream().filter(each -> hasAll(each, words)).toList());
            if (!listed.isEmpty() && !listed.contains(page.get())) {
                page.set(listed.get(0));
            }
        });
    }

    ObservableList<GuidePage> listed() {
        return listed;
    }

    StringProperty search() {
        return search;
    }

    ObjectProperty<GuidePage> page() {
        return page;
    }

    /** The page that a link such as "files.md#import" leads to, if it is in the guide. */
    Optional<GuidePage> target(String link) {
        String file = link.replaceFirst("#.*", "");
        return file.isEmpty()
                ? Optional.of(page.get())
                : pages.stream()
                        .filter(each -> file.equals(each.name() + ".md"))
                        .findFirst();
    }

    void follow(String link) {
        target(link).ifPresent(found -> {
            search.set("");
            page.set(found);
        });
    }

    private static boolean hasAll(GuidePage page, String words) {
        String text = page.markdown().toLowerCase(Locale.ROOT);
        return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
    }
}
