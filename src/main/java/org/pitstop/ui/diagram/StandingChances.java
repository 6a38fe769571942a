package org.pitstop.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Document;
import org.pitstop.document.SubsystemTree;
import org.pitstop.document.Validation;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;

/** Each subsystem's chance of lasting the mission if nothing is done. In a tree, that needs a document with no errors. */
public final class StandingChances {
    private final Document document;
    private final SubsystemTree tree;
    private final Supplier<Validation> validation;
    private final Map<Integer, Optional<Survival>> known = new HashMap<>();
    private @Nullable Validation validated;
    private @Nullable Evaluator evaluator;

    public StandingChances(Document document, SubsystemTree tree, Supplier<Validation> validation) {
        this.document = document;
        this.tree = tree;
        this.validation = validation;
    }

    public Optional<Survival> of(int subsystem) {
        return known.computeIfAbsent(
                subsystem,
                s -> tree.children(s).isEmpty()
                                && !tree.hasCapacities(s)
                                && !tree.row(s).isStandby()
                        ? tree.row(s).survival(document.missionLength())
                        : evaluator().map(rated -> rated.subsystemSurvival(s, component -> Plan.NOTHING)));
    }

    /** Whether enough of its members work for it to start. */
    public boolean starts(int s) {
        double working = tree.row(s).components().stream()
                .filter(row -> row.working().is(true))
                .mapToDouble(row -> SubsystemTree.capacityOf(row).doubleValue())
                .sum();
        for (int child : tree.children(s)) {
            working += tree.depth(child) <= Limits.NESTING && starts(child)
                    ? SubsystemTree.capacityOf(tree.row(child)).doubleValue()
                    : 0;
        }
        return !(working + 1e-9 < tree.row(s).required().asDouble());
    }

    private Optional<Evaluator> evaluator() {
        if (validated == null) {
            validated = validation.get();
            evaluator = validated.instance().map(Evaluator::new).orElse(null);
        }
        return Optional.ofNullable(evaluator);
    }
}
