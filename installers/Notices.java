import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * {@code java Notices.java LICENCES OUTPUT CLASSPATH} writes the notices of every jar on the class path: the texts that it
 * carries, and those that LICENCES/libraries.txt gives it. It fails if a jar has neither. Maven runs it in every build.
 */
final class Notices {
    private static final Pattern TEXT = Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|AL2\\.0)[^/]*");

    private final Path licences;
    private final StringBuilder index = new StringBuilder();

    /** Each different text, with its number. */
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    private Notices(Path licences) {
        this.licences = licences;
    }

    public static void main(String[] args) throws IOException {
        Notices notices = new Notices(Path.of(args[0]));
        List<String> unlicensed = new ArrayList<>();
        for (Path jar : Stream.of(args[2].split(File.pathSeparator)).map(Path::of).toList()) {
            if (jar.toString().endsWith(".jar") && !notices.add(jar)) {
                unlicensed.add(jar.getFileName().toString());
            }
        }
        if (!unlicensed.isEmpty()) {
            System.err.println("These libraries carry no licence: " + String.join(", ", unlicensed)
                    + ". Give each a line in installers/licences/libraries.txt.");
            System.exit(1);
        }
        notices.write(Path.of(args[1]));
    }

    /** Returns whether the jar has a licence. A notice alone is none. */
    private boolean add(Path jar) throws IOException {
        String name = jar.getFileName().toString();
        boolean licensed = false;
        index.append('\n').append(name).append('\n');
        for (String line : Files.readAllLines(licences.resolve("libraries.txt"))) {
            String[] parts = line.split("\\|");
            if (!line.startsWith("#") && name.startsWith(parts[0])) {
                refer(parts[2] + " (" + parts[1] + ")", Files.readString(licences.resolve(parts[1] + ".txt")));
                licensed = true;
            }
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    refer(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                    licensed |= !entry.getName().contains("NOTICE");
                }
            }
        }
        return licensed;
    }

    private void refer(String what, String text) {
        int number = texts.computeIfAbsent(text.replace("\r", "").strip(), unseen -> texts.size() + 1);
        index.append("    ").append(what).append(": text ").append(number).append('\n');
    }

    private void write(Path output) throws IOException {
        StringBuilder all = new StringBuilder(Files.readString(licences.resolve("preface.txt"))).append(index);
        texts.forEach((text, number) -> all.append("\n\n==== Text " + number + " ====\n\n" + text + "\n"));
        Files.createDirectories(output.getParent());
        Files.writeString(output, all);
    }
}
