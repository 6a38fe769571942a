package org.pitstop.ui.lifedata;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitstop.io.NumberText;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.lifedata.WeibullFitter;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;

/** The shapes that the user has given, by the name of the group. */
final class AssumedShapes {
    private static final Messages TEXT = LifeDataViewModel.TEXT;
    private final Map<String, Double> shapes = new HashMap<>();

    boolean has(GroupFit group) {
        return shapes.containsKey(group.name());
    }

    void clear() {
        shapes.clear();
    }

    /** Asks for the group's shape, or takes it back. */
    void toggle(GroupFit group, Dialogs dialogs) {
        if (shapes.remove(group.name()) == null) {
            ToDoubleFunction<List<String>> shape =
                    answers -> NumberText.ofUser().number(answers.get(0)).asDouble();
            dialogs.ask(
                            TEXT.get("assume.title"),
                            List.of(new Dialogs.Question(TEXT.get("assume.question"), "2")),
                            answers -> WeibullFitter.mayAssume(shape.applyAsDouble(answers))
                                    ? Optional.empty()
                                    : Optional.of(TEXT.get("assume.objection")))
                    .ifPresent(answers -> shapes.put(group.name(), shape.applyAsDouble(answers)));
        }
    }

    /** A copy, which another thread may read. */
    Function<String, OptionalDouble> snapshot() {
        Map<String, Double> copy = Map.copyOf(shapes);
        return group ->
                Stream.ofNullable(copy.get(group)).mapToDouble(shape -> shape).findFirst();
    }
}
