package org.pitstop.analysis.whatif;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Scenario;
import org.pitstop.solver.Outcome;

/**
 * One scenario's front, measured against that of the base. A measure that is not defined is NaN.
 *
 * @param applicable false if the scenario gave no valid instance; the outcome's reason then says why
 * @param stillOptimal the share of the base's plans that, with the same jobs and people, no plan found here beats
 */
public record ScenarioResult(
        Scenario scenario,
        boolean applicable,
        Outcome outcome,
        double igd,
        double epsilon,
        double stillOptimal,
        List<Team> teams) {
    public String name() {
        return scenario.name();
    }

    public Front front() {
        return outcome.front();
    }

    /** Whether the front, or that there is none, is proved. */
    public boolean exact() {
        return Batch.settled(outcome);
    }

    public Level at(double budget) {
        return Level.onFront(outcome, budget);
    }

    /** How many plans hire each number of people. */
    public Map<Integer, Integer> plansByHeadCount() {
        return teams.stream().collect(Collectors.toMap(Team::headCount, Team::plans, Integer::sum, TreeMap::new));
    }

    /** How much more the hypervolume of the true front may be: the area between this front and its ceiling. */
    public double hypervolumeGap(ReferencePoint reference) {
        if (exact()) {
            return 0;
        }
        double area = 0;
        double from = 0;
        double height = 1;
        for (Ceiling.Step step : outcome.ceiling().steps()) {
            double to = Math.min(step.cost(), reference.cost());
            height = step.reliability();
            area += Math.max(0, to - from) * Math.max(0, height - reference.reliability());
            from = Math.max(from, to);
        }
        area += (reference.cost() - from) * Math.max(0, height - reference.reliability());
        return Math.max(0, area - reference.hypervolume(front()));
    }
}
