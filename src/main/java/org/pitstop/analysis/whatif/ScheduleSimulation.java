package org.pitstop.analysis.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pitstop.analysis.Shift;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.analysis.schedule.Replay;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkCalendar;

/** {@link Punctuality} for timed work: each draw is played through the order of the work and the shifts. Waits do not vary. */
final class ScheduleSimulation {
    private final Instance instance;
    private final StepNetwork network;
    private final List<Shift> shifts;
    private final Replay replay;

    /** The plan's instance with twice the time, so that a late draw has an end that can be measured. */
    private final Instance longer;

    /** For each of the shifts, the numbers of the person's steps. */
    private final int[][] steps;

    ScheduleSimulation(Plan plan) {
        instance = plan.instance();
        network = new StepNetwork(plan);
        shifts = Shift.of(plan);
        longer = instance.withBreakLength(instance.horizon().plus(instance.breakLength()));
        replay = new Replay(network, longer);
        steps = plan.schedule().byPerson().values().stream()
                .map(theirs -> theirs.stream().mapToInt(network::numberOf).toArray())
                .toArray(int[][]::new);
    }

    Punctuality run(double share, int draws, long seed, BooleanSupplier stop) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] work = new long[network.size()];
        int[] overruns = new int[shifts.size()];
        double[] delays = new double[draws];
        long horizon = instance.horizon().ticks();
        int punctual = 0;
        int withinBreak = 0;
        int done = 0;
        do {
            Arrays.setAll(
                    work,
                    i -> network.step(i).team().isEmpty()
                            ? replay.planned(i)
                            : Math.round(replay.planned(i) * (1 + share * random.nextDouble(-1, 1))));
            long finish = replay.run(work);
            boolean allFinish = finish <= horizon;
            for (int p = 0; p < steps.length; p++) {
                long load = 0;
                long end = 0;
                long plannedEnd = 0;
                for (int step : steps[p]) {
                    load += work[step];
                    end = Math.max(end, replay.end(step));
                    plannedEnd = Math.max(plannedEnd, network.step(step).endTicks());
                }
                if (end > horizon || load > shifts.get(p).limit().ticks()) {
                    overruns[p]++;
                    allFinish = false;
                }
                delays[done] = Math.max(delays[done], Math.min(share, delay(shifts.get(p), load, plannedEnd, end)));
            }
            punctual += allFinish ? 1 : 0;
            withinBreak += allFinish && finish <= instance.breakLength().ticks() ? 1 : 0;
        } while (++done < draws && !stop.getAsBoolean());
        Punctuality found = Punctuality.of(shifts, overruns, punctual, withinBreak, Arrays.copyOf(delays, done));
        return found.sureEnough()
                ? found
                : new Punctuality(
                        found.allFinish(),
                        found.people(),
                        Math.max(found.reserve(), leastReserveNotKept()),
                        found.withinBreak());
    }

    /** A delay can push a step past a night, so a plan may be late with time to spare. A reserve that it keeps is no help. */
    private double leastReserveNotKept() {
        return IntStream.range(1, 50)
                .mapToDouble(percent -> percent / 100.0)
                .filter(share -> !new TimeReserve(share).isKeptBy(network.plan()))
                .findFirst()
                .orElse(0.5);
    }

    /** As a share of the person's time on shift, or of their available time. */
    private double delay(Shift shift, long load, long plannedEnd, long end) {
        int crew = instance.crewOf(shift.person().index());
        WorkCalendar calendar = longer.calendar(crew);
        double onShift = (double) (calendar.workedBy(end) - calendar.workedBy(plannedEnd))
                / Math.max(1, instance.calendar(crew).total());
        return end == WorkCalendar.NEVER
                ? 1
                : Math.max(
                        onShift,
                        (double) (load - shift.load().ticks())
                                / Math.max(1, shift.limit().ticks()));
    }
}
