package org.pitstop.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pitstop.bench.Trial.Result;
import org.pitstop.solver.Status;
import org.pitstop.solver.ortools.PlainCpSat;

/** Runs the solvers side by side, one at a time, and prints the tables of docs/benchmarks.md. */
public final class Benchmark {
    private static final int CORES = 2;
    private static final int LONGEST_SCIP_SECONDS = 60;
    static final double SMALL_GAP = 0.001;

    private Benchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.printf(
                "Java %s, %s %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        for (String part : args[0].split(",", -1)) {
            switch (part) {
                case "exact" -> exact();
                case "peers" -> peers();
                case "scaling" -> scaling();
                case "reach" -> reach();
                case "timed" -> timed();
                case "reading" -> ReadingBenchmark.run();
                case "release" -> ReleaseBenchmark.run(args[1]);
                default ->
                    throw new IllegalArgumentException(
                            part + " is not exact, peers, scaling, reach, timed, reading or release");
            }
        }
    }

    private static void exact() throws IOException, InterruptedException {
        header("Case", "Plans", "`auto`", "`scip`", "Ratio");
        for (String file : List.of(
                "sample-data/coal.pitstop",
                "sample-data/plant-12.pitstop",
                "terms-12",
                "src/bench/cases/coal-28.pitstop")) {
            List<Result> runs = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                runs.add(new Trial(file, "auto", 60, CORES, 1, 0).run());
            }
            Result auto = median(runs);
            Result scip = new Trial(file, "scip", LONGEST_SCIP_SECONDS, CORES, 1, 0).run();
            boolean finished = scip.status() == Status.PROVED;
            if (auto.status() != Status.PROVED || (finished && !sameFront(auto, scip))) {
                throw new IllegalStateException("auto did not prove the front that scip did, on " + file);
            }
            String over = finished ? "" : "over ";
            row(
                    "%s | %d | %.2f s | %s%.1f s%s | %s%.0f",
                    name(file),
                    auto.front().size(),
                    auto.seconds(),
                    over,
                    scip.seconds(),
                    finished ? "" : " (stopped with " + scip.front().size() + " plans)",
                    over,
                    scip.seconds() / auto.seconds());
        }
    }

    private static boolean sameFront(Result one, Result other) {
        boolean same = one.front().size() == other.front().size();
        for (int i = 0; same && i < one.front().size(); i++) {
            List<Double> ours = one.front().get(i);
            List<Double> theirs = other.front().get(i);
            same = ours.get(0).equals(theirs.get(0)) && Math.abs(ours.get(1) - theirs.get(1)) < 1e-9;
        }
        return same;
    }

    private static void peers() throws IOException, InterruptedException {
        header("Case", "Solver", "Cores", "Time", "Plans", "Hypervolume");
        for (String file : List.of("sample-data/plant-100.pitstop", "sample-data/plant-1000.pitstop")) {
            Map<Trial, Result> results = new LinkedHashMap<>();
            for (Trial trial : List.of(
                    new Trial(file, "auto", 2, CORES, 1, 0),
                    new Trial(file, "auto", 2, 1, 1, 0),
                    new Trial(file, "avns", 60, CORES, 1, 0),
                    new Trial(file, Nsga2Solver.NAME, 60, CORES, 1, 0))) {
                results.put(trial, trial.run());
            }
            double dearest = results.values().stream()
                    .flatMap(result -> result.front().stream())
                    .mapToDouble(point -> point.get(0))
                    .max()
                    .orElseThrow();
            results.forEach((trial, result) -> row(
                    "%s | `%s` | %d | %.1f s | %d | %.5f",
                    name(file),
                    trial.solver(),
                    trial.cores(),
                    result.seconds(),
                    result.front().size(),
                    hypervolume(result.front(), dearest) / dearest));
        }
    }

    /** To reliability 0 and this cost, which no plan exceeds. */
    private static double hypervolume(List<List<Double>> front, double cost) {
        double area = 0;
        for (int i = 0; i < front.size(); i++) {
            double until = i + 1 < front.size() ? front.get(i + 1).get(0) : cost;
            area += (until - front.get(i).get(0)) * front.get(i).get(1);
        }
        return area;
    }

    private static void scaling() throws IOException, InterruptedException {
        header("Components", "Cores", "Time", "Slowest", "Gap", "Peak heap", "Peak resident");
        for (int components : List.of(100, 1_000, 10_000)) {
            for (int cores : List.of(1, CORES)) {
                List<Result> runs = new ArrayList<>();
                for (int seed = 1; seed <= 3; seed++) {
                    runs.add(new Trial("synthetic-" + components, "auto", 60, cores, seed, SMALL_GAP).run());
                }
                row(
                        "%,d | %d | %.1f s | %.1f s | %.4f | %d MB | %d MB",
                        components,
                        cores,
                        median(runs).seconds(),
                        runs.stream().mapToDouble(Result::seconds).max().orElseThrow(),
                        runs.stream().mapToDouble(Result::gap).max().orElseThrow(),
                        runs.stream().mapToLong(Result::heapBytes).max().orElseThrow() >> 20,
                        runs.stream().mapToLong(Result::residentBytes).max().orElseThrow() >> 20);
            }
        }
    }

    private static void reach() throws IOException, InterruptedException {
        header("Case", "Limit", "Plans", "Result");
        for (Trial trial : List.of(
                auto("sample-data/plant-24.pitstop", 30),
                auto("contractors-5", 10),
                auto("busy-50", 60),
                auto("sample-data/plant-100.pitstop", 10),
                auto("named-100", 10),
                auto("terms-100", 10),
                auto("wide-60", 10),
                auto("fleet-96", 10),
                auto("sample-data/plant-1000.pitstop", 10),
                auto("terms-1000", 10))) {
            Result result = trial.run();
            row(
                    "%s | %d s | %,d | %s",
                    name(trial.instance()),
                    trial.seconds(),
                    result.front().size(),
                    result.status() == Status.PROVED
                            ? String.format(Locale.ROOT, "Proved in %.1f s", result.seconds())
                            : String.format(Locale.ROOT, "Gap %.5f", result.gap()));
        }
    }

    private static Trial auto(String instance, int seconds) {
        return new Trial(instance, "auto", seconds, CORES, 1, 0);
    }

    /** CP-SAT gets for each budget the time that {@code auto} has for the whole front. */
    private static void timed() throws IOException, InterruptedException {
        for (Trial trial : List.of(auto("turnaround-100", 15), auto("turnaround-1000", 60))) {
            Result auto = trial.run();
            header("Case", "Time", "First front", "Gap", "Peak heap", "Peak resident");
            row(
                    "%s | %.0f s | %.1f s | %.4f | %d MB | %d MB",
                    name(trial.instance()),
                    auto.seconds(),
                    auto.firstFrontSeconds(),
                    auto.gap(),
                    auto.heapBytes() >> 20,
                    auto.residentBytes() >> 20);
            header("Budget", "`auto`", "CP-SAT", "Its time", "Its peak resident");
            for (double share : new double[] {0.1, 0.4}) {
                double budget = 1000
                        * Math.rint(share
                                * auto.front().get(auto.front().size() - 1).get(0)
                                / 1000);
                Result plain = new Trial(trial.instance(), PlainCpSat.NAME, trial.seconds(), CORES, 1, 0, budget).run();
                row(
                        "%,.0f | %s | %s | %.0f s | %d MB",
                        budget,
                        bestWithin(auto, budget),
                        bestWithin(plain, budget),
                        plain.seconds(),
                        plain.residentBytes() >> 20);
            }
        }
    }

    private static String bestWithin(Result result, double budget) {
        return result.front().stream()
                .filter(point -> point.get(0) <= budget)
                .reduce((cheaper, dearer) -> dearer)
                .map(point -> String.format(Locale.ROOT, "%.4f", point.get(1)))
                .orElse("No plan");
    }

    private static Result median(List<Result> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Result::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    static String name(String file) {
        return "`" + file.replaceAll(".*/|\\.pitstop", "") + "`";
    }

    static void header(String... columns) {
        System.out.printf("%n| %s |%n%s|%n", String.join(" | ", columns), "|---".repeat(columns.length));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String format, Object... cells) {
        System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
    }
}
