package org.pitstop.solver.auto.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Tuning;

/** The problem cut into blocks, with their patterns. Made once for a solve, and shared by all threads. */
public final class Decomposition {
    public final Problem problem;
    public final List<Block> blocks = new ArrayList<>();
    public final long[] leastJobCost;
    public final JobSetTree jobSets = new JobSetTree();
    public final Constraints constraints;
    public final CrewPools pools;
    public final Tuning tuning;
    public final Counters counters;

    /** By block. A wide block has a sample here, and may have its cheap patterns in {@link #listed}. */
    private final List<BlockPatterns> offers = new ArrayList<>();

    private final List<BlockPatterns> listed = new ArrayList<>();
    private final Map<Integer, PatternPricing> pricings = new TreeMap<>();
    private final long[] leastBlockCost;
    private long leastCost;
    private double top;
    private double bottom;

    private Decomposition(Problem problem, Tuning tuning, Counters counters) {
        this.counters = counters;
        this.tuning = tuning;
        pools = new CrewPools(problem);
        this.problem = problem;
        constraints = new Constraints(problem, pools);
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
    public static Optional<Decomposition> prepare(
            Problem problem, Tuning tuning, Counters counters, long patterns, BooleanSupplier stop) {
        Decomposition decomposition = new Decomposition(problem, tuning, counters);
        PatternListing listing = new PatternListing(problem, patterns, stop);
        for (Subtree part : parts(problem)) {
            Optional<List<Pattern>> listed = listing.patterns(part);
            if ((listed.isEmpty() || decomposition.blocks.size() % 64 == 63) && stop.getAsBoolean()) {
                return Optional.empty();
            }
            Block block = new Block(part, listed.isEmpty());
            if (listed.isPresent()) {
                decomposition.add(block, listed.get(), Reliability.LOG_FLOOR);
            } else {
                decomposition.addWide(block);
            }
        }
        decomposition.jobSets.finish();
        return Optional.of(decomposition);
    }

    /** The blocks to be. A series falls apart into its members, unless they share the cost of access. */
    static List<Subtree> parts(Problem problem) {
        return problem.seriesParts(series -> series.accessType() == Plan.NOTHING);
    }

    /** Lists about so many of the wide blocks' cheapest patterns in all, so that low budgets are solved exactly. */
    public void listCheapPatterns(int count, BooleanSupplier stop) {
        PatternListing listing = new PatternListing(problem, count, stop);
        for (int b : pricings.keySet()) {
            Block block = blocks.get(b);
            listing.cheapPatterns(block.subtree(), leastJobCost, leastBlockCost[b], count / pricings.size())
                    .ifPresent(
                            cheap -> listed.set(b, BlockPatterns.of(this, block, cheap.patterns(), cheap.mostCost())));
        }
    }

    private void addWide(Block block) {
        PatternPricing pricing = block.subtree().isFlat() && block.subtree().accessType() == Plan.NOTHING
                ? new FlatPricing(problem, block, leastJobCost)
                : new TreePricing(problem, block, leastJobCost);
        pricings.put(blocks.size(), pricing);
        PatternPricing.Found anchors = pricing.anchors();
        add(block, anchors.patterns(), anchors.bound());
    }

    /** No pattern that is not among these has a log reliability above {@code others}. */
    private void add(Block block, List<Pattern> patterns, double others) {
        BlockPatterns offer = BlockPatterns.of(this, block, patterns, block.wide() ? Long.MIN_VALUE : Long.MAX_VALUE);
        PatternTable table = offer.all();
        long least = Long.MAX_VALUE;
        double best = others;
        double worst = block.wide() ? Reliability.LOG_FLOOR : 0;
        for (int p = 0; p < table.size(); p++) {
            Pattern pattern = patterns.get(p);
            least = Math.min(least, table.leastCost[p]);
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

    /** Whether the block has patterns within the budget that are on no table. */
    public boolean isSampled(int block, long budget) {
        return leftFor(block, budget) > listed.get(block).completeUpTo();
    }

    /** The block's patterns within the budget, and perhaps others; or a sample, if it {@link #isSampled}. */
    public PatternTable table(int block, long budget, boolean seeksCheapest) {
        return (isSampled(block, budget) ? offers : listed).get(block).table(seeksCheapest);
    }

    /** The most that a block can spend out of a budget. A sample has no limit, since that might empty it. */
    public long affordable(int block, long budget) {
        return isSampled(block, budget) ? Long.MAX_VALUE : leftFor(block, budget);
    }

    /** Of a wide block. */
    public PatternPricing pricing(int block) {
        return Objects.requireNonNull(pricings.get(block));
    }

    /** The most that the block's jobs can cost, when all other blocks spend their least. */
    public long leftFor(int block, long budget) {
        return budget - leastCost + leastBlockCost[block];
    }

    /** No plan's log reliability is above this, rounding errors included. */
    public double top() {
        return top * (1 - rounding());
    }

    /** No plan on the front has a log reliability below this. */
    public double bottom() {
        return bottom;
    }

    public boolean hasWide() {
        return !pricings.isEmpty();
    }

    /** A bound on the relative error of a sum with one term for each block, job and crew. */
    public double rounding() {
        return (problem.components() + constraints.basic().size() + 64) * 0x1p-52;
    }
}
