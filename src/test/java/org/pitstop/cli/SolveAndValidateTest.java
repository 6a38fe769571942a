package org.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveAndValidateTest {
    private static final String EXAMPLE = "sample-data/example-printed.pitstop";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void jsonHoldsTheWholeProvedFront() throws IOException {
        assertThat(run("solve", EXAMPLE, "--json")).isZero();
        JsonNode result = new ObjectMapper().readTree(out.toString());
        assertThat(result.get("status").asText()).isEqualTo("proved");
        assertThat(result.get("plans")).hasSize(31);
        assertThat(result.get("knee").isInt()).isTrue();
        assertThat(result.at("/plans/0/jobs/0").fieldNames())
                .toIterable()
                .containsExactly("subsystem", "component", "action", "crew", "person");
    }

    @Test
    void theSummaryNamesTheKneePlan() {
        assertThat(run("solve", EXAMPLE)).isZero();
        assertThat(out.toString()).contains("31 plans, proved", "Knee plan: cost", "S1 / E1");
    }

    @Test
    void noPlanIsStatusOneWithAReason() {
        assertThat(run("solve", EXAMPLE, "--budget", "1")).isOne();
        assertThat(err.toString()).contains("no plan within a budget of 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
--solver atuo | did you mean "auto"
--target 95 | from 0 to 1
--time-limit 1,5 | decimal point
--budget 5 --target 0.5 | not both
""")
    void badUsageIsStatusTwoWithACure(String flags, String cure) {
        assertThat(run(("solve " + EXAMPLE + " " + flags).split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(cure).doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void validateListsEveryProblem(@TempDir Path folder) throws IOException {
        assertThat(run("validate", EXAMPLE)).isZero();
        Path bad = Files.writeString(
                folder.resolve("bad.json"),
                Files.readString(Path.of(EXAMPLE)).replace("\"shape\": 2.4", "\"shape\": 0"));
        assertThat(run("validate", bad.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("2 problems", "component E12: shape is 0", "component E23: shape is 0");
    }

    @Test
    void aFileOrNothingOpensTheWindowAndACommandDoesNot() {
        assertThat(Cli.wantsWindow()).isTrue();
        assertThat(Cli.wantsWindow(EXAMPLE)).isTrue();
        assertThat(Cli.wantsWindow("solve")).isFalse();
        assertThat(Cli.wantsWindow("--version")).isFalse();
    }

    private int run(String... args) {
        return Cli.run(new PrintWriter(out), new PrintWriter(err), args);
    }
}
