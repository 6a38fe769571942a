package org.pitstop.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The lifetime of one type of equipment, and how much younger each type of work makes it.
 *
 * @param group the lives that the age factors give, and their fit, whose error includes that of the factors
 */
public record RepairFit(GroupFit group, List<Factor> factors, List<EquipmentHistory> equipment) {
    /** The estimate for one type of order, with its profile-likelihood bounds. */
    public record Factor(String code, double ageFactor, Bounds bounds) {
        /** Bounds this far apart take in both "much better" and "hardly better". */
        private static final double TOO_WIDE = 0.6;

        public boolean isTold() {
            return bounds.high() - bounds.low() < TOO_WIDE;
        }
    }

    /** The failures up to a day: those that were seen, and those that the fit expects of the same running. */
    public record Tally(double day, double observed, double fitted) {}

    public Map<String, Double> estimates() {
        return factors.stream().collect(Collectors.toMap(Factor::code, Factor::ageFactor));
    }

    /**
     * At even steps through the records. Empty without a fit.
     *
     * @param unitsPerDay of the fit's ages
     */
    public List<Tally> cumulative(int steps, double unitsPerDay) {
        List<EquipmentHistory.Run> runs = new ArrayList<>();
        Map<String, Double> estimates = estimates();
        equipment.forEach(unit -> unit.follow(estimates, runs::add));
        if (runs.isEmpty() || !(group.estimate() instanceof Estimate.Fit fit)) {
            return List.of();
        }
        double first =
                runs.stream().mapToDouble(EquipmentHistory.Run::firstDay).min().orElseThrow();
        double step =
                (runs.stream().mapToDouble(EquipmentHistory.Run::lastDay).max().orElseThrow() - first) / steps;
        double[] seen = new double[steps];
        double[] expected = new double[steps];
        for (EquipmentHistory.Run run : runs) {
            int last = Math.min(steps - 1, (int) ((run.lastDay() - first) / step));
            seen[last] += run.failed() ? 1 : 0;
            double before = fit.lifetime().cumulativeHazard(unitsPerDay * run.entryAge());
            for (int s = Math.min(last, (int) ((run.firstDay() - first) / step)); s <= last; s++) {
                double age =
                        Math.max(run.entryAge(), run.endAge() - Math.max(0, run.lastDay() - first - (s + 1) * step));
                double hazard = fit.lifetime().cumulativeHazard(unitsPerDay * age);
                expected[s] += hazard - before;
                before = hazard;
            }
        }
        List<Tally> tallies = new ArrayList<>(List.of(new Tally(first, 0, 0)));
        for (int s = 0; s < steps; s++) {
            Tally last = tallies.get(s);
            tallies.add(new Tally(first + (s + 1) * step, last.observed() + seen[s], last.fitted() + expected[s]));
        }
        return tallies;
    }
}
