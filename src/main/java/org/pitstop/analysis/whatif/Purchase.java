package org.pitstop.analysis.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pitstop.model.Amount;
import org.pitstop.model.Change;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Overrun;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.Scenario;
import org.pitstop.model.ShiftPattern;
import org.pitstop.model.Supply;
import org.pitstop.model.Target;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;

/**
 * Something that a manager can buy.
 *
 * @param subject the crew or the supply; otherwise empty
 * @param amount how much more: a time in work units, a number of people, or an amount of the supply
 * @param changed the instance with it
 */
public record Purchase(Kind kind, String subject, double amount, Instance changed) {
    /** Overtime that the data does not price is taken to cost this many times the regular rate. */
    public static final double OVERTIME_PREMIUM = 1.5;

    /** The overtime that is tried, as a share of a crew's time. */
    private static final double OVERTIME_SHARE = 0.25;

    /** A supply of whole units up to this many is a spare, of which one more is tried. Any other is a cap. */
    private static final int MOST_SPARES = 20;

    private static final double LOOSER_CAP = 0.1;

    public enum Kind {
        LONGER_BREAK,
        LONGER_OVERRUN,
        OVERTIME,
        PERSON,
        SPARE,
        CAP
    }

    static Purchase longerBreak(Instance instance, WorkTime length) {
        return new Purchase(
                Kind.LONGER_BREAK, "", length.minus(instance.breakLength()).units(), instance.withBreakLength(length));
    }

    static Purchase person(Instance instance, Crew crew) {
        Change oneMore =
                new Change(Change.Quantity.CREW_COUNT, Change.Operation.ADD, 1, List.of(Target.crew(crew.name())));
        return new Purchase(Kind.PERSON, crew.name(), 1, new Scenario("", oneMore).applyTo(instance));
    }

    /** Overtime, an overrun twice as long, and more of each supply that one of the plans has run short of. */
    static List<Purchase> termsOfWork(Instance instance, List<Plan> plans) {
        List<Purchase> purchases = new ArrayList<>();
        List<Crew> longer = instance.crew().stream()
                .map(crew -> withOvertime(crew, instance))
                .toList();
        if (!longer.equals(instance.crew())) {
            purchases.add(new Purchase(Kind.OVERTIME, "", OVERTIME_SHARE, instance.withCrew(longer)));
        }
        Overrun overrun = instance.overrun();
        if (overrun.allowed()) {
            purchases.add(new Purchase(
                    Kind.LONGER_OVERRUN,
                    "",
                    overrun.limit().units(),
                    instance.withOverrun(new Overrun(overrun.limit().times(2), overrun.cost()))));
        }
        for (Supply supply : instance.supplies()) {
            Amount limit = supply.limit();
            List<Amount> uses = instance.actionSets().stream()
                    .flatMap(set -> set.actions().stream())
                    .flatMap(action -> Stream.ofNullable(action.uses().get(supply.name())))
                    .toList();
            if (limit != null && !uses.isEmpty()) {
                // It is scarce if one more job could not have it.
                Amount most = Collections.max(uses);
                if (plans.isEmpty()
                        || plans.stream()
                                .anyMatch(plan -> plan.supplies()
                                                .getOrDefault(supply, Amount.ZERO)
                                                .plus(most)
                                                .compareTo(limit)
                                        > 0)) {
                    boolean spare = limit.value() <= MOST_SPARES
                            && uses.stream().allMatch(use -> use.tenThousandths() % Amount.PER_UNIT == 0);
                    purchases.add(more(
                            instance,
                            supply,
                            spare ? Kind.SPARE : Kind.CAP,
                            spare
                                    ? 1
                                    : limit.equals(Amount.ZERO)
                                            ? most.value()
                                            : Amount.of(LOOSER_CAP * limit.value())
                                                    .value()));
                }
            }
        }
        return purchases;
    }

    private static Purchase more(Instance instance, Supply supply, Kind kind, double amount) {
        Change change = new Change(
                Change.Quantity.SUPPLY_LIMIT, Change.Operation.ADD, amount, List.of(Target.supply(supply.name())));
        return new Purchase(kind, supply.name(), amount, new Scenario("", change).applyTo(instance));
    }

    /** A crew that is held back by its available time or its shifts gets more of both. Any other is unchanged. */
    private static Crew withOvertime(Crew crew, Instance instance) {
        WorkTime limit = crew.timeLimit(instance.horizon());
        ShiftPattern shifts = crew.shifts();
        Crew longer = limit.equals(instance.horizon()) ? crew : crew.withAvailableTime(limit.times(1 + OVERTIME_SHARE));
        longer = shifts == null ? longer : longer.withShifts(lengthened(shifts));
        if (longer.equals(crew) || crew.count() == 0) {
            return crew;
        }
        if (crew.regularTime() != null) {
            return longer;
        }
        WorkTime regular = new WorkTime(Math.min(
                limit.ticks(), WorkCalendar.of(shifts, instance.horizon()).total()));
        return longer.withTerms(
                crew.minimumTime(),
                Collections.max(List.of(regular, crew.minimumTime())),
                Price.of(OVERTIME_PREMIUM * crew.variableCost().amount()));
    }

    /** A stretch of work is lengthened where the rest after it is long enough, so a lunch break stays. */
    private static ShiftPattern lengthened(ShiftPattern pattern) {
        List<ShiftPattern.Span> spans = pattern.shifts();
        List<ShiftPattern.Span> longer = new ArrayList<>();
        long worked = 0;
        for (int i = 0; i < spans.size(); i++) {
            ShiftPattern.Span span = spans.get(i);
            worked += span.to().ticks() - span.from().ticks();
            WorkTime end = span.to().plus(new WorkTime(worked).times(OVERTIME_SHARE));
            WorkTime next = i + 1 < spans.size() ? spans.get(i + 1).from() : pattern.cycle();
            boolean fits = next == null || end.compareTo(next) < 0;
            longer.add(fits ? new ShiftPattern.Span(span.from(), end) : span);
            worked = fits ? 0 : worked;
        }
        return new ShiftPattern(longer, pattern.cycle());
    }
}
