package org.pitstop.solver.scip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.solver.Problem;
import org.pitstop.solver.milp.CrewModel;
import org.pitstop.solver.milp.Milp;
import org.pitstop.solver.milp.MilpResult;
import org.pitstop.solver.milp.Roster;
import org.pitstop.solver.milp.Staffing;

/** The mixed-integer model of a plan: one pattern for each subsystem, and people for the jobs that those imply. */
final class PlanModel {
    /** The loss that a model is scaled for becomes this, far above SCIP's absolute tolerances of 1e-9 to 1e-6. */
    static final double SCALED_LOSS = 1e6;

    /** A scaled excess is cut off here. That flatters a hopeless pattern, so bounds stay valid. */
    private static final double LARGEST_EXCESS = 1e8;

    /** Limits are loosened by this share, so that rounding lets a plan in rather than shutting it out. */
    private static final double SLACK = 1e-8;

    private static final int LEFT_OUT = -1;

    private final Milp milp = new Milp();
    private final CrewModel crew;
    /** By subsystem, then pattern. */
    private final int[][] picked;

    private PlanModel(Menu menu, double costWeight, double lossWeight, double mostLoss) {
        Problem problem = menu.problem();
        crew = new CrewModel(milp, problem, menu.mostJobs(), costWeight);
        Milp.Row[] demand = new Milp.Row[problem.jobTypes()];
        for (int type = 0; type < demand.length; type++) {
            demand[type] = milp.exactly(0);
            crew.addJobs(demand[type], type);
        }
        double mostExcess = mostLoss * (1 + SLACK) - menu.leastLoss();
        picked = new int[problem.tops().size()][];
        for (int s = 0; s < picked.length; s++) {
            picked[s] = new int[menu.of(s).size()];
            Milp.Row onePattern = milp.exactly(1);
            for (int p = 0; p < picked[s].length; p++) {
                double excess = menu.excess(s, p);
                int variable = excess > mostExcess
                        ? LEFT_OUT
                        : milp.integer(1, Math.min(lossWeight * excess, LARGEST_EXCESS), CrewModel.HIRING_PRIORITY - 1);
                picked[s][p] = variable;
                if (variable != LEFT_OUT) {
                    onePattern.add(variable, 1);
                    Menu.jobCounts(menu.of(s).get(p)).forEach((type, count) -> demand[type].add(variable, -count));
                }
            }
        }
    }

    /** Least excess within a budget. The objective is the excess times {@code SCALED_LOSS / typicalLoss}. */
    static PlanModel mostReliable(Menu menu, long budget, double typicalLoss, double mostLoss) {
        PlanModel model = new PlanModel(menu, 0, SCALED_LOSS / typicalLoss, mostLoss);
        if (budget < menu.problem().dearest()) {
            double scale = CrewModel.scaleFor(budget);
            model.crew.addCost(model.milp.atMost(scale * Math.floor(budget * (1 + SLACK))), scale);
        }
        return model;
    }

    /** Least cost with at most this loss, which may be infinite. */
    static PlanModel cheapest(Menu menu, double mostLoss) {
        PlanModel model = new PlanModel(menu, Staffing.costWeight(menu.problem()), 0, mostLoss);
        if (mostLoss > 0 && Double.isFinite(mostLoss)) {
            double scale = SCALED_LOSS / mostLoss;
            Milp.Row reliable = model.milp.atMost(scale * (mostLoss * (1 + SLACK) - menu.leastLoss()));
            for (int s = 0; s < model.picked.length; s++) {
                for (int p = 0; p < model.picked[s].length; p++) {
                    if (model.picked[s][p] != LEFT_OUT) {
                        reliable.add(model.picked[s][p], scale * menu.excess(s, p));
                    }
                }
            }
        }
        return model;
    }

    /** Forbids one combination of patterns. */
    void exclude(List<Integer> picks) {
        Milp.Row notAll = milp.atMost(picks.size() - 1);
        for (int s = 0; s < picks.size(); s++) {
            if (picked[s][picks.get(s)] != LEFT_OUT) {
                notAll.add(picked[s][picks.get(s)], 1);
            }
        }
    }

    Milp milp() {
        return milp;
    }

    List<Integer> picks(MilpResult result) {
        return Arrays.stream(picked)
                .map(variables -> IntStream.range(0, variables.length)
                        .filter(p -> variables[p] != LEFT_OUT && result.whole(variables[p]) == 1)
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    Roster roster(MilpResult result) {
        return crew.read(result);
    }
}
