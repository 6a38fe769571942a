package org.pitstop.report;

import java.text.NumberFormat;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;
import org.pitstop.model.Units;
import org.pitstop.model.WorkTime;

/** Writes figures for people to read, in one locale and with an instance's units. */
public record Figures(Locale locale, Units units) {
    private static final int MOST_DECIMALS = 13;

    /** In the user's locale. */
    public static Figures of(Units units) {
        return new Figures(Locale.getDefault(Locale.Category.FORMAT), units);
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
        String currency = units.currency();
        boolean sign = currency.length() == 1 && Character.getType(currency.charAt(0)) == Character.CURRENCY_SYMBOL;
        return sign ? (cost < 0 ? "-" : "") + currency + amount(Math.abs(cost)) : withUnit(amount(cost), currency);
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
