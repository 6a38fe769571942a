package org.pitstop.analysis.schedule;

import java.util.stream.IntStream;
import org.pitstop.model.Instance;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.WorkCalendar;

/**
 * Plays a schedule through with other durations. Everybody keeps their order of work, and each step starts as soon as it
 * can. A step that may not pause starts where its planned length fits, and its team stays until it ends.
 */
public final class Replay {
    private final StepNetwork network;
    private final WorkCalendar[] calendars;
    private final int[][] predecessors;
    private final long[] planned;
    private final boolean[] unbroken;
    private final long[] starts;
    private final long[] ends;

    /** {@code instance} has the plan's people, and gives the shifts and the horizon. */
    public Replay(StepNetwork network, Instance instance) {
        this.network = network;
        calendars = network.calendars(instance);
        predecessors = new int[network.size()][];
        planned = new long[network.size()];
        unbroken = new boolean[network.size()];
        for (int i = 0; i < planned.length; i++) {
            predecessors[i] = network.predecessors(i).stream()
                    .mapToInt(StepNetwork.Link::from)
                    .distinct()
                    .toArray();
            planned[i] = network.work(i);
            unbroken[i] = network.unbroken(i);
        }
        starts = new long[planned.length];
        ends = new long[planned.length];
    }

    public long planned(int step) {
        return planned[step];
    }

    /** Given each step's working time, returns when the last ends, or {@link WorkCalendar#NEVER}. */
    public long run(long[] work) {
        long finish = 0;
        for (int step : network.order()) {
            long ready = 0;
            for (int earlier : predecessors[step]) {
                ready = Math.max(ready, ends[earlier]);
            }
            long start = ready == WorkCalendar.NEVER
                    ? ready
                    : calendars[step].earliestStart(ready, planned[step], unbroken[step]);
            starts[step] = start;
            ends[step] = start == WorkCalendar.NEVER
                    ? start
                    : unbroken[step] ? start + work[step] : calendars[step].endOf(start, work[step]);
            finish = Math.max(finish, ends[step]);
        }
        return finish;
    }

    /** In the last run. */
    public long end(int step) {
        return ends[step];
    }

    /** Of the last run, which must have finished. */
    public Schedule schedule() {
        return new Schedule(IntStream.range(0, starts.length)
                .mapToObj(i -> new ScheduledStep(
                        network.step(i).task(),
                        network.step(i).place(),
                        starts[i],
                        ends[i],
                        network.step(i).team()))
                .toList());
    }
}
