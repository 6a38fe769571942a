package org.pitstop.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes one change: to the break, the crews, the actions and the supplies here, and to the plant in {@link PlantChanger}. */
final class Changer {
    private final Change change;
    private final ChangedValues values;

    Changer(Change change) {
        this.change = change;
        values = new ChangedValues(change);
    }

    Instance applyTo(Instance instance) {
        change.flaw().ifPresent(flaw -> {
            throw new Scenario.Inapplicable("In one change, " + flaw + ".");
        });
        Overrun overrun = instance.overrun();
        PlantChanger plant = new PlantChanger(change, instance);
        return switch (change.quantity()) {
            case BREAK_LENGTH -> {
                WorkTime length = values.time(instance.breakLength(), "The break");
                checkShifts(instance, length.plus(overrun.limit()));
                yield instance.withBreakLength(length);
            }
            case OVERRUN_LIMIT -> {
                WorkTime limit = values.time(overrun.limit(), "The overrun");
                checkShifts(instance, instance.breakLength().plus(limit));
                yield instance.withOverrun(new Overrun(limit, overrun.cost()));
            }
            case OVERRUN_COST ->
                instance.withOverrun(
                        new Overrun(overrun.limit(), values.price(overrun.cost(), "The cost of the overrun")));
            case MISSION_LENGTH -> instance.withMissionLength(values.positive(instance.missionLength(), "The mission"));
            case CREW_COUNT, FIXED_COST, VARIABLE_COST, AVAILABLE_TIME, MINIMUM_TIME, REGULAR_TIME, OVERTIME_COST ->
                crew(instance);
            case ACTIONS, IMPERFECT_ACTIONS -> withoutActions(instance);
            case PARTS_COST, AGE_FACTOR, IMPERFECT_AGE_FACTOR, USES, PEOPLE -> actions(instance);
            case DURATIONS, WAIT ->
                change.only().isEmpty() ? actions(plant.accessSteps(this::changed)) : actions(instance);
            case SUPPLY_LIMIT, EXTRA_COST ->
                instance.withSupplies(ChangedValues.map(instance.supplies(), this::changed));
            case REQUIRED, START_CHANCE, ACCESS_COST -> plant.subsystems();
            case CAPACITY -> plant.capacities();
            case SHAPE, SCALE, AGE, WORKING -> plant.components();
        };
    }

    private static void checkShifts(Instance instance, WorkTime horizon) {
        for (Crew crew : instance.crew()) {
            ShiftPattern pattern = crew.shifts();
            if (pattern != null
                    && pattern.cycle() != null
                    && horizon.units()
                                    / pattern.cycle().units()
                                    * pattern.shifts().size()
                            > Limits.SHIFTS_IN_BREAK) {
                throw new Scenario.Inapplicable(crew.name() + " would have more shifts than the limit of "
                        + Limits.SHIFTS_IN_BREAK + ". Shorten the break.");
            }
        }
    }

    private Instance crew(Instance instance) {
        List<Crew> rows = ChangedValues.map(instance.crew(), crew -> changed(crew, instance));
        if (rows.stream().mapToInt(Crew::count).sum() > Limits.PEOPLE) {
            throw new Scenario.Inapplicable(
                    "There would be more people than the limit of " + Limits.PEOPLE + ". Lower the counts.");
        }
        for (Crew crew : rows) {
            if (crew.regularTime() != null && crew.minimumTime().compareTo(crew.regularTime()) > 0) {
                throw new Scenario.Inapplicable(
                        "The minimum time of " + crew.name() + " would be more than its regular time. Change both.");
            }
            if (crew.overtimeRate().tenThousandths() < crew.variableCost().tenThousandths()) {
                throw new Scenario.Inapplicable(
                        "Overtime of " + crew.name() + " would cost less than its regular time. Change both.");
            }
        }
        return instance.withCrew(rows);
    }

    private Crew changed(Crew crew, Instance instance) {
        boolean selected = values.isFor(Target.crew(crew.name()));
        if (change.operation() == Change.Operation.ALL) {
            return crew.withCount(selected ? instance.people().size() : 0);
        }
        if (!selected) {
            return crew;
        }
        String of = " of " + crew.name();
        return switch (change.quantity()) {
            case FIXED_COST ->
                crew.withCosts(values.price(crew.fixedCost(), "The fixed cost" + of), crew.variableCost());
            case VARIABLE_COST ->
                crew.withCosts(crew.fixedCost(), values.price(crew.variableCost(), "The variable cost" + of));
            case AVAILABLE_TIME ->
                crew.withAvailableTime(values.optional(
                        crew.availableTime(), WorkTime.ZERO, time -> values.time(time, "The available time" + of)));
            case MINIMUM_TIME ->
                crew.withTerms(
                        values.time(crew.minimumTime(), "The minimum time" + of),
                        crew.regularTime(),
                        crew.overtimeCost());
            case REGULAR_TIME -> {
                WorkTime regular = values.optional(
                        crew.regularTime(), WorkTime.ZERO, time -> values.time(time, "The regular time" + of));
                yield crew.withTerms(crew.minimumTime(), regular, regular == null ? null : crew.overtimeRate());
            }
            case OVERTIME_COST ->
                crew.regularTime() == null
                        ? crew
                        : crew.withTerms(
                                crew.minimumTime(),
                                crew.regularTime(),
                                values.price(crew.overtimeRate(), "The overtime cost" + of));
            default -> crew.withCount(values.whole(crew.count(), 0, Limits.PEOPLE + 1));
        };
    }

    private Instance actions(Instance instance) {
        return instance.withActionSets(ChangedValues.map(
                instance.actionSets(),
                set -> new ActionSet(
                        set.name(),
                        ChangedValues.map(set.actions(), action -> isFor(set, action) ? changed(action) : action))));
    }

    private Action changed(Action action) {
        return switch (change.quantity()) {
            case PARTS_COST ->
                action.withPartsCost(values.price(action.partsCost(), "The parts cost of " + action.name()));
            case USES -> {
                Map<String, Amount> uses = new LinkedHashMap<>(action.uses());
                uses.replaceAll((supply, used) -> values.isFor(Target.supply(supply))
                        ? values.amount(used, "The use of " + supply + " by " + action.name())
                        : used);
                yield action.withUses(uses);
            }
            case DURATIONS, WAIT, PEOPLE -> {
                List<Step> work = ChangedValues.map(action.work(), this::changed);
                Step only = work.get(0);
                yield action.steps().isEmpty()
                        ? new Action(
                                action.name(),
                                action.when(),
                                action.ageFactor(),
                                only.durations(),
                                action.partsCost(),
                                action.uses(),
                                only.people(),
                                only.with(),
                                only.unbroken(),
                                List.of())
                        : action.withSteps(work);
            }
            default -> action.withAgeFactor(values.within(action.ageFactor(), 0, 1));
        };
    }

    private Step changed(Step step) {
        String subject = "The time of " + step.name();
        WorkTime wait = step.waitTime();
        if (wait != null) {
            return change.quantity() == Change.Quantity.WAIT
                    ? Step.waiting(step.name(), values.time(wait, subject))
                    : step;
        }
        Map<String, WorkTime> durations = new LinkedHashMap<>(step.durations());
        if (change.quantity() == Change.Quantity.DURATIONS) {
            durations.replaceAll((trade, time) -> values.time(time, subject));
        }
        int people = change.quantity() == Change.Quantity.PEOPLE
                ? values.whole(step.people(), 1, Limits.PEOPLE_IN_TEAM)
                : step.people();
        return new Step(step.name(), durations, people, step.with(), step.unbroken(), null);
    }

    private Supply changed(Supply supply) {
        if (!values.isFor(Target.supply(supply.name()))) {
            return supply;
        }
        String of = " of " + supply.name();
        return change.quantity() == Change.Quantity.SUPPLY_LIMIT
                ? new Supply(
                        supply.name(),
                        supply.unit(),
                        values.optional(supply.limit(), Amount.ZERO, limit -> values.amount(limit, "The limit" + of)),
                        supply.extraCost())
                : new Supply(
                        supply.name(),
                        supply.unit(),
                        supply.limit(),
                        values.optional(
                                supply.extraCost(), Price.ZERO, cost -> values.price(cost, "The extra cost" + of)));
    }

    /** The components' rules lose the names that are gone. */
    private Instance withoutActions(Instance instance) {
        List<ActionSet> sets = ChangedValues.map(
                instance.actionSets(),
                set -> new ActionSet(
                        set.name(),
                        set.actions().stream()
                                .filter(action -> !isFor(set, action))
                                .toList()));
        Set<Target> left = new HashSet<>();
        sets.forEach(set -> set.actions().forEach(action -> left.add(Target.action(set.name(), action.name()))));
        return PlantChanger.withComponents(instance.withActionSets(sets), (subsystem, component) -> {
            List<String> allowed = component.allowedActions();
            return allowed == null
                    ? component
                    : component.withRules(
                            component.mandatory(),
                            allowed.stream()
                                    .filter(name -> left.contains(Target.action(component.actionSet(), name)))
                                    .toList());
        });
    }

    private boolean isFor(ActionSet set, Action action) {
        boolean imperfectOnly = change.quantity() == Change.Quantity.IMPERFECT_ACTIONS
                || change.quantity() == Change.Quantity.IMPERFECT_AGE_FACTOR;
        return change.quantity() == Change.Quantity.USES
                || ((!imperfectOnly || (action.ageFactor() > 0 && action.ageFactor() < 1))
                        && values.isFor(Target.actionSet(set.name()), Target.action(set.name(), action.name())));
    }
}
