package org.pitstop.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Which components' jobs wait for which, by their numbers. A link also passes through components that have no job. */
public final class Precedence {
    private static final int[] NONE = {};

    private final int[][] predecessors;
    private final int[] order;

    Precedence(Instance instance) {
        int size = instance.components().size();
        predecessors = new int[size][];
        for (int c = 0; c < size; c++) {
            List<ComponentName> after = instance.components().get(c).after();
            predecessors[c] = after.isEmpty()
                    ? NONE
                    : after.stream()
                            .mapToInt(name -> instance.componentNamed(name).orElseThrow())
                            .distinct()
                            .toArray();
        }
        order = TopologicalOrder.of(predecessors);
        if (order.length < size) {
            throw new IllegalArgumentException("Some jobs wait for one another in a circle.");
        }
    }

    /** The components that this one names. Read only. */
    public int[] predecessors(int component) {
        return predecessors[component];
    }

    /** Every component, each after its predecessors. Read only. */
    public int[] order() {
        return order;
    }

    /** The nearest components with a job that this one waits for, directly or through components that have none. */
    public List<Integer> jobsBefore(int component, IntPredicate hasJob) {
        List<Integer> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(component));
        while (!open.isEmpty()) {
            for (int earlier : predecessors[open.remove()]) {
                if (seen.add(earlier)) {
                    (hasJob.test(earlier) ? found : open).add(earlier);
                }
            }
        }
        return found;
    }
}
