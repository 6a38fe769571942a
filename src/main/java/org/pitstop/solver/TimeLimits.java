package org.pitstop.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Task;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.network.ActivityNetwork;
import org.pitstop.solver.network.TeamOption;

/**
 * How long each job takes and each person can work, in the largest unit of time that divides a crew's jobs. The overrun
 * of the break is counted in steps, such that every plan can finish on one.
 */
public final class TimeLimits {
    private final Instance instance;
    private final long[] unit;
    private final long[][] duration;
    private final long step;
    private final long steps;
    /** By crew, in ticks: none of its work can start earlier, or end later. */
    private final long[] from;

    private final long[] until;
    private final long[] withinBreak;

    TimeLimits(Instance instance, @Nullable ActivityNetwork network, List<JobType> types) {
        this.instance = instance;
        int rows = instance.crew().size();
        int crews = rows;
        for (JobType type : types) {
            crews = type.takesNobody() ? rows + 1 : crews;
        }
        unit = new long[crews];
        duration = new long[types.size()][crews];
        long common = instance.breakLength().ticks();
        for (int r = 0; r < crews; r++) {
            long jobs = network == null ? 0 : network.grid();
            for (int t = 0; t < duration.length; t++) {
                JobType type = types.get(t);
                duration[t][r] = type.takesNobody() != (r == rows)
                        ? Problem.CANNOT
                        : r == rows ? 0 : type.ticks().get(r);
                jobs = gcd(jobs, Math.max(0, duration[t][r]));
            }
            common = gcd(common, jobs);
            for (long change : r == rows ? new long[0] : instance.crew().get(r).wageChanges()) {
                jobs = gcd(jobs, change);
            }
            unit[r] = r == rows ? 1 : Math.max(1, jobs);
            for (long[] times : duration) {
                times[r] = times[r] == Problem.CANNOT ? Problem.CANNOT : times[r] / unit[r];
            }
        }
        step = Math.max(1, common);
        steps = instance.overrun().limit().ticks() / step;
        from = new long[rows];
        until = new long[rows];
        Arrays.fill(until, instance.horizon().ticks());
        if (network != null) {
            narrowToWindows(network);
        }
        withinBreak = new long[crews];
        for (int r = 0; r < crews; r++) {
            withinBreak[r] = hoursOnShift(r, 0);
        }
    }

    /** Euclid's, for numbers that are not negative. A library's takes longer to load than the whole problem to compile. */
    private static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }

    /** A fitter who waits for an operator to isolate, and must leave time for the test, has less than the whole break. */
    private void narrowToWindows(ActivityNetwork network) {
        Arrays.fill(from, instance.horizon().ticks());
        Arrays.fill(until, 0);
        for (int s = 0; s < instance.subsystems().size(); s++) {
            int parent = instance.structure().parent(s);
            long opened = network.openedBy(s);
            long closed = network.closedFrom(s);
            widen(network.of(Task.opening(s), Plan.NOTHING), network.openedBy(parent), closed);
            widen(network.of(Task.closing(s), Plan.NOTHING), opened, network.closedFrom(parent));
            for (int c = instance.firstComponent(s); c < instance.firstComponent(s + 1); c++) {
                for (Action action : instance.actionsOf(c)) {
                    if (instance.components().get(c).allows(action)) {
                        widen(network.of(action), network.release(c), closed);
                    }
                }
            }
        }
    }

    private void widen(List<Activity> chain, long release, long deadline) {
        if (ActivityNetwork.earliestEnd(chain, release) > deadline) {
            return;
        }
        for (int i = 0; i < chain.size(); i++) {
            long end = ActivityNetwork.latestStart(chain.subList(i + 1, chain.size()), deadline);
            for (TeamOption option : chain.get(i).optimistic()) {
                for (int[] crews : option.crews()) {
                    for (int crew : crews) {
                        from[crew] = Math.min(from[crew], release);
                        until[crew] = Math.max(until[crew], end);
                    }
                }
            }
            release = chain.get(i).earliestEnd(release);
        }
    }

    int crews() {
        return unit.length;
    }

    /** In ticks. */
    public long unit(int crew) {
        return unit[crew];
    }

    long duration(int jobType, int crew) {
        return duration[jobType][crew];
    }

    public long overrunSteps() {
        return steps;
    }

    public WorkTime overrunStep() {
        return new WorkTime(step);
    }

    /** How long one person can work, if the break overruns by so many steps. */
    public long capacity(int crew, long overrun) {
        return overrun == 0 ? withinBreak[crew] : hoursOnShift(crew, overrun);
    }

    private long hoursOnShift(int crew, long overrun) {
        if (crew == from.length) {
            return 0;
        }
        WorkCalendar calendar = instance.calendar(crew);
        long end = Math.min(until[crew], instance.breakLength().ticks() + overrun * step);
        long onShift = Math.max(0, calendar.workedBy(end) - calendar.workedBy(from[crew]));
        return instance.crew().get(crew).timeLimit(new WorkTime(onShift)).ticks() / unit[crew];
    }

    /** The least overrun with which one person can work this long. They must be able to. */
    public long overrunFor(int crew, long load) {
        return load <= withinBreak[crew] ? 0 : overrunAt(instance.calendar(crew).endOf(from[crew], load * unit[crew]));
    }

    /** The steps of overrun when the work finishes at this tick. */
    public long overrunAt(long finish) {
        return (Math.max(
                                0,
                                Math.min(finish, instance.horizon().ticks())
                                        - instance.breakLength().ticks())
                        + step
                        - 1)
                / step;
    }
}
