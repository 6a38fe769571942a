package org.pitstop.solver.avns;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pitstop.model.Plan;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;

/** Lists the feasible ways to fill one open component, each with its merit, and applies one of them. */
final class Moves {
    private final Draft draft;
    private final Problem problem;
    private final SplittableRandom random;
    /** The mean cost of each component's jobs, which stands in for the cost of doing nothing. */
    private final double[] meanCost;

    private int[] choices = new int[16];
    private int[] people = new int[16];
    private double[] merits = new double[16];
    private int count;

    Moves(Draft draft, SplittableRandom random) {
        this.draft = draft;
        this.problem = draft.problem();
        this.random = random;
        meanCost = IntStream.range(0, problem.components())
                .mapToDouble(c -> Arrays.stream(problem.choices(c))
                        .filter(Choice::isJob)
                        .mapToDouble(this::meanCost)
                        .average()
                        .orElse(1))
                .toArray();
    }

    /** Over the crews that can do the job. */
    double meanCost(Choice job) {
        return IntStream.range(0, problem.crews())
                .filter(crew -> problem.canDo(job.jobType(), crew))
                .mapToLong(crew -> problem.jobCost(job.jobType(), crew))
                .average()
                .orElseThrow();
    }

    double meanCost(int component) {
        return meanCost[component];
    }

    /** Reliability for the money. One unit of money is added, so that a free job has a merit too. */
    double merit(int component, Choice choice, double cost) {
        return choice.survival().survives() / (1 + (choice.isJob() ? cost : meanCost[component]));
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    /** Lists the choice with everyone who has time for it. Of a crew's idle people, one is listed. */
    void addWithAnyone(int component, int index) {
        Choice choice = problem.choices(component)[index];
        if (!choice.isJob()) {
            addWith(component, index, Plan.NOTHING);
            return;
        }
        for (int crew = 0; crew < problem.crews(); crew++) {
            boolean idleListed = false;
            int end = problem.canDo(choice.jobType(), crew) ? problem.firstPerson(crew + 1) : 0;
            for (int p = problem.firstPerson(crew); p < end; p++) {
                if (draft.hired(p) || !idleListed) {
                    idleListed |= !draft.hired(p);
                    addWith(component, index, p);
                }
            }
        }
    }

    /** Lists the choice with this person, if that is feasible. */
    private void addWith(int component, int index, int person) {
        Choice choice = problem.choices(component)[index];
        if (choice.isJob()) {
            if (draft.fits(choice.jobType(), person)) {
                add(index, person, merit(component, choice, (double) draft.extraCost(choice.jobType(), person)));
            }
        } else if (choice.starts() || draft.canStart(draft.topOf(component))) {
            add(index, Plan.NOTHING, merit(component, choice, 0));
        }
    }

    private void add(int choice, int person, double merit) {
        if (count == choices.length) {
            choices = Arrays.copyOf(choices, 2 * count);
            people = Arrays.copyOf(people, 2 * count);
            merits = Arrays.copyOf(merits, 2 * count);
        }
        choices[count] = choice;
        people[count] = person;
        merits[count++] = merit;
    }

    /** Rates the listed jobs by how little of their person's time they take, and not by merit. */
    void preferQuick(int component) {
        for (int i = 0; i < count; i++) {
            int crew = problem.crewOf(people[i]);
            long duration = problem.duration(problem.choices(component)[choices[i]].jobType(), crew);
            merits[i] = (1.0 + problem.capacity(crew)) / (1.0 + duration) * (draft.hired(people[i]) ? 1.01 : 1);
        }
    }

    /** Applies the listed move that the rule picks. There must be one. */
    void apply(int component, Rule rule, double greed) {
        apply(component, rule.pick(merits, count, greed, random));
    }

    void apply(int component, int move) {
        draft.set(component, choices[move], people[move]);
    }
}
