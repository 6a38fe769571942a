package org.pitstop.ui.plans;

/**
 * A line of a list with a bar.
 *
 * @param share the bar's length, from 0 to 1; below 0 for a heading
 * @param depth how far it is indented
 */
record Ranking(String name, String aside, String figure, double share, int depth) {
    static Ranking heading(String text) {
        return new Ranking(text, "", "", -1, 0);
    }

    String spoken() {
        return name + ", " + aside + ": " + figure;
    }
}
