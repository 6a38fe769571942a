package org.pitstop.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
        Document changed = document.withBreakLength(pick(Document::breakLength, document, was, now))
                .withMissionLength(pick(Document::missionLength, document, was, now))
                .withCrew(merge(document.crew(), was.crew(), now.crew(), Rebase::crew))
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

    private static CrewRow crew(CrewRow typed, CrewRow was, CrewRow now) {
        return typed.withCount(pick(CrewRow::count, typed, was, now))
                .withFixedCost(pick(CrewRow::fixedCost, typed, was, now))
                .withVariableCost(pick(CrewRow::variableCost, typed, was, now));
    }

    private static ActionSetRow actionSet(ActionSetRow typed, ActionSetRow was, ActionSetRow now) {
        List<ActionRow> kept = new ArrayList<>();
        for (int a = 0; a < typed.actions().size(); a++) {
            ActionRow row = typed.actions().get(a);
            ActionRow before = was.actions().get(a);
            now.actions().stream()
                    .filter(after ->
                            after.name().equals(before.name()) && after.when().equals(before.when()))
                    .forEach(after -> kept.add(row.withAgeFactor(pick(ActionRow::ageFactor, row, before, after))
                            .withPartsCost(pick(ActionRow::partsCost, row, before, after))));
        }
        return typed.withActions(kept);
    }

    private static SubsystemRow subsystem(SubsystemRow typed, SubsystemRow was, SubsystemRow now) {
        return typed.withRequired(pick(SubsystemRow::required, typed, was, now))
                .withComponents(merge(typed.components(), was.components(), now.components(), Rebase::component));
    }

    private static ComponentRow component(ComponentRow typed, ComponentRow was, ComponentRow now) {
        return typed.withShape(pick(ComponentRow::shape, typed, was, now))
                .withScale(pick(ComponentRow::scale, typed, was, now))
                .withAllowedActions(now.allowedActions());
    }

    private static <R> List<R> merge(List<R> typed, List<R> was, List<R> now, Merger<R> merger) {
        return IntStream.range(0, typed.size())
                .mapToObj(i -> merger.merge(typed.get(i), was.get(i), now.get(i)))
                .toList();
    }

    private static <R> Cell pick(Function<R, Cell> cell, R typed, R was, R now) {
        return cell.apply(cell.apply(was).equals(cell.apply(now)) ? typed : now);
    }
}
