package org.pitstop.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pitstop.document.Document;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;

/** Runs the built jar and an earlier release's by turns, so that both meet the same noise. Lower figures are better. */
final class ReleaseBenchmark {
    private static final String CURRENT = "target/pitstop.jar";
    private static final String PLANT_100 = "sample-data/plant-100.pitstop";
    private static final String PLANT_1000 = "sample-data/plant-1000.pitstop";
    private static final int CORES = 2;
    private static final int SEEDS = 3;

    /** A short run varies by a quarter, so its median needs many. */
    private static final int SHORT_RUNS = 11;

    private static final int LONG_RUNS = 3;

    @FunctionalInterface
    private interface Measure {
        double of(String jar, int run) throws IOException, InterruptedException;
    }

    private final String earlier;
    private final List<Path> written = new ArrayList<>();

    private ReleaseBenchmark(String earlier) {
        this.earlier = earlier;
    }

    static void run(String earlier) throws IOException, InterruptedException {
        if (!Files.isRegularFile(Path.of(earlier)) || !Files.isRegularFile(Path.of(CURRENT))) {
            throw new IllegalArgumentException("Build " + CURRENT + ", and name an earlier jar with -Dearlier=FILE");
        }
        ReleaseBenchmark benchmark = new ReleaseBenchmark(earlier);
        try {
            Benchmark.header("Case", "Measure", "Earlier", "Now", "Ratio");
            benchmark.proofs();
            benchmark.scaling();
            benchmark.timeLimits();
        } finally {
            for (Path file : benchmark.written) {
                Files.delete(file);
            }
        }
    }

    private void proofs() throws IOException, InterruptedException {
        for (String file : List.of(
                "sample-data/coal.pitstop", "sample-data/plant-12.pitstop", "src/bench/cases/coal-28.pitstop")) {
            compare(
                    Benchmark.name(file),
                    "Seconds to the proof",
                    SHORT_RUNS,
                    (jar, run) -> timeToGap(jar, CORES, file, 0));
            compare(Benchmark.name(file), "Seconds of the process", SHORT_RUNS, (jar, run) -> processTime(jar, file));
        }
        String larger = "sample-data/plant-24.pitstop";
        compare(Benchmark.name(larger), "Seconds of the process", LONG_RUNS, (jar, run) -> processTime(jar, larger));
        compare(
                "`plant-1000 --budget 88888`",
                "Seconds of the process",
                SHORT_RUNS,
                (jar, run) -> processTime(jar, PLANT_1000, "--budget", "88888"));
    }

    private void scaling() throws IOException, InterruptedException {
        for (int components : List.of(100, 1_000, 10_000)) {
            List<String> files = new ArrayList<>();
            for (int seed = 1; seed <= SEEDS; seed++) {
                files.add(write("synthetic-" + components, seed));
            }
            for (int cores : List.of(1, CORES)) {
                compare(
                        String.format(Locale.ROOT, "%,d components, %s", components, cores(cores)),
                        "Seconds to a gap of " + Benchmark.SMALL_GAP,
                        components > 1_000 ? SEEDS : SEEDS * LONG_RUNS,
                        (jar, run) -> timeToGap(jar, cores, files.get(run % SEEDS), Benchmark.SMALL_GAP));
            }
        }
    }

    private void timeLimits() throws IOException, InterruptedException {
        for (String file : List.of(PLANT_100, PLANT_1000)) {
            for (int cores : List.of(1, CORES)) {
                compare(
                        Benchmark.name(file) + ", " + cores(cores),
                        "Gap at 2 s",
                        LONG_RUNS + 2,
                        (jar, run) -> gapAt(jar, cores, file, 2));
            }
            compare(Benchmark.name(file), "Gap at 10 s", LONG_RUNS, (jar, run) -> gapAt(jar, CORES, file, 10));
        }
        String wide = write("wide-60", 1);
        compare("`wide-60`", "Gap at 10 s", LONG_RUNS, (jar, run) -> gapAt(jar, CORES, wide, 10));
    }

    private void compare(String name, String figure, int runs, Measure measure)
            throws IOException, InterruptedException {
        List<String> jars = List.of(earlier, CURRENT);
        double[][] values = new double[2][runs];
        for (int run = 0; run < runs; run++) {
            for (int side : new int[] {run % 2, 1 - run % 2}) {
                values[side][run] = measure.of(jars.get(side), run);
            }
        }
        double before = median(values[0]);
        double now = median(values[1]);
        Benchmark.row("%s | %s | %s | %s | %.2f", name, figure, shown(before), shown(now), now / before);
    }

    private static double timeToGap(String jar, int cores, String file, double gap)
            throws IOException, InterruptedException {
        String classPath = jar + File.pathSeparator + ownClasses();
        return Double.parseDouble(
                output(cores, "-classpath", classPath, TimeToGap.class.getName(), file, Double.toString(gap)));
    }

    private static double processTime(String jar, String... arguments) throws IOException, InterruptedException {
        long started = System.nanoTime();
        String json = solve(jar, CORES, arguments);
        double seconds = (double) (System.nanoTime() - started) / 1e9;
        if (gapOf(json) > 0) {
            throw new IllegalStateException(jar + " did not prove " + arguments[0]);
        }
        return seconds;
    }

    private static double gapAt(String jar, int cores, String file, int seconds)
            throws IOException, InterruptedException {
        return gapOf(solve(jar, cores, file, "--time-limit", Integer.toString(seconds)));
    }

    private static double gapOf(String json) throws IOException {
        return new ObjectMapper().readTree(json).get("gap").asDouble(1);
    }

    private static String solve(String jar, int cores, String... arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of("-jar", jar, "solve", "--json"));
        all.addAll(List.of(arguments));
        return output(cores, all.toArray(String[]::new));
    }

    private static String output(int cores, String... arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(JavaCommand.of(cores, arguments))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException("java " + String.join(" ", arguments) + " failed");
        }
        return new String(output, StandardCharsets.UTF_8);
    }

    private String write(String name, long seed) throws IOException {
        Path file = Files.createTempFile(name, DocumentFiles.EXTENSION);
        written.add(file);
        try {
            Files.writeString(file, DocumentFiles.toJson(Document.of(Cases.named(name, seed))));
        } catch (FileException e) {
            throw new IOException(e);
        }
        return file.toString();
    }

    /** Without the application's classes, which must come from the jar. */
    private static Path ownClasses() throws IOException {
        try {
            return Path.of(TimeToGap.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static String shown(double value) {
        return String.format(Locale.ROOT, value < 0.01 ? "%.5f" : "%.2f", value);
    }

    private static String cores(int cores) {
        return cores == 1 ? "1 core" : cores + " cores";
    }
}
