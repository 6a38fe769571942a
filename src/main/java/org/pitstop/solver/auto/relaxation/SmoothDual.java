package org.pitstop.solver.auto.relaxation;

import java.util.Arrays;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternTable;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Prices;
import org.pitstop.solver.auto.support.Cancellation;

/**
 * The height of a node's bound at one budget, as a function of the prices, with every "best" in it replaced by a soft
 * one: t log sum exp(worth / t) at temperature t. That is smooth and convex, and its slopes describe a mixed solution.
 * Vectors have the layout of {@link Prices#duals}.
 */
final class SmoothDual {
    /** An option this many temperatures behind the best has no share worth counting. */
    private static final double REACH = 12;

    /** Shares below this are left out of the curvature, which needs no accuracy. */
    private static final double SMALL_SHARE = 1e-3;

    /** Set by {@link #differentiate}: what each row has to spare, and the second derivatives times the temperature. */
    final double[] slack;

    final double[][] curvature;
    final double[] hired;

    private final Problem problem;
    private final Decomposition decomposition;
    private final Node node;
    private final PatternTable[] tables;
    private final long budget;
    private final int[][] constraintsOf;

    /** By crew, those that it can do; none if it cannot be hired. */
    private final int[][] jobTypes;

    /** By crew, then job type: first the price asked, then the crew's share of such jobs. */
    private final double[][] share;

    private final double[] jobPrice;
    private final double[] jobCount;
    private final double[][] meanUse;

    /** By job type: how the number of such jobs varies with the use of each row, as blocks waver between patterns. */
    private final double[][] covariance;

    private final double[] profits;
    private final double[] use;
    private final double[] mean;
    private final int[] nonZero;
    private Prices prices;
    private double temperature;

    SmoothDual(Decomposition decomposition, Node node, PatternTable[] tables, Prices prices, long budget) {
        this.decomposition = decomposition;
        this.problem = decomposition.problem;
        this.node = node;
        this.tables = tables;
        this.prices = prices;
        this.budget = budget;
        int rows = prices.duals.length;
        slack = new double[rows];
        curvature = new double[rows][rows];
        use = new double[rows];
        mean = new double[rows];
        nonZero = new int[rows];
        hired = new double[problem.crews()];
        jobPrice = new double[problem.jobTypes()];
        jobCount = new double[jobPrice.length];
        meanUse = new double[jobPrice.length][rows];
        covariance = new double[jobPrice.length][rows];
        share = new double[problem.crews()][];
        constraintsOf = new int[problem.crews()][0];
        jobTypes = new int[share.length][];
        for (int r = 0; r < share.length; r++) {
            jobTypes[r] = node.ranges.most(r) > 0 ? node.ranges.jobTypes(r) : new int[0];
            share[r] = new double[node.ranges.most(r) > 0 ? jobPrice.length : 0];
        }
        for (int m = 0; m < prices.constraints.size(); m++) {
            for (int crew = 0; crew < constraintsOf.length; crew++) {
                if (prices.constraints.get(m).appliesTo(crew)) {
                    constraintsOf[crew] = Arrays.copyOf(constraintsOf[crew], constraintsOf[crew].length + 1);
                    constraintsOf[crew][constraintsOf[crew].length - 1] = m;
                }
            }
        }
        profits = new double[PatternTable.longest(tables)];
    }

    /** The value at these prices, which become the ones that everything else here speaks of. */
    double at(Prices newPrices, double newTemperature) {
        Cancellation.check();
        prices = newPrices;
        temperature = newTemperature;
        shareJobs();
        double value = prices.slope() * (double) budget
                + prices.stockValue()
                - prices.money() * (double) node.ranges.overrunCost();
        for (int b = 0; b < tables.length; b++) {
            value += sharePatterns(b);
        }
        double[] values = prices.personValues(problem);
        for (int r = 0; r < values.length; r++) {
            double gain = values[r] - prices.money() * problem.hireCost(r);
            int span = node.ranges.most(r) - node.ranges.least(r);
            double odds = Math.exp(-Math.abs(gain) / temperature);
            hired[r] = node.ranges.least(r) + span * (gain > 0 ? 1 : odds) / (1 + odds);
            value += node.ranges.least(r) * gain + span * (Math.max(0, gain) + temperature * Math.log1p(odds));
        }
        return value;
    }

    private void shareJobs() {
        Arrays.fill(jobPrice, Double.POSITIVE_INFINITY);
        for (int r = 0; r < share.length; r++) {
            if (share[r].length > 0) {
                prices.priceJobs(problem, node.ranges, r, share[r]);
            }
            for (int t : jobTypes[r]) {
                jobPrice[t] = share[r][t] < jobPrice[t] ? share[r][t] : jobPrice[t];
            }
        }
        double[] total = new double[jobPrice.length];
        for (int r = 0; r < share.length; r++) {
            for (int t : jobTypes[r]) {
                share[r][t] = odds(share[r][t] - jobPrice[t]);
                total[t] += share[r][t];
            }
        }
        for (int r = 0; r < share.length; r++) {
            for (int t : jobTypes[r]) {
                share[r][t] = share[r][t] > 0 ? share[r][t] / total[t] : 0;
            }
        }
        for (int t = 0; t < total.length; t++) {
            jobPrice[t] -= total[t] > 1 ? temperature * Math.log(total[t]) : 0;
        }
    }

    /** 0 also where the distance is not a number, as between two infinite prices. */
    private double odds(double behind) {
        return behind == 0 ? 1 : behind < REACH * temperature ? Math.exp(-behind / temperature) : 0;
    }

    /** Leaves each pattern's share in {@link #profits}, and returns the block's soft best. */
    private double sharePatterns(int block) {
        PatternTable table = tables[block];
        double best = table.profits(prices.weight(), jobPrice, decomposition.affordable(block, node.high), profits);
        double total = 0;
        for (int p = 0; p < table.size(); p++) {
            profits[p] = odds(best - profits[p]);
            total += profits[p];
        }
        if (total == 1) {
            return best;
        }
        for (int p = 0; p < table.size(); p++) {
            profits[p] /= total;
        }
        return best + temperature * Math.log(total);
    }

    void differentiate() {
        Arrays.fill(slack, 0);
        Arrays.fill(jobCount, 0);
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        slack[0] = (double) (budget - node.ranges.overrunCost());
        for (int m = 0; m < prices.constraints.size(); m++) {
            slack[1 + m] = (double) prices.constraints.get(m).limit;
        }
        averageUses();
        for (int b = 0; b < tables.length; b++) {
            addBlock(b);
        }
        for (int t = 0; t < jobCount.length; t++) {
            if (jobCount[t] > 0) {
                addJobs(t);
            }
        }
        for (int r = 0; r < hired.length; r++) {
            addHiring(r);
        }
    }

    private void averageUses() {
        for (int t = 0; t < meanUse.length; t++) {
            Arrays.fill(meanUse[t], 0);
            Arrays.fill(covariance[t], 0);
        }
        for (int r = 0; r < share.length; r++) {
            for (int t : jobTypes[r]) {
                if (share[r][t] > 0) {
                    addUse(meanUse[t], t, r, share[r][t]);
                }
            }
        }
    }

    private void addUse(double[] into, int type, int crew, double times) {
        into[0] += times * problem.jobCost(type, crew);
        for (int m : constraintsOf[crew]) {
            into[1 + m] += times * prices.constraints.get(m).weight[type];
        }
    }

    private void addBlock(int block) {
        sharePatterns(block);
        PatternTable table = tables[block];
        int contenders = 0;
        double contending = 0;
        for (int p = 0; p < table.size(); p++) {
            if (profits[p] > 0) {
                contenders += profits[p] > SMALL_SHARE ? 1 : 0;
                contending += profits[p] > SMALL_SHARE ? profits[p] : 0;
                for (int type : table.patterns.get(p).jobTypes()) {
                    jobCount[type] += profits[p];
                }
            }
        }
        if (contenders < 2) {
            return;
        }
        Arrays.fill(mean, 0);
        for (int p = 0; p < table.size(); p++) {
            if (profits[p] > SMALL_SHARE) {
                addPattern(mean, profits[p] / contending, table, p);
            }
        }
        for (int p = 0; p < table.size(); p++) {
            if (profits[p] > SMALL_SHARE) {
                Arrays.fill(use, 0);
                addTo(use, -1, mean);
                addPattern(use, 1, table, p);
                for (int type : table.patterns.get(p).jobTypes()) {
                    addTo(covariance[type], profits[p], use);
                }
            }
        }
    }

    private void addPattern(double[] into, double times, PatternTable table, int pattern) {
        for (int type : table.patterns.get(pattern).jobTypes()) {
            addTo(into, times, meanUse[type]);
        }
    }

    private void addJobs(int type) {
        addTo(slack, -jobCount[type], meanUse[type]);
        for (int i = 0; i < slack.length; i++) {
            if (meanUse[type][i] != 0) {
                addTo(curvature[i], meanUse[type][i], covariance[type]);
            }
        }
        Arrays.fill(mean, 0);
        double total = 0;
        for (int r = 0; r < share.length; r++) {
            if (share[r].length > 0 && share[r][type] > SMALL_SHARE) {
                if (share[r][type] >= 1 - SMALL_SHARE) {
                    return;
                }
                Arrays.fill(use, 0);
                addUse(use, type, r, 1);
                addUse(mean, type, r, share[r][type]);
                total += share[r][type];
                addSquare(jobCount[type] * share[r][type], use);
            }
        }
        addSquare(-jobCount[type] / total, mean);
    }

    private void addHiring(int crew) {
        Arrays.fill(use, 0);
        use[0] = (double) -problem.hireCost(crew);
        for (int m : constraintsOf[crew]) {
            use[1 + m] = (double) prices.constraints.get(m).perPerson;
        }
        addTo(slack, hired[crew], use);
        int least = node.ranges.least(crew);
        int most = node.ranges.most(crew);
        if (least < most) {
            addSquare((hired[crew] - least) * (most - hired[crew]) / (most - least), use);
        }
    }

    private static void addTo(double[] target, double factor, double[] vector) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * vector[i];
        }
    }

    /** Fills the lower triangle only. */
    private void addSquare(double factor, double[] vector) {
        int count = 0;
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] != 0) {
                nonZero[count++] = i;
                double[] row = curvature[i];
                double scaled = factor * vector[i];
                for (int j = 0; j < count; j++) {
                    row[nonZero[j]] += scaled * vector[nonZero[j]];
                }
            }
        }
    }

    /** How many jobs of each type the crew does, as last differentiated. */
    double[] jobs(int crew) {
        double[] jobs = new double[jobCount.length];
        for (int t = 0; t < share[crew].length; t++) {
            jobs[t] = jobCount[t] * share[crew][t];
        }
        return jobs;
    }
}
