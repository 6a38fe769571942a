package org.pitstop.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** How long each person works. Anybody with a step is hired, even if it takes no time. */
final class Loads {
    private static final Comparator<Person> IN_ORDER = (one, other) -> Integer.compare(one.index(), other.index());

    private final Instance instance;
    private final long[] ticks;
    private final boolean[] hired;

    private Loads(Instance instance) {
        this.instance = instance;
        ticks = new long[instance.people().size()];
        hired = new boolean[ticks.length];
    }

    /** A step that is not part of the work, or has no leader, counts from its start to its end. */
    static Loads of(Instance instance, IntUnaryOperator actionOf, Schedule schedule) {
        Loads loads = new Loads(instance);
        for (ScheduledStep step : schedule.steps()) {
            List<Step> work = step.task().work(instance, actionOf);
            WorkTime length =
                    step.place() < work.size() ? work.get(step.place()).length(step.team()) : null;
            for (Seat seat : step.team()) {
                loads.add(seat.person(), (length == null ? step.end().minus(step.start()) : length).ticks());
            }
        }
        return loads;
    }

    /** Of an untimed plan, as {@link Plan} packs it. Each person must be qualified for their job. */
    static Loads of(Instance instance, byte[] actions, short[] people) {
        Loads loads = new Loads(instance);
        ActionTable table = instance.actionTable();
        for (int c = 0; c < actions.length; c++) {
            if (actions[c] != Plan.NOTHING) {
                long ticks = table.ticks(c, actions[c], instance.crewOf(people[c]));
                if (ticks == ActionTable.NOT_QUALIFIED) {
                    throw new IllegalArgumentException(
                            instance.people().get(people[c]).crew().name() + " is not qualified for "
                                    + instance.actionsOf(c).get(actions[c]).name());
                }
                loads.add(people[c], ticks);
            }
        }
        return loads;
    }

    private void add(int person, long time) {
        ticks[person] += time;
        hired[person] = true;
    }

    int headCount() {
        int count = 0;
        for (boolean each : hired) {
            count += each ? 1 : 0;
        }
        return count;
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
        Map<Person, WorkTime> loads = new TreeMap<>(IN_ORDER);
        for (int p = 0; p < hired.length; p++) {
            if (hired[p]) {
                loads.put(instance.people().get(p), new WorkTime(ticks[p]));
            }
        }
        return loads;
    }
}
