package org.pitstop.solver.scip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pitstop.model.Plan;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Workload;

/**
 * Plans by rule of thumb, so that a run that is cut short has some even where SCIP needs minutes to find its first.
 * At each of a range of prices for reliability, every subsystem takes the pattern that is then its best buy, and each
 * job, the longest first, goes to the cheapest crew that has time for it.
 */
final class FirstPlans {
    /** The prices, as powers of two of the least loss for the dearest plan's cost. */
    private static final double HIGHEST_POWER = 16;

    private static final double LOWEST_POWER = -4;
    private static final double POWER_STEP = 0.5;

    private final Menu menu;
    private final Problem problem;

    /** For each job type, the crews that can do it, the cheapest first. */
    private final int[][] crews;

    /** By subsystem, then pattern, with the cheapest crews. */
    private final double[][] costs;

    FirstPlans(Menu menu) {
        this.menu = menu;
        problem = menu.problem();
        crews = IntStream.range(0, problem.jobTypes())
                .mapToObj(type -> IntStream.range(0, problem.crews())
                        .filter(crew -> problem.canDo(type, crew))
                        .boxed()
                        .sorted(Comparator.comparingDouble(crew -> cost(type, crew)))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        costs = IntStream.range(0, problem.tops().size())
                .mapToObj(s -> menu.of(s).stream().mapToDouble(this::cost).toArray())
                .toArray(double[][]::new);
    }

    /** All are feasible. There may be none. */
    List<Plan> find(BooleanSupplier stop) {
        List<Plan> plans = new ArrayList<>();
        double unit = Math.max(menu.leastLoss(), Double.MIN_NORMAL) / (double) Math.max(1, problem.dearest());
        List<Integer> last = List.of();
        for (double power = HIGHEST_POWER; power >= LOWEST_POWER && !stop.getAsBoolean(); power -= POWER_STEP) {
            double price = unit * Math.pow(2, power);
            List<Integer> picks = IntStream.range(0, costs.length)
                    .mapToObj(s -> bestBuy(s, price))
                    .toList();
            if (!picks.equals(last)) {
                staff(menu.choices(picks)).ifPresent(plans::add);
            }
            last = picks;
        }
        return plans;
    }

    private int bestBuy(int subsystem, double price) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < costs[subsystem].length; p++) {
            double total = menu.excess(subsystem, p) + price * costs[subsystem][p];
            if (total < least) {
                least = total;
                best = p;
            }
        }
        return best;
    }

    private Optional<Plan> staff(int[] chosen) {
        IntUnaryOperator type = c -> problem.choices(c)[chosen[c]].jobType();
        List<Integer> jobs = IntStream.range(0, chosen.length)
                .filter(c -> problem.choices(c)[chosen[c]].isJob())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -share(type.applyAsInt(c), crews[type.applyAsInt(c)][0])))
                .toList();
        Workload load = new Workload(problem);
        int[] people = new int[chosen.length];
        Arrays.fill(people, Plan.NOTHING);
        for (int c : jobs) {
            people[c] = book(type.applyAsInt(c), load);
            if (people[c] == Plan.NOTHING) {
                return Optional.empty();
            }
        }
        return Optional.of(problem.plan(chosen, people));
    }

    private int book(int type, Workload load) {
        for (int crew : crews[type]) {
            for (int p = problem.firstPerson(crew); p < problem.firstPerson(crew + 1); p++) {
                if (load.fits(type, p)) {
                    load.add(type, p);
                    return p;
                }
            }
        }
        return Plan.NOTHING;
    }

    private double cost(Pattern pattern) {
        double cost = 0;
        for (int type : pattern.jobTypes()) {
            cost += cost(type, crews[type][0]);
        }
        return cost;
    }

    /** With the job's share of the cost of hiring. */
    private double cost(int type, int crew) {
        return (double) problem.jobCost(type, crew) + share(type, crew) * (double) problem.hireCost(crew);
    }

    /** Of one person's time. */
    private double share(int type, int crew) {
        return (double) problem.duration(type, crew) / (double) Math.max(1, problem.capacity(crew));
    }
}
