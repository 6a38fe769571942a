package org.pitstop.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.model.Structure;

/**
 * All that the layout of a diagram depends on.
 *
 * @param sizes the number of components in each subsystem
 * @param children of each subsystem; the last list holds those in the system's series
 * @param trains the subsystems whose members are drawn in a row
 */
record Outline(List<Integer> sizes, List<List<Integer>> children, Set<Integer> trains) {
    static Outline of(DiagramContent content) {
        int[] sizes = content.sizes();
        return of(sizes, content::parent, content::isTrain);
    }

    static Outline of(int[] sizes, IntUnaryOperator parent, IntPredicate isTrain) {
        List<List<Integer>> children = new ArrayList<>();
        IntStream.rangeClosed(0, sizes.length).forEach(s -> children.add(new ArrayList<>()));
        IntStream.range(0, sizes.length)
                .forEach(s -> children.get(
                                parent.applyAsInt(s) == Structure.SYSTEM ? sizes.length : parent.applyAsInt(s))
                        .add(s));
        return new Outline(
                Arrays.stream(sizes).boxed().toList(),
                children,
                IntStream.range(0, sizes.length).filter(isTrain).boxed().collect(Collectors.toSet()));
    }

    List<Integer> tops() {
        return children.get(sizes.size());
    }

    boolean isNested() {
        return tops().size() < sizes.size();
    }

    int components() {
        return sizes.stream().mapToInt(size -> size).sum();
    }
}
