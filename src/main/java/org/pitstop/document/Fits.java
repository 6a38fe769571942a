package org.pitstop.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;

/**
 * The fits that were applied to components. A component has a fit for as long as it has that fit's shape and scale, so
 * a copy of it shares the fit, and typing over either number ends the link.
 */
public record Fits(List<FittedLifetime> all) implements Attachment {
    public Fits {
        all = List.copyOf(all);
    }

    public static Fits of(Document document) {
        return document.attachment(Fits.class).orElseGet(() -> new Fits(List.of()));
    }

    /** With a wide one for each lifetime that is only assumed: all the doubt that a plan's range should show. */
    public static Fits withAssumed(Document document) {
        Fits fitted = of(document);
        return new Fits(Stream.concat(
                        fitted.all.stream(),
                        Assumptions.asFits(document).stream()
                                .filter(fit -> fitted.behind(fit.lifetime()).isEmpty()))
                .toList());
    }

    /** The fit that gave a component this lifetime. */
    public Optional<FittedLifetime> behind(Weibull lifetime) {
        return all.stream().filter(fit -> fit.lifetime().equals(lifetime)).findFirst();
    }

    /** Gives these components the fit's shape and scale, and forgets the fits that no component has any more. */
    public static Document apply(Document document, FittedLifetime fit, Set<RowId> components) {
        Document changed = document.mapComponents(row -> components.contains(row.id())
                ? Assumptions.enter(
                        Assumptions.enter(
                                row.with(Field.MTBF, Cell.blank()),
                                Field.SHAPE,
                                Cell.of(fit.lifetime().shape())),
                        Field.SCALE,
                        Cell.of(fit.lifetime().scale()))
                : row);
        Set<Weibull> used = changed.components().stream()
                .flatMap(row -> row.lifetime().stream())
                .collect(Collectors.toSet());
        List<FittedLifetime> kept = Stream.concat(
                        of(document).all.stream().filter(old -> !old.lifetime().equals(fit.lifetime())), Stream.of(fit))
                .filter(each -> used.contains(each.lifetime()))
                .toList();
        return kept.isEmpty() ? changed.without(Fits.class) : changed.with(new Fits(kept));
    }
}
