package org.pitstop.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit of age or of work, known by any of its usual names.
 *
 * @param kind what it measures; only units of one kind convert
 * @param size in seconds, metres or cycles
 */
public record Unit(String kind, double size) {
    public static final Unit HOUR = new Unit("time", 3600);
    public static final Unit DAY = new Unit("time", 86_400);

    private static final Map<String, Unit> KNOWN = new HashMap<>();
    private static final Pattern MULTIPLE = Pattern.compile("x?(10{1,6})s?(?:of)?(.+)");

    static {
        know(new Unit("time", 1), "s sec secs second seconds");
        know(new Unit("time", 60), "min mins minute minutes minuten minuto minutos");
        know(
                HOUR,
                "h hr hrs hour hours hmm hhmm hmmss hhmmss std stunde stunden hora horas heure heures ore uur operatinghours runninghours");
        know(new Unit("time", 3_600_000), "kh khrs");
        know(DAY, "d day days tage tagen dia dias j jour jours giorni dagen");
        know(new Unit("time", 7 * 86_400), "wk wks week weeks woche wochen semana semanas semaine semaines");
        know(new Unit("time", 365.25 / 12 * 86_400), "mo mth mths month months monat monate monaten mes meses mois");
        know(new Unit("time", 365.25 * 86_400), "y yr yrs year years jahr jahre jahren anos ans annees");
        know(new Unit("distance", 1000), "km kilometres kilometers");
        know(new Unit("distance", 1609.344), "mi mile miles");
        know(new Unit("cycles", 1), "cycle cycles zyklen ciclos");
        know(new Unit("starts", 1), "starts");
    }

    /** Also takes a multiple, such as "1000 h". */
    public static Optional<Unit> named(String label) {
        if (label.length() > 40) {
            return Optional.empty();
        }
        String key = Heading.fold(label);
        Matcher multiple = MULTIPLE.matcher(key);
        return multiple.matches()
                ? Optional.ofNullable(KNOWN.get(multiple.group(2)))
                        .map(unit -> new Unit(unit.kind, unit.size * Integer.parseInt(multiple.group(1))))
                : Optional.ofNullable(KNOWN.get(key));
    }

    /** Whether a figure labelled {@code given} is plainly not in the unit that is wanted. */
    public static boolean differ(String given, String wanted) {
        return !wanted.isBlank() && named(given).isPresent() && !named(given).equals(named(wanted));
    }

    public boolean convertsTo(Unit other) {
        return kind.equals(other.kind);
    }

    /** To 15 digits, which is what a spreadsheet keeps. */
    public BigDecimal convert(BigDecimal amount, Unit to) {
        return amount.multiply(BigDecimal.valueOf(size)).divide(BigDecimal.valueOf(to.size), new MathContext(15));
    }

    private static void know(Unit unit, String names) {
        Stream.of(names.split(" ")).forEach(name -> KNOWN.put(name, unit));
    }
}
