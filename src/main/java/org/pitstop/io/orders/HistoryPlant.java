package org.pitstop.io.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.Values;
import org.pitstop.io.orders.WorkOrderHistory.Equipment;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.OwnColumns;
import org.pitstop.model.Limits;

/** Makes a history's equipment into components, whose lifetimes are yet to come from a {@link HistoryUpdate}. */
public final class HistoryPlant {
    private HistoryPlant() {}

    public static Import of(Document base, WorkOrderHistory history) {
        List<Equipment> present =
                history.equipment().stream().filter(unit -> !unit.removed()).toList();
        return history.register()
                .filter(list ->
                        list.layout().has(Columns.SUBSYSTEM) || list.layout().has(Columns.TYPE))
                .filter(any -> !history.layout().has(OrderColumns.PART))
                .map(list -> fromRegister(base, list, present))
                .orElseGet(() -> fromMachines(base, history, present));
    }

    private static Import fromRegister(Document base, Register register, List<Equipment> present) {
        Set<Integer> rows = present.stream().map(Equipment::row).collect(Collectors.toSet());
        Layout layout = register.layout();
        Layout kept = layout.withRows(layout.rows().stream()
                .filter(line -> rows.contains(line.number()))
                .toList());
        // The history gives the ages and the states. These columns are passed over, but are not the site's own.
        for (Role role : List.of(
                Columns.INSTALLED,
                Columns.OVERHAULED,
                Columns.AGE,
                Columns.WORKING,
                Columns.FAILED,
                OrderColumns.REMOVED)) {
            kept = kept.has(role)
                    ? kept.withHeading(kept.column(role), Heading.of("")).with(role, -1)
                    : kept;
        }
        Choices keeping = OwnColumns.keptUnlessSaid(register.findings().choices(), kept);
        return Import.components(base, kept, new Import.Options(keeping, false, true), new Findings(keeping));
    }

    /** Each machine is a subsystem, which needs all of its parts. */
    private static Import fromMachines(Document base, WorkOrderHistory history, List<Equipment> present) {
        Findings findings = new Findings(Choices.NONE);
        Map<String, List<ComponentRow>> machines = new LinkedHashMap<>();
        present.forEach(unit -> machines.computeIfAbsent(unit.machine(), key -> new ArrayList<>())
                .add(new ComponentRow(RowId.next(), unit.part().isEmpty() ? unit.machine() : unit.part(), Values.NONE)
                        .withActionSet(unit.group().isEmpty() ? "Equipment" : unit.group())));
        if (present.size() > Limits.COMPONENTS) {
            findings.bad("it has " + present.size() + " units, past the limit of 20,000 components");
        }

        Document made = base.withSubsystems(machines.entrySet().stream()
                .map(machine -> new SubsystemRow(
                        RowId.next(),
                        machine.getKey(),
                        Cell.of(machine.getValue().size()),
                        machine.getValue()))
                .toList());
        return new Import(Assumptions.withMissingSets(base, made), history.layout(), findings);
    }
}
