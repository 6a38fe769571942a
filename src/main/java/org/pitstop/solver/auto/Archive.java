package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Thinning;

/** The front found so far. When it outgrows its memory it forgets the jobs of some plans, but never their points. */
final class Archive {
    private final Problem problem;
    private final List<Draft> drafts = new ArrayList<>();
    private final int mostWhole;
    private int whole;

    Archive(Problem problem, long bytes) {
        this.problem = problem;
        // A draft takes three bytes for each component, and as many again once it has been shown.
        mostWhole = (int) Math.max(4, Math.min(1 << 20, bytes / (200 + 6L * problem.components())));
    }

    int size() {
        return drafts.size();
    }

    Draft get(int index) {
        return drafts.get(index);
    }

    /** The place of the best draft within the budget, or -1. */
    int within(long budget) {
        int low = 0;
        int high = drafts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (drafts.get(middle).cost <= budget) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    void add(Draft draft) {
        int before = within(draft.cost);
        if (before >= 0 && !Reliability.better(draft.logReliability, drafts.get(before).logReliability)) {
            return;
        }
        int from = before >= 0 && drafts.get(before).cost == draft.cost ? before : before + 1;
        int to = from;
        for (; to < drafts.size() && !Reliability.better(drafts.get(to).logReliability, draft.logReliability); to++) {
            whole -= drafts.get(to).isWhole() ? 1 : 0;
        }
        drafts.subList(from, to).clear();
        drafts.add(from, draft);
        whole++;
    }

    /** Forgets jobs if there are too many, but never those of {@code precious}. */
    void fitMemory(@Nullable Draft precious) {
        if (whole > mostWhole) {
            Set<Draft> kept = new HashSet<>(spread(mostWhole * 3 / 4));
            kept.add(precious);
            drafts.replaceAll(draft -> kept.contains(draft) || !draft.isWhole() ? draft : draft.forgotten());
            whole = (int) drafts.stream().filter(Draft::isWhole).count();
        }
    }

    boolean isWhole() {
        return whole == drafts.size();
    }

    /** At most so many whole drafts, spread along the front. */
    List<Draft> spread(int most) {
        List<Draft> all = new ArrayList<>();
        for (Draft draft : drafts) {
            if (draft.isWhole()) {
                all.add(draft);
            }
        }
        if (all.size() <= most) {
            return all;
        }
        double[] costs = all.stream().mapToDouble(draft -> (double) draft.cost).toArray();
        // Less 1 where all are near 1, so that they still differ.
        boolean nearOne = all.get(0).logReliability > -1;
        double[] reliabilities = all.stream()
                .mapToDouble(draft -> nearOne ? Math.expm1(draft.logReliability) : Math.exp(draft.logReliability))
                .toArray();
        return Arrays.stream(Thinning.keep(costs, reliabilities, most))
                .mapToObj(all::get)
                .toList();
    }

    Front front(List<Draft> chosen) {
        List<Plan> plans = new ArrayList<>();
        for (Draft draft : chosen) {
            plans.add(draft.plan(problem));
        }
        return Front.of(plans);
    }
}
