package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;

/** Prices a node at one budget: solves its relaxation, adding sharper measures and wide patterns while they help. */
final class Pricing {
    private static final int ROUNDS = 4;
    private static final int SHORTLIST_ROUNDS = 8;

    /** The share of the line's height over the bar that another round must promise. */
    private static final double WORTH_ANOTHER_ROUND = 0.05;

    /** Patterns of a wide block that are handed on to later visits. */
    private static final int INHERITED = 32;

    final Menu[] menus;

    private final Plant plant;
    private final Node node;
    private @Nullable Relaxation relaxation;
    private boolean sampled;
    private double unlisted;

    Pricing(Plant plant, Node node) {
        this.plant = plant;
        this.node = node;
        menus = new Menu[plant.blocks.size()];
    }

    /** The window may have narrowed since the last pricing, and then a sample may give way to a whole list. */
    private void layOutMenus() {
        sampled = false;
        unlisted = 0;
        for (int b = 0; b < menus.length; b++) {
            if (!plant.isSampled(b, node.high)) {
                menus[b] = plant.menu(b, node.high, node.seeksCheapest);
                continue;
            }
            sampled = true;
            if (menus[b] == null) {
                offer(b, node.widePatterns.getOrDefault(b, List.of()));
            }
        }
    }

    /** Whether some menu of the last pricing was only a sample, so that searching the menus proves nothing. */
    boolean sampled() {
        return sampled;
    }

    /** The response to the best prices found, which the node keeps. It has no line if the node has no plan at all. */
    Response at(long budget, double level) {
        layOutMenus();
        Response response = respond(node.prices);
        if (sampled && (response.line == null || node.widePatterns.isEmpty())) {
            priceWideBlocks(response);
            response = respond(node.prices);
        }
        for (int round = 1; response.line != null; round++) {
            response = relax(response, budget, level);
            double height = response.bound(budget) - level;
            boolean betterPatterns = sampled && priceWideBlocks(response) > WORTH_ANOTHER_ROUND * Math.abs(height);
            List<Measure> broken =
                    round == ROUNDS || height <= 0 ? List.of() : brokenMeasures(Objects.requireNonNull(relaxation));
            node.prices = response.prices.withMeasures(plant.problem.crews(), broken);
            if (broken.isEmpty() && (!betterPatterns || round == ROUNDS)) {
                return sampled ? respond(node.prices) : response;
            }
            response = respond(node.prices);
        }
        return response;
    }

    /** Solves the relaxation, on shortlists of the long menus for as long as their prices suit the whole menus too. */
    private Response relax(Response first, long budget, double level) {
        boolean hasLong = false;
        for (Menu menu : menus) {
            hasLong |= menu.size() >= plant.tuning.longMenu();
        }
        Shortlists shortlists = new Shortlists(plant, node, menus);
        Response best = first;
        Response latest = first;
        for (int round = 0; hasLong && round < SHORTLIST_ROUNDS; round++) {
            Menu[] shortened = shortlists.widen(latest);
            Response hoped = solve(shortened, new Response(plant, node, shortened, best.prices), budget, level);
            latest = respond(hoped.prices);
            best = latest.bound(budget) < best.bound(budget) ? latest : best;
            double height = best.bound(budget) - level;
            if (height <= 0 || best.bound(budget) - hoped.bound(budget) <= WORTH_ANOTHER_ROUND * height) {
                return best;
            }
        }
        return solve(menus, best, budget, level);
    }

    private Response solve(Menu[] offered, Response first, long budget, double level) {
        relaxation = node.hires.crewsInPlay() >= plant.tuning.manyCrews()
                ? new NewtonRelaxation(plant, node, offered, first, budget, level)
                : new ColumnRelaxation(plant, node, offered, first, budget, level);
        return relaxation.solve();
    }

    /** Measures by which the mixed solution's jobs need clearly more people than it hires. */
    private List<Measure> brokenMeasures(Relaxation solved) {
        List<Measure> broken = new ArrayList<>();
        for (int r = 0; r < plant.problem.crews(); r++) {
            Measure sharpest = node.hires.most(r) == 0
                    ? null
                    : plant.measures.sharpest(r, solved.jobs(r), 1.003 * solved.hired(r) + 0.02);
            if (sharpest != null) {
                broken.add(sharpest);
            }
        }
        return broken;
    }

    /** How much more than its menu's best the patterns of wide blocks may be worth, at the last prices. */
    double unlisted() {
        return unlisted;
    }

    /** How many of the crew the last relaxation hired. */
    double hired(int crew) {
        return Objects.requireNonNull(relaxation).hired(crew);
    }

    private Response respond(Prices prices) {
        return new Response(plant, node, menus, prices);
    }

    /** Renews the menus of the wide blocks, and returns how much that gained. */
    private double priceWideBlocks(Response response) {
        double weight = response.prices.weight();
        double gain = 0;
        unlisted = 0;
        Map<Integer, List<Pattern>> inherited = new TreeMap<>();
        for (int b = 0; b < menus.length; b++) {
            if (!plant.isSampled(b, node.high)) {
                continue;
            }
            Menu old = menus[b];
            int known = old.best(weight, response.jobPrice, Long.MAX_VALUE);
            WidePricing.Found found = new WidePricing(plant, plant.blocks.get(b))
                    .at(response.jobPrice, weight, node.effort, known < 0 ? null : old.patterns.get(known));
            List<Pattern> all = new ArrayList<>(found.patterns());
            all.addAll(nearest(old, response, 8 * INHERITED));
            offer(b, all);
            int best = menus[b].best(weight, response.jobPrice, Long.MAX_VALUE);
            if (best >= 0) {
                double worth = menus[b].worth(best, weight, response.jobPrice);
                unlisted += Math.max(0, found.bound() - worth);
                gain += known < 0 ? 0 : worth - old.worth(known, weight, response.jobPrice);
            }
            inherited.put(b, nearest(menus[b], response, INHERITED));
        }
        node.widePatterns = inherited;
        return gain;
    }

    private static List<Pattern> nearest(Menu menu, Response response, int count) {
        double[] worths = new double[menu.size()];
        menu.worths(response.prices.weight(), response.jobPrice, Long.MAX_VALUE, worths);
        return Arrays.stream(Sorting.greatest(worths, count))
                .mapToObj(menu.patterns::get)
                .toList();
    }

    /** The block's menu becomes its anchors and these, with the best pattern for each multiset of jobs. */
    private void offer(int block, List<Pattern> patterns) {
        Map<JobSet, Pattern> best = new LinkedHashMap<>();
        for (List<Pattern> source : List.of(plant.menu(block, node.high, node.seeksCheapest).patterns, patterns)) {
            for (Pattern pattern : source) {
                best.merge(
                        JobSet.of(pattern.jobTypes()),
                        pattern,
                        (a, b) -> b.logReliability() > a.logReliability() ? b : a);
            }
        }
        menus[block] = new Menu(new ArrayList<>(best.values()), plant.leastJobCost);
    }
}
