package org.pitstop.report;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.pitstop.model.Cost;
import org.pitstop.model.Feature;
import org.pitstop.model.Instance;

/** The parts of a plan's cost, in the order in which they are shown. */
public enum CostPart {
    HIRING,
    LABOUR,
    PARTS,
    OVERTIME,
    ACCESS,
    SUPPLIES,
    OVERRUN;

    /** Those that a plan of the instance can have. */
    public static List<CostPart> of(Instance instance) {
        Set<Feature> features = instance.features();
        return Stream.of(values())
                .filter(part -> switch (part) {
                    case HIRING, LABOUR, PARTS -> true;
                    case OVERTIME -> features.contains(Feature.OVERTIME);
                    case ACCESS -> features.contains(Feature.ACCESS);
                    case SUPPLIES -> features.contains(Feature.SUPPLIES);
                    case OVERRUN -> features.contains(Feature.OVERRUN);
                })
                .toList();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return Words.get("column." + key());
    }

    public double in(Cost cost) {
        return (switch (this) {
                    case HIRING -> cost.hiring();
                    case LABOUR -> cost.labour();
                    case PARTS -> cost.parts();
                    case OVERTIME -> cost.overtime();
                    case ACCESS -> cost.access();
                    case SUPPLIES -> cost.supplies();
                    case OVERRUN -> cost.overrun();
                })
                .amount();
    }
}
