package org.pitstop.ui.system;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.Fits;
import org.pitstop.document.Scenarios;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.Unit;
import org.pitstop.model.Change;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Scenario;
import org.pitstop.model.Weibull;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;

/** Offers to convert every figure when a unit is changed to another of the same kind. */
final class UnitChange {
    private static final Messages TEXT = Messages.of("system");

    /** Enough that converting back gives the figure again, to all the digits that anyone types. */
    private static final MathContext DIGITS = new MathContext(12);

    private UnitChange() {}

    /** Empty if the user cancels. */
    static Optional<Document> review(Document before, Document after, FieldType.Dimension dimension, Dialogs dialogs) {
        String was = dimension.unit(before.units());
        String now = dimension.unit(after.units());
        Optional<Double> factor = Unit.named(was)
                .flatMap(from -> Unit.named(now).filter(from::convertsTo).map(to -> from.size() / to.size()));
        if (factor.isEmpty() || factor.get() == 1) {
            return Optional.of(after);
        }
        String convert = TEXT.get("unit.convert");
        Cell example = dimension == FieldType.Dimension.AGE ? before.missionLength() : before.breakLength();
        NumberText numbers = NumberText.ofUser();
        String converted = numbers.format(
                example.mapNumbers(value -> value.multiply(BigDecimal.valueOf(factor.get()), new MathContext(4))));
        return dialogs.choose(
                        TEXT.get("unit.title", was, now),
                        TEXT.get("unit." + dimension.name(), numbers.format(example), was, converted, now),
                        convert,
                        TEXT.get("unit.keep"))
                .map(answer -> answer.equals(convert) ? converted(after, dimension, factor.get()) : after);
    }

    private static Document converted(Document document, FieldType.Dimension dimension, double factor) {
        Function<FieldType, Double> factorOf = type -> type.dimension() == dimension
                ? factor
                : dimension == FieldType.Dimension.WORK && type.dimension() == FieldType.Dimension.MONEY_PER_WORK
                        ? 1 / factor
                        : 1;
        Document changed = document.mapCells((field, cell) -> factorOf.apply(field.type()) == 1
                ? cell
                : cell.mapNumbers(value -> times(value, factorOf.apply(field.type()))));
        List<FittedLifetime> fits = Fits.of(document).all().stream()
                .map(fit -> new FittedLifetime(
                        fit.name(),
                        fit.origin(),
                        new Weibull(
                                fit.lifetime().shape(),
                                times(BigDecimal.valueOf(fit.lifetime().scale()), factor)
                                        .doubleValue()),
                        fit.failures(),
                        fit.units(),
                        fit.logShapeVariance(),
                        fit.logScaleVariance(),
                        fit.covariance()))
                .toList();
        List<Scenario> scenarios = Scenarios.of(document).stream()
                .map(scenario -> new Scenario(
                        scenario.name(),
                        scenario.changes().stream()
                                .map(change -> converted(change, factorOf))
                                .toList()))
                .toList();
        return Scenarios.put(
                fits.isEmpty() || dimension != FieldType.Dimension.AGE ? changed : changed.with(new Fits(fits)),
                scenarios);
    }

    /** A scenario's quantity has the key of the field that it changes. A factor has no unit. */
    private static Change converted(Change change, Function<FieldType, Double> factorOf) {
        return Stream.of(Field.values())
                .filter(field -> field.key()
                                .replace(".", "")
                                .equalsIgnoreCase(change.quantity().key())
                        && change.operation() != Change.Operation.MULTIPLY)
                .findFirst()
                .map(field -> new Change(
                        change.quantity(),
                        change.operation(),
                        times(BigDecimal.valueOf(change.value()), factorOf.apply(field.type()))
                                .doubleValue(),
                        change.only()))
                .orElse(change);
    }

    private static BigDecimal times(BigDecimal value, double factor) {
        BigDecimal exact = value.multiply(BigDecimal.valueOf(factor), DIGITS);
        BigDecimal round = exact.round(new MathContext(7));
        return exact.subtract(round).abs().doubleValue() <= 2e-11 * exact.abs().doubleValue() ? round : exact;
    }
}
