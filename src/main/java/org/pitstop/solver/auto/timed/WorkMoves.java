package org.pitstop.solver.auto.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pitstop.model.Plan;
import org.pitstop.solver.IntList;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.schedule.Timetable;

/** Random changes to which work is done, with their exact effect on reliability and an estimate of their cost. */
final class WorkMoves {
    /** An estimate of wages and time may be out by this share. More lets more hopeless changes be scheduled. */
    private static final double DOUBT = 0.15;

    private final Decomposition decomposition;
    private final Problem problem;
    private final Timetable timetable;
    private final SplittableRandom random;
    private final Pattern[] patterns;
    /** By position, the block of the component. */
    private final int[] blockOf;
    /** By job type, at its cheapest crew: its cost, and that with its time at the prices. */
    private final long[] cost;

    private final double[] price;
    private final IntList changedBlocks = new IntList();
    private final List<Pattern> oldPatterns = new ArrayList<>();
    private double logReliability;
    private double settled;
    private double gain;
    private double doubt;
    private long extraCost;

    WorkMoves(Decomposition decomposition, Timetable timetable, SplittableRandom random) {
        this.decomposition = decomposition;
        this.timetable = timetable;
        this.random = random;
        problem = decomposition.problem;
        patterns = new Pattern[decomposition.blocks.size()];
        blockOf = new int[problem.components()];
        for (int b = 0; b < patterns.length; b++) {
            Block block = decomposition.blocks.get(b);
            Arrays.fill(blockOf, block.first(), block.first() + block.size(), b);
        }
        cost = new long[problem.jobTypes()];
        price = new double[cost.length];
    }

    void setPrices(double money, double[] timePrice) {
        Arrays.fill(price, Double.POSITIVE_INFINITY);
        for (int t = 0; t < price.length; t++) {
            for (int r = 0; r < problem.crews(); r++) {
                // A crew with a minimum time has no wage in its jobs' costs.
                long own = problem.jobCost(t, r)
                        + (problem.rate(r) == 0 ? problem.pay(r).topRate() * problem.duration(t, r) / 2 : 0);
                double priced = money * (double) own + timePrice[r] * (double) problem.duration(t, r);
                if (problem.canDo(t, r) && priced < price[t]) {
                    price[t] = priced;
                    cost[t] = own;
                }
            }
        }
    }

    /** Reads the work from the timetable. */
    void rate() {
        for (int b = 0; b < patterns.length; b++) {
            Block block = decomposition.blocks.get(b);
            byte[] choices = new byte[block.size()];
            for (int i = 0; i < choices.length; i++) {
                int c = block.subtree().component(i);
                choices[i] = (byte) problem.choiceOf(c, timetable.action(c));
            }
            patterns[b] = block.pattern(choices);
        }
        sum();
        commit();
    }

    private void sum() {
        logReliability = 0;
        for (Pattern pattern : patterns) {
            logReliability += pattern.logReliability();
        }
    }

    double logReliability() {
        return logReliability;
    }

    /** Changes one to three components, in one block or in several. Returns false if that came to nothing. */
    boolean draw() {
        int block = blockOf[random.nextInt(blockOf.length)];
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Block own = decomposition.blocks.get(block);
            int place = random.nextInt(own.size());
            int choice = random.nextInt(own.choices(place).length);
            Pattern next =
                    choice == patterns[block].choices()[place] ? null : own.neighbour(patterns[block], place, choice);
            if (random.nextInt(8) == 0) {
                List<Pattern> listed = decomposition.table(block, problem.dearest(), false).patterns;
                next = listed.get(random.nextInt(listed.size()));
            }
            if (next != null) {
                change(block, next);
            }
            block = random.nextBoolean() ? block : blockOf[random.nextInt(blockOf.length)];
        }
        return !changedBlocks.isEmpty();
    }

    private void change(int block, Pattern next) {
        changedBlocks.add(block);
        oldPatterns.add(patterns[block]);
        gain += next.logReliability() - patterns[block].logReliability();
        double labour = count(next, 1) + count(patterns[block], -1);
        doubt += DOUBT * Math.abs(labour);
        patterns[block] = next;
    }

    /** Returns the price of its seats, with the sign. */
    private double count(Pattern pattern, int sign) {
        double labour = 0;
        for (int type : pattern.jobTypes()) {
            gain -= sign * price[type];
            extraCost += sign * cost[type];
            labour += problem.takesNobody(type) ? 0 : sign * price[type];
        }
        return labour;
    }

    /** In the objective. */
    double estimatedGain() {
        return gain;
    }

    double doubt() {
        return doubt;
    }

    long estimatedCost() {
        return extraCost;
    }

    /** Puts the changes into the timetable. Returns a component that changed; nothing if none did, or supplies ran out. */
    int apply() {
        int changed = Plan.NOTHING;
        // All old jobs go first, to free their supplies.
        for (int pass = 0; pass < 2; pass++) {
            for (int at = 0; at < changedBlocks.size(); at++) {
                Block block = decomposition.blocks.get(changedBlocks.get(at));
                for (int i = 0; i < block.size(); i++) {
                    int c = block.subtree().component(i);
                    int action =
                            block.choices(i)[patterns[changedBlocks.get(at)].choices()[i]].action();
                    if (action != timetable.action(c)
                            && (pass == 1
                                    || action == Plan.NOTHING
                                    || !problem.supplies().isEmpty())) {
                        changed = c;
                        if (!timetable.setAction(c, pass == 0 ? Plan.NOTHING : action)) {
                            return Plan.NOTHING;
                        }
                    }
                }
            }
        }
        sum();
        return changed;
    }

    void commit() {
        changedBlocks.clear();
        oldPatterns.clear();
        gain = 0;
        doubt = 0;
        extraCost = 0;
        settled = logReliability;
    }

    void rollBack() {
        for (int at = changedBlocks.size() - 1; at >= 0; at--) {
            patterns[changedBlocks.get(at)] = oldPatterns.get(at);
        }
        logReliability = settled;
        commit();
    }
}
