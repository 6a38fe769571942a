package org.pitstop.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitstop.document.Cell;
import org.pitstop.io.NumberText;
import org.pitstop.model.Units;

/** Reads sums of money and rates in the document's currency, and for its unit of work. */
public final class Prices {
    private static final Pattern PER = Pattern.compile("(?i)(?:/|\\b(?:per|pro|par|por|an?)\\b) ?(\\p{L}+)");
    private static final Pattern BY_DAY = Pattern.compile("(?i)\\b(?:day|daily|tages\\p{L}*|journalier|diari[oa])\\b");
    private static final List<String> WORKING_DAYS = List.of("7", "7.5", "8", "9", "10", "12", "24");

    private final Cells cells;
    private final Units units;
    private final Findings findings;

    public Prices(Cells cells, Units units, Findings findings) {
        this.cells = cells;
        this.units = units;
        this.findings = findings;
    }

    public Cell price(Line line, Role role) {
        Entry entry = cells.entry(line, role);
        if (entry.isMissing()) {
            return Cell.blank();
        }
        String heading = cells.layout().heading(role).text();
        String text = PER.matcher(entry.text()).replaceAll("");
        boolean stored = entry.kind() != Entry.Kind.TEXT;
        if (!(cells.number(line, role, stored ? entry : Entry.text(Currencies.figure(text)))
                instanceof Cell.Decimal figure)) {
            return Cell.text(entry.text());
        }
        String given = Currencies.in(text).or(() -> Currencies.in(heading)).orElse("");
        if (Currencies.differ(given, units.currency())) {
            findings.ask(
                    Topic.CURRENCY,
                    cells.layout().address(line, role) + ": it is in " + given + ", but the currency is "
                            + units.currency()
                            + ". Pitstop knows no exchange rates, so convert it in the table if it is right.",
                    List.of(new Doubt.Option("keep", "take the numbers as " + units.currency())));
        }
        long inCell = Currencies.multiple(text.replaceAll("[-\\d.,' ]+", " "));
        long multiple = inCell > 1 ? inCell : Currencies.multiple(heading);
        long own = Currencies.multiple(units.currency());
        if (multiple == 1 || multiple == own) {
            return figure;
        }
        findings.note(cells.layout().title(cells.layout().column(role)) + " counts in "
                + (multiple == 1000 ? "thousands" : "millions") + ", and was converted.");
        return new Cell.Decimal(figure.value()
                .multiply(BigDecimal.valueOf(multiple))
                .divide(BigDecimal.valueOf(own), MathContext.DECIMAL64));
    }

    /** A price for a unit of time. A day of work is not 24 hours, so its length is asked. */
    public Cell rate(Line line, Role role) {
        Cell price = price(line, role);
        Optional<Unit> given = period(cells.entry(line, role).text())
                .or(() -> period(cells.layout().heading(role).text()));
        Optional<Unit> own = NumberText.isHours(units.work()) ? Optional.of(Unit.HOUR) : Unit.named(units.work());
        if (!(price instanceof Cell.Decimal rate)
                || given.isEmpty()
                || own.isEmpty()
                || given.equals(own)
                || !given.get().convertsTo(own.get())) {
            return price;
        }
        return new Cell.Decimal(rate.value()
                .multiply(BigDecimal.valueOf(seconds(own.get(), line, role)))
                .divide(BigDecimal.valueOf(seconds(given.get(), line, role)), 4, RoundingMode.HALF_EVEN));
    }

    private double seconds(Unit unit, Line line, Role role) {
        if (unit.size() < Unit.DAY.size()) {
            return unit.size();
        }
        if (!unit.equals(Unit.DAY)) {
            cells.bad(
                    line,
                    role,
                    "a rate for a week or more says nothing of the hours worked in it; give it for an hour");
            return unit.size();
        }
        return Unit.HOUR.size()
                * Double.parseDouble(findings.ask(
                                Topic.DAY_LENGTH,
                                cells.layout().address(line, role)
                                        + ": a rate for a day and a rate for an hour differ by the hours that are worked in a day.",
                                WORKING_DAYS.stream()
                                        .map(hours -> new Doubt.Option(hours, hours + " hours in a day"))
                                        .toList())
                        .orElse("24"));
    }

    private static Optional<Unit> period(String label) {
        return PER.matcher(label)
                .results()
                .flatMap(per -> Unit.named(per.group(1)).stream())
                .findFirst()
                .or(() -> Optional.of(Unit.DAY)
                        .filter(day -> BY_DAY.matcher(label).find()))
                .or(() -> Optional.of(Unit.HOUR).filter(hour -> label.matches("(?i).*(hourly|stunden|horaire).*")));
    }
}
