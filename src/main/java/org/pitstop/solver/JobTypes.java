package org.pitstop.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.model.Action;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Money;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.WorkTime;

/** Numbers the different kinds of work in an instance, and finds the units that measure them all. */
final class JobTypes {
    private final Instance instance;
    private final IdentityHashMap<Action, Integer> byAction = new IdentityHashMap<>();
    private final Map<List<Long>, Integer> byWork = new HashMap<>();
    private final List<long[]> ticks = new ArrayList<>();
    private final List<Price> parts = new ArrayList<>();

    JobTypes(Instance instance) {
        this.instance = instance;
    }

    /** The action's job type, or {@link Plan#NOTHING} if nobody can do it in time. */
    int of(Action action) {
        Integer known = byAction.get(action);
        if (known == null) {
            known = register(action);
            byAction.put(action, known);
        }
        return known;
    }

    private int register(Action action) {
        long[] times = new long[instance.crew().size()];
        List<Long> work = new ArrayList<>();
        boolean possible = false;
        for (int r = 0; r < times.length; r++) {
            Crew crew = instance.crew().get(r);
            WorkTime time = action.duration(crew);
            times[r] = time != null && crew.count() > 0 && time.compareTo(crew.timeLimit(instance.breakLength())) <= 0
                    ? time.ticks()
                    : Problem.CANNOT;
            possible |= times[r] != Problem.CANNOT;
            work.add(times[r]);
        }
        if (!possible) {
            return Plan.NOTHING;
        }
        work.add(action.partsCost().tenThousandths());
        Integer type = byWork.get(work);
        if (type == null) {
            type = size();
            byWork.put(work, type);
            ticks.add(times);
            parts.add(action.partsCost());
        }
        return type;
    }

    int size() {
        return ticks.size();
    }

    long ticks(int type, int crew) {
        return ticks.get(type)[crew];
    }

    Money cost(int type, int crew) {
        return Money.of(parts.get(type)).plus(instance.crew().get(crew).wage(new WorkTime(ticks(type, crew))));
    }

    long timeUnit(int crew) {
        BigInteger unit = BigInteger.ZERO;
        for (long[] times : ticks) {
            unit = unit.gcd(BigInteger.valueOf(Math.max(0, times[crew])));
        }
        return Math.max(1, unit.longValueExact());
    }

    Money costUnit() {
        BigInteger unit = BigInteger.ZERO;
        for (int r = 0; r < instance.crew().size(); r++) {
            if (instance.crew().get(r).count() > 0) {
                unit = unit.gcd(Money.of(instance.crew().get(r).fixedCost()).grains());
            }
            for (int t = 0; t < size(); t++) {
                if (ticks(t, r) != Problem.CANNOT) {
                    unit = unit.gcd(cost(t, r).grains());
                }
            }
        }
        return unit.signum() == 0 ? Money.of(Price.of(1)) : new Money(unit);
    }
}
