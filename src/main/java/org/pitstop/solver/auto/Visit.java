package org.pitstop.solver.auto;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One piece of work on a node. It depends on nothing but the node and the bar, so threads cannot change its result. */
final class Visit implements Callable<Visit.Result> {
    /** @param open what is left of the node: nothing if it is settled */
    record Result(List<Draft> drafts, List<Node> open) {}

    private static final int MOST_PRICINGS = 3;

    private final Plant plant;
    private final Node node;
    private final Bar bar;
    private final boolean oneBudget;

    /** With {@code oneBudget}, only the top of the window is of interest, so it is never split. */
    Visit(Plant plant, Node node, Bar bar, boolean oneBudget) {
        this.plant = plant;
        this.node = node.copy();
        this.bar = bar;
        this.oneBudget = oneBudget || node.seeksCheapest;
    }

    @Override
    public Result call() {
        long t = System.nanoTime();
        Pricing pricing = new Pricing(plant, node);
        Response response = price(pricing);
        t = X.t(0, t);
        X.T[6].incrementAndGet();
        if (response == null) {
            return new Result(List.of(), List.of());
        }
        X.T[7].incrementAndGet();
        bar.narrow(node.low, node.high);
        Line line = Objects.requireNonNull(response.line);
        double allowance = bar.widestGap(line, node.low, node.high);
        if (allowance <= 0) {
            // Only the bound on unlisted patterns holds this node open.
            return new Result(List.of(), divide(pricing));
        }
        Effort effort = new Effort(node.effort);
        Core core = new Core(plant, node, pricing.menus, response, allowance);
        t = X.t(1, t);
        LabelSearch search =
                new LabelSearch(core, new Horizon(core, line, bar, allowance, effort), allowance, node.seeksCheapest);
        t = X.t(2, t);
        search.run(effort);
        t = X.t(3, t);
        Harvest harvest = new Harvest(plant, node, core, search, bar);
        if (search.finished()) {
            harvest.gather();
        } else if (core.depth() < allowance || search.lostExcess(allowance) > 0) {
            harvest.salvage();
        }
        X.t(4, t);

        double gap = bar.widestGap(line, node.low, node.high);
        if (X.LOG && X.J > 0)
            System.err.printf(
                    "%s [%d %d] h%s eff %d stages %d axes %d allow %.3g gap %.3g min %.3g depth %.3g lost %.3g unset %.3g unl %.3g fin %s drafts %d over %s labels %d%n",
                    node.seeksCheapest ? "C" : "V",
                    node.low,
                    node.high,
                    IntStream.range(0, plant.problem.crews())
                            .mapToObj(r -> String.format(
                                    "%d<%.2f<%d", node.hires.least(r), pricing.hired(r), node.hires.most(r)))
                            .toList(),
                    node.effort,
                    core.stages.size(),
                    core.price.length,
                    allowance,
                    gap,
                    bar.narrowestGap(line, node.low, node.high),
                    core.depth(),
                    search.lostExcess(gap),
                    harvest.unsettled(),
                    pricing.unlisted(),
                    search.finished(),
                    harvest.drafts.size(),
                    harvest.overbooked,
                    search.layers.stream().mapToInt(l -> l.size).sum());
        if (!plant.hasWide()) {
            lowerBound(Math.max(gap - core.depth(), Math.max(search.lostExcess(gap), harvest.unsettled())));
        }
        if (!node.trim(bar)) {
            return new Result(harvest.drafts, List.of());
        }
        if (!harvest.overbooked.isEmpty()) {
            harvest.overbooked.or(node.overbooked);
            node.overbooked = harvest.overbooked;
            return new Result(harvest.drafts, List.of(node));
        }
        return new Result(harvest.drafts, divide(pricing));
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

    /** Splits the window if one line fits it badly, else the hires if they are fractional, else asks for more effort. */
    private List<Node> divide(Pricing pricing) {
        double widest = bar.widestGap(node.line, node.low, node.high);
        boolean uneven =
                !oneBudget && node.low < node.high && widest > X.C * bar.narrowestGap(node.line, node.low, node.high);
        int crew = mostFractionalCrew(pricing);
        node.effort = (long) Math.ceil(node.effort * (uneven || crew >= 0 ? X.D : X.G));
        Node other = node.copy();
        if (uneven) {
            other.low = splitPoint();
            node.high = other.low - 1;
        } else if (crew >= 0) {
            int fewer = (int) pricing.hired(crew);
            other.hires = node.hires.with(crew, fewer + 1, node.hires.most(crew));
            node.hires = node.hires.with(crew, node.hires.least(crew), fewer);
        } else {
            return List.of(node);
        }
        return List.of(node, other);
    }

    /** The middle of the window, or a step of the bar near it. */
    private long splitPoint() {
        long width = node.high - node.low;
        long middle = node.high - width / 2;
        long step = bar.start(bar.stepAt(middle + width / 8));
        return step > node.low + width / 4 ? step : middle;
    }

    /** The crew whose fraction of a person is worth most, or -1. */
    private int mostFractionalCrew(Pricing pricing) {
        int best = -1;
        double most = 0;
        for (int r = 0; r < plant.problem.crews(); r++) {
            double hired = pricing.hired(r);
            double fraction = Math.abs(hired - Math.rint(hired));
            if (fraction > 1e-3 && hired < node.hires.most(r) && fraction * plant.problem.hireCost(r) > most) {
                most = fraction * plant.problem.hireCost(r);
                best = r;
            }
        }
        return best;
    }
}
