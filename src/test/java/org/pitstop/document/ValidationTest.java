package org.pitstop.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.Units;

class ValidationTest {
    private final Document example = Sample.EXAMPLE_PRINTED.document();

    @Test
    void everyProblemIsListedAtOnceWithItsPlace() {
        Document broken = change(
                        "E21",
                        row -> row.withShape(Cell.of(0))
                                .withAge(Cell.text("old"))
                                .withActionSet("Standrad"))
                .withBreakLength(Cell.blank());
        assertThat(Validation.of(broken).instance()).isEmpty();
        assertThat(Validation.of(broken).errors())
                .extracting(Problem::message)
                .containsExactly(
                        "break length is missing; it must be 0 or more",
                        "subsystem S2, component E21: shape is 0; it must be above 0",
                        "subsystem S2, component E21: age is \"old\", which is not a number; it must be 0 or more",
                        "subsystem S2, component E21: action set \"Standrad\" does not exist; did you mean \"Standard\"?");
    }

    @Test
    void suspiciousComponentsWarnAndStillSolve() {
        Validation validation =
                Validation.of(change("E12", row -> row.withShape(Cell.of(1)).withAge(Cell.of(5000))));
        assertThat(validation.instance()).isPresent();
        assertThat(validation.warnings())
                .extracting(problem -> problem.place().field())
                .containsExactly(Field.SHAPE, Field.AGE);
    }

    @Test
    void actionsThatNobodyCanDoOrFitWarn() {
        assertThat(Validation.of(example.withBreakLength(Cell.of(5))).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("Replace (failed)", "longer than anyone");
        assertThat(Validation.of(References.withCrew(example, List.of())).warnings())
                .hasSize(5)
                .allMatch(problem -> problem.what().startsWith("nobody can do it"));
    }

    @Test
    void limitsAreRefusedByName() {
        Document crowded = example.mapSubsystems(row ->
                row.withComponents(Collections.nCopies(10_001, row.components().get(0))));
        assertThat(Validation.of(crowded).errors())
                .extracting(Problem::message)
                .containsExactly("there are 20,002 components; the limit is 20,000");
    }

    @Test
    void everySampleIsValidAndTheStarterHasNoWarning() {
        assertThat(Sample.values())
                .allMatch(sample -> Validation.of(sample.document()).instance().isPresent());
        assertThat(Validation.of(Sample.starter()).problems()).isEmpty();
    }

    private Document change(String name, UnaryOperator<ComponentRow> change) {
        return example.mapComponents(row -> row.name().equals(name) ? change.apply(row) : row);
    }

    @Test
    void equipmentWithATimeOfItsOwnWarnsAndNamesTheCure() {
        assertThat(List.of("Crane", "Mobile cranes 50t", "Dock B"))
                .allSatisfy(name -> assertThat(Validation.of(withTimeFor(name)).warnings())
                        .hasSize(4)
                        .allMatch(problem -> problem.place().crew().equals(name)
                                && problem.what().contains("Teams and cranes")
                                && problem.what().contains("With column")));
        assertThat(Validation.of(withTimeFor("Crane operator")).warnings()).isEmpty();
        assertThat(Assumptions.placeholderSet("Valve", withTimeFor("Crane")).actions())
                .noneMatch(action -> action.durations().containsKey("Crane"));
    }

    private static Document withTimeFor(String crew) {
        Document starter = Sample.starter();
        return starter.withCrew(Stream.concat(
                                starter.crew().stream(),
                                Stream.of(starter.crew().get(0).copy().withName(crew)))
                        .toList())
                .mapActions(action -> action.withDuration(crew, Cell.of(2)));
    }

    @Test
    void aNumberForAUnitWarns() {
        assertThat(Validation.of(example.withUnits(new Units("1000 km", "48", "")))
                        .warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("unit of work is \"48\"");
    }
}
