package org.pitstop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works out a plan's cost, reliability and feasibility. Every plan that a user sees comes from here. Thread-safe. */
public final class Evaluator {
    private final Instance instance;
    private final TreeReliability tree;

    /** The subsystems in the system's series that cannot start as they are. No plan can stop any other from starting. */
    private final BitSet down = new BitSet();

    public Evaluator(Instance instance) {
        this.instance = instance;
        tree = new TreeReliability(instance);
        IntPredicate worksNow = tree.works(c -> Plan.NOTHING);
        for (int top : instance.structure().tops()) {
            down.set(top, !instance.structure().starts(top, worksNow));
        }
    }

    public Instance instance() {
        return instance;
    }

    /** The component's chance of lasting the mission after an action of its set, or after {@link Plan#NOTHING}. */
    public Survival survival(int component, int action) {
        return tree.ofComponent(component, action);
    }

    /** The subsystem's chance of lasting the mission under the plan, at any level of the structure. */
    public Survival survival(Plan plan, int subsystem) {
        return tree.ofSubsystem(subsystem, plan::actionIndex);
    }

    /** The same, were the components' lifetimes these. One that has none does not work when the mission starts. */
    public static Survival survival(Plan plan, int subsystem, IntFunction<Optional<Weibull>> lifetimes) {
        return new TreeReliability(plan.instance(), lifetimes).ofSubsystem(subsystem, plan::actionIndex);
    }

    /** The same, given the action of each component inside it. */
    public Survival subsystemSurvival(int subsystem, IntUnaryOperator actionOf) {
        return tree.ofSubsystem(subsystem, actionOf);
    }

    /** Of the system, given each component's action. */
    public double logReliability(IntUnaryOperator actionOf) {
        double log = 0;
        for (int top : instance.structure().tops()) {
            log += tree.ofSubsystem(top, actionOf).log();
        }
        return log;
    }

    /** The plan with no jobs, which may well be infeasible. */
    public Plan doNothing() {
        int[] none = new int[instance.components().size()];
        Arrays.fill(none, Plan.NOTHING);
        return instance.timed() ? plan(none, Schedule.EMPTY) : plan(none, none);
    }

    /** The same untimed plan with one component's action and person changed. */
    public Plan change(Plan plan, int component, int action, int person) {
        int[] actions = new int[instance.components().size()];
        int[] people = new int[actions.length];
        Arrays.setAll(actions, c -> c == component ? action : plan.actionIndex(c));
        Arrays.setAll(people, c -> c == component ? person : plan.personIndex(c));
        return plan(actions, people);
    }

    /**
     * Prices and rates a plan of an untimed instance, feasible or not. Each person must be qualified for their job.
     *
     * @param actions for each component, a place in {@link Instance#actionsOf} or {@link Plan#NOTHING}
     * @param people for each component with an action, a place in {@link Instance#people()}
     */
    public Plan plan(int[] actions, int[] people) {
        if (instance.timed()) {
            throw new IllegalArgumentException("A plan of timed work needs a schedule.");
        }
        short[] packedPeople = new short[actions.length];
        for (int c = 0; c < actions.length; c++) {
            packedPeople[c] = (short) (actions[c] == Plan.NOTHING ? Plan.NOTHING : people[c]);
        }
        byte[] packed = packed(actions);
        Loads loads = Loads.of(instance, packed, packedPeople);
        return plan(packed, packedPeople, loads, loads.greatest(), null);
    }

    /** Prices and rates a plan with its schedule, feasible or not. An untimed instance keeps only who does each job. */
    public Plan plan(int[] actions, Schedule schedule) {
        int[] people = new int[actions.length];
        Arrays.fill(people, Plan.NOTHING);
        for (ScheduledStep step : schedule.steps()) {
            int index = step.task().index();
            if (step.task().kind() == Task.Kind.JOB
                    && people[index] == Plan.NOTHING
                    && !step.team().isEmpty()) {
                people[index] = step.team().get(0).person();
            }
        }
        if (!instance.timed()) {
            return plan(actions, people);
        }
        short[] packedPeople = new short[people.length];
        for (int c = 0; c < people.length; c++) {
            packedPeople[c] = (short) people[c];
        }
        return plan(
                packed(actions),
                packedPeople,
                Loads.of(instance, c -> actions[c], schedule),
                schedule.finish(),
                schedule);
    }

    private static byte[] packed(int[] actions) {
        byte[] packed = new byte[actions.length];
        for (int c = 0; c < actions.length; c++) {
            packed[c] = (byte) actions[c];
        }
        return packed;
    }

    private Plan plan(byte[] actions, short[] people, Loads loads, WorkTime finish, @Nullable Schedule schedule) {
        IntUnaryOperator actionOf = c -> actions[c];
        Cost cost = Costing.of(instance, actionOf, loads, finish);
        return new Plan(
                instance, actions, people, cost, tree.logOfSystem(actions), loads.headCount(), finish, schedule);
    }

    /**
     * The same jobs, people and times as a plan of this instance, matched by name and worked out afresh. Empty if any
     * of them is gone, or if the plan is not feasible here.
     */
    @SuppressWarnings("ReferenceEquality") // Only a shortcut: comparing instances in full would take longer.
    public Optional<Plan> adopt(Plan plan) {
        return (plan.instance() == instance ? Optional.of(plan) : new Adoption(this, plan).plan())
                .filter(own -> violations(own).isEmpty());
    }

    /** Every limit and rule that the plan breaks; none if it is feasible. */
    public List<Violation> violations(Plan plan) {
        List<Violation> violations = new ArrayList<>();
        for (Map.Entry<Person, WorkTime> load : plan.loads().entrySet()) {
            WorkTime limit = instance.timeLimit(load.getKey());
            if (load.getValue().compareTo(limit) > 0) {
                violations.add(new Violation.Overtime(load.getKey(), load.getValue(), limit));
            }
        }
        Structure structure = instance.structure();
        ActionTable table = instance.actionTable();
        IntPredicate works = tree.works(plan::actionIndex);
        for (int s = 0; s < instance.subsystems().size(); s++) {
            for (int c = instance.firstComponent(s); c < instance.firstComponent(s + 1); c++) {
                int action = plan.actionIndex(c);
                if (!table.permits(c, action)) {
                    violations.add(
                            action == Plan.NOTHING
                                    ? new Violation.MandatoryLeftOut(c)
                                    : new Violation.ActionNotAllowed(c));
                }
            }
            if (down.get(s) && !structure.starts(s, works)) {
                long working = structure.members(s).stream()
                        .filter(member -> structure.starts(member, works))
                        .count();
                violations.add(new Violation.CannotStart(s, (int) working));
            }
        }
        for (Map.Entry<Supply, Amount> use : plan.supplies().entrySet()) {
            if (!use.getKey().allows(use.getValue())) {
                violations.add(new Violation.SupplyExceeded(use.getKey(), use.getValue()));
            }
        }
        if (instance.timed()) {
            new ScheduleChecker(plan, violations).check();
        }
        return violations;
    }
}
