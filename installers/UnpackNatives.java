import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** {@code java UnpackNatives.java JAR FOLDER} moves OR-Tools' native libraries out of the jar and into the folder. */
final class UnpackNatives {
    private UnpackNatives() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
                DirectoryStream<Path> platforms = Files.newDirectoryStream(jar.getPath("/"), "ortools-*")) {
            for (Path platform : platforms) {
                try (Stream<Path> libraries = Files.list(platform)) {
                    for (Path library : libraries.toList()) {
                        Files.copy(library, folder.resolve(library.getFileName().toString()));
                        Files.delete(library);
                    }
                }
            }
        }
    }
}
