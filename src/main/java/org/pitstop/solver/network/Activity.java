package org.pitstop.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Step;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;

/** A step, with the ways to staff it. */
public final class Activity {
    /** People who each have their own shifts can meet in very many ways. Beyond this many, some are left out. */
    private static final int MOST_CALENDARS = 48;

    private final Instance instance;
    private final Step step;
    private final WorkCalendar always;
    private final List<TeamOption> options = new ArrayList<>();
    private final List<TeamOption> ignoringShifts = new ArrayList<>();
    private boolean complete = true;
    private long longestTogether;

    Activity(Instance instance, Step step) {
        this.instance = instance;
        this.step = step;
        always = instance.calendarOf(List.of());
        WorkTime wait = step.waitTime();
        if (wait != null) {
            options.add(new TeamOption(List.of(), new int[0], new int[0][], wait.ticks(), false, always));
            return;
        }
        step.durations().forEach((lead, length) -> {
            TeamOption anyone = option(lead, length.ticks(), always, crew -> true);
            if (SeatMatching.exists(instance, anyone)) {
                ignoringShifts.add(anyone);
                if (length.ticks() == 0) {
                    options.add(anyone);
                } else {
                    addOptions(lead, anyone);
                }
            }
        });
    }

    public Step step() {
        return step;
    }

    public List<TeamOption> options() {
        return options;
    }

    /** Whether every team that can do the step belongs to one of the {@link #options}. */
    public boolean isComplete() {
        return complete;
    }

    /** Options that no real team beats, for bounds. */
    public List<TeamOption> optimistic() {
        return complete ? options : ignoringShifts;
    }

    /** Whether there are enough people for a team, whatever their shifts. */
    public boolean hasPeople() {
        return step.isWait() || !ignoringShifts.isEmpty();
    }

    /** The most that any team can work together: at a stretch if the step is unbroken, and otherwise in all. */
    public WorkTime longestTogether() {
        return new WorkTime(longestTogether);
    }

    private void addOptions(String lead, TeamOption anyone) {
        int[] candidates = Arrays.stream(anyone.crews())
                .flatMapToInt(Arrays::stream)
                .distinct()
                .toArray();
        Set<WorkCalendar> own = new LinkedHashSet<>();
        for (int crew : candidates) {
            own.add(instance.calendar(crew));
        }
        for (WorkCalendar together : intersections(own, anyone.size())) {
            TeamOption option = option(
                    lead,
                    anyone.length(),
                    together,
                    crew -> together.and(instance.calendar(crew)).equals(together));
            if (SeatMatching.exists(instance, option)) {
                longestTogether =
                        Math.max(longestTogether, step.unbroken() ? together.longestPeriod() : together.total());
                if (option.earliestEnd(0) != WorkCalendar.NEVER) {
                    options.add(option);
                }
            }
        }
    }

    /** The periods that up to so many of these calendars have in common. */
    private Set<WorkCalendar> intersections(Set<WorkCalendar> own, int people) {
        Set<WorkCalendar> all = new LinkedHashSet<>(own);
        List<WorkCalendar> newest = List.copyOf(own);
        for (int size = 2; size <= people && !newest.isEmpty(); size++) {
            List<WorkCalendar> next = new ArrayList<>();
            for (WorkCalendar some : newest) {
                for (WorkCalendar one : own) {
                    WorkCalendar both = some.and(one);
                    if (both.total() > 0 && !all.contains(both)) {
                        if (all.size() >= own.size() + MOST_CALENDARS) {
                            complete = false;
                            return all;
                        }
                        all.add(both);
                        next.add(both);
                    }
                }
            }
            newest = next;
        }
        return all;
    }

    private TeamOption option(String lead, long length, WorkCalendar calendar, IntPredicate onShift) {
        Map<String, Integer> seats = step.seats(lead);
        int[][] crews = seats.keySet().stream()
                .map(trade -> IntStream.range(0, instance.crew().size())
                        .filter(crew -> canFill(instance.crew().get(crew), trade, length) && onShift.test(crew))
                        .toArray())
                .toArray(int[][]::new);
        int[] counts = seats.values().stream().mapToInt(Integer::intValue).toArray();
        return new TeamOption(List.copyOf(seats.keySet()), counts, crews, length, step.unbroken(), calendar);
    }

    private boolean canFill(Crew crew, String trade, long length) {
        return crew.count() > 0
                && crew.trades().contains(trade)
                && length <= crew.timeLimit(instance.horizon()).ticks();
    }

    /** If nobody is busy; {@link WorkCalendar#NEVER} if it cannot be done from then on. */
    public long earliestEnd(long time) {
        long end = WorkCalendar.NEVER;
        for (TeamOption option : optimistic()) {
            end = Math.min(end, option.earliestEnd(time));
        }
        return end;
    }

    /** If nobody is busy; -1 if it cannot be done by then. */
    public long latestStart(long end) {
        long start = -1;
        for (TeamOption option : optimistic()) {
            start = Math.max(start, option.latestStart(end));
        }
        return start;
    }
}
