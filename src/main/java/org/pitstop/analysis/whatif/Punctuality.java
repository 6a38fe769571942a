package org.pitstop.analysis.whatif;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pitstop.analysis.Shift;
import org.pitstop.model.Plan;

/**
 * Whether a plan's work fits the break when each job, by itself, takes anything within a share of its stated time, all
 * such times being equally likely.
 *
 * @param allFinish the chance that nobody overruns
 * @param people everyone who has a job, the likeliest to overrun first
 * @param reserve the share of everyone's time, in whole percent, that would absorb the delays 95 times in 100
 * @param withinBreak the chance that nobody overruns, and none of the overrun that is allowed is used either
 */
public record Punctuality(double allFinish, List<Overrun> people, double reserve, double withinBreak) {
    private static final double SURE_ENOUGH = 0.95;

    /** For a break that may not overrun. */
    public Punctuality(double allFinish, List<Overrun> people, double reserve) {
        this(allFinish, people, reserve, allFinish);
    }

    /** The chance that one person works past their time. */
    public record Overrun(Shift shift, double chance) {}

    /** Stop ends the simulation with the draws made so far, of which there is at least one. */
    public static Punctuality simulate(Plan plan, double share, int draws, long seed, BooleanSupplier stop) {
        if (plan.instance().timed()) {
            return new ScheduleSimulation(plan).run(share, draws, seed, stop);
        }
        List<Shift> shifts = Shift.of(plan);
        long[][] jobs = shifts.stream()
                .map(shift -> shift.slots().stream()
                        .mapToLong(slot -> slot.job().duration().ticks())
                        .toArray())
                .toArray(long[][]::new);
        SplittableRandom random = new SplittableRandom(seed);
        int[] overruns = new int[jobs.length];
        double[] stretches = new double[draws];
        int punctual = 0;
        int withinBreak = 0;
        int done = 0;
        do {
            boolean allFinish = true;
            double finish = 0;
            stretches[done] = 1;
            for (int p = 0; p < jobs.length; p++) {
                double delay = 0;
                for (long ticks : jobs[p]) {
                    delay += ticks * share * random.nextDouble(-1, 1);
                }
                if (delay > (double) shifts.get(p).idle().ticks()) {
                    overruns[p]++;
                    allFinish = false;
                }
                finish = Math.max(finish, (double) shifts.get(p).load().ticks() + delay);
                if (delay > 0) {
                    stretches[done] = Math.max(
                            stretches[done],
                            1 + delay / (double) shifts.get(p).load().ticks());
                }
            }
            punctual += allFinish ? 1 : 0;
            withinBreak += allFinish
                            && finish <= (double) plan.instance().breakLength().ticks()
                    ? 1
                    : 0;
        } while (++done < draws && !stop.getAsBoolean());

        return of(
                shifts,
                overruns,
                punctual,
                withinBreak,
                Arrays.stream(stretches, 0, done)
                        .map(stretch -> 1 - 1 / stretch)
                        .toArray());
    }

    /** {@code delays} holds, for each draw, the share of time that would have absorbed its delays. */
    static Punctuality of(List<Shift> shifts, int[] overruns, int punctual, int withinBreak, double[] delays) {
        double made = delays.length;
        Arrays.sort(delays);
        return new Punctuality(
                punctual / made,
                IntStream.range(0, overruns.length)
                        .mapToObj(p -> new Overrun(shifts.get(p), overruns[p] / made))
                        .sorted(Comparator.comparingDouble(overrun -> -overrun.chance()))
                        .toList(),
                Math.ceil(100 * delays[(int) Math.ceil(SURE_ENOUGH * made) - 1]) / 100,
                withinBreak / made);
    }

    /** Whether everyone finishes often enough that a reserve is not worth its price. */
    public boolean sureEnough() {
        return allFinish >= SURE_ENOUGH;
    }
}
