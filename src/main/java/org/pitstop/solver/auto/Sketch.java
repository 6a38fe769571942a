package org.pitstop.solver.auto;

import java.util.PriorityQueue;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/**
 * A first front, drawn in one greedy climb from the cheapest patterns: the block whose next pattern buys most for its
 * price gets it, if people have the time. It needs no prices to be found first, so it is quick on any instance.
 */
final class Sketch {
    private static final int PLANS = 200;

    /** A block is left as it is after this many of its patterns have found nobody with time. */
    private static final int MOST_REFUSALS = 4;

    private record Step(int block, int pattern, double ratio) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return ratio != other.ratio ? Double.compare(other.ratio, ratio) : Integer.compare(block, other.block);
        }
    }

    private final Plant plant;
    private final Menu[] menus;
    private final Rota rota;
    private final int[] chosen;
    private final int[] refusals;
    private final PriorityQueue<Step> steps = new PriorityQueue<>();

    /** {@code timeWeight} is how many times its wages and hiring a job's time counts, as against its parts. */
    Sketch(Plant plant, double timeWeight) {
        this.plant = plant;
        menus = new Menu[plant.blocks.size()];
        for (int b = 0; b < menus.length; b++) {
            menus[b] = plant.menu(b, plant.problem.dearest(), false);
        }
        rota = new Rota(plant, timeWeight);
        chosen = new int[menus.length];
        refusals = new int[menus.length];
    }

    /** Returns whether people's time ever stood in the way. */
    boolean drawInto(Archive archive, Run run) {
        for (int b = 0; b < menus.length; b++) {
            chosen[b] = menus[b].best(0, rota.jobPrice, Long.MAX_VALUE);
            if (chosen[b] < 0 || !rota.take(plant.blocks.get(b), pattern(b))) {
                return true;
            }
            offer(b, Double.POSITIVE_INFINITY);
        }
        Draft last = draft();
        archive.add(last);
        Problem problem = plant.problem;
        double logStride = (plant.top() - last.logReliability) / PLANS;
        double gained = 0;
        boolean refused = false;
        for (int taken = 1; !steps.isEmpty() && (taken % 64 != 0 || !run.shouldStop()); taken++) {
            Step step = steps.remove();
            Pattern next = menus[step.block].patterns.get(step.pattern);
            if (rota.take(plant.blocks.get(step.block), next)) {
                gained += next.logReliability() - pattern(step.block).logReliability();
                chosen[step.block] = step.pattern;
                offer(step.block, Double.POSITIVE_INFINITY);
            } else if (++refusals[step.block] < MOST_REFUSALS) {
                refused = true;
                offer(step.block, step.ratio);
            }
            if (gained > logStride || rota.cost() - last.cost > problem.dearest() / PLANS) {
                last = draft();
                archive.add(last);
                gained = 0;
            }
        }
        archive.add(draft());
        return refused;
    }

    private Pattern pattern(int block) {
        return menus[block].patterns.get(chosen[block]);
    }

    /** Queues the block's best step among those whose ratio is under {@code ceiling}. */
    private void offer(int block, double ceiling) {
        Menu menu = menus[block];
        double reached = menu.logReliability(chosen[block]);
        double paid = -menu.worth(chosen[block], 0, rota.jobPrice);
        int best = -1;
        double most = 0;
        for (int p = 0; p < menu.size(); p++) {
            double gain = menu.logReliability(p) - reached;
            double ratio = gain > 0 ? gain / Math.max(-menu.worth(p, 0, rota.jobPrice) - paid, 1e-6) : 0;
            if (ratio > most && ratio < ceiling) {
                most = ratio;
                best = p;
            }
        }
        if (best >= 0) {
            steps.add(new Step(block, best, most));
        }
    }

    private Draft draft() {
        double logReliability = 0;
        for (int b = 0; b < menus.length; b++) {
            logReliability += menus[b].logReliability(chosen[b]);
        }
        return rota.draft(logReliability);
    }
}
