package org.pitstop.solver.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;

/** The work that an exact scheduler may choose from: for each part of the system's series, every way to treat it. */
public record WorkChoices(List<Part> parts) {
    /** The patterns' choices are by the subtree's components. */
    public record Part(Subtree subtree, List<Pattern> patterns) {}

    /** Just this work, which must let the system start, given as a place in {@link Problem#choices} for each component. */
    public static WorkChoices fixed(Problem problem, IntUnaryOperator choiceOf) {
        List<Part> parts = new ArrayList<>();
        for (Subtree top : problem.tops()) {
            byte[] choices = new byte[top.size()];
            for (int i = 0; i < choices.length; i++) {
                choices[i] = (byte) choiceOf.applyAsInt(top.component(i));
            }
            parts.add(new Part(top, List.of(top.pattern(choices))));
        }
        return new WorkChoices(parts);
    }

    /**
     * Every plan's work; empty if that takes more than so many patterns. None is left out for being no better than its
     * twin, since the twin may not fit the schedule.
     */
    public static Optional<WorkChoices> all(Problem problem, int mostPatterns) {
        List<Subtree> subtrees = problem.seriesParts(subtree -> true);
        double count = 0;
        for (Subtree subtree : subtrees) {
            count += IntStream.range(0, subtree.size())
                    .mapToDouble(i -> subtree.choices(i).length)
                    .reduce(1, (a, b) -> a * b);
        }
        return count > mostPatterns
                ? Optional.empty()
                : Optional.of(new WorkChoices(
                        subtrees.stream().map(WorkChoices::everyWay).toList()));
    }

    private static Part everyWay(Subtree subtree) {
        List<Pattern> patterns = new ArrayList<>();
        byte[] choices = new byte[subtree.size()];
        for (int place = 0; place < choices.length; ) {
            if (subtree.starts(choices)) {
                patterns.add(subtree.pattern(choices.clone()));
            }
            for (place = 0; place < choices.length && ++choices[place] == subtree.choices(place).length; place++) {
                choices[place] = 0;
            }
        }
        return new Part(subtree, patterns);
    }
}
