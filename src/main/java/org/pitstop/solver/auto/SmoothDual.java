package org.pitstop.solver.auto;

import java.util.Arrays;
import org.pitstop.solver.Problem;

/**
 * The height of a node's line at one budget, as a function of the prices, with every "best" in it replaced by a soft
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
    private final Plant plant;
    private final Node node;
    private final Menu[] menus;
    private final long budget;
    private final int[][] measuresOf;

    /** By crew, then job type: first the price asked, then the crew's share of such jobs. */
    private final double[][] share;

    private final double[] jobPrice;
    private final double[] jobCount;
    private final double[][] meanUse;

    /** By job type: how the number of such jobs varies with the use of each row, as blocks waver between patterns. */
    private final double[][] covariance;

    private final double[] worths;
    private final double[] use;
    private final double[] mean;
    private final int[] nonZero;
    private Prices prices;
    private double temperature;

    SmoothDual(Plant plant, Node node, Menu[] menus, Prices prices, long budget) {
        this.plant = plant;
        this.problem = plant.problem;
        this.node = node;
        this.menus = menus;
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
        measuresOf = new int[problem.crews()][0];
        for (int r = 0; r < share.length; r++) {
            share[r] = new double[node.hires.most(r) > 0 ? jobPrice.length : 0];
        }
        for (int m = 0; m < prices.measures.size(); m++) {
            int crew = prices.measures.get(m).crew;
            measuresOf[crew] = Arrays.copyOf(measuresOf[crew], measuresOf[crew].length + 1);
            measuresOf[crew][measuresOf[crew].length - 1] = m;
        }
        int longest = 0;
        for (Menu menu : menus) {
            longest = Math.max(longest, menu.size());
        }
        worths = new double[longest];
    }

    /** The value at these prices, which become the ones that everything else here speaks of. */
    double at(Prices newPrices, double newTemperature) {
        Stopped.check();
        prices = newPrices;
        temperature = newTemperature;
        shareJobs();
        double value = prices.slope() * budget;
        for (int b = 0; b < menus.length; b++) {
            value += sharePatterns(b);
        }
        double[] values = prices.personValues(problem);
        for (int r = 0; r < values.length; r++) {
            double gain = values[r] - prices.money() * problem.hireCost(r);
            int span = node.hires.most(r) - node.hires.least(r);
            double odds = Math.exp(-Math.abs(gain) / temperature);
            hired[r] = node.hires.least(r) + span * (gain > 0 ? 1 : odds) / (1 + odds);
            value += node.hires.least(r) * gain + span * (Math.max(0, gain) + temperature * Math.log1p(odds));
        }
        return value;
    }

    private void shareJobs() {
        Arrays.fill(jobPrice, Double.POSITIVE_INFINITY);
        for (int r = 0; r < share.length; r++) {
            prices.priceJobs(problem, r, share[r]);
            for (int t = 0; t < share[r].length; t++) {
                jobPrice[t] = share[r][t] < jobPrice[t] ? share[r][t] : jobPrice[t];
            }
        }
        double[] total = new double[jobPrice.length];
        for (double[] shares : share) {
            for (int t = 0; t < shares.length; t++) {
                shares[t] = odds(shares[t] - jobPrice[t]);
                total[t] += shares[t];
            }
        }
        for (double[] shares : share) {
            for (int t = 0; t < shares.length; t++) {
                shares[t] = shares[t] > 0 ? shares[t] / total[t] : 0;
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

    /** Leaves each pattern's share in {@link #worths}, and returns the block's soft best. */
    private double sharePatterns(int block) {
        Menu menu = menus[block];
        double best = menu.worths(prices.weight(), jobPrice, plant.affordable(block, node.high), worths);
        double total = 0;
        for (int p = 0; p < menu.size(); p++) {
            worths[p] = odds(best - worths[p]);
            total += worths[p];
        }
        if (total == 1) {
            return best;
        }
        for (int p = 0; p < menu.size(); p++) {
            worths[p] /= total;
        }
        return best + temperature * Math.log(total);
    }

    void differentiate() {
        Arrays.fill(slack, 0);
        Arrays.fill(jobCount, 0);
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        slack[0] = (double) budget;
        averageUses();
        for (int b = 0; b < menus.length; b++) {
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
            for (int t = 0; t < share[r].length; t++) {
                if (share[r][t] > 0) {
                    addUse(meanUse[t], t, r, share[r][t]);
                }
            }
        }
    }

    private void addUse(double[] into, int type, int crew, double times) {
        into[0] += times * problem.jobCost(type, crew);
        for (int m : measuresOf[crew]) {
            into[1 + m] += times * prices.measures.get(m).weight[type];
        }
    }

    private void addBlock(int block) {
        sharePatterns(block);
        Menu menu = menus[block];
        int contenders = 0;
        double contending = 0;
        for (int p = 0; p < menu.size(); p++) {
            if (worths[p] > 0) {
                contenders += worths[p] > SMALL_SHARE ? 1 : 0;
                contending += worths[p] > SMALL_SHARE ? worths[p] : 0;
                for (int type : menu.patterns.get(p).jobTypes()) {
                    jobCount[type] += worths[p];
                }
            }
        }
        if (contenders < 2) {
            return;
        }
        Arrays.fill(mean, 0);
        for (int p = 0; p < menu.size(); p++) {
            if (worths[p] > SMALL_SHARE) {
                addPattern(mean, worths[p] / contending, menu, p);
            }
        }
        for (int p = 0; p < menu.size(); p++) {
            if (worths[p] > SMALL_SHARE) {
                Arrays.fill(use, 0);
                addTo(use, -1, mean);
                addPattern(use, 1, menu, p);
                for (int type : menu.patterns.get(p).jobTypes()) {
                    addTo(covariance[type], worths[p], use);
                }
            }
        }
    }

    private void addPattern(double[] into, double times, Menu menu, int pattern) {
        for (int type : menu.patterns.get(pattern).jobTypes()) {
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
        for (int m : measuresOf[crew]) {
            use[1 + m] = (double) prices.measures.get(m).perPerson;
        }
        addTo(slack, hired[crew], use);
        int least = node.hires.least(crew);
        int most = node.hires.most(crew);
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
