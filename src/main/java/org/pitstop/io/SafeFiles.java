package org.pitstop.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.pitstop.model.Limits;

/** Reads within the size limit, and writes so that a failure leaves the old file whole. */
public final class SafeFiles {
    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static byte[] read(Path file) throws FileException {
        if (Files.isDirectory(file)) {
            throw new FileException("Cannot read " + file + ": it is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read is bounded too.
            if (Files.size(file) <= Limits.FILE_BYTES) {
                byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
                if (bytes.length <= Limits.FILE_BYTES) {
                    return bytes;
                }
            }
            throw new FileException(
                    file + " is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB in a file.");
        } catch (IOException e) {
            throw FileException.cannotRead(file, e);
        }
    }

    /** Writes beside the file, then moves into its place. A link stays a link, and permissions are kept. */
    public static void write(Path file, Content content) throws FileException {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                throw new IOException("it is a folder or a device, not a file");
            }
            if (exists && !Files.isWritable(file)) {
                throw new IOException("it is read-only");
            }
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(".pitstop-" + Long.toHexString(new Random().nextLong()) + ".tmp");
            try {
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    if (exists) {
                        copyPermissions(target, draft);
                    }
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                        /** Libraries close the stream that they are given, and the channel must outlive that. */
                        @Override
                        public void close() throws IOException {
                            flush();
                        }
                    };
                    content.writeTo(out);
                    out.flush();
                    channel.force(true);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileException.cannotWrite(file, e);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException ignored) {
            // Windows, memory sticks and some shares have none to copy.
        }
    }
}
