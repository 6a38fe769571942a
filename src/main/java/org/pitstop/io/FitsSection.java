package org.pitstop.io;

import java.util.List;
import java.util.Optional;
import org.pitstop.document.Document;
import org.pitstop.document.Fits;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;

/** The key {@code fits}: where fitted shapes and scales came from, and how sure they are. */
final class FitsSection implements Section {
    private static final String KEY = "fits";

    @Override
    public Optional<Fits> read(JsonIn top) {
        List<FittedLifetime> fits = top.rows(KEY, "fit", FitsSection::fit);
        return fits.isEmpty() ? Optional.empty() : Optional.of(new Fits(fits));
    }

    private static FittedLifetime fit(JsonIn in) {
        FittedLifetime fit = new FittedLifetime(
                in.text("name"),
                in.text("origin"),
                new Weibull(in.number("shape"), in.number("scale")),
                (long) in.number("failures"),
                (long) in.number("units"),
                in.number("logShapeVariance"),
                in.number("logScaleVariance"),
                in.number("covariance"));
        if (!fit.hasValidError()) {
            in.fault("the variances must be 0 or more, and their product at least the square of the covariance;"
                    + " fit again, or remove this fit");
        }
        return fit;
    }

    @Override
    public void write(Document document, JsonOut top) {
        document.attachment(Fits.class)
                .ifPresent(fits -> top.rows(
                        KEY,
                        fits.all(),
                        fit -> new JsonOut()
                                .put("name", fit.name())
                                .put("origin", fit.origin())
                                .put("shape", fit.lifetime().shape())
                                .put("scale", fit.lifetime().scale())
                                .put("failures", (double) fit.failures())
                                .put("units", (double) fit.units())
                                .put("logShapeVariance", fit.logShapeVariance())
                                .put("logScaleVariance", fit.logScaleVariance())
                                .put("covariance", fit.covariance())));
    }
}
