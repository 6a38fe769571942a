package org.pitstop.solver.auto.labeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Ranges;
import org.pitstop.solver.auto.relaxation.LagrangianSolution;
import org.pitstop.solver.auto.relaxation.Subproblem;
import org.pitstop.solver.auto.support.Effort;

/**
 * Reduced-cost fixing: the decisions of a node that are still open near its bound. A plan lies below the bound by the sum
 * of its arcs' reduced costs and the price of what it leaves unused. So an arc whose reduced cost exceeds the distance
 * from the bound to the cutoff is of no use. When there are more arcs than the effort permits, only the cheapest are kept,
 * and {@link #depth} says how far they reach.
 */
public final class Core {
    public final List<Stage> stages = new ArrayList<>();

    public final Resources resources;

    /** By block, the pattern of greatest profit. */
    public final Pattern[] bestPatterns;

    /** The log reliability of the blocks that have just one pattern here, and so no stage. */
    private double settledLogReliability;

    private double leastLeftOut = Double.POSITIVE_INFINITY;

    private final Decomposition decomposition;
    private final Problem problem;
    private final Node node;
    private final Subproblem subproblem;
    private final LagrangianSolution solution;
    private final double maxReducedCost;
    private final Effort effort;

    public Core(
            Decomposition decomposition,
            Node node,
            Subproblem subproblem,
            LagrangianSolution solution,
            double maxReducedCost) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        this.node = node;
        this.subproblem = subproblem;
        this.solution = solution;
        this.maxReducedCost = maxReducedCost;
        effort = node.effort;
        bestPatterns = new Pattern[subproblem.tables.length];

        List<List<Arc>> patterns = nearPatterns();
        CrewChoices crews = new CrewChoices(problem, node.ranges, solution, patterns, maxReducedCost, effort);
        int[] certainJobs = new int[problem.jobTypes()];
        int[] provisionalJobs = new int[problem.jobTypes()];
        List<List<Arc>> staffed = new ArrayList<>();
        for (int b = 0; b < patterns.size(); b++) {
            staffed.add(crews.staff(
                    differences(patterns.get(b), certainJobs), decomposition.tuning.fewJobs(), provisionalJobs));
        }
        resources = new Resources(problem, node, solution.prices, provisionalJobs);
        List<Stage> unordered = new ArrayList<>();
        for (int b = 0; b < staffed.size(); b++) {
            if (!staffed.get(b).isEmpty()) {
                unordered.add(new Stage(resources, b, Stage.NONE, staffed.get(b)));
            }
        }
        for (List<Arc> lot : crews.lots(certainJobs)) {
            unordered.add(new Stage(resources, Stage.NONE, Stage.NONE, lot));
        }
        for (List<Arc> transfer : crews.transfers(provisionalJobs)) {
            unordered.add(new Stage(resources, Stage.NONE, Stage.NONE, transfer));
        }
        leastLeftOut = Math.min(leastLeftOut, crews.leastLeftOut());
        double[] values = solution.prices.personValues(problem);
        for (int r = 0; r < values.length; r++) {
            if (node.ranges.most(r) > 0 && !resources.isMixed(r)) {
                stages.add(0, hiring(r, values[r]));
            }
        }
        stages.add(0, new Stage(resources, Stage.NONE, Stage.NONE, List.of(Arc.SOURCE)));
        stages.addAll(StageOrder.of(unordered, resources.price));
        for (int r = 0; r < values.length; r++) {
            if (node.ranges.most(r) > 0 && resources.isMixed(r)) {
                stages.add(afterLastUse(resources.of(r)), hiring(r, values[r]));
            }
        }
        for (int m = 0; m < solution.prices.constraints.size(); m++) {
            if (resources.counts(m) && solution.prices.constraints.get(m).isSoft()) {
                addExtras(m);
            }
        }
    }

    /** After the last stage that bears on a soft constraint, its excess is paid for, one binary digit at a time. */
    private void addExtras(int constraint) {
        int resource = resources.of(constraint);
        double reducedCost = solution.prices.most(constraint) - solution.prices.of(constraint);
        long most = stages.stream().mapToLong(stage -> stage.most[resource]).sum();
        int after = afterLastUse(resource);
        for (long lot = 1; lot <= most && (double) lot * reducedCost < maxReducedCost; lot *= 2) {
            List<Arc> arcs =
                    List.of(Arc.ofExtra(constraint, 0, 0), Arc.ofExtra(constraint, lot, (double) lot * reducedCost));
            stages.add(after, new Stage(resources, Stage.NONE, Stage.NONE, arcs));
        }
    }

    /** How far below the bound the core reaches: the least reduced cost of any plan that it leaves out. */
    public double depth() {
        return leastLeftOut;
    }

    public double settledLogReliability() {
        return settledLogReliability;
    }

    /** For each block, its best pattern and then the others that are near, as arcs with no crews yet. */
    private List<List<Arc>> nearPatterns() {
        subproblem.setPrices(solution.prices.weight(), solution.jobPrice);
        CheapestArcs nearest = new CheapestArcs(effort.patterns(), maxReducedCost);
        List<List<Arc>> near = new ArrayList<>();
        double[] profits = new double[PatternTable.longest(subproblem.tables)];
        for (int b = 0; b < bestPatterns.length; b++) {
            PatternTable table = subproblem.tables[b];
            int best = solution.pattern[b];
            bestPatterns[b] = table.patterns.get(best);
            subproblem.profits(b, profits);
            List<Arc> arcs = new ArrayList<>(1);
            arcs.add(patternArc(table, best, 0));
            long affordable = decomposition.affordable(b, node.high);
            for (int p = 0; (p = nearest.nextWanted(table, profits, best, affordable, p)) < table.size(); p++) {
                nearest.offer(patternArc(table, p, Math.max(0, profits[best] - profits[p])), arcs);
            }
            near.add(arcs);
        }
        leastLeftOut = Math.min(leastLeftOut, nearest.deliver());
        return near;
    }

    private static Arc patternArc(PatternTable table, int index, double reducedCost) {
        Pattern pattern = table.patterns.get(index);
        return Arc.ofJobs(pattern.jobTypes(), reducedCost, pattern);
    }

    /**
     * The block's patterns without the jobs that they all share, or none if it has just one. Shared jobs are certain, and
     * are staffed with their like from other blocks.
     */
    private List<Arc> differences(List<Arc> patterns, int[] certainJobs) {
        int[] shared = patterns.get(0).jobs;
        for (int p = 1; p < patterns.size(); p++) {
            shared = less(shared, less(shared, patterns.get(p).jobs));
        }
        for (int type : shared) {
            certainJobs[type]++;
        }
        if (patterns.size() == 1) {
            settledLogReliability +=
                    Objects.requireNonNull(patterns.get(0).pattern).logReliability();
            return List.of();
        }
        List<Arc> differences = new ArrayList<>();
        for (Arc arc : patterns) {
            differences.add(Arc.ofJobs(less(arc.jobs, shared), arc.reducedCost, arc.pattern));
        }
        return differences;
    }

    /** The difference of two sorted multisets. */
    private static int[] less(int[] all, int[] taken) {
        int[] left = new int[all.length];
        int count = 0;
        int next = 0;
        for (int item : all) {
            while (next < taken.length && taken[next] < item) {
                next++;
            }
            if (next < taken.length && taken[next] == item) {
                next++;
            } else {
                left[count++] = item;
            }
        }
        return Arrays.copyOf(left, count);
    }

    private int afterLastUse(int resource) {
        int after = stages.size();
        while (after > 1
                && stages.get(after - 1).most[resource] == 0
                && !stages.get(after - 1).touches(resource)) {
            after--;
        }
        return after;
    }

    /** {@code value} is what one hire can do, at the node's prices. */
    private Stage hiring(int crew, double value) {
        Ranges ranges = node.ranges;
        double money = solution.prices.money();
        int best = ranges.bestHires(crew, value, money);
        List<Arc> arcs = new ArrayList<>();
        for (int hired = ranges.least(crew); hired <= ranges.most(crew); hired++) {
            double reducedCost = value * (best - hired)
                    - money * (double) (ranges.hiringCost(crew, best) - ranges.hiringCost(crew, hired));
            if (hired == best || reducedCost < maxReducedCost) {
                arcs.add(Arc.ofHiring(hired, Math.max(0, reducedCost)));
            }
        }
        return new Stage(resources, Stage.NONE, crew, arcs);
    }
}
