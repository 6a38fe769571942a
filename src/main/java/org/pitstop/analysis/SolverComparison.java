package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.Status;

/**
 * Several solvers, each run with several seeds, and measured against one reference point and one best front.
 *
 * @param best a proved front if any run gave one, else the best plans of all the runs together
 */
public record SolverComparison(List<Entry> entries, ReferencePoint reference, Front best, boolean bestIsProved) {
    public static final int DEFAULT_RUNS = 5;

    /** The mean and the sample standard deviation, over the runs for which a measure is defined. */
    public record Spread(double mean, double sd) {}

    /** One solver's runs, in the order of their seeds. A measure that no run defines is absent. */
    public record Entry(String solver, List<Outcome> runs, Map<Measure, Spread> figures) {
        /** Why the solver gave no plan, if it never gave one. */
        public Optional<String> reason() {
            return runs.stream().allMatch(run -> run.front().isEmpty())
                    ? runs.stream().map(Outcome::reason).findFirst()
                    : Optional.empty();
        }
    }

    /**
     * Runs one solve at a time, so that times are fair, with seeds that count up from that of the options. A run that
     * Stop cuts short is left out.
     *
     * @param reference null for the nadir of all the fronts found
     */
    public static SolverComparison run(
            Instance instance,
            List<Solver> solvers,
            int runs,
            SolveOptions options,
            @Nullable ReferencePoint reference,
            Monitor monitor) {
        Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
        double total = runs * solvers.size();
        int done = 0;
        for (int run = 0; run < runs; run++) {
            for (Solver solver : solvers) {
                Outcome outcome = solver.solve(
                        instance,
                        options.withSeed(options.seed() + run),
                        Monitor.part(monitor, done / total, (done + 1) / total));
                if (monitor.stopRequested()) {
                    return of(outcomes, reference);
                }
                outcomes.computeIfAbsent(solver.name(), name -> new ArrayList<>())
                        .add(outcome);
                monitor.progress(++done / total, () -> outcome);
            }
        }
        return of(outcomes, reference);
    }

    static SolverComparison of(Map<String, List<Outcome>> outcomes, @Nullable ReferencePoint given) {
        List<Outcome> all = outcomes.values().stream().flatMap(List::stream).toList();
        Optional<Front> proved = all.stream()
                .filter(outcome -> outcome.status() == Status.PROVED)
                .map(Outcome::front)
                .findFirst();
        Front best = proved.orElseGet(() -> Front.of(all.stream()
                .flatMap(outcome -> outcome.front().plans().stream())
                .toList()));
        ReferencePoint reference = given != null
                ? given
                : ReferencePoint.nadir(all.stream().map(Outcome::front).toList());
        Indicators indicators = new Indicators(best);
        List<Entry> entries = new ArrayList<>();
        outcomes.forEach((solver, runs) -> {
            Map<Measure, Spread> figures = new EnumMap<>(Measure.class);
            for (Measure measure : Measure.values()) {
                SummaryStatistics values = new SummaryStatistics();
                runs.stream()
                        .mapToDouble(run -> measure.of(run, indicators, reference))
                        .filter(Double::isFinite)
                        .forEach(values::addValue);
                if (values.getN() > 0) {
                    figures.put(measure, new Spread(values.getMean(), values.getStandardDeviation()));
                }
            }
            entries.add(new Entry(solver, List.copyOf(runs), figures));
        });
        return new SolverComparison(List.copyOf(entries), reference, best, proved.isPresent());
    }
}
