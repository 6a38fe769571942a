package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Cutoff;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;
import org.pitstop.solver.auto.relaxation.LagrangianSolution;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * Simulated annealing on real plans, around one node's prices. It finds what labels cannot when they have many resources,
 * as with named people. Its objective is the Lagrangian one, log reliability less the price of the cost, and every plan
 * on the way that beats the cutoff is kept.
 */
public final class Annealing {
    /** How many of each block's patterns are in play. More reaches further from the prices, and wastes more moves. */
    private static final int PATTERNS_PER_BLOCK = 10;
    /** A pattern is in play while its reduced cost is within this many gaps. */
    private static final double REACH = 2;
    /** At first the walk strays this share of the gap below the best that it has seen. */
    private static final double STRAY = 0.5;
    /** A gain of less than this share of the gap is not worth writing a plan down for. */
    private static final double LEAST_GAIN = 0.01;

    private static final int MOVES_PER_TEMPERATURE = 64;
    private static final int MOST_EJECTIONS = 3;

    public final List<Incumbent> incumbents = new ArrayList<>();

    private record Candidate(int block, Pattern pattern) {}

    private final Decomposition decomposition;
    private final Problem problem;
    private final Node node;
    private final Cutoff cutoff;
    private final Prices prices;
    private final double gap;
    /** Never quite 0, so that of equal plans the cheaper wins. */
    private final double money;

    private final SplittableRandom random;
    private final WorkingPlan plan;
    private final List<Candidate> candidates = new ArrayList<>();
    /** By crew, the price of its time, in money. */
    private final double[] timeCost;

    private double greatestGain;

    /** {@code gap} is the most by which the node's bound beats the cutoff. */
    public Annealing(
            Decomposition decomposition,
            Node node,
            PatternTable[] tables,
            LagrangianSolution solution,
            Cutoff cutoff,
            double gap) {
        this.decomposition = decomposition;
        this.node = node;
        this.cutoff = cutoff;
        this.gap = gap;
        problem = decomposition.problem;
        prices = solution.prices;
        random = new SplittableRandom(node.low + 31 * node.high + 961 * node.effort.labels());
        plan = new WorkingPlan(decomposition, random);
        money = Math.max(prices.money(), 0.01 * gap / (1.0 + (double) node.high));
        timeCost = prices.timeCosts(decomposition, node.ranges, money);
        for (int b = 0; b < tables.length; b++) {
            double[] profits = new double[tables[b].size()];
            double most = tables[b].profits(
                    prices.weight(), solution.jobPrice, decomposition.affordable(b, node.high), profits);
            for (int p : Sorting.greatest(profits, PATTERNS_PER_BLOCK)) {
                if (most - profits[p] <= REACH * gap) {
                    candidates.add(new Candidate(b, tables[b].patterns.get(p)));
                }
            }
        }
    }

    /** The most by which a plan that was found beat the cutoff. */
    public double greatestGain() {
        return greatestGain;
    }

    public void run(Incumbent start, long moves) {
        plan.load(start);
        double now = objective();
        double best = now;
        double temperature = gap / candidates.size();
        for (long move = 1; move <= moves; move++) {
            if (tryMove() && objective() - now >= temperature * Math.log(random.nextDouble())) {
                plan.commit();
                now = objective();
                best = Math.max(best, now);
                keepIfNew();
            } else {
                plan.rollBack();
            }
            if (move % MOVES_PER_TEMPERATURE == 0) {
                Cancellation.check();
                boolean astray = best - now > STRAY * gap * (double) (moves - move) / (double) moves;
                temperature = astray ? Math.max(1e-4 * gap, 0.8 * temperature) : Math.min(gap, 1.1 * temperature);
            }
        }
    }

    /** Cost outside the node's window counts against a plan, so that the walk stays where it is asked about. */
    private double objective() {
        long cost = plan.workload.cost();
        double outside = node.seeksCheapest
                ? 0
                : (double) Math.max(0, cost - node.high) + 0.5 * (double) Math.max(0, node.low - cost);
        return prices.weight() * plan.logReliability() - money * ((double) cost + outside);
    }

    private void keepIfNew() {
        if (cutoff.excess(plan.workload.cost(), plan.logReliability()) > (node.seeksCheapest ? 0 : LEAST_GAIN * gap)) {
            Incumbent found = plan.incumbent();
            greatestGain = Math.max(greatestGain, cutoff.excess(found.cost, found.logReliability));
            cutoff.raise(found.cost, found.logReliability);
            incumbents.add(found);
        }
    }

    /** Returns whether the plan is feasible again. */
    private boolean tryMove() {
        int kind = random.nextInt(32);
        if (kind < 18) {
            changePattern();
            if (kind < 10) {
                changePattern();
            }
        } else {
            int person = hiredPerson();
            if (person == WorkingPlan.NOBODY
                    || !(kind == 31 ? release(person) : kind == 30 ? hire() : reassign(person, kind < 24))) {
                return false;
            }
        }
        return placeWithEjections();
    }

    private void changePattern() {
        Candidate candidate = candidates.get(random.nextInt(candidates.size()));
        Block block = decomposition.blocks.get(candidate.block);
        Pattern pattern = candidate.pattern;
        if (block.wide() && random.nextInt(4) > 0) {
            int place = random.nextInt(block.size());
            pattern =
                    block.neighbour(plan.pattern(candidate.block), place, random.nextInt(block.choices(place).length));
        }
        if (pattern != null) {
            plan.setPattern(candidate.block, pattern);
        }
    }

    private int hiredPerson() {
        int start = random.nextInt(Math.max(1, problem.nobody()));
        for (int i = 0; i < problem.nobody(); i++) {
            if (plan.workload.isHired((start + i) % problem.nobody())) {
                return (start + i) % problem.nobody();
            }
        }
        return WorkingPlan.NOBODY;
    }

    private int anyJob(int person) {
        return plan.jobsOf(person).get(random.nextInt(plan.jobsOf(person).size()));
    }

    /** Hands one job to somebody else, perhaps in exchange for one of theirs. */
    private boolean reassign(int person, boolean exchange) {
        int type = anyJob(person);
        int other = hiredPerson();
        if (other == person || !problem.canDo(type, problem.crewOf(other))) {
            return false;
        }
        plan.unplace(type, person);
        if (exchange) {
            plan.unplace(anyJob(other), other);
        }
        return force(type, other);
    }

    /** Hands all of a person's jobs to others, beginning with somebody who may not be hired yet. */
    private boolean release(int person) {
        int successor = random.nextInt(problem.nobody());
        for (int type : plan.jobsOf(person).toArray()) {
            plan.unplace(type, person);
            int other = successor != person && plan.workload.fits(type, successor)
                    ? successor
                    : plan.cheapestPerson(type, timeCost, false, person);
            if (other == WorkingPlan.NOBODY) {
                return false;
            }
            plan.place(type, other);
        }
        return true;
    }

    /** Gives somebody new the jobs of a few others that would cost less with them, but for the hiring. */
    private boolean hire() {
        int person = random.nextInt(problem.nobody());
        if (plan.workload.isHired(person)) {
            return false;
        }
        for (int tries = 0; tries < 16; tries++) {
            int other = hiredPerson();
            int type = anyJob(other);
            if (other != person && plan.workload.hasTime(type, person)) {
                plan.unplace(type, other);
                long hiring = plan.workload.isHired(person) ? 0 : problem.hireCost(problem.crewOf(person));
                plan.place(
                        type,
                        plan.workload.extraCost(type, person) - hiring < plan.workload.extraCost(type, other)
                                ? person
                                : other);
            }
        }
        return true;
    }

    /** Where a job fits nobody, somebody gives up other jobs to take it: a short ejection chain. */
    private boolean placeWithEjections() {
        for (int ejections = 0; !plan.placeAll(timeCost, false); ejections++) {
            int type = plan.nextUnplaced();
            int person = hiredPerson();
            if (ejections == MOST_EJECTIONS || person == WorkingPlan.NOBODY || !plan.workload.hasSupplies(type)) {
                return false;
            }
            if (problem.canDo(type, problem.crewOf(person)) && !force(type, person)) {
                return false;
            }
        }
        return true;
    }

    private boolean force(int type, int person) {
        while (!plan.workload.hasTime(type, person) && plan.workload.isHired(person)) {
            plan.unplace(anyJob(person), person);
        }
        boolean fits = plan.workload.fits(type, person);
        if (fits) {
            plan.place(type, person);
        }
        return fits;
    }
}
