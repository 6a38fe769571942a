package org.pitstop.io.workbook;

import static org.pitstop.io.workbook.Columns.COMPONENT;
import static org.pitstop.io.workbook.Columns.SUBSYSTEM;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;

/** Settles, mostly by the names in a document, what the headings of a register leave open. */
record KnownNames(Set<String> components, Predicate<String> isSubsystem, Findings findings) {
    Layout settle(Layout found) {
        return withStates(withStates(withoutForeignGroups(withKnownNames(found)), Columns.WORKING), Columns.FAILED);
    }

    /** "Working hours" and "Down (h)" are amounts, and not states. */
    private Layout withStates(Layout found, Role state) {
        if (found.heading(state).unit().isEmpty()
                || findings.choices().columns().containsKey(state.key())) {
            return found;
        }
        return found.with(
                state,
                found.candidates(state).stream()
                        .filter(column -> found.headings().get(column).unit().isEmpty())
                        .findFirst()
                        .orElse(-1));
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
