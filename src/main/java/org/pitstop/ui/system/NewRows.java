package org.pitstop.ui.system;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.document.Row;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.ui.core.Messages;

/** Components and subsystems with sensible values. */
final class NewRows {
    private static final Messages TEXT = Messages.of("system");

    private NewRows() {}

    /** A new unit of the same kind as its neighbour. */
    static ComponentRow component(Document document, Optional<ComponentRow> neighbour, Set<String> taken) {
        double mission = document.missionLength().asDouble();
        return new ComponentRow(
                RowId.next(),
                Names.takeFree(
                        neighbour
                                .map(ComponentRow::name)
                                .filter(name -> !name.isBlank())
                                .orElse(TEXT.get("new.component")),
                        taken),
                neighbour.map(ComponentRow::shape).orElse(Cell.of(2)),
                neighbour.map(ComponentRow::scale).orElse(Cell.of(mission > 0 ? Math.ceil(5 * mission) : 1000)),
                Cell.of(0),
                Cell.of(true),
                neighbour
                        .map(ComponentRow::actionSet)
                        .orElseGet(() -> document.actionSets().stream()
                                .map(Row::name)
                                .findFirst()
                                .orElse("")),
                Cell.blank(),
                null);
    }

    static String subsystemName(Document document, Set<String> taken) {
        return Names.takeFree(TEXT.get("new.subsystem", document.subsystems().size() + 1), taken);
    }

    /** With {@code size} components like the given one, numbered after the subsystem. */
    static SubsystemRow subsystem(String name, int required, int size, ComponentRow like) {
        return new SubsystemRow(
                RowId.next(),
                name,
                Cell.of(required),
                IntStream.rangeClosed(1, size)
                        .mapToObj(number -> like.copy().withName(name + "-" + number))
                        .toList());
    }
}
