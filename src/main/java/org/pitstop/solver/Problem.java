package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Money;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.network.ActivityNetwork;

/**
 * An instance compiled to whole numbers. Money is counted in the largest unit that divides every cost, and each crew's
 * time in the largest unit that divides its jobs. Actions that take the same times and parts share a job type.
 *
 * <p>Jobs that take nobody, such as paying for access, go to one more crew and person after the instance's own, who is
 * free and takes no time. Timed work is compiled to its pooled relaxation: see {@link #withSeats}.
 */
public final class Problem {
    /** The duration of a job that a crew is not qualified for, has no time for, or has nobody for. */
    public static final long CANNOT = -1;

    /** Why an instance does not {@link #compile}. */
    public static final String TOO_LARGE =
            "The costs are too large and too finely divided to add up exactly. Round the prices, or state them in thousands.";

    private final Instance instance;
    private final Evaluator evaluator;
    private final Choice[][] choices;
    private final @Nullable ActivityNetwork network;
    private final List<JobType> types;
    private final TimeLimits times;
    private final Costs costs;
    private final long[] capacity;
    private final int[] crewOf;
    private final int[][] withSeats;
    private final int[][] suppliesOf;
    private final List<Subtree> tops = new ArrayList<>();
    private final Subtree[] subtrees;
    private final int[] position;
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
        network = instance.timed() ? new ActivityNetwork(instance) : null;
        JobTypes found = new JobTypes(instance, network);
        choices = new Choice[instance.components().size()][];
        for (int c = 0; c < choices.length; c++) {
            choices[c] = listChoices(c, found);
        }
        int[] accessTypes = new int[subsystems()];
        for (int s = 0; s < accessTypes.length; s++) {
            accessTypes[s] = found.ofAccess(s);
        }
        types = found.all();
        times = new TimeLimits(instance, network, types);
        costs = new Costs(instance, found, times);
        capacity = new long[times.crews()];
        crewOf = new int[firstPerson(capacity.length)];
        for (int r = 0; r < capacity.length; r++) {
            capacity[r] = times.capacity(r, times.overrunSteps());
            Arrays.fill(crewOf, firstPerson(r), firstPerson(r + 1), r);
        }
        withSeats = new int[types.size()][];
        suppliesOf = new int[types.size()][];
        for (int t = 0; t < withSeats.length; t++) {
            IntList own = new IntList();
            for (int s = 0; s < costs.supplies.size(); s++) {
                if (costs.supplies.get(s).use()[t] > 0) {
                    own.add(s);
                }
            }
            suppliesOf[t] = own.toArray();
            own.clear();
            own.add(t);
            for (int seat : types.get(t).seats()) {
                own.add(seat);
            }
            withSeats[t] = own.toArray();
        }
        subtrees = new Subtree[subsystems()];
        position = new int[choices.length];
        int first = 0;
        for (int s : instance.structure().tops()) {
            Subtree top = new Subtree(this, new Structure.Member(false, s), first, accessTypes);
            tops.add(top);
            index(top);
            first += top.size();
        }
        dearest = DearestCost.of(this);
    }

    private void index(Subtree subtree) {
        if (subtree.isComponent()) {
            position[subtree.index()] = subtree.first();
            return;
        }
        subtrees[subtree.index()] = subtree;
        for (Subtree member : subtree.members()) {
            index(member);
        }
    }

    private Choice[] listChoices(int c, JobTypes found) {
        Component component = instance.components().get(c);
        List<Choice> list = new ArrayList<>();
        if (!component.mandatory()) {
            list.add(new Choice(Plan.NOTHING, Plan.NOTHING, evaluator.survival(c, Plan.NOTHING), component.working()));
        }
        List<Action> actions = instance.actionsOf(c);
        for (int a = 0; a < actions.size(); a++) {
            int type = component.allows(actions.get(a)) ? found.of(c, actions.get(a)) : Plan.NOTHING;
            if (type != Plan.NOTHING) {
                list.add(new Choice(a, type, evaluator.survival(c, a), true));
            }
        }
        return list.toArray(new Choice[0]);
    }

    private long inUnits(Money money) {
        return money.grains().divide(costs.unit.grains()).longValueExact();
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
        return types.size();
    }

    public int required(int subsystem) {
        return instance.subsystems().get(subsystem).required();
    }

    /** Doing nothing first, where that is allowed; then each allowed action that somebody can do in time. Read only. */
    public Choice[] choices(int component) {
        return choices[component];
    }

    /** The place of an action in the component's {@link #choices}, or -1 if no plan can have it. */
    public int choiceOf(int component, int action) {
        int index = choices[component].length - 1;
        while (index >= 0 && choices[component][index].action() != action) {
            index--;
        }
        return index;
    }

    /** The jobs that a place in {@link #choices} for each component implies, with those of access but without seats. */
    public JobSet jobsOf(int[] chosen) {
        byte[] walked = new byte[chosen.length];
        for (int c = 0; c < chosen.length; c++) {
            walked[position[c]] = (byte) chosen[c];
        }
        IntList jobs = new IntList();
        for (Subtree top : tops) {
            top.forEachJob(walked, 0, jobs::add);
        }
        return JobSet.of(jobs.toArray());
    }

    /** The members of the system's series, with each series inside it that {@code mayCut} taken apart into its own. */
    public List<Subtree> seriesParts(Predicate<Subtree> mayCut) {
        List<Subtree> parts = new ArrayList<>();
        for (Subtree top : tops) {
            addParts(top, mayCut, parts);
        }
        return parts;
    }

    private static void addParts(Subtree subtree, Predicate<Subtree> mayCut, List<Subtree> parts) {
        if (subtree.isComponent() || !subtree.rule().isSeries() || !mayCut.test(subtree)) {
            parts.add(subtree);
            return;
        }
        for (Subtree member : subtree.members()) {
            addParts(member, mayCut, parts);
        }
    }

    /** The subsystems that are in the system's series. */
    public List<Subtree> tops() {
        return tops;
    }

    public Subtree subtree(int subsystem) {
        return subtrees[subsystem];
    }

    /** The component's place in a walk through the whole structure. */
    public int position(int component) {
        return position[component];
    }

    /** Only of a timed instance. */
    public ActivityNetwork network() {
        return Objects.requireNonNull(network);
    }

    public TimeLimits times() {
        return times;
    }

    /** One past the last crew gives the number of people. */
    public int firstPerson(int crew) {
        return crew <= instance.crew().size() ? instance.firstPerson(crew) : nobody() + 1;
    }

    public boolean takesNobody(int jobType) {
        return types.get(jobType).takesNobody();
    }

    /** The person who stands for nobody, if any job takes nobody. */
    public int nobody() {
        return instance.people().size();
    }

    public int count(int crew) {
        return firstPerson(crew + 1) - firstPerson(crew);
    }

    public int crewOf(int person) {
        return crewOf[person];
    }

    /** How long one person can work, with all of the overrun, in the crew's own unit of time. */
    public long capacity(int crew) {
        return capacity[crew];
    }

    /** In the crew's own unit of time, or {@link #CANNOT}. */
    public long duration(int jobType, int crew) {
        return times.duration(jobType, crew);
    }

    public boolean canDo(int jobType, int crew) {
        return duration(jobType, crew) != CANNOT;
    }

    /** Parts, and wages at the first rate, where the crew can do the job. {@link #pay} has the rest. */
    public long jobCost(int jobType, int crew) {
        return costs.job[jobType][crew];
    }

    public long hireCost(int crew) {
        return costs.pay[crew].hiring();
    }

    public Pay pay(int crew) {
        return costs.pay[crew];
    }

    /** In timed work, the first rate of pay, for each unit of the crew's time. */
    public long rate(int crew) {
        return costs.rate[crew];
    }

    /** Of one step of overrun. */
    public long overrunCost() {
        return costs.overrunStep;
    }

    /** No plan with this job has fewer steps of overrun. */
    public long leastOverrun(int jobType) {
        return times.overrunAt(types.get(jobType).leastFinish());
    }

    public List<SupplyLimit> supplies() {
        return costs.supplies;
    }

    /** The places in {@link #supplies} of those that the job uses. Read only. */
    public int[] suppliesOf(int jobType) {
        return suppliesOf[jobType];
    }

    /** The job, and in timed work one more for each seat of each of its steps. Read only. */
    public int[] withSeats(int jobType) {
        return withSeats[jobType];
    }

    /** Whether the first job can take the place of the second in any plan, at no more cost. */
    public boolean takesNoMore(int jobType, int than) {
        // Pooled seats do not say whether steps fit a schedule, so they do not rank jobs.
        boolean noMore = network == null;
        for (int r = 0; noMore && r < crews(); r++) {
            noMore = !canDo(than, r)
                    || (canDo(jobType, r)
                            && duration(jobType, r) <= duration(than, r)
                            && jobCost(jobType, r) <= jobCost(than, r));
        }
        for (int s : suppliesOf[jobType]) {
            noMore &= supplies().get(s).use()[jobType] <= supplies().get(s).use()[than];
        }
        return noMore;
    }

    /** No plan costs more than this. */
    public long dearest() {
        return dearest;
    }

    /** A time in the crew's own unit, as users know it. */
    public WorkTime time(int crew, long units) {
        return new WorkTime(units * times.unit(crew));
    }

    /** A cost in the common unit, as users know it. */
    public double amount(long cost) {
        return costs.unit.times(cost).amount();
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
