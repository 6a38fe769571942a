package org.pitstop.io;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitstop.document.Document;
import org.pitstop.document.Scenarios;
import org.pitstop.model.Change;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;

/** The key {@code scenarios}. */
final class ScenariosSection implements Section {
    private static final String KEY = "scenarios";

    @Override
    public Optional<Scenarios> read(JsonIn top) {
        Set<String> names = new HashSet<>();
        List<Scenario> scenarios = top.rows(KEY, "scenario", row -> {
            String name = row.text("name");
            if (name.isBlank() || !names.add(name)) {
                row.fault(
                        name.isBlank()
                                ? "the name is missing; give it one"
                                : "another scenario has this name; rename one of them");
            }
            return new Scenario(
                    name,
                    row.rows("changes", "change", ScenariosSection::change).stream()
                            .flatMap(Optional::stream)
                            .toList());
        });
        return scenarios.isEmpty() ? Optional.empty() : Optional.of(new Scenarios(scenarios));
    }

    private static Optional<Change> change(JsonIn row) {
        List<Target> only = row.rows("only", "selection", ScenariosSection::target).stream()
                .flatMap(Optional::stream)
                .toList();
        return ChangeCells.change(row.text("quantity"), row.text("operation"), row.cell("value"), only, row::fault);
    }

    private static Optional<Target> target(JsonIn row) {
        return ChangeCells.target(
                ChangeCells.TARGET_KEYS.stream().map(row::text).toList(), row::fault);
    }

    @Override
    public void write(Document document, JsonOut top) {
        document.attachment(Scenarios.class)
                .ifPresent(scenarios -> top.rows(
                        KEY,
                        scenarios.all(),
                        scenario -> new JsonOut()
                                .put("name", scenario.name())
                                .rows("changes", scenario.changes(), ScenariosSection::json)));
    }

    private static JsonOut json(Change change) {
        JsonOut out = new JsonOut()
                .put("quantity", change.quantity().key())
                .put("operation", change.operation().key())
                .put("value", ChangeCells.value(change));
        return change.only().isEmpty() ? out : out.rows("only", change.only(), ScenariosSection::json);
    }

    private static JsonOut json(Target target) {
        JsonOut out = new JsonOut();
        List<String> names = ChangeCells.names(target);
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                out.put(ChangeCells.TARGET_KEYS.get(i), names.get(i));
            }
        }
        return out;
    }
}
