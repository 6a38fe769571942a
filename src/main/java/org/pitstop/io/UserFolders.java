package org.pitstop.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;

/** Where the platform keeps an application's own files. The folders may not exist yet. */
public record UserFolders(Path settings, Path recovery, Path logs) {
    /** PITSTOP_HOME, if it is set, puts everything under one folder. */
    public static UserFolders ofPlatform() {
        return of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", ".")), System.getenv());
    }

    /** Where solved fronts are kept. */
    public Path fronts() {
        return recovery.resolveSibling("fronts");
    }

    public static UserFolders under(Path folder) {
        return new UserFolders(folder, folder.resolve("recovery"), folder.resolve("logs"));
    }

    static UserFolders of(String system, Path home, Map<String, String> environment) {
        BiFunction<String, String, Path> folder =
                (variable, usual) -> environment.getOrDefault(variable, "").isBlank()
                        ? home.resolve(usual)
                        : Path.of(environment.getOrDefault(variable, ""));
        if (!environment.getOrDefault("PITSTOP_HOME", "").isBlank()) {
            return under(folder.apply("PITSTOP_HOME", ""));
        }
        if (system.startsWith("Mac")) {
            Path support = home.resolve("Library/Application Support/Pitstop");
            return new UserFolders(support, support.resolve("recovery"), home.resolve("Library/Logs/Pitstop"));
        }
        boolean windows = system.startsWith("Windows");
        Path settings = windows
                ? folder.apply("APPDATA", "AppData/Roaming").resolve("Pitstop")
                : folder.apply("XDG_CONFIG_HOME", ".config").resolve("pitstop");
        Path state = windows
                ? folder.apply("LOCALAPPDATA", "AppData/Local").resolve("Pitstop")
                : folder.apply("XDG_STATE_HOME", ".local/state").resolve("pitstop");
        return new UserFolders(settings, state.resolve("recovery"), state.resolve("logs"));
    }
}
