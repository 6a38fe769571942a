package org.pitstop.solver.auto.labeling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.node.Ranges;
import org.pitstop.solver.auto.relaxation.LagrangianSolution;
import org.pitstop.solver.auto.support.Cancellation;
import org.pitstop.solver.auto.support.Effort;

/** The crews that each job type may go to near the bound, and the arcs that send jobs to them. */
final class CrewChoices {
    private final int crews;
    private final double maxReducedCost;
    private final Effort effort;

    /** By job type, arcs of one job by rising reduced cost, the cheapest crew first. Empty for types that no pattern uses. */
    private final List<List<Arc>> options = new ArrayList<>();

    private double leastLeftOut;

    CrewChoices(
            Problem problem,
            Ranges ranges,
            LagrangianSolution solution,
            List<List<Arc>> patterns,
            double maxReducedCost,
            Effort effort) {
        this.maxReducedCost = maxReducedCost;
        this.effort = effort;
        crews = problem.crews();
        for (int t = 0; t < problem.jobTypes(); t++) {
            options.add(new ArrayList<>(1));
        }
        for (List<Arc> block : patterns) {
            for (Arc pattern : block) {
                for (int type : pattern.jobs) {
                    if (options.get(type).isEmpty()) {
                        options.get(type).add(single(type, solution.crew[type], 0));
                    }
                }
            }
        }
        CheapestArcs nearest = new CheapestArcs(effort.reassignments(), maxReducedCost);
        double[] asked = new double[problem.jobTypes()];
        for (int r = 0; r < crews; r++) {
            if (ranges.most(r) == 0) {
                continue;
            }
            solution.prices.priceJobs(problem, ranges, r, asked);
            for (int t : ranges.jobTypes(r)) {
                double reducedCost = asked[t] - solution.jobPrice[t];
                if (!options.get(t).isEmpty() && r != solution.crew[t] && nearest.wants(reducedCost)) {
                    nearest.offer(single(t, r, reducedCost), options.get(t));
                }
            }
        }
        leastLeftOut = nearest.deliver();
        for (List<Arc> arcs : options) {
            Collections.sort(arcs);
        }
    }

    private Arc single(int type, int crew, double reducedCost) {
        return Arc.ofJobs(new int[] {type * crews + crew}, reducedCost, null);
    }

    /** Every way of staffing that is left out loses at least this much. */
    double leastLeftOut() {
        return leastLeftOut;
    }

    /**
     * Gives the jobs of each of a block's patterns to their cheapest crews. If no pattern has more than {@code fewJobs} with
     * a choice of crew, the nearest other ways are added. Otherwise those are too many to list, so the jobs are left to
     * {@link #transfers}, and the most that there can be of each type is added to {@code provisionalJobs}.
     */
    List<Arc> staff(List<Arc> patterns, int fewJobs, int[] provisionalJobs) {
        if (patterns.isEmpty()) {
            return patterns;
        }
        Cancellation.check();
        boolean many = false;
        for (Arc pattern : patterns) {
            int open = 0;
            for (int type : pattern.jobs) {
                open += options.get(type).size() > 1 ? 1 : 0;
            }
            many |= open > fewJobs;
        }
        List<Arc> arcs = new ArrayList<>();
        CheapestArcs nearest = new CheapestArcs(effort.arcsPerStage(), maxReducedCost);
        for (Arc pattern : patterns) {
            int[] jobs = new int[pattern.jobs.length];
            for (int j = 0; j < jobs.length; j++) {
                jobs[j] = options.get(pattern.jobs[j]).get(0).jobs[0];
            }
            Arc cheapest = Arc.ofJobs(jobs, pattern.reducedCost, pattern.pattern);
            arcs.add(many ? cheapest.asProvisional() : cheapest);
            if (!many) {
                reassign(pattern, jobs, new int[jobs.length], jobs.length, pattern.reducedCost, nearest, arcs);
            }
        }
        leastLeftOut = Math.min(leastLeftOut, nearest.deliver());
        if (many) {
            addMost(patterns, provisionalJobs);
        }
        return arcs;
    }

    private void addMost(List<Arc> patterns, int[] jobsByType) {
        int[] most = new int[jobsByType.length];
        for (Arc pattern : patterns) {
            for (int j = 0, run = 0; j < pattern.jobs.length; j++) {
                run = j > 0 && pattern.jobs[j] == pattern.jobs[j - 1] ? run + 1 : 1;
                most[pattern.jobs[j]] = Math.max(most[pattern.jobs[j]], run);
            }
        }
        for (int t = 0; t < most.length; t++) {
            jobsByType[t] += options.get(t).size() > 1 ? most[t] : 0;
        }
    }

    /** For each type of provisional job and each crew but its cheapest, the arcs that send none, one, two... there. */
    List<List<Arc>> transfers(int[] provisionalJobs) {
        List<List<Arc>> transfers = new ArrayList<>();
        for (int t = 0; t < provisionalJobs.length; t++) {
            List<Arc> ways = options.get(t);
            for (int rank = 1; provisionalJobs[t] > 0 && rank < ways.size(); rank++) {
                List<Arc> arcs = new ArrayList<>();
                for (int count = 0;
                        count <= provisionalJobs[t] && count * ways.get(rank).reducedCost < maxReducedCost;
                        count++) {
                    arcs.add(ways.get(rank).times(count, ways.get(0).jobs[0]));
                }
                transfers.add(arcs);
            }
        }
        return transfers;
    }

    /** Moves jobs before {@code end} off their cheapest crew. Like jobs keep their crews in order, to count once. */
    private void reassign(
            Arc pattern, int[] jobs, int[] ranks, int end, double reducedCost, CheapestArcs nearest, List<Arc> arcs) {
        for (int j = end - 1; j >= 0; j--) {
            List<Arc> ways = options.get(pattern.jobs[j]);
            boolean hasTwin = j + 1 < jobs.length && pattern.jobs[j + 1] == pattern.jobs[j];
            int lastRank = hasTwin ? ranks[j + 1] : ways.size() - 1;
            for (int rank = 1; rank <= lastRank && nearest.wants(reducedCost + ways.get(rank).reducedCost); rank++) {
                int[] changed = jobs.clone();
                changed[j] = ways.get(rank).jobs[0];
                ranks[j] = rank;
                Cancellation.check();
                nearest.offer(Arc.ofJobs(changed, reducedCost + ways.get(rank).reducedCost, pattern.pattern), arcs);
                reassign(pattern, changed, ranks, j, reducedCost + ways.get(rank).reducedCost, nearest, arcs);
            }
            ranks[j] = 0;
        }
    }

    /**
     * Deals the certain jobs, counted by type, into lots that each go to one crew. With c crews to choose from, a lot is
     * never larger than 1 + (the smaller lots) / (c - 1), so every way to share the jobs is some way to share the lots.
     */
    List<List<Arc>> lots(int[] certainJobs) {
        List<List<Arc>> lots = new ArrayList<>();
        IntList fixed = new IntList();
        for (int t = 0; t < certainJobs.length; t++) {
            List<Arc> ways = options.get(t);
            for (int dealt = 0, size; dealt < certainJobs[t]; dealt += size) {
                size = ways.size() == 1
                        ? certainJobs[t]
                        : Math.min(certainJobs[t] - dealt, 1 + dealt / (ways.size() - 1));
                List<Arc> lot = new ArrayList<>();
                for (Arc way : ways) {
                    if (lot.isEmpty() || size * way.reducedCost < maxReducedCost) {
                        lot.add(way.times(size, Arc.NONE));
                    }
                }
                if (lot.size() > 1) {
                    lots.add(lot);
                } else {
                    fixed.addAll(lot.get(0).jobs);
                }
            }
        }
        lots.add(List.of(Arc.ofJobs(fixed.toArray(), 0, null)));
        return lots;
    }
}
