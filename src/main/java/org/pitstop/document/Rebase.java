package org.pitstop.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.model.Instance;
import org.pitstop.model.Scenario;

/** Makes a scenario the base. Rows keep their identities, and cells that it does not change stay as they were typed. */
public final class Rebase {
    private Rebase() {}

    /**
     * The scenario leaves the list, or it would be applied twice.
     *
     * @param base the document's instance
     * @throws Scenario.Inapplicable if the scenario gives no valid instance
     */
    public static Document onto(Scenario scenario, Document document, Instance base) {
        Document was = Document.of(base);
        Document now = Document.of(scenario.applyTo(base));
        Document changed = document.withValues(merge(document.values(), was.values(), now.values()))
                .withCrew(merge(document.crew(), was.crew(), now.crew(), Rebase::row))
                .withSupplies(merge(document.supplies(), was.supplies(), now.supplies(), Rebase::row))
                .withActionSets(merge(document.actionSets(), was.actionSets(), now.actionSets(), Rebase::actionSet))
                .withSubsystems(merge(document.subsystems(), was.subsystems(), now.subsystems(), Rebase::subsystem));
        List<Scenario> others = new ArrayList<>(Scenarios.of(document));
        others.remove(scenario);
        return Scenarios.put(changed, others);
    }

    /** From a row as typed, as the base reads it and as the scenario leaves it, to the new row. */
    private interface Merger<R> {
        R merge(R typed, R was, R now);
    }

    private static <R extends FieldRow<R>> R row(R typed, R was, R now) {
        return typed.withValues(merge(typed.values(), was.values(), now.values()));
    }

    /** Every field that the scenario changed, whichever it is. */
    private static Values merge(Values typed, Values was, Values now) {
        Values merged = typed;
        for (Field field : Field.values()) {
            if (!was.get(field).sameAs(now.get(field))) {
                merged = merged.with(field, now.get(field));
            }
        }
        return merged.get(Field.SCALE).equals(typed.get(Field.SCALE))
                        && merged.get(Field.SHAPE).equals(typed.get(Field.SHAPE))
                ? merged
                : merged.with(Field.MTBF, Cell.blank());
    }

    private static ActionSetRow actionSet(ActionSetRow typed, ActionSetRow was, ActionSetRow now) {
        List<ActionRow> kept = new ArrayList<>();
        for (int a = 0; a < typed.actions().size(); a++) {
            ActionRow row = typed.actions().get(a);
            ActionRow before = was.actions().get(a);
            now.actions().stream()
                    .filter(after ->
                            after.name().equals(before.name()) && after.when().equals(before.when()))
                    .forEach(after -> kept.add(row(row, before, after)));
        }
        return typed.withActions(kept);
    }

    private static SubsystemRow subsystem(SubsystemRow typed, SubsystemRow was, SubsystemRow now) {
        return row(typed, was, now)
                .withComponents(merge(typed.components(), was.components(), now.components(), Rebase::row));
    }

    private static <R> List<R> merge(List<R> typed, List<R> was, List<R> now, Merger<R> merger) {
        return IntStream.range(0, typed.size())
                .mapToObj(i -> merger.merge(typed.get(i), was.get(i), now.get(i)))
                .toList();
    }
}
