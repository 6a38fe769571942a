package org.pitstop.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.pitstop.model.Amount;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Money;
import org.pitstop.model.Price;
import org.pitstop.model.Supply;
import org.pitstop.model.WorkTime;

/** Every cost of an instance, in the largest unit of money that divides them all. Throws if one overflows a long. */
final class Costs {
    final Money unit;
    /** By job type, then crew; {@link Problem#CANNOT} where it cannot be done. */
    final long[][] job;

    final Pay[] pay;
    /** By crew, the wage that a job's cost includes for each unit of time. Only for timed work. */
    final long[] rate;

    final List<SupplyLimit> supplies = new ArrayList<>();
    final long overrunStep;

    private final Instance instance;
    private final JobTypes types;
    private final TimeLimits times;
    private BigInteger divisor = BigInteger.ZERO;

    Costs(Instance instance, JobTypes types, TimeLimits times) {
        this.instance = instance;
        this.types = types;
        this.times = times;
        job = new long[types.all().size()][times.crews()];
        pay = new Pay[times.crews()];
        rate = new long[times.crews()];
        // The first pass only finds the unit.
        fill(money -> {
            divisor = divisor.gcd(money.grains());
            return 0;
        });
        Money found = divisor.signum() == 0 ? Money.of(Price.of(1)) : new Money(divisor);
        unit = found;
        overrunStep = fill(money -> money.grains().divide(found.grains()).longValueExact());
    }

    /** Returns the cost of a step of overrun. */
    private long fill(ToLongFunction<Money> inUnits) {
        Arrays.fill(pay, Pay.NONE);
        Money[] firstRate = new Money[pay.length];
        Arrays.fill(firstRate, Money.ZERO);
        for (int r = 0; r < instance.crew().size(); r++) {
            Crew crew = instance.crew().get(r);
            if (crew.count() > 0) {
                firstRate[r] = rateAt(crew, 0).times(times.unit(r));
                pay[r] = payOf(crew, r, inUnits);
                rate[r] = instance.timed() ? inUnits.applyAsLong(firstRate[r]) : 0;
            }
        }
        for (int t = 0; t < job.length; t++) {
            Money materials = types.materials(types.all().get(t));
            for (int r = 0; r < pay.length; r++) {
                long duration = times.duration(t, r);
                job[t][r] = duration == Problem.CANNOT
                        ? Problem.CANNOT
                        : inUnits.applyAsLong(materials.plus(firstRate[r].times(duration)));
            }
        }
        supplies.clear();
        for (Supply supply : types.limited()) {
            supplies.add(limitOf(supply, inUnits));
        }
        return times.overrunSteps() == 0
                ? 0
                : inUnits.applyAsLong(Money.wage(instance.overrun().cost(), times.overrunStep()));
    }

    /** Read off {@link Crew#wage}, so that the terms of pay are written only there. */
    private Pay payOf(Crew crew, int row, ToLongFunction<Money> inUnits) {
        List<Pay.Rise> rises = new ArrayList<>();
        for (long from : crew.wageChanges()) {
            if (from / times.unit(row) < times.capacity(row, times.overrunSteps())) {
                Money more = rateAt(crew, from).minus(rateAt(crew, from - 1));
                long rise = inUnits.applyAsLong(more.times(times.unit(row)));
                if (rise != 0) {
                    rises.add(new Pay.Rise(from / times.unit(row), rise));
                }
            }
        }

        return new Pay(
                inUnits.applyAsLong(Money.of(crew.fixedCost()).plus(crew.wage(WorkTime.ZERO))), List.copyOf(rises));
    }

    /** The wage of the tick after this load. */
    private static Money rateAt(Crew crew, long load) {
        return crew.wage(new WorkTime(load + 1)).minus(crew.wage(new WorkTime(load)));
    }

    private SupplyLimit limitOf(Supply supply, ToLongFunction<Money> inUnits) {
        long limit = Objects.requireNonNull(supply.limit()).tenThousandths();
        Price extraCost = supply.extraCost();
        long[] use = new long[job.length];
        long step = extraCost == null ? 0 : limit;
        for (int t = 0; t < use.length; t++) {
            use[t] = types.all()
                    .get(t)
                    .work()
                    .uses()
                    .getOrDefault(supply.name(), Amount.ZERO)
                    .tenThousandths();
            step = ArithmeticUtils.gcd(step, use[t]);
        }
        step = Math.max(1, step);
        for (int t = 0; t < use.length; t++) {
            use[t] /= step;
        }
        long extra =
                extraCost == null ? SupplyLimit.FORBIDDEN : inUnits.applyAsLong(Money.of(extraCost, new Amount(step)));
        return new SupplyLimit(supply, limit / step, extra, use);
    }
}
