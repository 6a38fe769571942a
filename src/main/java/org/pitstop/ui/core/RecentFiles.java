package org.pitstop.ui.core;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The files last opened or saved, the latest first. */
public final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private final Settings settings;
    private final ObservableList<Path> paths = FXCollections.observableArrayList();

    RecentFiles(Settings settings) {
        this.settings = settings;
        try {
            paths.setAll(settings.get(KEY, "").lines().limit(MOST).map(Path::of).toList());
        } catch (InvalidPathException e) {
            paths.clear();
        }
    }

    public ObservableList<Path> paths() {
        return paths;
    }

    void add(Path file) {
        keep(Stream.concat(Stream.of(file), paths.stream())
                .distinct()
                .limit(MOST)
                .toList());
    }

    void remove(Path file) {
        keep(paths.stream().filter(path -> !path.equals(file)).toList());
    }

    private void keep(List<Path> files) {
        paths.setAll(files);
        settings.put(KEY, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }
}
