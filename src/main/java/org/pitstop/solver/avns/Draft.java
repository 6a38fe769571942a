package org.pitstop.solver.avns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;

/**
 * A plan under change. A move updates the cost and two loads, and rates only its own subsystem again. The ratings are
 * summed in a tree, because a running total would lose a risk of 1e-14 once a large one had passed through it.
 */
final class Draft {
    /** The choice of a component whose action has been removed. */
    static final int OPEN = -1;

    private final Problem problem;
    private final byte[] choices;
    private final short[] people;
    private final long[] load;
    private final int[] jobCount;
    private final int[] starting;
    private final Survival[][] survivals;
    private final BitSet stale = new BitSet();
    /** Node i is the sum of nodes 2i and 2i + 1; the leaves are the subsystems. */
    private final double[] logTree;

    private long cost;

    Draft(Problem problem) {
        this.problem = problem;
        choices = new byte[problem.components()];
        people = new short[choices.length];
        load = new long[problem.people()];
        jobCount = new int[load.length];
        starting = new int[problem.subsystems()];
        logTree = new double[2 * Math.max(1, starting.length)];
        survivals = problem.instance().subsystems().stream()
                .map(subsystem -> new Survival[subsystem.components().size()])
                .toArray(Survival[][]::new);
        clear();
    }

    Problem problem() {
        return problem;
    }

    /** Opens every component. */
    void clear() {
        Arrays.fill(choices, (byte) OPEN);
        Arrays.fill(people, (short) Plan.NOTHING);
        Arrays.fill(load, 0);
        Arrays.fill(jobCount, 0);
        Arrays.fill(starting, 0);
        cost = 0;
    }

    void load(Solution solution) {
        load(c -> solution.choices[c], c -> solution.people[c]);
        System.arraycopy(solution.subsystemLog, 0, logTree, starting.length, starting.length);
        for (int node = starting.length - 1; node > 0; node--) {
            logTree[node] = logTree[2 * node] + logTree[2 * node + 1];
        }
        stale.clear();
    }

    void load(IntUnaryOperator choiceOf, IntUnaryOperator personOf) {
        clear();
        for (int c = 0; c < choices.length; c++) {
            set(c, choiceOf.applyAsInt(c), personOf.applyAsInt(c));
        }
    }

    /** Call {@link #logReliability} first. */
    Solution snapshot() {
        return new Solution(
                choices.clone(), people.clone(), Arrays.copyOfRange(logTree, starting.length, 2 * starting.length));
    }

    int choice(int component) {
        return choices[component];
    }

    int person(int component) {
        return people[component];
    }

    void open(int component) {
        if (choices[component] != OPEN) {
            book(component, -1);
            choices[component] = OPEN;
            people[component] = Plan.NOTHING;
        }
    }

    void set(int component, int choice, int person) {
        open(component);
        choices[component] = (byte) choice;
        people[component] = (short) person;
        book(component, 1);
        int subsystem = problem.instance().subsystemOf(component);
        int place = component - problem.instance().firstComponent(subsystem);
        Survival survival = problem.choices(component)[choice].survival();
        if (!survival.equals(survivals[subsystem][place])) {
            survivals[subsystem][place] = survival;
            stale.set(subsystem);
        }
    }

    private void book(int component, int sign) {
        Choice choice = problem.choices(component)[choices[component]];
        starting[problem.instance().subsystemOf(component)] += choice.starts() ? sign : 0;
        if (choice.isJob()) {
            int person = people[component];
            int crew = problem.crewOf(person);
            boolean wasIdle = jobCount[person] == 0;
            jobCount[person] += sign;
            load[person] += sign * problem.duration(choice.jobType(), crew);
            cost += sign * problem.jobCost(choice.jobType(), crew);
            cost += wasIdle || jobCount[person] == 0 ? sign * problem.hireCost(crew) : 0;
        }
    }

    boolean hired(int person) {
        return jobCount[person] > 0;
    }

    boolean fits(int jobType, int person) {
        int crew = problem.crewOf(person);
        return problem.canDo(jobType, crew) && load[person] + problem.duration(jobType, crew) <= problem.capacity(crew);
    }

    /** What giving the person this job would add to the cost. */
    long extraCost(int jobType, int person) {
        int crew = problem.crewOf(person);
        return problem.jobCost(jobType, crew) + (hired(person) ? 0 : problem.hireCost(crew));
    }

    /** What taking away the component's job would save. */
    long saving(int component) {
        int person = people[component];
        int crew = problem.crewOf(person);
        return problem.jobCost(problem.choices(component)[choices[component]].jobType(), crew)
                + (jobCount[person] == 1 ? problem.hireCost(crew) : 0);
    }

    boolean canStart(int subsystem) {
        return starting[subsystem] >= problem.required(subsystem);
    }

    long cost() {
        return cost;
    }

    /** No component may be open. */
    double logReliability() {
        for (int s = stale.nextSetBit(0); s >= 0; s = stale.nextSetBit(s + 1)) {
            int node = starting.length + s;
            logTree[node] =
                    Reliability.atLeast(problem.required(s), survivals[s]).log();
            for (node /= 2; node > 0; node /= 2) {
                logTree[node] = logTree[2 * node] + logTree[2 * node + 1];
            }
        }
        stale.clear();
        return logTree[1];
    }
}
