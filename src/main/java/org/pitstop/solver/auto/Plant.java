package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

/** The problem cut into blocks, with their patterns. Made once for a solve, and shared by all threads. */
final class Plant {

    final Problem problem;
    final List<Block> blocks = new ArrayList<>();
    final long[] leastJobCost;
    final Measures measures;
    final Pools pools;
    final Tuning tuning;

    private final List<Menu> menus = new ArrayList<>();
    private final List<Menu> minimalMenus = new ArrayList<>();
    private final long[] leastBlockCost;
    private long leastCost;
    private double top;
    private double bottom;
    private boolean hasWide;

    private Plant(Problem problem, Tuning tuning) {
        this.tuning = tuning;
        pools = new Pools(problem);
        this.problem = problem;
        measures = new Measures(problem);
        leastBlockCost = new long[problem.components()];
        leastJobCost = new long[problem.jobTypes()];
        Arrays.fill(leastJobCost, Long.MAX_VALUE);
        for (int t = 0; t < leastJobCost.length; t++) {
            for (int r = 0; r < problem.crews(); r++) {
                if (problem.canDo(t, r)) {
                    leastJobCost[t] = Math.min(leastJobCost[t], problem.jobCost(t, r));
                }
            }
        }
    }

    /** Lists up to so many {@code patterns} of large subsystems, and leaves the rest wide. Empty if the run stops first. */
    static Optional<Plant> prepare(Problem problem, Tuning tuning, long patterns, Run run) {
        Plant plant = new Plant(problem, tuning);
        Listing listing = new Listing(problem, patterns, run);
        for (int s = 0; s < problem.subsystems(); s++) {
            if (s % 64 == 63 && run.shouldStop()) {
                return Optional.empty();
            }
            int first = problem.instance().firstComponent(s);
            int size = problem.instance().firstComponent(s + 1) - first;
            if (size == problem.required(s)) {
                for (int c = first; c < first + size; c++) {
                    plant.addAlone(c);
                }
                continue;
            }
            Optional<List<Pattern>> listed = listing.patterns(s);
            Block block = new Block(first, size, problem.required(s), listed.isEmpty());
            if (block.wide() && run.shouldStop()) {
                return Optional.empty();
            }
            plant.add(block, block.wide() ? new WidePricing(plant, block).anchors() : listed.get());
        }
        return Optional.of(plant);
    }

    private void addAlone(int component) {
        Block block = new Block(component, 1, 1, false);
        List<Pattern> patterns = new ArrayList<>();
        for (int choice : Patterns.usefulChoices(problem, component)) {
            if (problem.choices(component)[choice].starts()) {
                patterns.add(block.pattern(problem, new byte[] {(byte) choice}));
            }
        }
        add(block, patterns);
    }

    private void add(Block block, List<Pattern> patterns) {
        Menu menu = new Menu(patterns, leastJobCost);
        List<Pattern> minimal = new ArrayList<>();
        long least = Long.MAX_VALUE;
        double best = Reliability.LOG_FLOOR;
        double worst = block.wide() ? Reliability.LOG_FLOOR : 0;
        for (int p = 0; p < menu.size(); p++) {
            Pattern pattern = patterns.get(p);
            least = Math.min(least, menu.leastCost[p]);
            best = Math.max(best, pattern.logReliability());
            worst = Math.min(worst, pattern.logReliability());
            if (block.isMinimal(problem, pattern)) {
                minimal.add(pattern);
            }
        }
        leastBlockCost[blocks.size()] = least;
        leastCost += least;
        top += best;
        bottom += worst;
        hasWide |= block.wide();
        blocks.add(block);
        menus.add(menu);
        minimalMenus.add(new Menu(minimal, leastJobCost));
    }

    /** For each block, all its patterns, or those that the cheapest plan can need. A wide block has just a few. */
    Menu[] menus(boolean minimal) {
        return (minimal ? minimalMenus : menus).toArray(new Menu[0]);
    }

    Menu menu(int block, boolean minimal) {
        return (minimal ? minimalMenus : menus).get(block);
    }

    /** The most that a block can spend out of a budget, when all others spend their least. */
    long affordable(int block, long budget) {
        // A wide block's menu is only a sample, so the budget must not be allowed to empty it.
        return blocks.get(block).wide() ? Long.MAX_VALUE : budget - leastCost + leastBlockCost[block];
    }

    /** No plan's log reliability is above this, rounding errors included. */
    double top() {
        return top * (1 - rounding());
    }

    /** No plan on the front has a log reliability below this. */
    double bottom() {
        return bottom;
    }

    boolean hasWide() {
        return hasWide;
    }

    /** A bound on the relative error of a sum with one term for each block, job and crew. */
    double rounding() {
        return (problem.components() + problem.crews() + 64) * 0x1p-52;
    }
}
