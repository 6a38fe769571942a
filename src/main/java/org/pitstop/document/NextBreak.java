package org.pitstop.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pitstop.model.Action;
import org.pitstop.model.Plan;

/** The plant one mission after a plan was carried out. Components are given by their numbers in the instance. */
public record NextBreak(Plan plan) {
    /** Whether the component starts the mission. One that is failed and left alone does not. */
    public boolean runs(int component) {
        return plan.action(component) != null
                || plan.instance().components().get(component).working();
    }

    /** After its action, and the whole mission if it ran. In decimals, so that no rounding noise reaches the file. */
    public BigDecimal age(int component) {
        Action action = plan.action(component);
        return BigDecimal.valueOf(plan.instance().components().get(component).age())
                .multiply(BigDecimal.valueOf(action == null ? 1 : action.ageFactor()))
                .add(BigDecimal.valueOf(runs(component) ? plan.instance().missionLength() : 0), MathContext.DECIMAL64);
    }

    /** How many components have a rule, which belongs to this break alone. */
    public int rules() {
        return (int) plan.instance().components().stream()
                .filter(component -> component.mandatory() || component.allowedActions() != null)
                .count();
    }

    /**
     * The document for the next break, with no chosen plan and no component rules.
     *
     * @param document the one that the plan was made for
     * @param failed the components that failed during the mission
     * @param ages those that differ from {@link #age}
     */
    public Document apply(Document document, Set<Integer> failed, Map<Integer, BigDecimal> ages) {
        Map<RowId, Integer> numbers = new HashMap<>();
        document.components().forEach(row -> numbers.put(row.id(), numbers.size()));
        return document.without(ChosenPlan.class).mapComponents(row -> {
            int c = Objects.requireNonNull(numbers.get(row.id()));
            return row.withAge(Cell.of(ages.getOrDefault(c, age(c))))
                    .withWorking(Cell.of(runs(c) && !failed.contains(c)))
                    .withMandatory(Cell.blank())
                    .withAllowedActions(null);
        });
    }
}
