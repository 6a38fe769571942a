package org.pitstop.bench;

import java.nio.file.Path;
import java.util.List;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.model.Instance;
import org.pitstop.solver.SyntheticPlant;
import org.pitstop.solver.SyntheticSite;

/** The benchmark's instances by name: a file, or a kind of synthetic plant and its number of components, as in "named-100". */
final class Cases {
    private Cases() {}

    static Instance named(String name, long seed) throws FileException {
        if (name.endsWith(".pitstop")) {
            return DocumentFiles.instanceOf(DocumentFiles.read(Path.of(name)), name);
        }
        String kind = name.substring(0, name.indexOf('-'));
        int size = Integer.parseInt(name.substring(kind.length() + 1));
        // A short break, so that people are several to a crew.
        Instance busy = new SyntheticPlant(size, 4, size < 30 ? 12 : 24, 4, SyntheticPlant.USUAL).generate(seed);
        return switch (kind) {
            case "synthetic" -> SyntheticPlant.of(size).generate(seed);
            case "busy" -> busy;
            case "named" ->
                SyntheticPlant.withNamedPeople(
                        new SyntheticPlant(size, 4, 16, 4, SyntheticPlant.USUAL).generate(seed), seed);
            case "contractors" -> new SyntheticPlant(size, 100, 12, 4, SyntheticPlant.USUAL).generate(seed);
            case "wide" -> new SyntheticPlant(size, 4, 24, 4, List.of(new SyntheticPlant.Shape(24, 30))).generate(seed);
            case "terms" -> SyntheticSite.withTerms(busy);
            case "fleet" -> SyntheticSite.asFleet(busy, 12);
            case "turnaround" -> SyntheticSite.asTurnaround(busy);
            default -> throw new IllegalArgumentException("There is no kind of plant called " + kind);
        };
    }
}
