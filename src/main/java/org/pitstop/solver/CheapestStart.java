package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Plan;

/** The cheapest way to treat a member at given prices, and the cheapest that lets it start. Exact. */
public final class CheapestStart {
    /** The price of a choice that is a job; infinite if it cannot be done. */
    @FunctionalInterface
    public interface JobPrice {
        double of(int component, Choice job);
    }

    /** Members made to start, by the capacity that they give and what that adds to the price. */
    private record Cover(
            long capacity,
            double extra,
            int member,
            @Nullable Cover before) implements Comparable<Cover> {
        static final Cover EMPTY = new Cover(0, 0, -1, null);

        /** The most capacity first, and then the cheapest. */
        @Override
        public int compareTo(Cover other) {
            return capacity != other.capacity
                    ? Long.compare(other.capacity, capacity)
                    : Double.compare(extra, other.extra);
        }
    }

    private final byte[] idle;
    private final byte[] starting;
    private double idlePrice;
    private double startPrice = Double.POSITIVE_INFINITY;

    /** {@code ofAccess} is by job type. */
    public CheapestStart(Subtree subtree, JobPrice ofJob, IntToDoubleFunction ofAccess) {
        idle = new byte[subtree.size()];
        starting = new byte[subtree.size()];
        if (!subtree.isComponent()) {
            combine(subtree, ofJob, ofAccess);
            return;
        }
        Choice[] all = subtree.choices(0);
        idlePrice = Double.POSITIVE_INFINITY;
        for (byte c = 0; c < all.length; c++) {
            double price = all[c].isJob() ? ofJob.of(subtree.index(), all[c]) : 0;
            if (price < idlePrice) {
                idlePrice = price;
                idle[0] = c;
            }
            if (all[c].starts() && price < startPrice) {
                startPrice = price;
                starting[0] = c;
            }
        }
    }

    /** Infinite if it cannot start. */
    public double price() {
        return startPrice;
    }

    public byte[] choices() {
        return starting.clone();
    }

    /** Access is paid for any job at all, so it does not bear on which jobs are cheapest. */
    private void combine(Subtree subtree, JobPrice ofJob, IntToDoubleFunction ofAccess) {
        List<CheapestStart> members = new ArrayList<>();
        for (Subtree member : subtree.members()) {
            CheapestStart own = new CheapestStart(member, ofJob, ofAccess);
            members.add(own);
            idlePrice += own.idlePrice;
            System.arraycopy(own.idle, 0, idle, member.first() - subtree.first(), member.size());
        }
        System.arraycopy(idle, 0, starting, 0, idle.length);
        Cover cover = subtree.starts(idle) ? Cover.EMPTY : cheapestCover(subtree.rule(), members);
        startPrice = cover == null ? Double.POSITIVE_INFINITY : idlePrice + cover.extra;
        for (; cover != null && cover.member >= 0; cover = cover.before) {
            Subtree member = subtree.members().get(cover.member);
            System.arraycopy(
                    members.get(cover.member).starting, 0, starting, member.first() - subtree.first(), member.size());
        }
        if (subtree.accessType() != Plan.NOTHING) {
            double access = ofAccess.applyAsDouble(subtree.accessType());
            idlePrice += subtree.forEachJob(idle, subtree.first(), type -> {}) ? access : 0;
            startPrice += subtree.forEachJob(starting, subtree.first(), type -> {}) ? access : 0;
        }
    }

    /** A minimum knapsack, by the lists of undominated pairs of Nemhauser and Ullmann. Null if there is no cover. */
    private static @Nullable Cover cheapestCover(KOutOfN rule, List<CheapestStart> members) {
        List<Cover> covers = new ArrayList<>(List.of(Cover.EMPTY));
        for (int m = 0; m < members.size(); m++) {
            double extra = members.get(m).startPrice - members.get(m).idlePrice;
            List<Cover> all = new ArrayList<>(covers);
            for (Cover cover : Double.isFinite(extra) ? covers : List.<Cover>of()) {
                all.add(new Cover(
                        Math.min(rule.required(), cover.capacity + rule.capacity(m)), cover.extra + extra, m, cover));
            }
            Collections.sort(all);
            covers.clear();
            for (Cover cover : all) {
                if (covers.isEmpty() || cover.extra < covers.get(covers.size() - 1).extra) {
                    covers.add(cover);
                }
            }
        }
        return covers.get(0).capacity >= rule.required() ? covers.get(0) : null;
    }
}
