package org.pitstop.document;

import java.util.List;
import java.util.stream.Stream;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;

/** The scenarios that a document carries, in the user's order. */
public record Scenarios(List<Scenario> all) implements Attachment {
    public Scenarios {
        all = List.copyOf(all);
    }

    public static List<Scenario> of(Document document) {
        return document.attachment(Scenarios.class).map(Scenarios::all).orElse(List.of());
    }

    /** The document with these scenarios and no others. */
    public static Document put(Document document, List<Scenario> scenarios) {
        return scenarios.isEmpty() ? document.without(Scenarios.class) : document.with(new Scenarios(scenarios));
    }

    @Override
    public boolean needsFormat2() {
        return all.stream()
                .flatMap(scenario -> scenario.changes().stream())
                .anyMatch(change -> change.quantity().needsFormat2());
    }

    @Override
    public Scenarios follow(Renames renames) {
        return new Scenarios(all.stream()
                .map(scenario -> new Scenario(
                        scenario.name(),
                        scenario.changes().stream()
                                .map(change -> change.withOnly(change.only().stream()
                                        .flatMap(target -> follow(target, renames))
                                        .distinct()
                                        .toList()))
                                .toList()))
                .toList());
    }

    /** A failed and a working action of one name become two targets when only one of them is renamed. */
    private static Stream<Target> follow(Target target, Renames renames) {
        return switch (target.kind()) {
            case CREW -> Stream.of(Target.crew(renames.crew(target.name())));
            case ACTION_SET -> Stream.of(Target.actionSet(renames.actionSet(target.name())));
            case ACTION ->
                renames.actionsInSet(target.parent(), target.name())
                        .map(name -> Target.action(renames.actionSet(target.parent()), name));
            case SUPPLY -> Stream.of(Target.supply(renames.supply(target.name())));
            case SUBSYSTEM -> Stream.of(Target.subsystem(renames.subsystem(target.name())));
            case COMPONENT -> {
                Renames.Address now = renames.component(new Renames.Address(target.parent(), target.name()));
                yield Stream.of(Target.component(now.subsystem(), now.component()));
            }
        };
    }
}
