package org.pitstop.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Finds circles in a directed graph by depth-first search, with a stack of its own, since a chain may be long. */
final class Circles {
    private static final int DONE = -1;

    private Circles() {}

    /** Circles that share no node, each in the order of its links. There is one at least if the graph has any. */
    static List<List<Integer>> in(int nodes, IntFunction<int[]> successors) {
        List<List<Integer>> circles = new ArrayList<>();
        // By node: 0 until it is met, then its place on the path from 1, then DONE.
        int[] place = new int[nodes];
        int[] tried = new int[nodes];
        List<Integer> path = new ArrayList<>();
        for (int root = 0; root < nodes; root++) {
            if (place[root] == 0) {
                path.add(root);
                place[root] = 1;
            }
            while (!path.isEmpty()) {
                int node = path.get(path.size() - 1);
                int[] next = successors.apply(node);
                if (tried[node] == next.length) {
                    place[path.remove(path.size() - 1)] = DONE;
                    continue;
                }
                int successor = next[tried[node]++];
                if (place[successor] == 0) {
                    path.add(successor);
                    place[successor] = path.size();
                } else if (place[successor] != DONE) {
                    List<Integer> circle = path.subList(place[successor] - 1, path.size());
                    circles.add(List.copyOf(circle));
                    circle.forEach(member -> place[member] = DONE);
                    circle.clear();
                }
            }
        }
        return circles;
    }

    /** Such as "A, B, C, A". A long one is cut short. */
    static String describe(List<Integer> circle, IntFunction<String> name) {
        int most = 20;
        return circle.stream().limit(most).map(name::apply).collect(Collectors.joining(", "))
                + (circle.size() > most ? ", " + (circle.size() - most) + " more, " : ", ")
                + name.apply(circle.get(0));
    }
}
