package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Document;
import org.pitstop.document.Row;
import org.pitstop.io.DocumentFiles;

/**
 * Small synthetic files as departments export them. Each line of expected.json gives a file, how it is read, and the
 * {@code right} values, or a pattern for the question ({@code ask}) or the warning ({@code note}) that must come of it.
 */
class EverydayExportsTest {
    private static final Path FILES = Path.of("src/test/resources/exports");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> eachIsReadRightOrAskedAbout() throws IOException {
        return JSON.readTree(FILES.resolve("expected.json").toFile())
                .valueStream()
                .map(each -> DynamicTest.dynamicTest(each.get("file").asText(), () -> check(each)));
    }

    private void check(JsonNode expected) throws Exception {
        String file = FILES.resolve(expected.get("file").asText()).toString();
        Path made = folder.resolve("made.json");
        String as = expected.get("as").asText();
        List<String> words = new ArrayList<>(
                switch (as) {
                    case "fit" -> List.of("fit", file, "--json");
                    case "workbook" -> List.of("convert", file, made.toString());
                    default -> List.of("convert", FILES.resolve(as).toString(), made.toString(), "--components", file);
                });
        expected.path("flags").forEach(flag -> words.add(flag.asText()));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
        String said = err.toString().replace(file, "FILE").replaceAll("\\s+", " ");
        if (status == Exit.BAD_INPUT || !expected.has("right")) {
            assertThat(said)
                    .containsPattern("(?i)"
                            + expected.path(status == Exit.DONE ? "note" : "ask")
                                    .asText("(?!)"));
            return;
        }
        assertThat(status).as(said).isZero();
        for (JsonNode result : as.equals("fit")
                ? JSON.readTree(out.toString()).get("fits")
                : List.of(facts(DocumentFiles.read(made)))) {
            expected.get("right").properties().forEach(fact -> {
                JsonNode found = result.path(fact.getKey());
                if (fact.getValue().isNumber()) {
                    assertThat(found.asDouble())
                            .as(said)
                            .isCloseTo(
                                    fact.getValue().asDouble(), org.assertj.core.data.Percentage.withPercentage(0.1));
                } else {
                    assertThat(found.toString())
                            .as(said)
                            .isEqualTo(fact.getValue().toString());
                }
            });
        }
    }

    private static JsonNode facts(Document document) {
        Map<String, Object> facts = new HashMap<>();
        ActionRow first = document.actions().get(0);
        facts.put("mission", document.missionLength().asDouble());
        facts.put("count", document.crew().get(0).count().asDouble());
        facts.put("parts", first.partsCost().asDouble());
        facts.put("time", first.durations().values().iterator().next().asDouble());
        facts.put("components", document.components().size());
        facts.put(
                "failed",
                document.components().stream()
                        .filter(row -> row.working().is(false))
                        .map(Row::name)
                        .toList());
        document.components().forEach(row -> facts.put(row.name(), row.age().asDouble()));
        return JSON.valueToTree(facts);
    }
}
