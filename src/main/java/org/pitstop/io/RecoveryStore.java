package org.pitstop.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pitstop.document.Document;

/**
 * Copies of unsaved work, one for each window. A window holds a lock on its own, which the system frees when the
 * process dies, so a copy that can be locked was left behind.
 */
public final class RecoveryStore implements AutoCloseable {
    /**
     * Work that a window left behind.
     *
     * @param origin the file that it was opened from
     */
    public record Orphan(Path copy, Optional<Path> origin, Instant savedAt) {}

    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    private final Path folder;
    private final Path own;
    private @Nullable FileChannel lock;

    public RecoveryStore(Path folder) {
        this.folder = folder;
        own = folder.resolve(UUID.randomUUID() + DocumentFiles.EXTENSION);
    }

    public synchronized void keep(Document document, Optional<Path> origin) throws FileException {
        try {
            Files.createDirectories(folder);
            if (lock == null) {
                lock = FileChannel.open(beside(own, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
        } catch (IOException e) {
            throw FileException.cannotWrite(own, e);
        }
        SafeFiles.writeOwn(
                beside(own, ORIGIN),
                out -> out.write(origin.map(Path::toString).orElse("").getBytes(StandardCharsets.UTF_8)));
        DocumentFiles.write(document, own);
    }

    /** Removes this window's copy. A later {@link #keep} makes a new one. */
    @Override
    public synchronized void close() {
        if (lock != null) {
            try {
                lock.close();
            } catch (IOException ignored) {
                // The system frees it at exit.
            }
            lock = null;
            delete(own);
        }
    }

    /** The latest first. */
    public List<Orphan> orphans() {
        List<Orphan> orphans = new ArrayList<>();
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, "*" + DocumentFiles.EXTENSION)) {
            for (Path copy : copies) {
                if (!copy.equals(own) && !inUse(copy)) {
                    orphans.add(new Orphan(
                            copy, origin(copy), Files.getLastModifiedTime(copy).toInstant()));
                }
            }
        } catch (IOException ignored) {
            // There is no folder until something has been kept.
        }
        orphans.sort(Comparator.comparing(Orphan::savedAt).reversed());
        return orphans;
    }

    public void discard(Orphan orphan) {
        delete(orphan.copy());
    }

    private static boolean inUse(Path copy) {
        try (FileChannel channel = FileChannel.open(beside(copy, LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<Path> origin(Path copy) {
        try {
            return Optional.of(Files.readString(beside(copy, ORIGIN)))
                    .filter(text -> !text.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static void delete(Path copy) {
        try {
            for (Path file : List.of(copy, beside(copy, ORIGIN), beside(copy, LOCK))) {
                Files.deleteIfExists(file);
            }
        } catch (IOException ignored) {
            // At worst it is offered again.
        }
    }

    private static Path beside(Path copy, String suffix) {
        return copy.resolveSibling(copy.getFileName() + suffix);
    }
}
