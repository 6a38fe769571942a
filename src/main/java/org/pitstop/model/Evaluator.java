package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Works out a plan's cost, reliability and feasibility. Every plan that a user sees comes from here. Thread-safe. */
public final class Evaluator {
    private final Instance instance;

    /** By component, then action + 1. */
    private final Survival[][] survival;

    public Evaluator(Instance instance) {
        this.instance = instance;
        survival = new Survival[instance.components().size()][];
        for (int c = 0; c < survival.length; c++) {
            Component component = instance.components().get(c);
            List<Action> actions = instance.actionsOf(c);
            survival[c] = new Survival[actions.size() + 1];
            survival[c][0] = component.survival(null, instance.missionLength());
            for (int a = 0; a < actions.size(); a++) {
                survival[c][a + 1] = component.survival(actions.get(a), instance.missionLength());
            }
        }
    }

    public Instance instance() {
        return instance;
    }

    /** The component's chance of lasting the mission after an action of its set, or after {@link Plan#NOTHING}. */
    public Survival survival(int component, int action) {
        return survival[component][action + 1];
    }

    /** The subsystem's chance of lasting the mission under the plan. */
    public Survival survival(Plan plan, int subsystem) {
        return subsystemSurvival(subsystem, plan::actionIndex);
    }

    /** The plan with no jobs, which may well be infeasible. */
    public Plan doNothing() {
        int[] none = new int[survival.length];
        Arrays.fill(none, Plan.NOTHING);
        return plan(none, none);
    }

    /** The same plan with one component's action and person changed. */
    public Plan change(Plan plan, int component, int action, int person) {
        int[] actions = new int[survival.length];
        int[] people = new int[survival.length];
        Arrays.setAll(actions, c -> c == component ? action : plan.actionIndex(c));
        Arrays.setAll(people, c -> c == component ? person : plan.personIndex(c));
        return plan(actions, people);
    }

    /**
     * Prices and rates a plan, feasible or not. Each person must be qualified for their job.
     *
     * @param actions for each component, a place in {@link Instance#actionsOf} or {@link Plan#NOTHING}
     * @param people for each component with an action, a place in {@link Instance#people()}
     */
    public Plan plan(int[] actions, int[] people) {
        byte[] packedActions = new byte[actions.length];
        short[] packedPeople = new short[actions.length];
        long[] loads = new long[instance.people().size()];
        boolean[] hired = new boolean[loads.length];
        Money parts = Money.ZERO;
        long partsPending = 0;
        for (int c = 0; c < actions.length; c++) {
            packedActions[c] = (byte) actions[c];
            packedPeople[c] = (short) (actions[c] == Plan.NOTHING ? Plan.NOTHING : people[c]);
            if (actions[c] == Plan.NOTHING) {
                continue;
            }
            Action action = instance.actionsOf(c).get(actions[c]);
            Crew crew = instance.people().get(people[c]).crew();
            WorkTime duration = action.duration(crew);
            if (duration == null) {
                throw new IllegalArgumentException(crew.name() + " is not qualified for " + action.name());
            }
            loads[people[c]] += duration.ticks();
            hired[people[c]] = true;
            // Summed in a long for speed, and moved to the exact total before it could overflow.
            partsPending += action.partsCost().tenThousandths();
            if (partsPending > Long.MAX_VALUE / 2) {
                parts = parts.plus(Money.of(new Price(partsPending)));
                partsPending = 0;
            }
        }
        Money hiring = Money.ZERO;
        Money labour = Money.ZERO;
        int headCount = 0;
        for (Person person : instance.people()) {
            if (hired[person.index()]) {
                headCount++;
                hiring = hiring.plus(Money.of(person.crew().fixedCost()));
                labour = labour.plus(person.crew().wage(new WorkTime(loads[person.index()])));
            }
        }
        double logReliability = 0;
        IntUnaryOperator actionOf = c -> actions[c];
        for (int s = 0; s < instance.subsystems().size(); s++) {
            logReliability += subsystemSurvival(s, actionOf).log();
        }
        Cost cost = new Cost(hiring, labour, parts.plus(Money.of(new Price(partsPending))));
        return new Plan(instance, packedActions, packedPeople, cost, logReliability, headCount);
    }

    /** Every limit and rule that the plan breaks; none if it is feasible. */
    public List<Violation> violations(Plan plan) {
        List<Violation> violations = new ArrayList<>();
        plan.loads().forEach((person, load) -> {
            if (load.compareTo(instance.timeLimit(person)) > 0) {
                violations.add(new Violation.Overtime(person, load, instance.timeLimit(person)));
            }
        });
        for (int s = 0; s < instance.subsystems().size(); s++) {
            int working = 0;
            for (int c = instance.firstComponent(s); c < instance.firstComponent(s + 1); c++) {
                Component component = instance.components().get(c);
                Action action = plan.action(c);
                if (action == null && component.mandatory()) {
                    violations.add(new Violation.MandatoryLeftOut(c));
                } else if (action != null && !component.allows(action)) {
                    violations.add(new Violation.ActionNotAllowed(c));
                }
                if (action != null || component.working()) {
                    working++;
                }
            }
            if (working < instance.subsystems().get(s).required()) {
                violations.add(new Violation.CannotStart(s, working));
            }
        }
        return violations;
    }

    private Survival subsystemSurvival(int subsystem, IntUnaryOperator actionOf) {
        int first = instance.firstComponent(subsystem);
        Survival[] components = new Survival[instance.firstComponent(subsystem + 1) - first];
        for (int i = 0; i < components.length; i++) {
            components[i] = survival(first + i, actionOf.applyAsInt(first + i));
        }
        return Reliability.atLeast(instance.subsystems().get(subsystem).required(), components);
    }
}
