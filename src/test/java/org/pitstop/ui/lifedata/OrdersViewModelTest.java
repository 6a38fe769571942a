package org.pitstop.ui.lifedata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.io.Sample;
import org.pitstop.io.orders.OrderMeaning;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.table.Topic;
import org.pitstop.ui.Bench;
import org.pitstop.ui.imports.ImportViewModel;
import org.pitstop.ui.reading.TableSource;

class OrdersViewModelTest {
    private static final Path REGISTER = Path.of("sample-data/equipment.csv");
    private static final Path ORDERS = Path.of("sample-data/work-orders.csv");

    @TempDir
    private Path home;

    private Bench bench;
    private OrdersViewModel model;

    @BeforeEach
    void open() {
        bench = new Bench(home);
        bench.workspace.files().createNew();
        model = new OrdersViewModel(bench.workspace);
    }

    @Test
    void ownCodesAreAskedOnceAndNextYearsExportUpdatesTheDocumentInOneUndoStep() throws IOException {
        drop(TableSource.of(REGISTER), export("2023"));
        assertThat(study().history().unexplained())
                .extracting(WorkOrderHistory.OrderType::code)
                .containsExactly("ZM01", "ZM02");
        assertThat(study().fits()).isEmpty();
        model.explain("ZM01", OrderProposals.usual(OrderMeaning.Kind.FAILURE));
        model.ignoreUnexplained();
        bench.background.settle();
        assertThat(update().apply()).isTrue();
        Document first = bench.session.document();
        assertThat(first.actions().get(0).ageFactor().asDouble())
                .isEqualTo(
                        model.selected().get().orElseThrow().factors().get(0).ageFactor(),
                        org.assertj.core.api.Assertions.within(1e-3));

        model = new OrdersViewModel(bench.workspace);
        drop(export("2026"));
        assertThat(study().request().register()).map(TableSource::name).hasValue("equipment.csv");
        UpdateViewModel next = update();
        assertThat(bench.session.document()).as("only a preview").isEqualTo(first);
        assertThat(next.apply()).isTrue();
        assertThat(bench.session.document().components()).hasSize(28).isNotEqualTo(first.components());
        bench.session.undo();
        assertThat(bench.session.document()).isEqualTo(first);
    }

    @Test
    void howManyAreNeededIsAskedWhereTheRegisterIsSilent() throws IOException {
        drop(
                TableSource.of(ORDERS),
                TableSource.ofText("register", Files.readString(REGISTER).replace("Required", "Bay")));
        UpdateViewModel update = update();
        assertThat(update.canApply()).isFalse();
        update.need(UpdateViewModel.Needed.ALL_BUT_ONE);
        bench.background.settle();
        assertThat(update.apply()).isTrue();
        assertThat(bench.session.document().subsystems())
                .allMatch(row -> row.required().asDouble() == row.components().size() - 1);
        assertThat(bench.session.instance()).isPresent();
    }

    @Test
    void anotherPlantsHistoryStartsANewDocument() {
        bench.with(Sample.COAL);
        model.openSample();
        bench.background.settle();
        assertThat(update().preview().get()).map(UpdateViewModel.Preview::fresh).hasValue(true);
    }

    @Test
    void aTableOfLivesIsPassedOn() {
        List<TableSource> passed = new ArrayList<>();
        model.openAny(List.of(TableSource.ofText("lives", Sample.history())), passed::add);
        bench.background.settle();
        assertThat(passed).hasSize(1);
        assertThat(model.study().get()).isEmpty();
    }

    /** The sample with a site's own codes, as far as the orders that were reported before the year. */
    private TableSource export(String year) throws IOException {
        return TableSource.of(Files.write(
                home.resolve(year + ".csv"),
                Sample.table(Sample.WORK_ORDERS)
                        .lines()
                        .filter(line ->
                                !Character.isDigit(line.charAt(0)) || line.split(",", -1)[4].compareTo(year) < 0)
                        .map(line -> line.replace("Breakdown", "ZM01").replace("Inspection", "ZM02"))
                        .toList()));
    }

    private void drop(TableSource... tables) {
        model.openAny(List.of(tables), other -> {
            throw new AssertionError(other.name());
        });
        bench.background.settle();
    }

    private UpdateViewModel update() {
        UpdateViewModel update = model.update();
        bench.background.settle();
        return update;
    }

    private OrderStudy study() {
        return model.study().get().orElseThrow();
    }

    @Test
    void anActionTakesTheFactorGivenToItsTypeOfOrderUnlessItsOwnWasTyped() {
        model.openSample();
        bench.background.settle();
        assertThat(update().apply()).isTrue();
        assertThat(overhaulFactors()).containsOnly(0.0);

        bench.session.edit(
                "type",
                document -> document.mapActions(action -> Assumptions.enter(action, Field.AGE_FACTOR, Cell.of(0.4))));
        update().apply();
        assertThat(overhaulFactors()).containsOnly(0.4);
    }

    private List<Double> overhaulFactors() {
        return bench.session.document().actions().stream()
                .filter(action -> action.name().equals("Overhaul"))
                .map(action -> action.ageFactor().asDouble())
                .toList();
    }

    @Test
    void recordsThatEndedLongAgoAreSaidToUntilTheirEndIsMoved() throws IOException {
        drop(TableSource.of(REGISTER), TableSource.of(ORDERS));
        LocalDate today = study().request().options().today();
        model.revise(old -> old.withPeriod(old.from(), Optional.of(today.minusDays(40)), old.assumeNew()));
        bench.background.settle();
        assertThat(update().preview().get().orElseThrow().warnings())
                .anyMatch(warning -> warning.contains("40 days ago") && warning.contains("Records end"));

        model.revise(old -> old.withPeriod(old.from(), Optional.of(today), old.assumeNew()));
        bench.background.settle();
        assertThat(update().preview().get().orElseThrow().warnings())
                .noneMatch(warning -> warning.contains("days ago"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRegisterThatWasImportedIsUsedWithItsAnswers(boolean pasted) throws IOException {
        String table = Files.readString(REGISTER).replaceAll("(\\d{4})-(\\d\\d)-\\d\\d", "01/$2/$1");
        importRegister(
                pasted
                        ? TableSource.ofClipboard(table)
                        : TableSource.of(Files.writeString(home.resolve("r.csv"), table)));
        importRegister(TableSource.ofClipboard("Tag\tAge\nP-101\t5"));

        drop(TableSource.of(ORDERS));

        assertThat(study().fits().orElseThrow().fits()).hasSize(3);
        assertThat(study().history().equipment())
                .hasSize(28)
                .allMatch(unit -> unit.history().newAtStart());
    }

    @Test
    void theOpenDocumentGivesTheTypesOnceTheRegistersFileIsGone() throws IOException {
        Path copy = Files.copy(REGISTER, home.resolve("r.csv"));
        importRegister(TableSource.of(copy));
        Files.delete(copy);

        drop(TableSource.of(ORDERS));

        assertThat(study().history().groups()).containsOnlyKeys("Pump", "Motor", "Fan");
        assertThat(update().preview().get().orElseThrow().matched()).isEqualTo(28);
    }

    @Test
    void anotherPlantsRegisterIsNotTakenForOneTagInCommon() throws IOException {
        String other = Files.readString(REGISTER).replaceAll("(?m)^(?!P-101)([PMF])-", "X$1-");
        importRegister(TableSource.of(Files.writeString(home.resolve("r.csv"), other)));

        drop(TableSource.of(ORDERS));

        assertThat(study().request().register()).isEmpty();
    }

    private void importRegister(TableSource table) {
        ImportViewModel imports = new ImportViewModel(bench.workspace);
        imports.start(table);
        bench.background.settle();
        imports.choose(choices -> choices.with(Topic.DATES, "dmy"));
        bench.background.settle();
        assertThat(imports.canApply()).isTrue();
        imports.apply();
        bench.background.settle();
    }
}
