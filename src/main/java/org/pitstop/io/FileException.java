package org.pitstop.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A file could not be read or written. The message is for the user: it names the place, the value and the cure. */
public final class FileException extends Exception {
    private static final long serialVersionUID = 1;

    public FileException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** A heading, and a line for each problem. */
    public static FileException listing(String file, List<String> problems) {
        return new FileException(file + " has " + (problems.size() == 1 ? "1 problem" : problems.size() + " problems")
                + ":\n  " + String.join("\n  ", problems));
    }

    public static FileException cannotRead(Path file, IOException cause) {
        return new FileException("Cannot read " + file + ": " + reason(cause, "there is no such file") + ".");
    }

    public static FileException cannotWrite(Path file, IOException cause) {
        return new FileException("Cannot write " + file + ": " + reason(cause, "its folder does not exist")
                + ". Nothing was changed; try another place.");
    }

    private static String reason(IOException cause, String missing) {
        if (cause instanceof NoSuchFileException) {
            return missing;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
