package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Patterns;
import org.pitstop.solver.Problem;

/** The problem cut into blocks, with their patterns. Made once for a solve, and shared by all threads. */
final class Plant {

    final Problem problem;
    final List<Block> blocks = new ArrayList<>();
    final long[] leastJobCost;
    final Measures measures;
    final Pools pools;
    final Tuning tuning;

    /** By block. A wide block has a sample here, and may have its cheap patterns in {@link #listed}. */
    private final List<Offer> offers = new ArrayList<>();

    private final List<Offer> listed = new ArrayList<>();
    private final Map<Integer, Integer> subsystemOfWideBlock = new TreeMap<>();
    private final long[] leastBlockCost;
    private long leastCost;
    private double top;
    private double bottom;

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

    /** Lists up to so many {@code patterns} of large subsystems, and leaves the rest wide. Empty if stopped first. */
    static Optional<Plant> prepare(Problem problem, Tuning tuning, long patterns, BooleanSupplier stop) {
        Plant plant = new Plant(problem, tuning);
        Listing listing = new Listing(problem, patterns, stop);
        for (int s = 0; s < problem.subsystems(); s++) {
            if (s % 64 == 63 && stop.getAsBoolean()) {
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
            if (block.wide() && stop.getAsBoolean()) {
                return Optional.empty();
            }
            if (block.wide()) {
                plant.subsystemOfWideBlock.put(plant.blocks.size(), s);
            }
            plant.add(block, block.wide() ? new WidePricing(plant, block).anchors() : listed.get());
        }
        return Optional.of(plant);
    }

    /** Lists about so many of the wide blocks' cheapest patterns in all, so that low budgets are solved exactly. */
    void listCheapPatterns(int count, BooleanSupplier stop) {
        Listing listing = new Listing(problem, count, stop);
        subsystemOfWideBlock.forEach((b, subsystem) -> listing.cheapPatterns(
                        subsystem, leastJobCost, leastBlockCost[b], count / subsystemOfWideBlock.size())
                .ifPresent(cheap -> listed.set(b, Offer.of(this, blocks.get(b), cheap.patterns(), cheap.mostCost()))));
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
        Offer offer = Offer.of(this, block, patterns, block.wide() ? Long.MIN_VALUE : Long.MAX_VALUE);
        Menu menu = offer.all();
        long least = Long.MAX_VALUE;
        double best = Reliability.LOG_FLOOR;
        double worst = block.wide() ? Reliability.LOG_FLOOR : 0;
        for (int p = 0; p < menu.size(); p++) {
            Pattern pattern = patterns.get(p);
            least = Math.min(least, menu.leastCost[p]);
            best = Math.max(best, pattern.logReliability());
            worst = Math.min(worst, pattern.logReliability());
        }
        leastBlockCost[blocks.size()] = least;
        leastCost += least;
        top += best;
        bottom += worst;
        blocks.add(block);
        offers.add(offer);
        listed.add(offer);
    }

    /** Whether the block has patterns within the budget that are on no menu. */
    boolean isSampled(int block, long budget) {
        return leftFor(block, budget) > listed.get(block).completeUpTo();
    }

    /** The block's patterns within the budget, and perhaps others; or a sample, if it {@link #isSampled}. */
    Menu menu(int block, long budget, boolean seeksCheapest) {
        return (isSampled(block, budget) ? offers : listed).get(block).menu(seeksCheapest);
    }

    /** The most that a block can spend out of a budget. A sample has no limit, since that might empty it. */
    long affordable(int block, long budget) {
        return isSampled(block, budget) ? Long.MAX_VALUE : leftFor(block, budget);
    }

    /** When all other blocks spend their least. */
    private long leftFor(int block, long budget) {
        return budget - leastCost + leastBlockCost[block];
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
        return !subsystemOfWideBlock.isEmpty();
    }

    /** A bound on the relative error of a sum with one term for each block, job and crew. */
    double rounding() {
        return (problem.components() + problem.crews() + 64) * 0x1p-52;
    }
}
