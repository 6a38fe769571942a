package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.packing.Packing;
import org.pitstop.solver.auto.support.Sorting;

/** Who does each job of a path, where some may be overloaded, and the patching that makes a feasible plan of it. */
final class PlanRepair {
    private static final short NOBODY = -1;

    /** Crews with more work than their hires have time in total. */
    final BitSet violated = new BitSet();

    private final Decomposition decomposition;
    private final Problem problem;
    private final byte[] choices;
    private final short[] people;
    private final long[] load;
    private final int[] jobCount;
    private Packing.Verdict verdict = Packing.Verdict.PACKED;
    private long steps;

    PlanRepair(Decomposition decomposition, byte[] choices) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        this.choices = choices;
        people = new short[choices.length];
        Arrays.fill(people, NOBODY);
        load = new long[problem.people()];
        jobCount = new int[load.length];
        steps = 4L * choices.length + 16;
    }

    void add(int crew, int[] components, Packing packing) {
        for (int j = 0; j < components.length; j++) {
            assign(components[j], decomposition.pools.people(crew)[packing.person(j)]);
        }
        violated.set(crew, packing.violated());
        if (packing.verdict() != Packing.Verdict.PACKED && verdict != Packing.Verdict.IMPOSSIBLE) {
            verdict = packing.verdict();
        }
    }

    /** Whether the jobs fit the people hired, as they were ordered. */
    Packing.Verdict verdict() {
        return verdict;
    }

    void spend(long more) {
        steps += more;
    }

    long steps() {
        return steps;
    }

    /** The plan, with any overload handed to others, made lighter or left out. Null if that fails. */
    @Nullable
    Incumbent patched() {
        if (verdict != Packing.Verdict.PACKED) {
            List<Integer> evicted = new ArrayList<>();
            for (int person = 0; person < load.length; person++) {
                while (load[person] > problem.capacity(problem.crewOf(person))) {
                    evicted.add(evict(person));
                }
            }
            // Jobs that the plan cannot do without get the first pick of the time left.
            evicted.sort((a, b) -> Boolean.compare(isOptional(a), isOptional(b)));
            for (int component : evicted) {
                if (!place(component) && !lighten(component)) {
                    return null;
                }
            }
        }
        return incumbent();
    }

    private Choice choice(int component) {
        return problem.choices(component)[choices[component]];
    }

    private boolean isOptional(int component) {
        Choice first = problem.choices(component)[0];
        return !first.isJob() && first.starts();
    }

    private long length(int component, int person) {
        return problem.duration(choice(component).jobType(), problem.crewOf(person));
    }

    private void assign(int component, int person) {
        people[component] = (short) person;
        load[person] += length(component, person);
        jobCount[person]++;
    }

    /** Takes off the job nearest in length to the overload, an optional one if there is any. */
    private int evict(int person) {
        long over = load[person] - problem.capacity(problem.crewOf(person));
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < people.length; c++) {
            if (people[c] == person && length(c, person) > 0) {
                double ratio = (double) length(c, person) / over;
                double misfit = (ratio >= 1 ? ratio : 4 / ratio) * (isOptional(c) ? 1 : 1e6);
                if (misfit < least) {
                    least = misfit;
                    best = c;
                }
            }
        }
        load[person] -= length(best, person);
        jobCount[person]--;
        people[best] = NOBODY;
        return best;
    }

    /** Gives the job to whoever has time for it and adds least to the cost. */
    private boolean place(int component) {
        int type = choice(component).jobType();
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int person = 0; person < load.length; person++) {
            int crew = problem.crewOf(person);
            if (problem.canDo(type, crew) && load[person] + problem.duration(type, crew) <= problem.capacity(crew)) {
                long cost = problem.jobCost(type, crew) + (jobCount[person] == 0 ? problem.hireCost(crew) : 0);
                if (cost < least) {
                    least = cost;
                    best = person;
                }
            }
        }
        if (best >= 0) {
            assign(component, best);
        }
        return best >= 0;
    }

    /** Settles for the best choice that somebody has time for. */
    private boolean lighten(int component) {
        Choice[] all = problem.choices(component);
        double[] risks = new double[all.length];
        for (int i = 0; i < all.length; i++) {
            risks[i] = all[i].survival().fails();
        }
        for (int index : Sorting.order(risks)) {
            choices[component] = (byte) index;
            if (!all[index].isJob() || place(component)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Incumbent incumbent() {
        double logReliability = 0;
        for (Block block : decomposition.blocks) {
            Survival[] survivals = new Survival[block.size()];
            int starting = 0;
            for (int i = 0; i < survivals.length; i++) {
                Choice choice = choice(block.first() + i);
                survivals[i] = choice.survival();
                starting += choice.starts() ? 1 : 0;
            }
            if (starting < block.required()) {
                return null;
            }
            logReliability += Reliability.atLeast(block.required(), survivals).log();
        }
        long cost = 0;
        for (int c = 0; c < choices.length; c++) {
            cost += people[c] == NOBODY ? 0 : problem.jobCost(choice(c).jobType(), problem.crewOf(people[c]));
        }
        for (int person = 0; person < load.length; person++) {
            cost += jobCount[person] > 0 ? problem.hireCost(problem.crewOf(person)) : 0;
        }
        return new Incumbent(cost, logReliability, choices, people);
    }
}
