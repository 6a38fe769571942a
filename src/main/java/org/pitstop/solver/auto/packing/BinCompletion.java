package org.pitstop.solver.auto.packing;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.pitstop.solver.auto.support.Cancellation;

/** Exact bin packing: fills one person at a time, around the longest job left, within the idle time that there is. */
final class BinCompletion {
    private final long capacity;
    private final long mostSteps;
    private final int[] longestFirst;

    /** The different lengths above 0, falling, with how many jobs of each are left and where they begin in the order. */
    private final long[] length;

    private final int[] left;
    private final int[] first;
    private final int[] personAt;
    private int kinds;
    private long steps;

    /** Jobs left that are known not to fit, with the people used. The idle time left follows from the two. */
    private final Set<IntBuffer> deadEnds = new HashSet<>();

    BinCompletion(long[] lengths, int[] longestFirst, long capacity, long mostSteps) {
        this.capacity = capacity;
        this.mostSteps = mostSteps;
        this.longestFirst = longestFirst;
        length = new long[lengths.length];
        left = new int[lengths.length];
        first = new int[lengths.length];
        personAt = new int[lengths.length];
        for (int at = 0; at < lengths.length && lengths[longestFirst[at]] > 0; at++) {
            if (kinds == 0 || lengths[longestFirst[at]] != length[kinds - 1]) {
                first[kinds] = at;
                length[kinds++] = lengths[longestFirst[at]];
            }
            left[kinds - 1]++;
        }
    }

    long steps() {
        return steps;
    }

    /** Writes each job's person if the jobs fit with no more than {@code idle} to spare. */
    Packing.Verdict pack(long idle, int[] person) {
        if (!open(0, idle)) {
            return steps > mostSteps ? Packing.Verdict.UNDECIDED : Packing.Verdict.IMPOSSIBLE;
        }
        for (int at = 0; at < person.length; at++) {
            person[longestFirst[at]] = personAt[at];
        }
        return Packing.Verdict.PACKED;
    }

    private boolean open(int person, long idle) {
        Cancellation.check();
        int longest = 0;
        while (longest < kinds && left[longest] == 0) {
            longest++;
        }
        if (longest == kinds) {
            return true;
        }
        int[] state = Arrays.copyOf(left, kinds + 1);
        state[kinds] = person;
        steps += kinds;
        if (!deadEnds.add(IntBuffer.wrap(state))) {
            return false;
        }
        personAt[first[longest] + --left[longest]] = person;
        long[] workFrom = new long[kinds + 1];
        for (int kind = kinds - 1; kind >= 0; kind--) {
            workFrom[kind] = workFrom[kind + 1] + left[kind] * length[kind];
        }
        boolean packed = fill(person, longest, capacity - length[longest], idle, workFrom);
        left[longest]++;
        return packed;
    }

    /** Adds jobs of this kind or shorter ones. A person is closed only when no job that is left would fit. */
    private boolean fill(int person, int from, long room, long idle, long[] workFrom) {
        for (int kind = from; kind < kinds && room - workFrom[kind] <= idle; kind++) {
            if (++steps > mostSteps) {
                return false;
            }
            if (left[kind] > 0 && length[kind] <= room) {
                personAt[first[kind] + --left[kind]] = person;
                boolean packed = fill(person, kind, room - length[kind], idle, workFrom);
                left[kind]++;
                // A job that fills the person exactly does at least as well there as any shorter ones.
                if (packed || length[kind] == room) {
                    return packed;
                }
            }
        }
        return room <= idle && nothingFits(room) && open(person + 1, idle - room);
    }

    private boolean nothingFits(long room) {
        for (int kind = kinds - 1; kind >= 0 && length[kind] <= room; kind--) {
            if (left[kind] > 0) {
                return false;
            }
        }
        return true;
    }
}
