package org.pitstop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of repairperson, of whom {@code count} can be hired. A crane or a dock is a crew too.
 *
 * @param availableTime the most that each one works, or null for the whole break
 * @param trades the names under which it appears in durations; an empty list stands for its own name
 * @param minimumTime someone who is hired is paid for at least this long
 * @param regularTime one person's time beyond this is overtime; null if there is none
 * @param overtimeCost the rate for overtime, or null for {@code variableCost}
 * @param shifts when it is there, or null for always
 */
public record Crew(
        String name,
        int count,
        Price fixedCost,
        Price variableCost,
        @Nullable WorkTime availableTime,
        List<String> trades,
        WorkTime minimumTime,
        @Nullable WorkTime regularTime,
        @Nullable Price overtimeCost,
        @Nullable ShiftPattern shifts) {
    public Crew {
        trades = trades.isEmpty() ? List.of(name) : List.copyOf(trades);
    }

    /** A crew of one trade and one rate, which is always there. */
    public Crew(String name, int count, Price fixedCost, Price variableCost, @Nullable WorkTime availableTime) {
        this(name, count, fixedCost, variableCost, availableTime, List.of(), WorkTime.ZERO, null, null, null);
    }

    /** What one person of this crew is paid for working {@code load}, on top of the cost of hiring. */
    public Money wage(WorkTime load) {
        return regularPay(load).plus(overtimePay(load));
    }

    /** The loads above 0, in ticks and rising, at which the rate of the {@link #wage} may change. */
    public long[] wageChanges() {
        long minimum = minimumTime.ticks();
        long regular = regularTime == null ? minimum : regularTime.ticks();
        return minimum > 0 && regular > minimum
                ? new long[] {minimum, regular}
                : regular > 0 ? new long[] {regular} : new long[0];
    }

    /** For the time up to the regular time, or for the minimum time. */
    public Money regularPay(WorkTime load) {
        long regular = load.ticks() - overtime(load).ticks();
        return Money.wage(variableCost, new WorkTime(Math.max(regular, minimumTime.ticks())));
    }

    /** All the pay for time beyond the regular time. */
    public Money overtimePay(WorkTime load) {
        return Money.wage(overtimeRate(), overtime(load));
    }

    public WorkTime overtime(WorkTime load) {
        return regularTime == null ? WorkTime.ZERO : new WorkTime(Math.max(0, load.ticks() - regularTime.ticks()));
    }

    public Price overtimeRate() {
        return overtimeCost == null ? variableCost : overtimeCost;
    }

    /** The longest that one person of this crew can work, in a break that may last this long. */
    public WorkTime timeLimit(WorkTime breakLength) {
        return availableTime != null && availableTime.ticks() < breakLength.ticks() ? availableTime : breakLength;
    }

    public Crew withName(String newName) {
        return atSamePay(newName, count, availableTime, trades, shifts);
    }

    public Crew withCount(int people) {
        return atSamePay(name, people, availableTime, trades, shifts);
    }

    public Crew withAvailableTime(@Nullable WorkTime time) {
        return atSamePay(name, count, time, trades, shifts);
    }

    public Crew withTrades(List<String> names) {
        return atSamePay(name, count, availableTime, names, shifts);
    }

    public Crew withShifts(@Nullable ShiftPattern pattern) {
        return atSamePay(name, count, availableTime, trades, pattern);
    }

    /** Overtime is never cheaper than regular time, so its rate rises with the variable cost where it must. */
    public Crew withCosts(Price fixed, Price variable) {
        Price overtime = overtimeCost != null && overtimeCost.tenThousandths() < variable.tenThousandths()
                ? variable
                : overtimeCost;
        return withPay(fixed, variable, minimumTime, regularTime, overtime);
    }

    public Crew withTerms(WorkTime minimum, @Nullable WorkTime regular, @Nullable Price overtime) {
        return withPay(fixedCost, variableCost, minimum, regular, overtime);
    }

    private Crew atSamePay(
            String newName, int people, @Nullable WorkTime time, List<String> names, @Nullable ShiftPattern pattern) {
        return new Crew(
                newName, people, fixedCost, variableCost, time, names, minimumTime, regularTime, overtimeCost, pattern);
    }

    private Crew withPay(
            Price fixed, Price variable, WorkTime minimum, @Nullable WorkTime regular, @Nullable Price overtime) {
        return new Crew(name, count, fixed, variable, availableTime, trades, minimum, regular, overtime, shifts);
    }
}
