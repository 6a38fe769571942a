package org.pitstop.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.OrderMeaning;
import org.pitstop.io.orders.RowAccount;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.io.orders.WorkOrderHistory.Equipment;
import org.pitstop.lifedata.EquipmentHistory;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.lifedata.WorkEvent;
import org.pitstop.model.Units;

/** Says what a history of work orders shows, and what to doubt in it. The window and the command line share it. */
public record HistoryText(Locale locale, HistoryFits study) {
    private static final int MOST_NAMED = 6;
    /** Fewer failures than this give no usual gap between them. */
    private static final int ENOUGH_FAILURES = 8;
    /** Random failures leave a gap this many times the mean once in 22,000. */
    private static final double SILENT_GAPS = 10;

    private static final double YEAR = 365;
    /** In days. No single part that is really mended fails this often. */
    private static final double OFTEN = 14;

    public FitText fits() {
        return new FitText(locale, study.unit());
    }

    /** How many rows were used, merged and skipped, and why. */
    public static String account(RowAccount account) {
        List<RowAccount.Aside> skipped = account.skipped();
        String reasons = skipped.stream()
                .collect(Collectors.groupingBy(RowAccount.Aside::reason, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(reason -> word("reason", reason.getValue(), reason.getKey()))
                .collect(Collectors.joining("; "));
        return word("account", account.used(), account.merged().size(), skipped.size())
                + (reasons.isEmpty() ? "." : " (" + reasons + ").");
    }

    public static String counts(RepairFit fit) {
        return word("counts", fit.group().failures(), fit.equipment().size());
    }

    /** The lifetime's figures, and each estimated age factor. */
    public List<FitText.Figure> figures(RepairFit fit) {
        Figures figures = new Figures(locale, Units.NONE);
        Function<Double, String> rounded = factor -> figures.number(Math.round(100 * factor) / 100.0);
        return Stream.concat(
                        fits().figures(fit.group()).stream(),
                        fit.factors().stream()
                                .map(factor -> new FitText.Figure(
                                        word("factor", factor.code()),
                                        rounded.apply(factor.ageFactor()),
                                        Words.get(
                                                "fit.bounds",
                                                rounded.apply(factor.bounds().low()),
                                                rounded.apply(factor.bounds().high())))))
                .toList();
    }

    /** Of one group. */
    public List<String> cautions(RepairFit fit) {
        List<String> cautions =
                new ArrayList<>(fits().caution(fit.group()).stream().toList());
        fit.factors().stream()
                .filter(factor -> !factor.isTold())
                .forEach(factor -> cautions.add(word("untold", factor.code())));
        long leftOut =
                fit.equipment().stream().mapToLong(EquipmentHistory::failures).sum()
                        - fit.group().failures();
        if (leftOut > fit.group().failures()) {
            cautions.add(word("leftOut", leftOut));
        }
        return cautions;
    }

    /** Of the history as a whole. */
    public List<String> warnings() {
        WorkOrderHistory history = study.history();
        List<String> warnings = new ArrayList<>();
        name(warnings, "silent", unit -> !unit.removed() && isSilent(unit.history()));
        name(warnings, "often", unit -> meanGap(unit.history()) < OFTEN);
        name(warnings, "lowerBound", unit -> !unit.removed() && unit.history().ageIsLowerBound());
        if (history.register().isEmpty()) {
            warnings.add(word("noRegister"));
        }
        if (history.types().stream()
                .flatMap(type -> type.meaning().stream())
                .anyMatch(meaning -> meaning.kind() == OrderMeaning.Kind.FAILURE
                        && meaning.ageFactor().equals(OptionalDouble.of(0)))) {
            warnings.add(word("renewals"));
        }
        return warnings;
    }

    /** What a fit that is kept says of where it came from. */
    public static String origin(String file, LocalDate asOf) {
        return word("origin", file, asOf.toString());
    }

    private static boolean isSilent(EquipmentHistory unit) {
        return unit.working()
                && !unit.events().isEmpty()
                && unit.end() - unit.events().get(unit.events().size() - 1).day()
                        > Math.max(YEAR, SILENT_GAPS * meanGap(unit));
    }

    /** In days; infinite where the failures are too few. */
    private static double meanGap(EquipmentHistory unit) {
        double[] days = unit.events().stream()
                .filter(WorkEvent::failure)
                .mapToDouble(WorkEvent::day)
                .toArray();
        return days.length < ENOUGH_FAILURES
                ? Double.POSITIVE_INFINITY
                : (days[days.length - 1] - days[0]) / (days.length - 1);
    }

    private void name(List<String> warnings, String key, Predicate<Equipment> test) {
        List<String> names = study.history().equipment().stream()
                .filter(test)
                .map(Equipment::name)
                .toList();
        if (!names.isEmpty()) {
            warnings.add(word(key, Words.firstFew(names, MOST_NAMED)));
        }
    }

    private static String word(String key, Object... arguments) {
        return Words.get("history." + key, arguments);
    }
}
