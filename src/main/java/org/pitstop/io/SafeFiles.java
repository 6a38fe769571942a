package org.pitstop.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.IntStream;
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

    /** Keeps the file's owner, group, permissions and links. See {@link Replacement}. */
    public static void write(Path file, Content content) throws FileException {
        write(file, content, true, Replacement.Mover.ATOMIC);
    }

    /** For Pitstop's own files, which nobody shares. It is quicker, because it keeps none of the old file's attributes. */
    public static void writeOwn(Path file, Content content) throws FileException {
        write(file, content, false, Replacement.Mover.ATOMIC);
    }

    static void write(Path file, Content content, boolean keepAccess, Replacement.Mover mover) throws FileException {
        checkWritable(file);
        try {
            new Replacement(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), mover)
                    .write(content, keepAccess);
        } catch (IOException e) {
            throw FileException.cannotWrite(file, e);
        }
    }

    /** Finds what would stop a write, so that it can be said before any long work. */
    public static void checkWritable(Path file) throws FileException {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                throw new IOException("it is a folder or a device, not a file");
            }
            if (exists && !Files.isWritable(file)) {
                throw new IOException("it is read-only");
            }
            Path folder = (exists ? file.toRealPath() : file.toAbsolutePath()).getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                throw new NoSuchFileException(folder.toString());
            }
            if (folder != null && !Files.isWritable(folder)) {
                throw new IOException("its folder is read-only");
            }
        } catch (IOException e) {
            throw FileException.cannotWrite(file, e);
        }
    }

    /** Copies the file, with its attributes, to a free name beside it: "next (old).pitstop". Returns that. */
    public static Path keepBeside(Path file) throws FileException {
        String name = file.getFileName().toString();
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        Path copy = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(name.substring(0, dot) + " (old"
                        + (number == 1 ? "" : " " + number) + ")" + name.substring(dot)))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
        try {
            return Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        } catch (IOException e) {
            throw FileException.cannotWrite(copy, e);
        }
    }

    /** Adds to a failure to read the file where its complete copy is, if a crash has left one. */
    public static FileException withRescue(FileException failure, Path file) {
        Path complete = file.resolveSibling(file.getFileName() + Replacement.COMPLETE);
        return Files.exists(complete)
                ? new FileException(failure.getMessage() + "\nA save of this file was cut short. " + complete
                        + " holds all that was being saved: open that.")
                : failure;
    }
}
