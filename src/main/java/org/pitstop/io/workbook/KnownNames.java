package org.pitstop.io.workbook;

import static org.pitstop.io.workbook.Columns.COMPONENT;
import static org.pitstop.io.workbook.Columns.SUBSYSTEM;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.RowKind;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;

/** Settles, mostly by the names in a document, what the headings of a register leave open. */
record KnownNames(Set<String> components, Predicate<String> isSubsystem, Findings findings) {
    Layout settle(Layout found, Set<Extra> used) {
        Layout layout = StateCells.settle(withoutForeignGroups(withKnownNames(found)), findings);
        if (layout.has(Columns.ACTION_SET)) {
            layout = layout.with(Columns.TYPE, -1);
        }
        if (layout.has(Columns.AGE)
                && layout.rows().stream()
                        .noneMatch(line -> line.at(found.column(Columns.AGE)).isMissing())) {
            layout = layout.with(Columns.INSTALLED, -1).with(Columns.OVERHAULED, -1);
        }
        return withoutForeignStructure(layout, used);
    }

    /** In a workbook of format 1, a column headed as a later field is the user's own. */
    static Layout ofWorkbook(Layout found, int format) {
        Layout layout = found;
        for (RowKind kind : List.of(RowKind.COMPONENT, RowKind.SUBSYSTEM)) {
            for (Field field : Columns.fields(kind)) {
                if (format == 1 && field.extra().isPresent() && !(field == Field.MTBF && !found.has(Columns.SCALE))) {
                    layout = layout.with(Columns.of(field, kind), -1);
                }
            }
        }
        return layout;
    }

    /**
     * A register's "Capacity" is most often a pump's rating, its "Standby" a role, and its "Parent" a place. Read as
     * structure they would change what each subsystem needs, so they count only in a table that says that too.
     */
    private Layout withoutForeignStructure(Layout found, Set<Extra> used) {
        Layout layout = found;
        for (RowKind kind : List.of(RowKind.COMPONENT, RowKind.SUBSYSTEM)) {
            for (Field field : List.of(Field.CAPACITY, Field.STANDBY, Field.PARENT)) {
                Role role = Columns.of(field, kind);
                boolean meant = findings.choices().names(role)
                        || (field == Field.PARENT
                                ? namesSubsystems(found, role)
                                : found.has(Columns.REQUIRED)
                                        || used.contains(field.extra().orElseThrow()));
                layout = meant ? layout : layout.with(role, -1);
            }
        }
        return layout;
    }

    private boolean namesSubsystems(Layout layout, Role role) {
        Set<String> listed = layout.rows().stream()
                .map(line -> line.at(layout.column(SUBSYSTEM)).text())
                .collect(Collectors.toSet());
        return !layout.heading(role).key().equals("parent")
                || layout.rows().stream()
                        .map(line -> line.at(layout.column(role)).text())
                        .anyMatch(name -> !name.isEmpty() && (listed.contains(name) || isSubsystem.test(name)));
    }

    /** A register may have a tag, a name and an asset number. The one that the document knows is the one that is meant. */
    private Layout withKnownNames(Layout found) {
        List<Integer> candidates = found.candidates(COMPONENT);
        if (candidates.size() < 2 || findings.choices().columns().containsKey(COMPONENT.key())) {
            return found;
        }
        return found.with(
                COMPONENT,
                Collections.max(
                        candidates,
                        Comparator.comparingLong(column -> found.rows().stream()
                                .filter(line ->
                                        components.contains(line.at(column).text()))
                                .count())));
    }

    /** A column such as "System" or "Parent" that puts known components in no known subsystem groups them by something else. */
    private Layout withoutForeignGroups(Layout found) {
        boolean guessed = found.has(SUBSYSTEM)
                && SUBSYSTEM.rank(found.heading(SUBSYSTEM)).orElse(0) > 1
                && !findings.choices().columns().containsKey(SUBSYSTEM.key());
        if (guessed
                && found.rows().stream()
                        .noneMatch(line -> isSubsystem.test(
                                line.at(found.column(SUBSYSTEM)).text()))
                && found.rows().stream()
                        .anyMatch(line -> components.contains(
                                line.at(found.column(COMPONENT)).text()))) {
            findings.note(found.title(found.column(SUBSYSTEM)) + " names none of the subsystems, and was passed over.");
            return found.with(SUBSYSTEM, -1);
        }
        return found;
    }
}
