package org.pitstop.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command for a cold virtual machine, with a 2 GB heap and so many cores. */
final class JavaCommand {
    private static final Path TASKSET = Path.of("/usr/bin/taskset");

    private JavaCommand() {}

    static List<String> of(int cores, String... arguments) {
        List<String> command = new ArrayList<>();
        // Otherwise the compiler and the collector would use the idle cores.
        if (Files.isExecutable(TASKSET) && cores < Runtime.getRuntime().availableProcessors()) {
            command.addAll(List.of(TASKSET.toString(), "-c", "0-" + (cores - 1)));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx2g", "-XX:ActiveProcessorCount=" + cores));
        command.addAll(List.of(arguments));
        return command;
    }
}
