package org.pitstop.model;

import java.util.function.IntPredicate;

/** When a group works: while the capacities of its working members add up to what is required. */
public final class KOutOfN {
    /** A member on its own. */
    public static final KOutOfN ALONE = new KOutOfN(1, new long[] {1});

    private final long required;
    private final long[] capacities;
    private final long total;
    private final int k;

    /** Both in the same unit. There is at least one member. */
    public KOutOfN(long required, long[] capacities) {
        this.required = required;
        this.capacities = capacities.clone();
        long sum = 0;
        long least = Long.MAX_VALUE;
        long most = 1;
        for (long capacity : capacities) {
            sum += capacity;
            least = Math.min(least, capacity);
            most = Math.max(most, capacity);
        }
        total = sum;
        if (least == most || least >= required) {
            k = (int) Math.min(capacities.length + 1L, (required + least - 1) / least);
        } else {
            k = required <= total && total - least < required ? capacities.length : 0;
        }
    }

    public int size() {
        return capacities.length;
    }

    public long required() {
        return required;
    }

    public long capacity(int member) {
        return capacities[member];
    }

    /** The capacity that may be lost while the group still works. */
    public long spare() {
        return total - required;
    }

    /** Whether only the number of working members matters, and not which they are. */
    public boolean countsMembers() {
        return k > 0;
    }

    /** How many members must work, if it {@link #countsMembers}. */
    public int k() {
        return k;
    }

    public boolean isSeries() {
        return k == capacities.length;
    }

    public boolean works(IntPredicate memberWorks) {
        long sum = 0;
        for (int m = 0; m < capacities.length; m++) {
            sum += memberWorks.test(m) ? capacities[m] : 0;
        }
        return sum >= required;
    }

    /**
     * The k-out-of-n recurrence: {@code P'(j) = P(j) survives + P(j - loss) fails}, where j is the loss so far. It holds
     * for the chance of exactly j, of at most j, and of more than j. It may be done in place.
     *
     * @param below P(j) for j under 0: 1 for "more than", and otherwise 0
     * @param to the last j that is wanted, counted from {@code at} and {@code intoAt}
     */
    public static void addMember(
            double[] chances,
            int at,
            double below,
            double survives,
            double fails,
            int loss,
            double[] into,
            int intoAt,
            int to) {
        int j = to;
        for (; j >= loss; j--) {
            into[intoAt + j] = chances[at + j] * survives + chances[at + j - loss] * fails;
        }
        for (; j >= 0; j--) {
            into[intoAt + j] = chances[at + j] * survives + below * fails;
        }
    }

    /** The same in place, for the chances of exactly 0, 1, 2... failures. */
    public static void addMember(double[] exactly, double survives, double fails) {
        addMember(exactly, 0, 0, survives, fails, 1, exactly, 0, exactly.length - 1);
    }

    /** For members that fail independently. */
    public Survival survival(Survival[] members) {
        return countsMembers() ? Reliability.atLeast(k, members) : weighted(members);
    }

    /** The universal generating function of Ushakov: the distribution of the capacity lost, until the matter is settled. */
    private Survival weighted(Survival[] members) {
        long[] lost = {0};
        double[] chance = {1};
        int size = 1;
        long toCome = total;
        double survives = 0;
        double fails = 0;
        for (int m = 0; m < members.length; m++) {
            toCome -= capacities[m];
            long[] nextLost = new long[2 * size];
            double[] nextChance = new double[2 * size];
            int count = 0;
            for (int up = 0, down = 0; down < size; ) {
                boolean works = up < size && lost[up] <= lost[down] + capacities[m];
                long sum = works ? lost[up] : lost[down] + capacities[m];
                double share = works ? chance[up++] * members[m].survives() : chance[down++] * members[m].fails();
                if (sum > spare()) {
                    fails += share;
                } else if (sum + toCome <= spare()) {
                    survives += share;
                } else if (count > 0 && nextLost[count - 1] == sum) {
                    nextChance[count - 1] += share;
                } else if (share > 0) {
                    nextLost[count] = sum;
                    nextChance[count++] = share;
                }
            }
            lost = nextLost;
            chance = nextChance;
            size = count;
        }
        return new Survival(survives, fails);
    }
}
