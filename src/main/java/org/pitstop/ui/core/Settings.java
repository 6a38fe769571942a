package org.pitstop.ui.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;

/** What is remembered between runs. None of it is worth an error message, so a damaged file reads as empty. */
public final class Settings {
    private final Path file;
    private Properties values;

    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        values = load().orElseGet(Properties::new);
    }

    public String get(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    public double number(String key, double fallback) {
        try {
            double number = Double.parseDouble(get(key, ""));
            return Double.isFinite(number) ? number : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public void put(String key, String value) {
        putAll(Map.of(key, value));
    }

    /** Saves at once, and keeps what another window has saved meanwhile. */
    public void putAll(Map<String, String> changes) {
        values = load().orElse(values);
        values.putAll(changes);
        try {
            Files.createDirectories(file.resolveSibling(""));
            SafeFiles.writeOwn(file, out -> values.store(out, null));
        } catch (IOException | FileException ignored) {
            // They still hold for this run.
        }
    }

    private Optional<Properties> load() {
        try (InputStream in = Files.newInputStream(file)) {
            Properties loaded = new Properties();
            loaded.load(in);
            return Optional.of(loaded);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
