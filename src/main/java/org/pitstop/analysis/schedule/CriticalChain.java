package org.pitstop.analysis.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;

/**
 * The backward pass of the critical path method, with the teams' calendars and with each person's order of work held
 * fixed. The chain is the longest path: from the step that ends last, back through whatever each step waited for.
 */
public final class CriticalChain {
    /** What keeps a step from starting as soon as its predecessors have ended. */
    public enum Delay {
        NONE,
        /** Some of its team are off shift then. */
        SHIFT,
        /** It may not pause, and too little of the shift is left. */
        UNBROKEN,
        /** Nothing: it could start earlier. */
        CHOICE
    }

    /**
     * Why a step starts when it does, and how late it could.
     *
     * @param driver the link from the predecessor that ends last
     * @param latestStart the latest at which the plan still finishes when it does
     */
    public record Timing(
            Optional<StepNetwork.Link> driver,
            Delay delay,
            WorkTime earliestStart,
            WorkTime latestStart,
            boolean critical) {}

    private final StepNetwork network;
    private final WorkCalendar[] calendars;
    private final long[] latestStart;
    private final BitSet chain = new BitSet();

    public CriticalChain(StepNetwork network) {
        this.network = network;
        calendars = network.calendars(network.plan().instance());
        latestStart = new long[network.size()];
        long[] latestEnd = new long[network.size()];
        Arrays.fill(latestEnd, network.plan().finish().ticks());
        int[] order = network.order();
        for (int at = order.length - 1; at >= 0; at--) {
            int step = order[at];
            latestStart[step] = Math.max(
                    network.step(step).startTicks(),
                    calendars[step].latestStart(latestEnd[step], network.work(step), network.unbroken(step)));
            for (StepNetwork.Link link : network.predecessors(step)) {
                latestEnd[link.from()] = Math.min(latestEnd[link.from()], latestStart[step]);
            }
        }
        Optional<Integer> step = IntStream.range(0, network.size())
                .boxed()
                .max(Comparator.comparingLong(i -> network.step(i).endTicks()));
        while (step.isPresent()) {
            chain.set(step.get());
            step = step.filter(later -> delay(later) != Delay.CHOICE)
                    .flatMap(this::driver)
                    .map(StepNetwork.Link::from);
        }
    }

    public StepNetwork network() {
        return network;
    }

    public boolean contains(ScheduledStep step) {
        return chain.get(network.numberOf(step));
    }

    public Timing timing(ScheduledStep step) {
        int number = network.numberOf(step);
        return new Timing(
                driver(number),
                delay(number),
                new WorkTime(earliest(number, network.unbroken(number))),
                new WorkTime(latestStart[number]),
                chain.get(number));
    }

    /** Of links that end together the first counts, so the order of the work comes before who does it. */
    private Optional<StepNetwork.Link> driver(int step) {
        return network.predecessors(step).stream()
                .max(Comparator.comparingLong(link -> network.step(link.from()).endTicks()));
    }

    private long ready(int step) {
        return driver(step).map(link -> network.step(link.from()).endTicks()).orElse(0L);
    }

    private long earliest(int step, boolean unbroken) {
        return Math.min(
                network.step(step).startTicks(),
                calendars[step].earliestStart(ready(step), network.work(step), unbroken));
    }

    private Delay delay(int step) {
        long start = network.step(step).startTicks();
        if (start == ready(step)) {
            return Delay.NONE;
        }
        if (start == earliest(step, false)) {
            return Delay.SHIFT;
        }
        return start == earliest(step, network.unbroken(step)) ? Delay.UNBROKEN : Delay.CHOICE;
    }
}
