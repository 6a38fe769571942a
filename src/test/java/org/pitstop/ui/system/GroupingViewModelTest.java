package org.pitstop.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Grouping;
import org.pitstop.document.SubsystemRow;
import org.pitstop.io.Sample;
import org.pitstop.ui.Bench;

class GroupingViewModelTest {
    @Test
    void trainsStandInTheOrderInWhichTheyWereMadeAndTheFirstIsOnDuty(@TempDir Path home) {
        Bench bench = new Bench(home);
        Document plant = Sample.starter();
        SubsystemRow pumps = plant.subsystems().get(0);
        List<ComponentRow> units = Stream.of("Motor A", "Pump A", "Motor B", "Pump B")
                .map(name -> pumps.components().get(0).copy().withName(name))
                .toList();
        plant = plant.withSubsystems(
                List.of(pumps.withComponents(units), plant.subsystems().get(1)));
        plant = train(train(plant, "Set A", units.subList(0, 2)), "Set B", units.subList(2, 4));
        assertThat(plant.subsystems())
                .extracting(SubsystemRow::name)
                .containsExactly("Pumps", "Set A", "Set B", "Drive");

        bench.session.open(plant, Optional.empty());
        bench.dialogs.forms.add(List.of("Pumps", "1", "100%"));
        new GroupingViewModel(bench.workspace).group(Set.of(pumps.id()), Grouping.Kind.STANDBY);
        assertThat(bench.workspace.notice().get()).startsWith("On duty: Set A. Standing by: Set B.");
    }

    private static Document train(Document plant, String name, List<ComponentRow> members) {
        return new Grouping(plant)
                .group(
                        members.stream().map(ComponentRow::id).collect(Collectors.toSet()),
                        new Grouping.Group(Grouping.Kind.TRAIN, name, Cell.blank(), Cell.blank()));
    }
}
