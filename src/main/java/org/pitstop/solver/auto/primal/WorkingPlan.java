package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.support.Sorting;

/** The plan of a {@link GreedyFront}, which changes a block at a time and never overloads anybody. */
final class WorkingPlan {
    private static final short NOBODY = -1;

    /** By job type, what its preferred crew asks. */
    final double[] jobPrice;

    private final Decomposition decomposition;
    private final Problem problem;

    /** By job type, the crews, the preferred first. */
    private final int[][] preference;

    private final byte[] choices;
    private final short[] people;
    private final long[] load;
    private final int[] jobCount;
    private long cost;

    WorkingPlan(Decomposition decomposition, double timeWeight) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        choices = new byte[problem.components()];
        people = new short[choices.length];
        Arrays.fill(people, NOBODY);
        load = new long[problem.people()];
        jobCount = new int[load.length];
        jobPrice = new double[problem.jobTypes()];
        preference = new int[jobPrice.length][];
        double tickPrice = (timeWeight - 1) * meanCostOfTick();
        double[] asked = new double[problem.crews()];
        for (int t = 0; t < jobPrice.length; t++) {
            for (int r = 0; r < asked.length; r++) {
                asked[r] = problem.canDo(t, r) ? price(t, r, tickPrice) : Double.POSITIVE_INFINITY;
            }
            preference[t] = Sorting.order(asked);
            jobPrice[t] = asked[preference[t][0]];
        }
    }

    /** Parts included, so that time has a price even where labour is free. */
    private double meanCostOfTick() {
        double costs = 1;
        double ticks = 1;
        for (int t = 0; t < problem.jobTypes(); t++) {
            for (int r = 0; r < problem.crews(); r++) {
                costs += problem.canDo(t, r) ? (double) problem.jobCost(t, r) : 0;
                ticks += problem.canDo(t, r)
                        ? (double) problem.time(r, problem.duration(t, r)).ticks()
                        : 0;
            }
        }
        return costs / ticks;
    }

    private double price(int type, int crew, double tickPrice) {
        long duration = problem.duration(type, crew);
        double hiring = (double) problem.hireCost(crew) * duration / Math.max(1, problem.capacity(crew));
        return problem.jobCost(type, crew)
                + hiring
                + tickPrice * problem.time(crew, duration).ticks();
    }

    long cost() {
        return cost;
    }

    Incumbent incumbent(double logReliability) {
        return new Incumbent(cost, logReliability, choices.clone(), people.clone());
    }

    /** Gives the block this pattern, or changes nothing and returns false. */
    boolean take(Block block, Pattern pattern) {
        int first = block.first();
        byte[] oldChoices = Arrays.copyOfRange(choices, first, first + block.size());
        short[] oldPeople = Arrays.copyOfRange(people, first, first + block.size());
        for (int i = 0; i < block.size(); i++) {
            if (pattern.choices()[i] != oldChoices[i]) {
                set(first + i, pattern.choices()[i], NOBODY);
            }
        }
        for (int c = first; c < first + block.size(); c++) {
            Choice choice = problem.choices(c)[choices[c]];
            if (choice.isJob() && people[c] == NOBODY) {
                set(c, choices[c], personFor(choice.jobType()));
                if (people[c] == NOBODY) {
                    for (int i = 0; i < block.size(); i++) {
                        set(first + i, oldChoices[i], oldPeople[i]);
                    }
                    return false;
                }
            }
        }
        return true;
    }

    private short personFor(int type) {
        for (int crew : preference[type]) {
            if (problem.canDo(type, crew)) {
                for (int person : decomposition.pools.people(crew)) {
                    if (load[person] + problem.duration(type, crew) <= problem.capacity(crew)) {
                        return (short) person;
                    }
                }
            }
        }
        return NOBODY;
    }

    private void set(int component, byte choice, short person) {
        book(component, -1);
        choices[component] = choice;
        people[component] = person;
        book(component, 1);
    }

    private void book(int component, int sign) {
        int person = people[component];
        if (person != NOBODY) {
            int type = problem.choices(component)[choices[component]].jobType();
            int crew = problem.crewOf(person);
            boolean wasHired = jobCount[person] > 0;
            load[person] += sign * problem.duration(type, crew);
            jobCount[person] += sign;
            cost += sign * problem.jobCost(type, crew);
            cost += wasHired == (jobCount[person] > 0) ? 0 : sign * problem.hireCost(crew);
        }
    }
}
