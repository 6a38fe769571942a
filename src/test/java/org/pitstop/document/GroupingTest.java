package org.pitstop.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.ComponentName;

class GroupingTest {
    private static final Document STATION = Sample.STATION.document();

    @Test
    void aCopiedTrainKeepsItsInnerLinksAndLeavesWhatItsParentNeeds() {
        Document linked = STATION.mapComponents(row -> row.name().equals("Pump A")
                ? row.with(Field.AFTER, new Cell.Links(List.of(new ComponentName("Set A", "Motor A"))))
                : row);
        Document copied =
                new Grouping(linked).duplicate(subsystem(linked, "Set A").id(), 1);
        assertThat(subsystem(copied, "Set D").parent()).isEqualTo("Pump sets");
        assertThat(subsystem(copied, "Set D")
                        .components()
                        .get(1)
                        .get(Field.AFTER)
                        .plain())
                .isEqualTo("Set D / Motor D");
        assertThat(subsystem(copied, "Pump sets").required()).isEqualTo(Cell.of(2));
    }

    @Test
    void aTrainStaysATrainWhenItGainsOrLosesAMember() {
        Document moved = new Grouping(STATION)
                .move(
                        subsystem(STATION, "Set A").components().get(0),
                        STATION.subsystems().indexOf(subsystem(STATION, "Set B")),
                        -1);
        assertThat(subsystem(moved, "Set A").required()).isEqualTo(Cell.of(1));
        assertThat(subsystem(moved, "Set B").required()).isEqualTo(Cell.of(3));
    }

    @Test
    void aGroupCannotGoInsideItself() {
        assertThat(new Grouping(STATION)
                        .nest(
                                subsystem(STATION, "Pump sets").id(),
                                STATION.subsystems().indexOf(subsystem(STATION, "Set B"))))
                .isEqualTo(STATION);
    }

    @Test
    void ungroupingPutsTheMembersInItsPlace() {
        Document ungrouped =
                new Grouping(STATION).ungroup(subsystem(STATION, "Set C").id());
        assertThat(Names.of(subsystem(ungrouped, "Pump sets").components())).containsExactly("Motor C", "Pump C");
    }

    @Test
    void linksFollowARenameAndPassThroughADeletedComponent() {
        Document chain = STATION.mapComponents(row -> switch (row.name()) {
            case "Pump A" -> row.with(Field.AFTER, new Cell.Links(List.of(new ComponentName("Set A", "Motor A"))));
            case "Motor A" -> row.with(Field.AFTER, new Cell.Links(List.of(new ComponentName("Power", "Switchboard"))));
            default -> row;
        });
        Document edited = chain.edit(before -> before.mapSubsystems(row -> row.withName(row.name() + "!")
                .withComponents(row.components().stream()
                        .filter(component -> !component.name().equals("Motor A"))
                        .toList())));
        assertThat(subsystem(edited, "Set A!").parent()).isEqualTo("Pump sets!");
        assertThat(subsystem(edited, "Set A!")
                        .components()
                        .get(0)
                        .get(Field.AFTER)
                        .plain())
                .isEqualTo("Power! / Switchboard");
    }

    private static SubsystemRow subsystem(Document document, String name) {
        return Names.find(document.subsystems(), name).orElseThrow();
    }
}
