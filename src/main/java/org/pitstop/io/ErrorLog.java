package org.pitstop.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/** Keeps the details of unexpected errors, which the user is spared. */
public record ErrorLog(Path folder) {
    private static final long LARGEST = 1 << 20;

    /** Returns the log, unless it could not be written. */
    public Optional<Path> record(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        Path log = folder.resolve("pitstop.log");
        try {
            Files.createDirectories(folder);
            if (Files.exists(log) && Files.size(log) > LARGEST) {
                Files.move(log, folder.resolve("pitstop-older.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            String heading = Instant.now() + " Pitstop " + Version.current() + ", Java " + Runtime.version() + ", "
                    + System.getProperty("os.name");
            Files.writeString(
                    log,
                    heading + System.lineSeparator() + trace,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return Optional.of(log);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
