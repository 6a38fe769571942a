package org.pitstop.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/**
 * One safe write. The content goes to a draft beside the file, which then takes the file's place in one step. Where
 * that would change the file's owner, group, access control list or links, the file is overwritten where it is, and the
 * complete draft stays beside it until that is done.
 */
final class Replacement {
    /** Ends the name of a complete draft, which a crash may leave beside a file that is half written. */
    static final String COMPLETE = ".saving";

    private static final int TRIES = 8;
    private static final long FIRST_WAIT_MILLIS = 10;

    /** The drafts being written, which Ctrl+C must not leave behind. Its lock holds the exit until a file is whole. */
    private static final Set<Path> DRAFTS = new HashSet<>();

    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Replacement::abandonDrafts, "remove-drafts"));
    }

    /** The step of the file system that puts a draft in a file's place. */
    interface Mover {
        Mover ATOMIC = (draft, file) -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);

        void move(Path draft, Path file) throws IOException;
    }

    private interface Attempt {
        void run() throws IOException;
    }

    private final Path target;
    private final Path draft;
    private final Mover mover;

    Replacement(Path target, Mover mover) {
        this.target = target;
        this.mover = mover;
        draft = target.resolveSibling(".pitstop-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    void write(SafeFiles.Content content, boolean keepAccess) throws IOException {
        try {
            boolean movable = begin(keepAccess);
            fill(draft, content);
            synchronized (DRAFTS) {
                if (movable) {
                    retry(() -> mover.move(draft, target));
                } else {
                    overwrite();
                }
            }
        } finally {
            synchronized (DRAFTS) {
                DRAFTS.remove(draft);
                Files.deleteIfExists(draft);
            }
        }
    }

    private boolean begin(boolean keepAccess) throws IOException {
        synchronized (DRAFTS) {
            if (exiting) {
                throw new IOException("Pitstop is closing");
            }
            DRAFTS.add(draft);
            if (keepAccess && Files.exists(target)) {
                return FileAccess.createTwin(target, draft);
            }
            Files.createFile(draft);
            return true;
        }
    }

    private void overwrite() throws IOException {
        Path complete = target.resolveSibling(target.getFileName() + COMPLETE);
        byte[] old = Files.readAllBytes(target);
        retry(() -> FileChannel.open(target, StandardOpenOption.WRITE).close());
        retry(() -> mover.move(draft, complete));
        try {
            fill(target, out -> Files.copy(complete, out));
        } catch (IOException failure) {
            // If this fails too, the complete draft stays.
            fill(target, out -> out.write(old));
            Files.delete(complete);
            throw failure;
        }
        Files.delete(complete);
    }

    /** The file is cut to length last, so that the room which it has on a full disk is not given up. */
    private static void fill(Path file, SafeFiles.Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                /** Libraries close the stream that they are given, and the channel must outlive that. */
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.truncate(channel.position());
            channel.force(true);
        }
    }

    /** On Windows a virus scanner or a reader holds a file for a moment. This waits a little over a second in all. */
    private static void retry(Attempt attempt) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException failure) {
                if (failure instanceof NoSuchFileException) {
                    throw failure;
                }
                if (tried == TRIES) {
                    throw new IOException(
                            "another program seems to have it open"
                                    + (failure.getReason() == null
                                            ? ""
                                            : " (" + failure.getReason().strip() + ")")
                                    + "; close it there, and save again",
                            failure);
                }
                pause(FIRST_WAIT_MILLIS << (tried - 1));
            }
        }
    }

    private static void pause(long millis) throws IOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the write was interrupted", e);
        }
    }

    private static void abandonDrafts() {
        synchronized (DRAFTS) {
            exiting = true;
            for (Path draft : DRAFTS) {
                try {
                    Files.deleteIfExists(draft);
                } catch (IOException ignored) {
                    // Nobody is left to tell.
                }
            }
        }
    }
}
