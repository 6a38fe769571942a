package org.pitstop.solver.auto.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.Thinning;

/** The front found so far. When it outgrows its memory it forgets the jobs of some plans, but never their points. */
public final class IncumbentArchive {
    private static final int PLANS_BETWEEN_POLLS = 16;

    private final Problem problem;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private final int mostWhole;
    private int whole;

    public IncumbentArchive(Problem problem, long bytes) {
        this.problem = problem;
        // An incumbent takes three bytes for each component, and as many again once it has been shown.
        mostWhole = (int) Math.max(
                4, Math.min(1 << 20, bytes / (200 + (problem.instance().timed() ? 24L : 6L) * problem.components())));
    }

    public int size() {
        return incumbents.size();
    }

    public Incumbent get(int index) {
        return incumbents.get(index);
    }

    /** The whole incumbent that is best within the budget, or else the cheapest; null if there is none. */
    public @Nullable Incumbent near(long budget) {
        int at = Math.max(0, within(budget));
        while (at > 0 && !incumbents.get(at).isWhole()) {
            at--;
        }
        return at < incumbents.size() && incumbents.get(at).isWhole() ? incumbents.get(at) : null;
    }

    /** The cost of the incumbent that stands highest above the line between the ends; 0 if there is none. */
    public long kneeCost() {
        long knee = 0;
        double most = 0;
        for (int i = 1; i < size() - 1; i++) {
            Incumbent first = get(0);
            Incumbent last = get(size() - 1);
            double bulge = Math.expm1(get(i).logReliability - last.logReliability)
                            / -Math.expm1(first.logReliability - last.logReliability)
                    + (double) (last.cost - get(i).cost) / (double) (last.cost - first.cost);
            if (bulge > most) {
                most = bulge;
                knee = get(i).cost;
            }
        }
        return knee;
    }

    /** The place of the best incumbent within the budget, or -1. */
    public int within(long budget) {
        int low = 0;
        int high = incumbents.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (incumbents.get(middle).cost <= budget) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    public void add(Incumbent incumbent) {
        int before = within(incumbent.cost);
        if (before >= 0 && !Reliability.better(incumbent.logReliability, incumbents.get(before).logReliability)) {
            return;
        }
        int from = before >= 0 && incumbents.get(before).cost == incumbent.cost ? before : before + 1;
        int to = from;
        for (;
                to < incumbents.size()
                        && !Reliability.better(incumbents.get(to).logReliability, incumbent.logReliability);
                to++) {
            whole -= incumbents.get(to).isWhole() ? 1 : 0;
        }
        incumbents.subList(from, to).clear();
        incumbents.add(from, incumbent);
        whole++;
    }

    /** Forgets jobs if there are too many, but never those of {@code precious}. */
    public void fitMemory(@Nullable Incumbent precious) {
        if (whole > mostWhole) {
            Set<Incumbent> kept = new HashSet<>(spread(mostWhole * 3 / 4));
            kept.add(precious);
            incumbents.replaceAll(
                    incumbent -> kept.contains(incumbent) || !incumbent.isWhole() ? incumbent : incumbent.forgotten());
            whole = (int) incumbents.stream().filter(Incumbent::isWhole).count();
        }
    }

    public boolean isWhole() {
        return whole == incumbents.size();
    }

    /** At most so many whole incumbents, spread along the front. */
    public List<Incumbent> spread(int most) {
        List<Incumbent> all = new ArrayList<>();
        for (Incumbent incumbent : incumbents) {
            if (incumbent.isWhole()) {
                all.add(incumbent);
            }
        }
        if (all.size() <= most) {
            return all;
        }
        double[] costs =
                all.stream().mapToDouble(incumbent -> (double) incumbent.cost).toArray();
        // Less 1 where all are near 1, so that they still differ.
        boolean nearOne = all.get(0).logReliability > -1;
        double[] reliabilities = all.stream()
                .mapToDouble(incumbent ->
                        nearOne ? Math.expm1(incumbent.logReliability) : Math.exp(incumbent.logReliability))
                .toArray();
        return Arrays.stream(Thinning.keep(costs, reliabilities, most))
                .mapToObj(all::get)
                .toList();
    }

    /** Evaluates and checks their plans, coarsely spread ones first. After a stop, those that take too long are left out. */
    public List<Incumbent> readyInTime(List<Incumbent> chosen, Run run) {
        int last = chosen.size() - 1;
        boolean overdue = false;
        int made = 0;
        for (int stride = Integer.highestOneBit(chosen.size()); stride > 0; stride /= 2) {
            for (int at = 0; at <= last && !overdue; at += stride) {
                if (!chosen.get(at).hasPlan()) {
                    run.check(chosen.get(at).plan(problem));
                    overdue = ++made % PLANS_BETWEEN_POLLS == 0 && run.isOverdue();
                }
            }
        }
        return IntStream.rangeClosed(0, last)
                .filter(at -> at == last || chosen.get(at).hasPlan())
                .mapToObj(chosen::get)
                .toList();
    }

    public Front front(List<Incumbent> chosen) {
        List<Plan> plans = new ArrayList<>();
        for (Incumbent incumbent : chosen) {
            plans.add(incumbent.plan(problem));
        }
        return Front.of(plans);
    }
}
