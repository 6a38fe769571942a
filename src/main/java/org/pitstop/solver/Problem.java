package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Crew;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Money;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;

/**
 * An instance compiled to whole numbers. Money is counted in the largest unit that divides every cost, and each crew's
 * time in the largest unit that divides its jobs. Actions that take the same times and parts share a job type.
 */
public final class Problem {
    /** The duration of a job that a crew is not qualified for, has no time for, or has nobody for. */
    public static final long CANNOT = -1;

    private final Instance instance;
    private final Evaluator evaluator;
    private final Choice[][] choices;
    private final long[][] duration;
    private final long[][] jobCost;
    private final long[] capacity;
    private final long[] timeUnit;
    private final long[] hireCost;
    private final int[] crewOf;
    private final Money costUnit;
    private final long dearest;

    /** Empty if the dearest plan, in the common unit of money, would not fit a long. */
    public static Optional<Problem> compile(Instance instance) {
        try {
            return Optional.of(new Problem(instance));
        } catch (ArithmeticException overflow) {
            return Optional.empty();
        }
    }

    private Problem(Instance instance) {
        this.instance = instance;
        evaluator = new Evaluator(instance);
        JobTypes types = new JobTypes(instance);
        choices = new Choice[instance.components().size()][];
        for (int c = 0; c < choices.length; c++) {
            choices[c] = listChoices(c, types);
        }

        int crews = instance.crew().size();
        duration = new long[types.size()][crews];
        jobCost = new long[types.size()][crews];
        capacity = new long[crews];
        timeUnit = new long[crews];
        hireCost = new long[crews];
        crewOf = new int[instance.people().size()];
        costUnit = types.costUnit();
        for (int r = 0; r < crews; r++) {
            Crew crew = instance.crew().get(r);
            timeUnit[r] = types.timeUnit(r);
            capacity[r] = crew.timeLimit(instance.breakLength()).ticks() / timeUnit[r];
            hireCost[r] = crew.count() == 0 ? 0 : inUnits(Money.of(crew.fixedCost()));
            Arrays.fill(crewOf, instance.firstPerson(r), instance.firstPerson(r + 1), r);
            for (int t = 0; t < types.size(); t++) {
                long ticks = types.ticks(t, r);
                duration[t][r] = ticks == CANNOT ? CANNOT : ticks / timeUnit[r];
                jobCost[t][r] = ticks == CANNOT ? CANNOT : inUnits(types.cost(t, r));
            }
        }
        dearest = sumOfDearest();
    }

    private Choice[] listChoices(int c, JobTypes types) {
        Component component = instance.components().get(c);
        List<Choice> list = new ArrayList<>();
        if (!component.mandatory()) {
            list.add(new Choice(Plan.NOTHING, Plan.NOTHING, evaluator.survival(c, Plan.NOTHING), component.working()));
        }
        List<Action> actions = instance.actionsOf(c);
        for (int a = 0; a < actions.size(); a++) {
            int type = component.allows(actions.get(a)) ? types.of(actions.get(a)) : Plan.NOTHING;
            if (type != Plan.NOTHING) {
                list.add(new Choice(a, type, evaluator.survival(c, a), true));
            }
        }
        return list.toArray(new Choice[0]);
    }

    private long inUnits(Money money) {
        return money.grains().divide(costUnit.grains()).longValueExact();
    }

    private long sumOfDearest() {
        long sum = 0;
        for (int r = 0; r < crews(); r++) {
            sum = Math.addExact(sum, Math.multiplyExact(hireCost[r], count(r)));
        }
        long[] dearestOfType = new long[jobTypes()];
        for (int t = 0; t < dearestOfType.length; t++) {
            for (long cost : jobCost[t]) {
                dearestOfType[t] = Math.max(dearestOfType[t], cost);
            }
        }
        for (Choice[] options : choices) {
            long most = 0;
            for (Choice choice : options) {
                most = Math.max(most, choice.isJob() ? dearestOfType[choice.jobType()] : 0);
            }
            sum = Math.addExact(sum, most);
        }
        // Solvers add a few such sums together.
        return Math.multiplyExact(sum, 4) / 4;
    }

    public Instance instance() {
        return instance;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public int components() {
        return choices.length;
    }

    public int subsystems() {
        return instance.subsystems().size();
    }

    public int crews() {
        return capacity.length;
    }

    public int people() {
        return crewOf.length;
    }

    public int jobTypes() {
        return duration.length;
    }

    public int required(int subsystem) {
        return instance.subsystems().get(subsystem).required();
    }

    /** Doing nothing first, where that is allowed; then each allowed action that somebody can do in time. Read only. */
    public Choice[] choices(int component) {
        return choices[component];
    }

    public int count(int crew) {
        return instance.firstPerson(crew + 1) - instance.firstPerson(crew);
    }

    public int crewOf(int person) {
        return crewOf[person];
    }

    /** How long one person can work, in the crew's own unit of time. */
    public long capacity(int crew) {
        return capacity[crew];
    }

    /** In the crew's own unit of time, or {@link #CANNOT}. */
    public long duration(int jobType, int crew) {
        return duration[jobType][crew];
    }

    public boolean canDo(int jobType, int crew) {
        return duration[jobType][crew] != CANNOT;
    }

    /** Parts and wages, where the crew can do the job. */
    public long jobCost(int jobType, int crew) {
        return jobCost[jobType][crew];
    }

    public long hireCost(int crew) {
        return hireCost[crew];
    }

    /** No plan costs more than this. */
    public long dearest() {
        return dearest;
    }

    /** A time in the crew's own unit, as users know it. */
    public WorkTime time(int crew, long units) {
        return new WorkTime(units * timeUnit[crew]);
    }

    /** A cost in the common unit, as users know it. */
    public double amount(long cost) {
        return costUnit.times(cost).amount();
    }

    /** The highest cost in the common unit, up to {@link #dearest}, that is within the budget; -1 if it is negative. */
    public long costWithin(double budget) {
        long low = -1;
        long high = dearest;
        while (low < high) {
            long middle = high - (high - low) / 2;
            if (amount(middle) <= budget) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The plan's cost in the common unit. It must be a feasible plan of this problem. */
    public long costOf(Plan plan) {
        return inUnits(plan.breakdown().total());
    }

    /**
     * Evaluates a solver's plan from scratch.
     *
     * @param chosen for each component, a place in its {@link #choices}
     * @param people for each component with a job, the person who does it
     */
    public Plan plan(int[] chosen, int[] people) {
        int[] actions = new int[chosen.length];
        for (int c = 0; c < actions.length; c++) {
            actions[c] = choices[c][chosen[c]].action();
        }
        return evaluator.plan(actions, people);
    }
}
