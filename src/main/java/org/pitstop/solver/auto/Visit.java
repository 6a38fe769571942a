package org.pitstop.solver.auto;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One piece of work on a node. It depends on nothing but the node and the bar, so threads cannot change its result. */
final class Visit implements Callable<Visit.Result> {
    /**
     * @param open what is left of the node: nothing if it is settled
     * @param exhausted whether another visit could do no more in the memory that there is
     */
    record Result(List<Draft> drafts, List<Node> open, boolean exhausted) {}

    private static final int MOST_PRICINGS = 3;

    private final Plant plant;
    private final Node node;
    private final Bar bar;
    private final boolean oneBudget;
    private final long mostLabels;
    private List<Draft> drafts = List.of();

    /** With {@code oneBudget}, only the top of the window is of interest, so it is never split. */
    Visit(Plant plant, Node node, Bar bar, boolean oneBudget, long mostLabels) {
        this.mostLabels = mostLabels;
        this.plant = plant;
        this.node = node.copy();
        this.bar = bar;
        this.oneBudget = oneBudget || node.seeksCheapest;
    }

    @Override
    public Result call() {
        Pricing pricing = new Pricing(plant, node);
        Response response = price(pricing);
        if (response == null) {
            return leaving();
        }
        bar.narrow(node.low, node.high);
        Line line = Objects.requireNonNull(response.line);
        double allowance = bar.widestGap(line, node.low, node.high);
        if (allowance <= 0) {
            // Only the bound on unlisted patterns holds this node open.
            return divide(pricing, false);
        }
        Effort effort = node.effort;
        Core core = new Core(plant, node, pricing.menus, response, allowance);
        LabelSearch search =
                new LabelSearch(core, new Horizon(core, line, bar, allowance, effort), allowance, node.seeksCheapest);
        search.run(effort);
        Harvest harvest = new Harvest(plant, node, core, search, bar);
        if (search.finished()) {
            harvest.gather();
        } else if (core.depth() < allowance || search.lostExcess(allowance) > 0) {
            harvest.salvage();
        }
        drafts = harvest.drafts;

        double gap = bar.widestGap(line, node.low, node.high);

        if (!pricing.sampled()) {
            lowerBound(Math.max(gap - core.depth(), Math.max(search.lostExcess(gap), harvest.unsettled())));
        }
        if (!node.trim(bar)) {
            return leaving();
        }
        if (!harvest.overbooked.isEmpty()) {
            harvest.overbooked.or(node.overbooked);
            node.overbooked = harvest.overbooked;
            return leaving(node);
        }
        return divide(pricing, gap - core.depth() > Math.max(search.lostExcess(gap), harvest.unsettled()));
    }

    private Result leaving(Node... open) {
        return new Result(drafts, List.of(open), false);
    }

    /** Gives the node a new line, and again if that cuts much of the window away. Null if nothing is left. */
    private @Nullable Response price(Pricing pricing) {
        for (int round = 1; ; round++) {
            long width = node.high - node.low;
            long budget = oneBudget ? node.high : node.high - width / 2;
            Response response = pricing.at(budget, bar.at(budget));
            if (response.line == null) {
                return null;
            }
            // What the old line proved is kept as a bound on the excess.
            node.excess = Math.min(node.excess, bar.widestGap(node.line, node.low, node.high));
            double intercept = response.line.intercept() + pricing.unlisted();
            node.line = new Line(
                    node.seeksCheapest ? Math.min(intercept, node.line.intercept()) : intercept, response.line.slope());
            if (!node.trim(bar)) {
                return null;
            }
            if (round == MOST_PRICINGS || oneBudget || node.high - node.low >= 0.6 * width) {
                return response;
            }
        }
    }

    private void lowerBound(double excess) {
        node.excess = Math.min(node.excess, excess);
        if (node.seeksCheapest) {
            node.line = new Line(
                    Math.min(node.line.intercept(), bar.level(0) + excess * (1 + 1e-9) + Math.ulp(bar.level(0))), 0);
        }
    }

    private Result divide(Pricing pricing, boolean tooNarrow) {
        List<Node> parts =
                new Branching(plant, node, bar, pricing).branch(oneBudget, !drafts.isEmpty(), tooNarrow, mostLabels);
        return parts.isEmpty() ? new Result(drafts, List.of(node), true) : new Result(drafts, parts, false);
    }
}
