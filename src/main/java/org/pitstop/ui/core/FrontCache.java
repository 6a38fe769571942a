package org.pitstop.ui.core;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.io.FileException;
import org.pitstop.io.FileStamp;
import org.pitstop.io.PlanBytes;
import org.pitstop.io.SafeFiles;
import org.pitstop.io.Version;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/**
 * The latest fronts, each under a digest of its problem, so that a file opens with its plans. Nothing here is worth an
 * error message: a front that is damaged, or has a plan that does not pass the evaluator, is not there.
 */
final class FrontCache {
    private static final String EXTENSION = ".front";
    private static final int MOST_KEPT = 20;

    /** A front, with the solver that last worked on it and for how long. */
    record Entry(String solver, double seconds, KnownFront known) {}

    private final Path folder;

    FrontCache(Path folder) {
        this.folder = folder;
    }

    boolean isEmpty() {
        return !Files.isDirectory(folder);
    }

    synchronized void keep(Instance instance, Entry entry) {
        try {
            Files.createDirectories(folder);
            SafeFiles.writeOwn(file(instance, entry.known().reserve()), stream -> {
                try (DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(stream)))) {
                    write(entry, out);
                }
            });
            try (Stream<Path> files = Files.list(folder)) {
                for (Path old : files.filter(file -> file.toString().endsWith(EXTENSION))
                        .sorted(Comparator.comparingLong(
                                file -> -FileStamp.of(file).modifiedMicros()))
                        .skip(MOST_KEPT)
                        .toList()) {
                    Files.deleteIfExists(old);
                }
            }
        } catch (IOException | FileException ignored) {
            // It can be solved again.
        }
    }

    Optional<Entry> find(Instance instance, TimeReserve reserve) {
        try (InputStream stream = Files.newInputStream(file(instance, reserve));
                DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(stream)))) {
            Entry entry = read(new Evaluator(instance), reserve, in);
            // Reading to the end is what checks the checksum.
            return Optional.of(entry).filter(any -> atEnd(in));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static boolean atEnd(InputStream in) {
        try {
            return in.read() < 0;
        } catch (IOException damaged) {
            return false;
        }
    }

    private static void write(Entry entry, DataOutputStream out) throws IOException {
        KnownFront known = entry.known();
        out.writeUTF(entry.solver());
        out.writeDouble(entry.seconds());
        out.writeBoolean(known.exact());
        out.writeInt(known.front().size());
        for (Plan plan : known.front().plans()) {
            PlanBytes.write(plan, out);
            out.writeDouble(plan.cost());
            out.writeBoolean(!known.exact() && known.proves(plan));
        }
        out.writeInt(known.ceiling().steps().size());
        for (Ceiling.Step step : known.ceiling().steps()) {
            out.writeDouble(step.cost());
            out.writeDouble(step.reliability());
        }
        out.writeInt(known.floors().size());
        for (KnownFront.Floor floor : known.floors()) {
            out.writeDouble(floor.logReliability());
            out.writeDouble(floor.cost());
        }
    }

    private static Entry read(Evaluator evaluator, TimeReserve reserve, DataInputStream in) throws IOException {
        String solver = in.readUTF();
        double seconds = in.readDouble();
        boolean exact = in.readBoolean();
        List<Plan> plans = new ArrayList<>();
        List<Plan> proved = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Plan plan = PlanBytes.read(evaluator, in);
            if (plan.cost() != in.readDouble() || !evaluator.violations(plan).isEmpty()) {
                throw new IOException("A plan does not pass the evaluator");
            }
            plans.add(plan);
            if (in.readBoolean()) {
                proved.add(plan);
            }
        }
        List<Ceiling.Step> steps = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            steps.add(new Ceiling.Step(in.readDouble(), in.readDouble()));
        }
        List<KnownFront.Floor> floors = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            floors.add(new KnownFront.Floor(in.readDouble(), in.readDouble()));
        }
        return new Entry(
                solver,
                seconds,
                new KnownFront(Front.of(plans), exact, new Ceiling(steps), proved, Set.of(), floors, reserve));
    }

    /** A record's text holds all its fields, so a new field counts without a word here. So does the version that proved it. */
    private Path file(Instance instance, TimeReserve reserve) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Stream.of(
                            List.of(
                                    Version.current(),
                                    instance.missionLength(),
                                    instance.breakLength(),
                                    instance.overrun(),
                                    reserve),
                            instance.supplies(),
                            instance.crew(),
                            instance.actionSets(),
                            instance.subsystems())
                    .flatMap(List::stream)
                    .forEach(part -> digest.update((part + "\0").getBytes(StandardCharsets.UTF_8)));
            return folder.resolve(HexFormat.of().formatHex(digest.digest()) + EXTENSION);
        } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
    }
}
