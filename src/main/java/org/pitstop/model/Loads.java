package org.pitstop.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** How long each person works. Anybody with a step is hired, even if it takes no time. */
final class Loads {
    private final Instance instance;
    private final long[] ticks;
    private final BitSet hired = new BitSet();

    Loads(Instance instance) {
        this.instance = instance;
        ticks = new long[instance.people().size()];
    }

    /** A step that is not part of the work, or has no leader, counts from its start to its end. */
    static Loads of(Instance instance, IntUnaryOperator actionOf, Schedule schedule) {
        Loads loads = new Loads(instance);
        for (ScheduledStep step : schedule.steps()) {
            List<Step> work = step.task().work(instance, actionOf);
            WorkTime length =
                    step.place() < work.size() ? work.get(step.place()).length(step.team()) : null;
            for (Seat seat : step.team()) {
                loads.add(seat.person(), length == null ? step.end().minus(step.start()) : length);
            }
        }
        return loads;
    }

    void add(int person, WorkTime time) {
        ticks[person] += time.ticks();
        hired.set(person);
    }

    int headCount() {
        return hired.cardinality();
    }

    WorkTime greatest() {
        long most = 0;
        for (long load : ticks) {
            most = Math.max(most, load);
        }
        return new WorkTime(most);
    }

    /** Of those hired, in the order of {@link Instance#people()}. */
    Map<Person, WorkTime> byPerson() {
        Map<Person, WorkTime> loads = new TreeMap<>(Comparator.comparingInt(Person::index));
        for (int p = hired.nextSetBit(0); p >= 0; p = hired.nextSetBit(p + 1)) {
            loads.put(instance.people().get(p), new WorkTime(ticks[p]));
        }
        return loads;
    }
}
