package org.pitstop.cli;

import org.jspecify.annotations.Nullable;
import org.pitstop.analysis.ReferencePoint;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** --reference, the corner up to which hypervolumes are measured. */
final class ReferenceOption {
    @Option(
            names = "--reference",
            paramLabel = "RELIABILITY,COST",
            converter = Converter.class,
            description =
                    "The reference point of the hypervolume. Default: the lowest reliability and the highest cost on any front.")
    private @Nullable ReferencePoint point;

    @Nullable
    ReferencePoint point() {
        return point;
    }

    static final class Converter implements ITypeConverter<ReferencePoint> {
        @Override
        public ReferencePoint convert(String text) {
            String[] parts = text.split(",", -1);
            if (parts.length != 2) {
                throw new TypeConversionException("'" + text + "' must be a reliability and a cost, such as 0.5,1100");
            }
            return new ReferencePoint(
                    new NumberRanges.Chance().convert(parts[0]), new NumberRanges.NotNegative().convert(parts[1]));
        }
    }
}
