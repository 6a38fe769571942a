package org.pitstop.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pitstop.model.Front;
import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.uma.jmetal.problem.integerproblem.impl.AbstractIntegerProblem;
import org.uma.jmetal.solution.integersolution.IntegerSolution;

/**
 * The problem as jMetal sees it: one gene for each component, which names an action and a crew. Evaluation repairs the
 * genes until the plan is feasible, and keeps every non-dominated plan, so that none is lost to the population's size.
 */
final class PlanEncoding extends AbstractIntegerProblem {
    private static final long serialVersionUID = 1;
    private static final int NOBODY = -1;

    private record Gene(int place, Choice choice, int crew, long cost, long duration) {}

    private record Staffed(List<Integer> genes, List<Integer> people) {}

    private final Problem problem;
    private final Random random;
    private final ParetoArchive<Staffed> archive = new ParetoArchive<>();

    /** For each component, cheapest first. */
    private final Gene[][] genes;

    PlanEncoding(Problem problem, Random random) {
        this.problem = problem;
        this.random = random;
        genes = IntStream.range(0, problem.components()).mapToObj(this::genesOf).toArray(Gene[][]::new);
        numberOfObjectives(2);
        variableBounds(
                Collections.nCopies(genes.length, 0),
                Arrays.stream(genes).map(all -> all.length - 1).toList());
    }

    private Gene[] genesOf(int component) {
        List<Gene> all = new ArrayList<>();
        Choice[] choices = problem.choices(component);
        for (int place = 0; place < choices.length; place++) {
            Choice choice = choices[place];
            if (!choice.isJob()) {
                all.add(new Gene(place, choice, NOBODY, 0, 0));
                continue;
            }
            for (int crew = 0; crew < problem.crews(); crew++) {
                int type = choice.jobType();
                if (problem.canDo(type, crew)) {
                    all.add(new Gene(place, choice, crew, problem.jobCost(type, crew), problem.duration(type, crew)));
                }
            }
        }
        all.sort(Comparator.comparingLong(Gene::cost));
        return all.toArray(new Gene[0]);
    }

    /** Each first plan has its own share of jobs, so that the population spans the whole range of cost. */
    @Override
    public IntegerSolution createSolution() {
        IntegerSolution solution = super.createSolution();
        double share = random.nextDouble();
        for (int c = 0; c < genes.length; c++) {
            solution.variables().set(c, random.nextDouble() < share ? random.nextInt(genes[c].length) : 0);
        }
        return solution;
    }

    /** Gives one component in all, on average, a new gene. Half of the time that is its cheapest. */
    IntegerSolution mutate(IntegerSolution solution) {
        for (int c = 0; c < genes.length; c++) {
            if (random.nextInt(genes.length) == 0) {
                List<Integer> values = solution.variables();
                values.set(c, values.get(c) > 0 && random.nextBoolean() ? 0 : random.nextInt(genes[c].length));
            }
        }
        return solution;
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
        int[] chosen = solution.variables().stream().mapToInt(Integer::intValue).toArray();
        int[] people = staff(chosen, makeStart(chosen));
        if (people.length == 0) {
            Arrays.fill(solution.objectives(), Double.MAX_VALUE);
            return solution;
        }
        long cost = cost(chosen, people);
        double logReliability = logReliability(chosen);
        for (int c = 0; c < chosen.length; c++) {
            solution.variables().set(c, chosen[c]);
        }
        if (archive.accepts(cost, logReliability)) {
            archive.add(
                    cost,
                    logReliability,
                    new Staffed(
                            List.copyOf(solution.variables()),
                            Arrays.stream(people).boxed().toList()));
        }
        solution.objectives()[0] = (double) cost;
        solution.objectives()[1] = -Math.exp(logReliability);
        return solution;
    }

    /** Adds the cheapest repairs until each subsystem can start. Returns which jobs must not be dropped. */
    private boolean[] makeStart(int[] chosen) {
        boolean[] essential = new boolean[chosen.length];
        for (int s = 0; s < problem.subsystems(); s++) {
            int first = problem.instance().firstComponent(s);
            int end = problem.instance().firstComponent(s + 1);
            int missing = problem.required(s);
            for (int c = first; c < end; c++) {
                essential[c] = genes[c][0].choice.isJob();
                missing -= genes[c][0].choice.starts() ? 1 : 0;
            }
            for (boolean adding : new boolean[] {false, true}) {
                for (int c = first; c < end && missing > 0; c++) {
                    if (!essential[c]
                            && !genes[c][0].choice.starts()
                            && (adding ? genes[c].length > 1 : chosen[c] > 0)) {
                        chosen[c] = Math.max(1, chosen[c]);
                        essential[c] = true;
                        missing--;
                    }
                }
            }
        }
        return essential;
    }

    /** First fit, longest job first. A job that does not fit takes the next cheaper gene. Empty if that fails. */
    private int[] staff(int[] chosen, boolean[] essential) {
        long[] order = IntStream.range(0, chosen.length)
                .filter(c -> genes[c][chosen[c]].choice.isJob())
                .mapToLong(c -> (essential[c] ? Long.MIN_VALUE / 2 : 0) - (genes[c][chosen[c]].duration << 16) + c)
                .sorted()
                .toArray();
        int[] people = new int[chosen.length];
        long[] load = new long[problem.people()];
        for (long key : order) {
            int c = (int) (key & 0xFFFF);
            people[c] = place(genes[c][chosen[c]], load);
            for (int left = genes[c].length; people[c] == NOBODY && left > 0; left--) {
                chosen[c] = Math.floorMod(chosen[c] - 1, genes[c].length);
                if (genes[c][chosen[c]].choice.isJob()) {
                    people[c] = place(genes[c][chosen[c]], load);
                } else if (!essential[c]) {
                    break;
                }
            }
            if (people[c] == NOBODY && essential[c]) {
                return new int[0];
            }
        }
        return people;
    }

    private int place(Gene job, long[] load) {
        int first = problem.instance().firstPerson(job.crew);
        for (int person = first; person < first + problem.count(job.crew); person++) {
            if (load[person] + job.duration <= problem.capacity(job.crew)) {
                load[person] += job.duration;
                return person;
            }
        }
        return NOBODY;
    }

    private long cost(int[] chosen, int[] people) {
        boolean[] hired = new boolean[problem.people()];
        long cost = 0;
        for (int c = 0; c < chosen.length; c++) {
            Gene gene = genes[c][chosen[c]];
            if (gene.choice.isJob()) {
                cost += gene.cost + (hired[people[c]] ? 0 : problem.hireCost(gene.crew));
                hired[people[c]] = true;
            }
        }
        return cost;
    }

    private double logReliability(int[] chosen) {
        double sum = 0;
        for (int s = 0; s < problem.subsystems(); s++) {
            int first = problem.instance().firstComponent(s);
            Survival[] members = new Survival[problem.instance().firstComponent(s + 1) - first];
            Arrays.setAll(members, i -> genes[first + i][chosen[first + i]].choice.survival());
            sum += Reliability.atLeast(problem.required(s), members).log();
        }
        return sum;
    }

    Front front() {
        return archive.front(plan -> problem.plan(
                IntStream.range(0, genes.length)
                        .map(c -> genes[c][plan.genes.get(c)].place)
                        .toArray(),
                plan.people.stream().mapToInt(Integer::intValue).toArray()));
    }
}
