package org.pitstop.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/**
 * The plant one mission after a break. Components are given by their numbers in the instance.
 *
 * @param deviations where the work differed from the plan: the place of the action done, or {@link Plan#NOTHING}
 * @param ran how long the mission really ran
 */
public record NextBreak(Plan plan, Map<Integer, Integer> deviations, double ran) {
    public NextBreak {
        deviations = Map.copyOf(deviations);
    }

    /** The plan was carried out, and the mission ran its length. */
    public NextBreak(Plan plan) {
        this(plan, Map.of(), plan.instance().missionLength());
    }

    /** The names of the actions that suit the component's state, whatever its rules. */
    public static List<String> actionNames(Instance instance, int component) {
        return instance.actionsOf(component).stream()
                .filter(action ->
                        action.when() == instance.components().get(component).state())
                .map(Action::name)
                .toList();
    }

    /** The place of one of its {@link #actionNames}. Case matters only where it tells two apart. */
    public static OptionalInt actionNamed(Instance instance, int component, String name) {
        List<Action> actions = instance.actionsOf(component);
        return IntStream.range(0, actions.size())
                .filter(a -> actions.get(a).when()
                                == instance.components().get(component).state()
                        && actions.get(a).name().equalsIgnoreCase(name))
                .reduce((first, next) -> actions.get(next).name().equals(name) ? next : first);
    }

    /** What was done to the component, or null for nothing. */
    public @Nullable Action done(int component) {
        int action = deviations.getOrDefault(component, plan.actionIndex(component));
        return action == Plan.NOTHING
                ? null
                : plan.instance().actionsOf(component).get(action);
    }

    /** Whether the component works when the mission starts. One that is failed and has no job does not. */
    public boolean runs(int component) {
        return done(component) != null
                || plan.instance().components().get(component).working();
    }

    /** The components that age: not one that is failed, waits in standby, or is in a train that is down. */
    public BitSet ageing() {
        return plan.instance().structure().running(this::runs);
    }

    /** After its action, and the mission if it ran. In decimals, so that no rounding noise reaches the file. */
    public BigDecimal age(int component) {
        return age(component, ageing());
    }

    /** The {@link #age} of every component. */
    public List<BigDecimal> ages() {
        BitSet ageing = ageing();
        return IntStream.range(0, plan.instance().components().size())
                .mapToObj(c -> age(c, ageing))
                .toList();
    }

    /** How many components have a rule, which belongs to this break alone. */
    public int rules() {
        return (int) plan.instance().components().stream()
                .filter(component -> component.mandatory() || component.allowedActions() != null)
                .count();
    }

    /** For each supply with a limit, in order: the limit less what the work used, and never below 0. */
    public Map<String, Amount> left() {
        Map<String, Amount> left = new LinkedHashMap<>();
        plan.instance()
                .supplies()
                .forEach(supply ->
                        Optional.ofNullable(supply.limit()).ifPresent(limit -> left.put(supply.name(), limit)));
        for (int c = 0; c < plan.instance().components().size(); c++) {
            Action action = done(c);
            if (action != null) {
                action.uses()
                        .forEach((name, used) -> left.computeIfPresent(name, (same, amount) -> amount.beyond(used)));
            }
        }
        return left;
    }

    public List<SkippedJobs.Skipped> skipped() {
        return plan.jobs().stream()
                .filter(job -> done(job.index()) == null)
                .map(job -> new SkippedJobs.Skipped(
                        job.subsystem().name(),
                        job.component().name(),
                        job.action().name()))
                .toList();
    }

    /**
     * The document for the next break, with no decision and no component rules, and with what is {@link #left}.
     *
     * @param document the one that the plan was made for
     * @param failed the components that failed during the mission
     * @param ages those that differ from {@link #age}
     */
    public Document apply(Document document, Set<Integer> failed, Map<Integer, BigDecimal> ages) {
        Map<RowId, Integer> numbers = new HashMap<>();
        document.components().forEach(row -> numbers.put(row.id(), numbers.size()));
        List<BigDecimal> usual = ages();
        Document aged = Decisions.forget(document).mapComponents(row -> {
            int c = Objects.requireNonNull(numbers.get(row.id()));
            return row.withAge(Cell.of(ages.getOrDefault(c, usual.get(c))))
                    .withWorking(Cell.of(runs(c) && !failed.contains(c)))
                    .withMandatory(Cell.blank())
                    .withAllowedActions(null);
        });
        return withLimits(SkippedJobs.put(aged, skipped()), left());
    }

    /** With these limits, by the supplies' names. */
    public static Document withLimits(Document document, Map<String, Amount> limits) {
        return document.withSupplies(document.supplies().stream()
                .map(row -> Optional.ofNullable(limits.get(row.name()))
                        .map(limit -> row.with(Field.LIMIT, Cell.of(limit.decimal())))
                        .orElse(row))
                .toList());
    }

    private BigDecimal age(int component, BitSet ageing) {
        Action action = done(component);
        return BigDecimal.valueOf(plan.instance().components().get(component).age())
                .multiply(BigDecimal.valueOf(action == null ? 1 : action.ageFactor()))
                .add(BigDecimal.valueOf(ageing.get(component) ? ran : 0), MathContext.DECIMAL64);
    }
}
