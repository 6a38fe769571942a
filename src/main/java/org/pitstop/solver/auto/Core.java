package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;

/**
 * The decisions of a node that are still open near its line. A plan lies below the line by the sum of its moves' losses
 * and the price of its idle time, so a move that loses more than the {@code allowance} is of no use. When there are
 * more moves than the effort permits, only the nearest are kept, and {@link #depth} says how near.
 */
final class Core {
    final List<Stage> stages = new ArrayList<>();

    final Axes axes;

    /** The choices of the blocks that have no stage, by component, and their log reliability. */
    final byte[] settledChoices;

    private double settledLogReliability;
    private double depth = Double.POSITIVE_INFINITY;

    private final Plant plant;
    private final Problem problem;
    private final Node node;
    private final Menu[] menus;
    private final Response response;
    private final double allowance;
    private final Effort effort;

    Core(Plant plant, Node node, Menu[] menus, Response response, double allowance) {
        this.plant = plant;
        this.problem = plant.problem;
        this.node = node;
        this.menus = menus;
        this.response = response;
        this.allowance = allowance;
        effort = node.effort;
        settledChoices = new byte[problem.components()];
        List<List<Move>> patterns = nearPatterns();
        CrewChoices crews = new CrewChoices(problem, node.hires, response, patterns, allowance, effort);
        int[] certainJobs = new int[problem.jobTypes()];
        int[] provisionalJobs = new int[problem.jobTypes()];
        List<List<Move>> staffed = new ArrayList<>();
        for (int b = 0; b < patterns.size(); b++) {
            staffed.add(
                    crews.staff(differences(b, patterns.get(b), certainJobs), plant.tuning.fewJobs(), provisionalJobs));
        }
        axes = new Axes(problem, node, response.prices, provisionalJobs);
        List<Stage> unordered = new ArrayList<>();
        for (int b = 0; b < staffed.size(); b++) {
            if (!staffed.get(b).isEmpty()) {
                unordered.add(new Stage(axes, b, Stage.NONE, staffed.get(b)));
            }
        }
        for (List<Move> lot : crews.lots(certainJobs)) {
            unordered.add(new Stage(axes, Stage.NONE, Stage.NONE, lot));
        }
        for (List<Move> transfer : crews.transfers(provisionalJobs)) {
            unordered.add(new Stage(axes, Stage.NONE, Stage.NONE, transfer));
        }
        depth = Math.min(depth, crews.depth());
        addHiring();
        stages.addAll(StageOrder.of(unordered, axes.price));
    }

    /** Every plan left out of the core lies at least this far below the line. */
    double depth() {
        return depth;
    }

    double settledLogReliability() {
        return settledLogReliability;
    }

    boolean countsTime(int crew) {
        return axes.counts(plant.measures.times().get(crew));
    }

    /** For each block, its best pattern and then the others that are near, as moves with no crews yet. */
    private List<List<Move>> nearPatterns() {
        double weight = response.prices.weight();
        Nearest nearest = new Nearest(effort.patterns(), allowance);
        List<List<Move>> near = new ArrayList<>();
        for (int b = 0; b < menus.length; b++) {
            Menu menu = menus[b];
            int best = response.pattern[b];
            double most = menu.worth(best, weight, response.jobPrice);
            long affordable = plant.affordable(b, node.high);
            List<Move> moves = new ArrayList<>(1);
            moves.add(patternMove(menu, best, 0));
            for (int p = 0; p < menu.size(); p++) {
                double loss = Math.max(0, most - menu.worth(p, weight, response.jobPrice));
                if (p != best && menu.leastCost[p] <= affordable && nearest.wants(loss)) {
                    nearest.offer(patternMove(menu, p, loss), moves);
                }
            }
            near.add(moves);
        }
        depth = Math.min(depth, nearest.deliver());
        return near;
    }

    private static Move patternMove(Menu menu, int index, double loss) {
        Pattern pattern = menu.patterns.get(index);
        return Move.ofJobs(pattern.jobTypes(), loss, pattern);
    }

    /**
     * The block's patterns without the jobs that they all share, or none if it has just one. Shared jobs are certain, and
     * are staffed with their like from other blocks.
     */
    private List<Move> differences(int b, List<Move> patterns, int[] certainJobs) {
        int[] shared = patterns.get(0).jobs;
        for (int p = 1; p < patterns.size(); p++) {
            shared = less(shared, less(shared, patterns.get(p).jobs));
        }
        for (int type : shared) {
            certainJobs[type]++;
        }
        if (patterns.size() == 1) {
            Pattern only = Objects.requireNonNull(patterns.get(0).pattern);
            System.arraycopy(
                    only.choices(), 0, settledChoices, plant.blocks.get(b).first(), only.choices().length);
            settledLogReliability += only.logReliability();
            return List.of();
        }
        List<Move> differences = new ArrayList<>();
        for (Move move : patterns) {
            differences.add(Move.ofJobs(less(move.jobs, shared), move.loss, move.pattern));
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

    private void addHiring() {
        double[] values = response.prices.personValues(problem);
        for (int r = 0; r < values.length; r++) {
            double gain = values[r] - response.prices.money() * problem.hireCost(r);
            int best = gain > 0 ? node.hires.most(r) : node.hires.least(r);
            List<Move> moves = new ArrayList<>();
            for (int hired = node.hires.least(r); hired <= node.hires.most(r); hired++) {
                if (hired == best || gain * (best - hired) < allowance) {
                    moves.add(Move.ofHiring(hired, Math.abs(gain * (best - hired))));
                }
            }
            if (node.hires.most(r) > 0) {
                stages.add(0, new Stage(axes, Stage.NONE, r, moves));
            }
        }
    }
}
