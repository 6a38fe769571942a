package org.pitstop.ui.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitstop.document.Cell;
import org.pitstop.document.FieldType;
import org.pitstop.io.NumberText;
import org.pitstop.io.table.FieldText;
import org.pitstop.io.table.Lengths;
import org.pitstop.io.table.Unit;
import org.pitstop.model.Units;

/** The notation that a field's type gives it. A time or an age may be typed with any unit, and an age as a date. */
public record FieldNotation(FieldType type, Units units) implements Notation {
    private static final Pattern DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ]+(\\d{1,2})(:\\d\\d))?");

    public CellKind kind() {
        return switch (type.form()) {
            case NUMBER -> type.dimension() == FieldType.Dimension.WORK ? CellKind.timeIn(units) : CellKind.NUMBER;
            case FLAG -> type == FieldType.STATE ? CellKind.STATE : CellKind.YES_NO;
            default -> CellKind.TEXT;
        };
    }

    @Override
    public String format(Cell cell, NumberText numbers) {
        return switch (type.form()) {
            case TEXT ->
                type == FieldType.DATE_TIME ? cell.plain().replaceFirst("(?<=\\d)T(?=\\d)", " ") : cell.plain();
            case NUMBER, FLAG -> kind().format(cell, numbers);
            default -> FieldText.write(cell, each -> new FieldNotation(type.each(), units).format(each, numbers));
        };
    }

    @Override
    public Cell parse(String text, NumberText numbers) {
        Cell cell = kind().parse(text, numbers);
        if (!(cell instanceof Cell.Text)) {
            return cell;
        }
        return switch (type.form()) {
            case TEXT ->
                type == FieldType.DATE_TIME
                        ? dateTime(cell.plain())
                                .map(read -> Cell.text(read.toString()))
                                .orElse(cell)
                        : cell;
            case NUMBER ->
                unit().flatMap(unit -> length(cell.plain(), numbers, unit))
                        .map(Cell::of)
                        .orElse(cell);
            case FLAG, STEPS -> cell;
            default ->
                FieldText.read(type, cell.plain(), each -> new FieldNotation(type.each(), units).parse(each, numbers));
        };
    }

    private Optional<Unit> unit() {
        return kind() == CellKind.HOURS
                ? Optional.of(Unit.HOUR)
                : Unit.named(type.dimension().unit(units))
                        .filter(any -> type.dimension() == FieldType.Dimension.AGE
                                || type.dimension() == FieldType.Dimension.WORK);
    }

    private Optional<BigDecimal> length(String text, NumberText numbers, Unit unit) {
        Optional<BigDecimal> sinceDate = dateTime(text)
                .filter(date -> type == FieldType.AGE && Unit.DAY.convertsTo(unit))
                .map(date -> LocalDate.now(ZoneId.systemDefault()).toEpochDay()
                        - date.toLocalDate().toEpochDay())
                .filter(days -> days >= 0)
                .map(days -> Unit.DAY.convert(BigDecimal.valueOf(days), unit));
        return sinceDate
                .or(() -> Lengths.parse(text, numbers, unit))
                .map(value -> value.setScale(6, RoundingMode.HALF_EVEN));
    }

    private static Optional<LocalDateTime> dateTime(String text) {
        Matcher parts = DATE_TIME.matcher(text);
        try {
            return parts.matches()
                    ? Optional.of(LocalDate.parse(parts.group(1))
                            .atTime(
                                    parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
                                    parts.group(3) == null
                                            ? 0
                                            : Integer.parseInt(parts.group(3).substring(1))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
