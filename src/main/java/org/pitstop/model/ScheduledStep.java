package org.pitstop.model;

import java.util.List;

/**
 * When one step is done, and by whom. From start to end it may pause, while some of its team are off shift.
 *
 * @param place which of the task's steps this is, from 0
 * @param team the leading trade first; empty for a wait
 */
public record ScheduledStep(Task task, int place, long startTicks, long endTicks, List<Seat> team) {
    public ScheduledStep {
        team = List.copyOf(team);
    }

    public WorkTime start() {
        return new WorkTime(startTicks);
    }

    public WorkTime end() {
        return new WorkTime(endTicks);
    }
}
