package org.pitstop.io.workbook;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pitstop.document.Fits;
import org.pitstop.io.table.Cells;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Weibull;

/** The sheet that says where fitted shapes and scales came from, and how sure they are. */
final class FitsSheet {
    static final String NAME = "Fits";

    private static final Role FIT = Role.of("fit", "");
    private static final Role ORIGIN = Role.of("origin", "");
    private static final Role FAILURES = Role.of("failures", "");
    private static final Role UNITS = Role.of("units", "");
    private static final Role SHAPE_VARIANCE = Role.of("variance of log shape", "");
    private static final Role SCALE_VARIANCE = Role.of("variance of log scale", "");
    private static final Role COVARIANCE = Role.of("covariance", "");

    static final List<Role> ROLES = List.of(
            FIT, ORIGIN, Columns.SHAPE, Columns.SCALE, FAILURES, UNITS, SHAPE_VARIANCE, SCALE_VARIANCE, COVARIANCE);

    private FitsSheet() {}

    static SheetOut<FittedLifetime> write(Fits fits) {
        return new SheetOut<>(NAME, fits.all())
                .text(FIT, FittedLifetime::name)
                .text(ORIGIN, FittedLifetime::origin)
                .number(Columns.SHAPE, fit -> fit.lifetime().shape())
                .number(Columns.SCALE, fit -> fit.lifetime().scale())
                .number(FAILURES, fit -> (double) fit.failures())
                .number(UNITS, fit -> (double) fit.units())
                .number(SHAPE_VARIANCE, FittedLifetime::logShapeVariance)
                .number(SCALE_VARIANCE, FittedLifetime::logScaleVariance)
                .number(COVARIANCE, FittedLifetime::covariance);
    }

    static Optional<Fits> read(Cells cells) {
        List<FittedLifetime> fits = cells.layout().rows().stream()
                .filter(line -> !cells.allBlank(line, ROLES))
                .map(line -> fit(cells, line))
                .toList();
        return fits.isEmpty() ? Optional.empty() : Optional.of(new Fits(fits));
    }

    private static FittedLifetime fit(Cells cells, Line line) {
        ToDoubleFunction<Role> figure = role -> WorkbookReader.figure(cells, line, role);
        FittedLifetime fit = new FittedLifetime(
                cells.text(line, FIT),
                cells.text(line, ORIGIN),
                new Weibull(figure.applyAsDouble(Columns.SHAPE), figure.applyAsDouble(Columns.SCALE)),
                (long) figure.applyAsDouble(FAILURES),
                (long) figure.applyAsDouble(UNITS),
                figure.applyAsDouble(SHAPE_VARIANCE),
                figure.applyAsDouble(SCALE_VARIANCE),
                figure.applyAsDouble(COVARIANCE));
        if (!fit.hasValidError()) {
            cells.bad(
                    line,
                    COVARIANCE,
                    "the variances and the covariance cannot belong together; fit again, or remove this row");
        }
        return fit;
    }
}
