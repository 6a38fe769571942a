package org.pitstop.solver.ortools;

import com.google.ortools.Loader;
import java.io.File;
import java.util.List;

/**
 * Loads OR-Tools' native libraries. An installed Pitstop has them unpacked in the folder that is its library path. The
 * bare jar holds them inside, and OR-Tools unpacks them into a temporary folder at each start.
 */
final class NativeLibraries {
    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_ORDER = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private NativeLibraries() {}

    /** Throws a {@link LinkageError} or a {@link RuntimeException} if they cannot be loaded. */
    static synchronized void load() {
        File folder = new File(System.getProperty("java.library.path", ""));
        if (new File(folder, "jniortools.dll").isFile()) {
            WINDOWS_ORDER.stream()
                    .map(name -> new File(folder, name + ".dll"))
                    .filter(File::isFile)
                    .forEach(library -> System.load(library.getAbsolutePath()));
        }
        Loader.loadNativeLibraries();
    }
}
