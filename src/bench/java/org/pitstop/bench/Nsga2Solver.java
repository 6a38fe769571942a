package org.pitstop.bench;

import java.util.List;
import java.util.Random;
import org.pitstop.model.Ceiling;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.comparator.RankingAndCrowdingDistanceComparator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** jMetal's NSGA-II, run until the time is up. */
final class Nsga2Solver extends CompiledSolver {
    static final String NAME = "nsga-ii";

    private static final int POPULATION = 100;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        JMetalRandom.getInstance().setSeed(run.options().seed());
        Random random = new Random(run.options().seed());
        PlanEncoding encoding = new PlanEncoding(problem, random);
        new NSGAII<IntegerSolution>(
                encoding,
                Integer.MAX_VALUE,
                POPULATION,
                POPULATION,
                POPULATION,
                new SubsystemCrossover(problem, random),
                new Mutation(encoding),
                new BinaryTournamentSelection<>(new RankingAndCrowdingDistanceComparator<>()),
                new SequentialSolutionListEvaluator<>()) {
            @Override
            protected boolean isStoppingConditionReached() {
                return run.shouldStop();
            }
        }.run();
        return run.partial(encoding.front(), Ceiling.NONE);
    }

    private record Mutation(PlanEncoding encoding) implements MutationOperator<IntegerSolution> {
        @Override
        public IntegerSolution execute(IntegerSolution solution) {
            return encoding.mutate(solution);
        }

        @Override
        public double mutationProbability() {
            return 1.0 / encoding.numberOfVariables();
        }
    }

    /** Uniform crossover of whole subsystems, since a subsystem's genes are only good or bad together. */
    private record SubsystemCrossover(Problem problem, Random random) implements CrossoverOperator<IntegerSolution> {
        @Override
        public List<IntegerSolution> execute(List<IntegerSolution> parents) {
            IntegerSolution one = (IntegerSolution) parents.get(0).copy();
            IntegerSolution other = (IntegerSolution) parents.get(1).copy();
            boolean crossing = random.nextDouble() < crossoverProbability();
            for (int s = 0; crossing && s < problem.subsystems(); s++) {
                int end = random.nextBoolean() ? problem.instance().firstComponent(s + 1) : 0;
                for (int c = problem.instance().firstComponent(s); c < end; c++) {
                    one.variables()
                            .set(c, other.variables().set(c, one.variables().get(c)));
                }
            }
            return List.of(one, other);
        }

        @Override
        public double crossoverProbability() {
            return 0.9;
        }

        @Override
        public int numberOfRequiredParents() {
            return 2;
        }

        @Override
        public int numberOfGeneratedChildren() {
            return 2;
        }
    }
}
