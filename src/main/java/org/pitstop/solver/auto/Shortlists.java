package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pitstop.solver.Pattern;

/** Stand-ins for long menus while prices are sought: only the patterns that were near the best at prices already seen. */
final class Shortlists {

    private static final int NEAREST = 16;

    /** The best patterns for these weights on reliability keep the prices from straying far. */
    private static final double[] WEIGHTS = {0, 0.25, 0.6, 1.6, 4};

    private final Plant plant;
    private final Node node;
    private final Menu[] menus;
    private final BitSet[] listed;

    Shortlists(Plant plant, Node node, Menu[] menus) {
        this.plant = plant;
        this.node = node;
        this.menus = menus;
        listed = new BitSet[menus.length];
    }

    /** Adds the patterns that are good at the response's prices, and returns the shortened menus. */
    Menu[] widen(Response response) {
        Menu[] shortened = menus.clone();
        for (int b = 0; b < menus.length; b++) {
            if (menus[b].size() >= plant.tuning.longMenu()) {
                Stopped.check();
                listed[b] = listed[b] == null ? new BitSet() : listed[b];
                shortened[b] = widen(b, response);
            }
        }
        return shortened;
    }

    private Menu widen(int block, Response response) {
        Menu menu = menus[block];
        double weight = response.prices.weight();
        double[] worths = new double[menu.size()];
        menu.worths(weight, response.jobPrice, plant.affordable(block, node.high), worths);
        for (int p : Sorting.greatest(worths, NEAREST)) {
            listed[block].set(p);
        }
        for (double other : WEIGHTS) {
            listed[block].set(menu.bestIfReweighted(worths, weight * (other - 1)));
        }
        List<Pattern> patterns = new ArrayList<>();
        for (int p = listed[block].nextSetBit(0); p >= 0; p = listed[block].nextSetBit(p + 1)) {
            patterns.add(menu.patterns.get(p));
        }
        return new Menu(patterns, plant.leastJobCost);
    }
}
