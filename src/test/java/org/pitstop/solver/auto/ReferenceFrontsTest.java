package org.pitstop.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Status;

class ReferenceFrontsTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final String ANSWER = ".expected.json";

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ANSWER))
                    .map(name -> name.replace(ANSWER, ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void provesTheReferenceFront(String name) throws IOException, FileException {
        Path file = Files.exists(CASES.resolve(name + ".json"))
                ? CASES.resolve(name + ".json")
                : Path.of("sample-data", name + ".pitstop");
        Instance instance = DocumentFiles.instanceOf(DocumentFiles.read(file), name);
        JsonNode expected = new ObjectMapper()
                .readTree(CASES.resolve(name + ANSWER).toFile())
                .get("front");

        Outcome outcome = new AutoSolver()
                .solve(instance, SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(2)), Monitor.NONE);

        assertThat(outcome.status()).isEqualTo(expected.isEmpty() ? Status.INFEASIBLE : Status.PROVED);
        assertThat(outcome.front().size()).isEqualTo(expected.size());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(outcome.front().get(i).cost())
                    .isCloseTo(expected.get(i).get(0).asDouble(), within(1e-6));
            assertThat(outcome.front().get(i).reliability())
                    .isCloseTo(expected.get(i).get(1).asDouble(), within(1e-9));
        }
    }
}
