package org.pitstop.solver.auto.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.MixedCrew;
import org.pitstop.solver.auto.decomposition.PatternPricing;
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

    /** Patterns of a wide block that are handed on to later visits. */
    private static final int INHERITED = 32;

    public final PatternTable[] tables;

    private final Decomposition decomposition;
    private final Node node;
    private @Nullable DualMethod method;
    private boolean sampled;
    private boolean sampledTree;
    private double unlisted;

    public LagrangianDual(Decomposition decomposition, Node node) {
        this.decomposition = decomposition;
        this.node = node;
        tables = new PatternTable[decomposition.blocks.size()];
    }

    /** The window may have narrowed since the last pricing, and then a sample may give way to a whole list. */
    private void layOutTables() {
        sampled = false;
        sampledTree = false;
        unlisted = 0;
        for (int b = 0; b < tables.length; b++) {
            if (!decomposition.isSampled(b, node.high)) {
                tables[b] = node.patternsLeft.getOrDefault(b, decomposition.table(b, node.high, node.seeksCheapest));
                continue;
            }
            sampled = true;
            sampledTree |= decomposition.pricing(b).heedsBudget();
            if (tables[b] == null) {
                offer(b, node.widePatterns.getOrDefault(b, List.of()), null);
            }
        }
    }

    /** Whether some table of the last pricing was only a sample, so that searching the tables proves nothing. */
    public boolean sampled() {
        return sampled;
    }

    /** Whether one of the samples is of a block with structure inside it. */
    public boolean hasSampledTree() {
        return sampledTree;
    }

    /** The solution to the best prices found, which the node keeps. It has no bound if the node has no plan at all. */
    public LagrangianSolution at(long budget, double level) {
        layOutTables();
        LagrangianSolution solution = respond(node.prices);
        // A tree's fine front is slow to make, so coarse ones lead the way to the prices at which it is worth making.
        Effort quick = hasSampledTree() ? node.effort.coarse() : node.effort;
        if (sampled && (solution.bound == null || node.widePatterns.isEmpty())) {
            priceWideBlocks(solution, quick);
            solution = respond(node.prices);
        }
        for (int round = 1; solution.bound != null; round++) {
            solution = relax(solution, budget, level);
            double height = solution.boundAt(budget) - level;
            boolean betterPatterns =
                    sampled && priceWideBlocks(solution, quick) > WORTH_ANOTHER_ROUND * Math.abs(height);
            List<Constraint> broken =
                    round == ROUNDS || height <= 0 ? List.of() : violatedCuts(Objects.requireNonNull(method));
            node.prices =
                    solution.prices.withCuts(decomposition.constraints.basic().size(), broken);
            if (broken.isEmpty() && (!betterPatterns || round == ROUNDS)) {
                if (hasSampledTree()) {
                    priceWideBlocks(solution, node.effort);
                }
                return sampled ? respond(node.prices) : solution;
            }
            solution = respond(node.prices);
        }
        return solution;
    }

    /** Solves the relaxation, on shortlists of the long tables for as long as their prices suit the whole tables too. */
    private LagrangianSolution relax(LagrangianSolution first, long budget, double level) {
        boolean hasLong = false;
        for (PatternTable table : tables) {
            hasLong |= table.size() >= decomposition.tuning.longTable();
        }
        Shortlists shortlists = new Shortlists(decomposition, node, tables);
        LagrangianSolution best = first;
        LagrangianSolution latest = first;
        for (int round = 0; hasLong && round < SHORTLIST_ROUNDS; round++) {
            PatternTable[] shortened = shortlists.widen(latest);
            LagrangianSolution hoped = solve(
                    shortened, new LagrangianSolution(decomposition, node, shortened, best.prices), budget, level);
            latest = respond(hoped.prices);
            best = latest.boundAt(budget) < best.boundAt(budget) ? latest : best;
            double height = best.boundAt(budget) - level;
            if (height <= 0 || best.boundAt(budget) - hoped.boundAt(budget) <= WORTH_ANOTHER_ROUND * height) {
                return best;
            }
        }
        return solve(tables, best, budget, level);
    }

    private LagrangianSolution solve(PatternTable[] offered, LagrangianSolution first, long budget, double level) {
        int inPlay = 0;
        for (Constraint constraint : decomposition.constraints.basic()) {
            inPlay += node.ranges.inPlay(constraint) ? 1 : 0;
        }
        method = inPlay >= decomposition.tuning.manyConstraints() && !decomposition.pools.hasMixed()
                ? new InteriorPoint(decomposition, node, offered, first, budget, level)
                : new ColumnGeneration(decomposition, node, offered, first, budget, level);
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

    /** How much more than its table's best the patterns of wide blocks may be worth, at the last prices. */
    public double unlisted() {
        return unlisted;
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

    private LagrangianSolution respond(Prices prices) {
        return new LagrangianSolution(decomposition, node, tables, prices);
    }

    /** Renews the tables of the wide blocks, and returns how much that gained. */
    private double priceWideBlocks(LagrangianSolution solution, Effort effort) {
        double weight = solution.prices.weight();
        double gain = 0;
        unlisted = 0;
        double roomValue = 0;
        for (int m = 0; m < solution.prices.constraints.size(); m++) {
            roomValue += solution.prices.of(m)
                    * (double) solution.prices.constraints.get(m).room(node.ranges::most);
        }
        Map<Integer, List<Pattern>> inherited = new TreeMap<>();
        for (int b = 0; b < tables.length; b++) {
            if (!decomposition.isSampled(b, node.high)) {
                continue;
            }
            PatternTable old = tables[b];
            int known = old.best(weight, solution.jobPrice, Long.MAX_VALUE);
            double mostPrice =
                    (solution.prices.money() * (double) decomposition.leftFor(b, node.high) + roomValue) * (1 + 1e-9);
            PatternPricing.Found found = decomposition
                    .pricing(b)
                    .at(solution.jobPrice, weight, mostPrice, effort, known < 0 ? null : old.patterns.get(known));
            List<Pattern> all = new ArrayList<>(found.patterns());
            all.addAll(nearest(old, solution, 8 * INHERITED));
            offer(b, all, found.patterns().isEmpty() ? null : all.get(0));
            int best = tables[b].best(weight, solution.jobPrice, Long.MAX_VALUE);
            if (best >= 0) {
                double profit = tables[b].profit(best, weight, solution.jobPrice);
                unlisted += Math.max(0, found.bound() - profit);
                gain += known < 0 ? 0 : profit - old.profit(known, weight, solution.jobPrice);
            }
            inherited.put(b, nearest(tables[b], solution, INHERITED));
        }
        node.widePatterns = inherited;
        return gain;
    }

    private static List<Pattern> nearest(PatternTable table, LagrangianSolution solution, int count) {
        double[] profits = new double[table.size()];
        table.profits(solution.prices.weight(), solution.jobPrice, Long.MAX_VALUE, profits);
        return Arrays.stream(Sorting.greatest(profits, count))
                .mapToObj(table.patterns::get)
                .toList();
    }

    /**
     * The block's table becomes its anchors and these, with the best pattern for each multiset of jobs. Whatever the budget,
     * it keeps {@code cheapest}, since an empty table would say that the node has no plan.
     */
    private void offer(int block, List<Pattern> patterns, @Nullable Pattern cheapest) {
        Map<JobSet, Pattern> best = new LinkedHashMap<>();
        for (List<Pattern> source :
                List.of(decomposition.table(block, node.high, node.seeksCheapest).patterns, patterns)) {
            for (Pattern pattern : source) {
                best.merge(
                        JobSet.of(pattern.jobTypes()),
                        pattern,
                        (a, b) -> b.logReliability() > a.logReliability() ? b : a);
            }
        }
        PatternTable all = new PatternTable(new ArrayList<>(best.values()), decomposition.leastJobCost);
        tables[block] = decomposition.pricing(block).heedsBudget()
                ? all.within(decomposition.leftFor(block, node.high), cheapest, decomposition.leastJobCost)
                : all;
    }
}
