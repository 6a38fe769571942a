package org.pitstop.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;

/** Values that are guesses: picked in words, or put there to have something. Each stays marked until it is typed or fitted. */
public final class Assumptions {
    /** An assumed shape may be out by this factor either way, and an assumed age factor by {@link #EFFECT_REACH}. */
    public static final double SHAPE_REACH = 1.7;

    public static final double EFFECT_REACH = 0.25;

    /** A vendor's MTBF may well be half, or twice, what a site sees. */
    public static final double SCALE_REACH = 2;

    /** The words that stand for a number in a field. */
    public enum Word {
        AT_RANDOM(Field.SHAPE, "at random", 1),
        WEARS_SLOWLY(Field.SHAPE, "wears slowly", 1.7),
        WEARS_OUT(Field.SHAPE, "wears out", 3),
        AS_NEW(Field.AGE_FACTOR, "as new", 0),
        MUCH_BETTER(Field.AGE_FACTOR, "much better", 0.3),
        A_LITTLE_BETTER(Field.AGE_FACTOR, "a little better", 0.7),
        JUST_RUNNING(Field.AGE_FACTOR, "just running again", 1);

        private final Field field;
        private final String text;
        private final double value;

        Word(Field field, String text, double value) {
            this.field = field;
            this.text = text;
            this.value = value;
        }

        public static List<Word> of(Field field) {
            return Stream.of(values()).filter(word -> word.field == field).toList();
        }

        public String text() {
            return text;
        }

        public Cell value() {
            return Cell.of(value);
        }
    }

    /** Starts the mark of one trade's time, in an action whose other times have been given. */
    private static final String TIME_OF = Field.DURATION.key() + " of ";

    private Assumptions() {}

    public static boolean isAssumed(FieldRow<?> row, Field field) {
        return row.get(Field.ASSUMED).asWords().contains(field.key());
    }

    public static <R extends FieldRow<R>> R mark(R row, Field field, boolean assumed) {
        if (isAssumed(row, field) == assumed) {
            return row;
        }
        List<String> keys = new ArrayList<>(row.get(Field.ASSUMED).asWords());
        keys.remove(field.key());
        if (assumed) {
            keys.add(field.key());
        }
        return row.with(Field.ASSUMED, new Cell.Words(keys));
    }

    /**
     * The row with a value that the user gave. One of the field's {@link Word}s gives its number, marked as assumed. An
     * MTBF gives the scale, and goes on doing so when the shape changes, until a scale is given.
     */
    public static <R extends FieldRow<R>> R enter(R row, Field field, Cell given) {
        Optional<Word> word = given instanceof Cell.Text text
                ? Word.of(field).stream()
                        .filter(each -> text.value().toLowerCase(Locale.ROOT).matches(each.text + "(?: \\(.*)?"))
                        .findFirst()
                : Optional.empty();
        R changed = row.with(field, word.map(Word::value).orElse(given));
        if (field != Field.ASSUMED) {
            changed = mark(changed, field == Field.STEPS ? Field.DURATION : field, word.isPresent());
        }
        if (field == Field.DURATION || field == Field.STEPS) {
            changed = withAssumedTimes(changed, List.of());
        }
        if (field == Field.SCALE && !given.equals(row.get(field))) {
            return changed.with(Field.MTBF, Cell.blank());
        }
        boolean moved = !changed.get(field).equals(row.get(field));
        return moved && (field == Field.MTBF || field == Field.SHAPE) ? withScaleFromMtbf(changed) : changed;
    }

    /** The row with one trade's time as the user gave it. The other trades' guesses stay guesses. */
    public static <R extends FieldRow<R>> R enterTime(R row, String trade, Cell time) {
        return withAssumedTimes(
                enter(row, Field.DURATION, row.get(Field.DURATION).withEntry(trade, time)),
                assumedTimes(row).stream().filter(other -> !other.equals(trade)).toList());
    }

    /** The trades whose times are guesses. */
    public static List<String> assumedTimes(FieldRow<?> row) {
        List<String> marks = row.get(Field.ASSUMED).asWords();
        return row.get(Field.DURATION).asMap().keySet().stream()
                .filter(trade -> marks.contains(Field.DURATION.key()) || marks.contains(TIME_OF + trade))
                .toList();
    }

    /** The marks follow trades that are renamed, and go with those that are not among the changes. */
    static ActionRow withTradesChanged(ActionRow action, Map<String, String> changes) {
        return withAssumedTimes(
                action,
                action.get(Field.ASSUMED).asWords().stream()
                        .filter(mark -> mark.startsWith(TIME_OF))
                        .flatMap(mark -> Stream.ofNullable(changes.get(mark.substring(TIME_OF.length()))))
                        .toList());
    }

    private static <R extends FieldRow<R>> R withAssumedTimes(R row, List<String> trades) {
        List<String> old = row.get(Field.ASSUMED).asWords();
        List<String> marks = Stream.concat(
                        old.stream().filter(mark -> !mark.startsWith(TIME_OF)),
                        trades.stream().map(TIME_OF::concat))
                .toList();
        return marks.equals(old) ? row : row.with(Field.ASSUMED, new Cell.Words(marks));
    }

    /** The mean life of a Weibull is scale times Gamma(1 + 1 / shape). */
    private static <R extends FieldRow<R>> R withScaleFromMtbf(R row) {
        double shape = row.get(Field.SHAPE).asDouble();
        double scale = row.get(Field.MTBF).asDouble() / Gamma.gamma(1 + 1 / shape);
        return shape > 0 && scale > 0 && Double.isFinite(scale)
                ? mark(row.with(Field.SCALE, Cell.of(new BigDecimal(scale, new MathContext(12)))), Field.SCALE, true)
                : row;
    }

    /** Whether its times or its price are only there to have something. */
    public static boolean isPlaceholder(ActionRow action) {
        return !assumedTimes(action).isEmpty() || isAssumed(action, Field.PARTS_COST);
    }

    /** A set for a new type of equipment, with the usual levels of work and made-up times for every trade. */
    public static ActionSetRow placeholderSet(String name, Document document) {
        double breakLength =
                document.breakLength().asDouble() > 0 ? document.breakLength().asDouble() : 8;
        double quarter = Math.min(breakLength / 4, Math.max(2, breakLength / 24));
        Set<String> trades = Trades.ofPeople(document.crew());
        return new ActionSetRow(
                RowId.next(),
                name,
                List.of(
                        placeholder("Repair", ActionRow.FAILED, 1, quarter, trades),
                        placeholder("Replace", ActionRow.FAILED, 0, 2 * quarter, trades),
                        mark(
                                placeholder("Overhaul", ActionRow.WORKING, 0.5, 1.5 * quarter, trades),
                                Field.AGE_FACTOR,
                                true),
                        placeholder("Replace", ActionRow.WORKING, 0, 2 * quarter, trades)));
    }

    /** With a placeholder set for each name that a component has gained since {@code before}, and that no set has. */
    public static Document withMissingSets(Document before, Document after) {
        Set<String> known = new HashSet<>(Names.keys(after.actionSets()));
        before.components().forEach(component -> known.add(component.actionSet()));
        List<ActionSetRow> sets = new ArrayList<>(after.actionSets());
        for (ComponentRow component : after.components()) {
            if (!component.actionSet().isBlank() && known.add(component.actionSet())) {
                sets.add(placeholderSet(component.actionSet(), after));
            }
        }
        return after.withActionSets(sets);
    }

    private static ActionRow placeholder(String name, String when, double ageFactor, double time, Set<String> trades) {
        Map<String, Cell> durations = new LinkedHashMap<>();
        trades.forEach(trade -> durations.put(trade, Cell.of(new BigDecimal(time, new MathContext(2)))));
        ActionRow action = new ActionRow(RowId.next(), name, when, Cell.of(ageFactor), durations, Cell.blank());
        return mark(mark(action, Field.DURATION, true), Field.PARTS_COST, true);
    }

    /** Each assumed lifetime as if it were a fit, whose 95% bounds are its reach. */
    static List<FittedLifetime> asFits(Document document) {
        Map<Weibull, FittedLifetime> fits = new LinkedHashMap<>();
        for (ComponentRow row : document.components()) {
            boolean shape = isAssumed(row, Field.SHAPE);
            boolean scale = isAssumed(row, Field.SCALE);
            row.lifetime()
                    .filter(any -> shape || scale)
                    .ifPresent(lifetime -> fits.putIfAbsent(
                            lifetime,
                            new FittedLifetime(
                                    row.actionSet(),
                                    "assumed",
                                    lifetime,
                                    0,
                                    0,
                                    shape ? logVariance(SHAPE_REACH) : 0,
                                    scale ? logVariance(SCALE_REACH) : 0,
                                    0)));
        }
        return List.copyOf(fits.values());
    }

    private static double logVariance(double reach) {
        return Math.pow(Math.log(reach) / 1.96, 2);
    }
}
