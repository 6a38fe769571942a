package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds where two versions of one document differ, by the identities of their rows. */
public final class Changes {
    private Changes() {}

    /** The first cell of {@code after} that is new or changed; else the row that took a deleted one's place. */
    public static Optional<Place> first(Document before, Document after) {
        // Names come first, since a rename also changes whatever refers to the row.
        return Stream.<Supplier<Optional<Place>>>of(
                        () -> Optional.of(new Place(RowId.TOP, Field.NAME))
                                .filter(top -> !before.name().equals(after.name())
                                        || !before.units().equals(after.units())),
                        () -> cell(RowId.TOP, before.values(), after.values()),
                        () -> among(before.crew(), after.crew()),
                        () -> among(before.supplies(), after.supplies()),
                        () -> among(before.actionSets(), after.actionSets()),
                        () -> among(before.actions(), after.actions()),
                        () -> among(before.subsystems(), after.subsystems()),
                        () -> among(before.components(), after.components()))
                .flatMap(search -> search.get().stream())
                .findFirst();
    }

    private static Optional<Place> among(List<? extends Row> before, List<? extends Row> after) {
        for (int i = 0; i < after.size(); i++) {
            Row now = after.get(i);
            if (i == before.size()
                    || !before.get(i).id().equals(now.id())
                    || !before.get(i).name().equals(now.name())) {
                return Optional.of(new Place(now.id(), Field.NAME));
            }
            if (before.get(i) instanceof FieldRow<?> was
                    && now instanceof FieldRow<?> is
                    && !was.values().equals(is.values())) {
                return cell(now.id(), was.values(), is.values());
            }
        }
        return after.isEmpty() || before.size() == after.size()
                ? Optional.empty()
                : Optional.of(new Place(after.get(after.size() - 1).id(), Field.NAME));
    }

    private static Optional<Place> cell(RowId row, Values before, Values after) {
        return Stream.of(Field.values())
                .filter(field -> !before.get(field).equals(after.get(field)))
                .findFirst()
                .map(field -> new Place(
                        row,
                        field,
                        Stream.concat(
                                        after.get(field).asMap().keySet().stream(),
                                        before.get(field).asMap().keySet().stream())
                                .filter(name -> !before.get(field)
                                        .entry(name)
                                        .equals(after.get(field).entry(name)))
                                .findFirst()
                                .orElse("")));
    }
}
