package org.pitstop.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Tells whether a file has been written since it was last seen. */
public record FileStamp(long size, long modifiedMicros) {
    public static final FileStamp MISSING = new FileStamp(-1, 0);

    public static FileStamp of(Path file) {
        try {
            return new FileStamp(
                    Files.size(file), Files.getLastModifiedTime(file).to(TimeUnit.MICROSECONDS));
        } catch (IOException e) {
            return MISSING;
        }
    }
}
