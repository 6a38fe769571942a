package org.pitstop.solver.avns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Workload;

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

    /** The last choice of each component that was not open. */
    private final byte[] rated;

    private final Structure structure;

    /** By subsystem, its place among those in the system's series, or that of the one that holds it. */
    private final int[] topOf;

    /** By subsystem, how many jobs there are inside. */
    private final int[] jobsInside;

    private final int tops;
    private final BitSet stale = new BitSet();

    /** Node i is the sum of nodes 2i and 2i + 1; the leaves are the subsystems. */
    private final double[] logTree;

    private Workload workload;

    Draft(Problem problem) {
        this.problem = problem;
        choices = new byte[problem.components()];
        people = new short[choices.length];
        structure = problem.instance().structure();
        tops = structure.tops().size();
        topOf = new int[problem.subsystems()];
        for (int t = 0; t < tops; t++) {
            topOf[structure.tops().get(t)] = t;
        }
        Arrays.setAll(topOf, s -> topOf[structure.top(s)]);
        jobsInside = new int[topOf.length];
        logTree = new double[2 * Math.max(1, tops)];
        rated = new byte[choices.length];
        Arrays.fill(rated, (byte) OPEN);
        workload = new Workload(problem);
        clear();
    }

    Problem problem() {
        return problem;
    }

    /** Opens every component. */
    void clear() {
        Arrays.fill(choices, (byte) OPEN);
        Arrays.fill(people, (short) Plan.NOTHING);
        Arrays.fill(jobsInside, 0);
        workload = new Workload(problem);
    }

    void load(Solution solution) {
        load(c -> solution.choices[c], c -> solution.people[c]);
        System.arraycopy(solution.subsystemLog, 0, logTree, tops, tops);
        for (int node = tops - 1; node > 0; node--) {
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
        return new Solution(choices.clone(), people.clone(), Arrays.copyOfRange(logTree, tops, 2 * tops));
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
        if (rated[component] != choice) {
            rated[component] = (byte) choice;
            stale.set(topOf(component));
        }
    }

    private void book(int component, int sign) {
        Choice choice = problem.choices(component)[choices[component]];
        if (choice.isJob()) {
            workload.book(choice.jobType(), people[component], sign);
            workload.bookAccess(component, sign, jobsInside);
        }
    }

    boolean hired(int person) {
        return workload.isHired(person);
    }

    boolean fits(int jobType, int person) {
        return workload.fits(jobType, person);
    }

    /** What giving the person this job would add to the cost of parts and people. */
    long extraCost(int jobType, int person) {
        return workload.extraCost(jobType, person);
    }

    /** What taking away the component's job would save. */
    long saving(int component) {
        long before = cost();
        book(component, -1);
        long saving = before - cost();
        book(component, 1);
        return saving;
    }

    /** The place in {@link Problem#tops} of the subsystem that holds the component. */
    int topOf(int component) {
        return topOf[problem.instance().subsystemOf(component)];
    }

    /** For a place in {@link Problem#tops}. An open component does not work. */
    boolean canStart(int top) {
        return structure.starts(
                structure.tops().get(top), c -> choices[c] != OPEN && problem.choices(c)[choices[c]].starts());
    }

    long cost() {
        return workload.cost();
    }

    /** No component may be open. */
    double logReliability() {
        for (int s = stale.nextSetBit(0); s >= 0; s = stale.nextSetBit(s + 1)) {
            int node = tops + s;
            logTree[node] = problem.evaluator()
                    .subsystemSurvival(structure.tops().get(s), c -> problem.choices(c)[choices[c]].action())
                    .log();
            for (node /= 2; node > 0; node /= 2) {
                logTree[node] = logTree[2 * node] + logTree[2 * node + 1];
            }
        }
        stale.clear();
        return logTree[1];
    }
}
