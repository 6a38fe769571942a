package org.pitstop.cli;

import com.sun.jna.Native;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Shell32Util;
import com.sun.jna.win32.StdCallLibrary;
import java.util.Arrays;
import java.util.stream.IntStream;

/** On Windows, Java gets its arguments through the ANSI code page, which loses every other character. This gets them back. */
public final class WideArguments {
    private interface Kernel extends StdCallLibrary {
        WString GetCommandLineW();
    }

    private WideArguments() {}

    public static String[] of(String[] narrow) {
        if (narrow.length == 0 || !System.getProperty("os.name", "").startsWith("Windows")) {
            return narrow;
        }
        try {
            return restored(
                    narrow,
                    Shell32Util.CommandLineToArgv(Native.load("kernel32", Kernel.class)
                            .GetCommandLineW()
                            .toString()));
        } catch (RuntimeException | LinkageError unavailable) {
            return narrow;
        }
    }

    /**
     * The command line ends with the program's arguments, after the launcher's own. If the launcher has expanded a wildcard
     * or a file of arguments, the two do not line up, and Java's are kept.
     */
    static String[] restored(String[] narrow, String[] commandLine) {
        if (commandLine.length <= narrow.length) {
            return narrow;
        }
        String[] wide = Arrays.copyOfRange(commandLine, commandLine.length - narrow.length, commandLine.length);
        return IntStream.range(0, wide.length).allMatch(i -> couldBecome(wide[i], narrow[i])) ? wide : narrow;
    }

    /** A character outside ASCII may become any other, and the rest stay. */
    private static boolean couldBecome(String wide, String narrow) {
        return wide.length() == narrow.length()
                && IntStream.range(0, wide.length())
                        .allMatch(i -> wide.charAt(i) > 127 || wide.charAt(i) == narrow.charAt(i));
    }
}
