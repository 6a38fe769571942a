package org.pitstop.report;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pitstop.io.NumberText;
import org.pitstop.model.Amount;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;

/** Writes figures for people to read, in one locale and with an instance's units. */
public record Figures(Locale locale, Units units) {
    private static final int MOST_DECIMALS = 13;
    private static final Map<Locale, Boolean> SUITABLE = new ConcurrentHashMap<>();

    /** In the user's locale. */
    public static Figures of(Units units) {
        return new Figures(userLocale(), units);
    }

    /** The user's, unless its own digits or its marks of direction would be out of place in an English sentence. */
    public static Locale userLocale() {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        return SUITABLE.computeIfAbsent(
                        locale,
                        own -> NumberFormat.getNumberInstance(own)
                                .format(-1234.5)
                                .matches("[-\u2212][0-9.,'\u2019\\p{Zs}]+"))
                ? locale
                : Locale.ENGLISH;
    }

    /** Up to four decimals. */
    public String number(double value) {
        return decimals(value, 0, 4);
    }

    public String decimals(double value, int least, int most) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMinimumFractionDigits(least);
        format.setMaximumFractionDigits(most);
        return format.format(value);
    }

    public String significant(double value, int digits) {
        return decimals(
                value, 0, value == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }

    /** With no currency, for a column that has it in its header. */
    public String amount(double cost) {
        return cost == Math.rint(cost) ? decimals(cost, 0, 0) : decimals(cost, 2, Math.abs(cost) < 1 ? 4 : 2);
    }

    /** "$530" for a currency sign, "530 EUR" for a code or a word. */
    public String money(double cost) {
        return money(cost, amount(Math.abs(cost)));
    }

    /** A sum that the user gave, which is not rounded. */
    public String exactMoney(double cost) {
        int decimals = BigDecimal.valueOf(cost).stripTrailingZeros().scale();
        return decimals <= 2 ? money(cost) : money(cost, decimals(Math.abs(cost), decimals, decimals));
    }

    /** A chance or a share that the user gave, which is not rounded. */
    public String exactPercent(double share) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMaximumFractionDigits(Integer.MAX_VALUE);
        return format.format(BigDecimal.valueOf(share).movePointRight(2)) + "%";
    }

    public String quantity(Amount amount, String unit) {
        return withUnit(number(amount.value()), unit);
    }

    /** For people at work: "20:45 h" where the unit is hours, and otherwise as {@link #time} gives it. */
    public String duration(WorkTime time) {
        return withUnit(bareDuration(time), units.work());
    }

    /** The same with no unit. Whole hours have no minutes, and what is less than a minute stays a decimal. */
    public String bareDuration(WorkTime time) {
        long minutes = Math.round(60 * Math.abs(time.units()));
        return !NumberText.isHours(units.work()) || time.ticks() % WorkTime.TICKS_PER_UNIT == 0 || minutes == 0
                ? decimals(time.units(), 0, time.units() < 1 ? 4 : 2)
                : String.format(Locale.ROOT, "%s%d:%02d", time.ticks() < 0 ? "-" : "", minutes / 60, minutes % 60);
    }

    private String money(double cost, String figure) {
        String currency = units.currency();
        boolean sign = currency.length() == 1 && Character.getType(currency.charAt(0)) == Character.CURRENCY_SYMBOL;
        return (cost < 0 ? "-" : "") + (sign ? currency + figure : withUnit(figure, currency));
    }

    public String time(WorkTime time) {
        return withUnit(decimals(time.units(), 0, time.units() < 1 ? 4 : 2), units.work());
    }

    public String age(double age) {
        return withUnit(significant(age, 4), units.age());
    }

    public String seconds(double seconds) {
        return decimals(seconds, 0, seconds < 1 ? 2 : 1) + " s";
    }

    public String reliability(Plan plan) {
        return percent(new Survival(plan.reliability(), plan.risk()));
    }

    /** For a list of the front's plans: with decimals enough to tell most neighbours apart. */
    public Function<Plan, String> reliabilityOn(Front front) {
        double step = IntStream.range(1, front.size())
                .mapToDouble(i -> Front.gain(front.get(i - 1), front.get(i)))
                .sorted()
                .skip(front.size() / 4)
                .findFirst()
                .orElse(1);
        int least = (int) Math.min(MOST_DECIMALS, Math.ceil(-Math.log10(100 * step)));
        return plan -> percent(new Survival(plan.reliability(), plan.risk()), least);
    }

    public String percent(double chance) {
        return percent(new Survival(chance, 1 - chance));
    }

    /** With two figures of the smaller of the chance and its complement, so that 99.99910% differs from 99.99970%. */
    public String percent(Survival chance) {
        return percent(chance, 1);
    }

    private String percent(Survival chance, int leastDecimals) {
        double small = Math.min(chance.survives(), chance.fails());
        if (small <= 0) {
            return percent(chance.survives(), 0);
        }
        int decimals = Math.max(Math.max(1, leastDecimals), -1 - (int) Math.floor(Math.log10(small) + 1e-9));
        if (decimals <= MOST_DECIMALS) {
            return percent(chance.survives(), decimals);
        }
        return chance.survives() < 0.5 ? "< " + percent(1e-14, 12) : "> " + percent(1 - 1e-14, 12);
    }

    public String percent(double chance, int decimals) {
        return decimals(100 * chance, decimals, decimals) + "%";
    }

    /** "Cost (EUR)", or the bare title if there is no unit. */
    public static String header(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    private static String withUnit(String figure, String unit) {
        return unit.isEmpty() ? figure : figure + " " + unit;
    }
}
