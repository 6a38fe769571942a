package org.pitstop.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A multiset of job types, for use as a key. */
public final class JobSet {
    public static final JobSet EMPTY = new JobSet(new int[0]);

    private final int[] types;
    private final int hash;

    private JobSet(int[] sorted) {
        types = sorted;
        int mixed = 0;
        for (int type : sorted) {
            mixed = (mixed + type + 1) * 0x9E3779B1;
        }
        hash = mixed;
    }

    public static JobSet of(int[] jobTypes) {
        int[] sorted = jobTypes.clone();
        Arrays.sort(sorted);
        return new JobSet(sorted);
    }

    /** Sorted, with repeats. Read only. */
    public int[] types() {
        return types;
    }

    public JobSet with(int type) {
        int[] more = Arrays.copyOf(types, types.length + 1);
        int at = types.length;
        for (; at > 0 && more[at - 1] > type; at--) {
            more[at] = more[at - 1];
        }
        more[at] = type;
        return new JobSet(more);
    }

    public JobSet plus(JobSet other) {
        if (other.types.length <= 1) {
            return other.types.length == 0 ? this : with(other.types[0]);
        }
        int[] both = Arrays.copyOf(types, types.length + other.types.length);
        System.arraycopy(other.types, 0, both, types.length, other.types.length);
        Arrays.sort(both);
        return new JobSet(both);
    }

    /** Less one job of a type that it holds. */
    public JobSet without(int type) {
        int at = Arrays.binarySearch(types, type);
        int[] fewer = Arrays.copyOf(types, types.length - 1);
        System.arraycopy(types, at + 1, fewer, at, fewer.length - at);
        return new JobSet(fewer);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobSet that && hash == that.hash && Arrays.equals(types, that.types);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
