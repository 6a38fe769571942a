package org.pitstop.solver.auto.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.MixedCrew;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;
import org.pitstop.solver.auto.packing.HiringCurve;
import org.pitstop.solver.auto.support.Effort;

/** Prices a node at one budget: solves its relaxation, adding cuts and wide patterns while they help. */
public final class LagrangianDual {
    private static final int ROUNDS = 4;
    private static final int SHORTLIST_ROUNDS = 8;

    /** The share of the bound's height over the cutoff that another round must promise. */
    private static final double WORTH_ANOTHER_ROUND = 0.05;

    public final NodeTables tables;

    private final Decomposition decomposition;
    private final Node node;
    private @Nullable DualMethod method;

    public LagrangianDual(Decomposition decomposition, Node node) {
        this.decomposition = decomposition;
        this.node = node;
        tables = new NodeTables(decomposition, node);
    }

    /** The solution to the best prices found, which the node keeps. It has no bound if the node has no plan at all. */
    public LagrangianSolution solveAt(long budget, double level) {
        tables.layOut();
        LagrangianSolution solution = solveSubproblem(node.prices);
        // A tree's fine front is slow to make, so coarse ones lead the way to the prices at which it is worth making.
        Effort quick = tables.hasSampledTree() ? node.effort.coarse() : node.effort;
        if (tables.sampled() && (solution.bound == null || node.widePatterns.isEmpty())) {
            tables.priceWideBlocks(solution, quick);
            solution = solveSubproblem(node.prices);
        }
        for (int round = 1; solution.bound != null; round++) {
            solution = minimise(solution, budget, level);
            double height = solution.boundAt(budget) - level;
            boolean betterPatterns = tables.sampled()
                    && tables.priceWideBlocks(solution, quick) > WORTH_ANOTHER_ROUND * Math.abs(height);
            List<Constraint> broken =
                    round == ROUNDS || height <= 0 ? List.of() : violatedCuts(Objects.requireNonNull(method));
            node.prices =
                    solution.prices.withCuts(decomposition.constraints.basic().size(), broken);
            if (broken.isEmpty() && (!betterPatterns || round == ROUNDS)) {
                if (tables.hasSampledTree()) {
                    tables.priceWideBlocks(solution, node.effort);
                }
                return tables.sampled() ? solveSubproblem(node.prices) : solution;
            }
            solution = solveSubproblem(node.prices);
        }
        return solution;
    }

    /** Solves the relaxation, on shortlists of the long tables for as long as their prices suit the whole tables too. */
    private LagrangianSolution minimise(LagrangianSolution first, long budget, double level) {
        boolean hasLong = PatternTable.longest(tables.byBlock) >= decomposition.tuning.longTable();
        Shortlists shortlists = new Shortlists(decomposition, node, tables.byBlock);
        LagrangianSolution best = first;
        LagrangianSolution latest = first;
        for (int round = 0; hasLong && round < SHORTLIST_ROUNDS; round++) {
            Subproblem shortened = new Subproblem(decomposition, node, shortlists.widen(latest));
            LagrangianSolution hoped = solve(shortened, shortened.solve(best.prices), budget, level);
            latest = solveSubproblem(hoped.prices);
            best = latest.boundAt(budget) < best.boundAt(budget) ? latest : best;
            double height = best.boundAt(budget) - level;
            if (height <= 0 || best.boundAt(budget) - hoped.boundAt(budget) <= WORTH_ANOTHER_ROUND * height) {
                return best;
            }
        }
        return solve(tables.subproblem(), best, budget, level);
    }

    private LagrangianSolution solve(Subproblem subproblem, LagrangianSolution first, long budget, double level) {
        int inPlay = 0;
        for (Constraint constraint : decomposition.constraints.basic()) {
            inPlay += node.ranges.inPlay(constraint) ? 1 : 0;
        }
        method = inPlay >= decomposition.tuning.manyConstraints() && !decomposition.pools.hasMixed()
                ? new InteriorPoint(subproblem, first, budget, level)
                : new ColumnGeneration(subproblem, first, budget, level);
        return method.solve();
    }

    /** Cuts by which the mixed solution's jobs need clearly more people than it hires. */
    private List<Constraint> violatedCuts(DualMethod solved) {
        List<Constraint> broken = new ArrayList<>();
        for (int r = 0; r < decomposition.problem.crews(); r++) {
            HiringCurve curve = node.ranges.curve(r);
            Constraint sharpest = node.ranges.most(r) == 0
                    ? null
                    : curve != null
                            ? PackingCut.separate(decomposition.problem, r, curve, solved.jobs(r))
                            : decomposition.constraints.sharpest(
                                    r, node.ranges.capacity(r), solved.jobs(r), 1.003 * solved.hired(r) + 0.02);
            if (sharpest != null) {
                broken.add(sharpest);
            }
        }
        return broken;
    }

    /** Whether the last relaxation gave some crew more work than its people could do with the node's least overrun. */
    public boolean overruns() {
        Problem problem = decomposition.problem;
        for (int r = 0; r < problem.crews(); r++) {
            double[] jobs = Objects.requireNonNull(method).jobs(r);
            double work = 0;
            for (int t = 0; t < jobs.length; t++) {
                work += jobs[t] * (double) problem.duration(t, r);
            }
            MixedCrew mixed = decomposition.pools.ledBy(r);
            long least = node.ranges.leastOverrun();
            double room = mixed != null
                    ? mixed.curve(least).capacityFrom(0)
                    : hired(r) * (double) problem.times().capacity(r, least);
            if (work > 1.001 * room + 0.01) {
                return true;
            }
        }
        return false;
    }

    /** How many of the crew the last relaxation hired. */
    public double hired(int crew) {
        return Objects.requireNonNull(method).hired(crew);
    }

    /** How the last relaxation mixed the block's patterns: the share of each log reliability. Empty if it cannot say. */
    public Map<Double, Double> mixture(int block) {
        return Objects.requireNonNull(method).mixture(block);
    }

    private LagrangianSolution solveSubproblem(Prices prices) {
        return tables.subproblem().solve(prices);
    }
}
