package org.pitstop.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuideTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

    private final GuideViewModel guide = new GuideViewModel();

    @Test
    void everyPageOfTheDocsIsInTheGuide() throws IOException {
        assertThat(guide.listed())
                .extracting(page -> Path.of("docs", page.name() + ".md"))
                .containsExactlyInAnyOrderElementsOf(docs());
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>(docs());
        pages.add(Path.of("README.md"));
        for (Path page : pages) {
            Matcher link = LOCAL_LINK.matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> GuidePage.anchor(line.replaceFirst("#+ ", ""))))
                            .as("a link in %s", page)
                            .contains(link.group(2));
                }
            }
        }
    }

    @Test
    void aSearchLeavesThePagesWithAllItsWordsAndALinkClearsIt() {
        guide.search().set("FEKETE ceiling");
        assertThat(guide.listed()).extracting(GuidePage::name).containsExactly("auto");
        assertThat(guide.page().get().title()).isEqualTo("How auto works");

        guide.follow("tutorial.md");
        assertThat(guide.page().get().name()).isEqualTo("tutorial");
        assertThat(guide.listed()).contains(guide.page().get());
    }

    private static List<Path> docs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }
}
