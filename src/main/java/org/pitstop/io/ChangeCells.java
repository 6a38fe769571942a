package org.pitstop.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.model.Change;
import org.pitstop.model.Target;

/** A scenario's change as the plain values that a file holds. */
public final class ChangeCells {
    /** The names that can make up a target, in the order of {@link #names} and {@link #target}. */
    public static final List<String> TARGET_KEYS =
            List.of("crew", "actionSet", "action", "subsystem", "component", "supply");

    private ChangeCells() {}

    public static Cell value(Change change) {
        return change.operation().takesValue() ? Cell.of(change.value()) : Cell.blank();
    }

    public static List<String> names(Target target) {
        return switch (target.kind()) {
            case CREW -> List.of(target.name(), "", "", "", "", "");
            case ACTION_SET -> List.of("", target.name(), "", "", "", "");
            case ACTION -> List.of("", target.parent(), target.name(), "", "", "");
            case SUBSYSTEM -> List.of("", "", "", target.name(), "", "");
            case COMPONENT -> List.of("", "", "", target.parent(), target.name(), "");
            case SUPPLY -> List.of("", "", "", "", "", target.name());
        };
    }

    public static Optional<Target> target(List<String> names, Consumer<String> fault) {
        Optional<Target> target = Stream.of(
                        Target.crew(names.get(0)),
                        Target.actionSet(names.get(1)),
                        Target.action(names.get(1), names.get(2)),
                        Target.subsystem(names.get(3)),
                        Target.component(names.get(3), names.get(4)),
                        Target.supply(names.get(5)))
                .filter(candidate -> names(candidate).equals(names))
                .findFirst();
        if (target.isEmpty()) {
            fault.accept(
                    "name one thing: a crew, an action set, an action with its set, a subsystem, a component with its subsystem, or a supply");
        }
        return target;
    }

    /**
     * A change that is readable but has a {@link Change#flaw} is kept, as an unfinished cell is: its scenario says what
     * is wrong when it is run.
     */
    public static Optional<Change> change(
            String quantity, String operation, Cell value, List<Target> only, Consumer<String> fault) {
        Optional<Change.Quantity> what =
                named("quantity", quantity, Change.Quantity.values(), Change.Quantity::key, fault);
        Optional<Change.Operation> how =
                named("operation", operation, Change.Operation.values(), Change.Operation::key, fault);
        if (what.isEmpty() || how.isEmpty()) {
            return Optional.empty();
        }
        if (how.get().takesValue() ? Double.isNaN(value.asDouble()) : !value.isBlank()) {
            fault.accept("the value is " + (value.isBlank() ? "missing" : Names.quote(value.plain())) + "; "
                    + how.get().key() + (how.get().takesValue() ? " needs a number" : " takes none"));
            return Optional.empty();
        }
        return Optional.of(new Change(what.get(), how.get(), value.isBlank() ? 0 : value.asDouble(), only));
    }

    private static <E> Optional<E> named(
            String field, String text, E[] all, Function<E, String> key, Consumer<String> fault) {
        Optional<E> found = Arrays.stream(all)
                .filter(one -> key.apply(one).equalsIgnoreCase(text.strip()))
                .findFirst();
        if (found.isEmpty()) {
            fault.accept(
                    "the " + field + (text.isBlank() ? " is missing; " : " " + Names.quote(text) + " is not known; ")
                            + Names.suggest(text, Arrays.stream(all).map(key).toList()));
        }
        return found;
    }
}
