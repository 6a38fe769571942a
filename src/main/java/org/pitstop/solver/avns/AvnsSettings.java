package org.pitstop.solver.avns;

import java.math.BigDecimal;
import java.util.Map;

/** The parameters that a user has set. The others keep their published values. */
public record AvnsSettings(Map<AvnsParameter, Double> changed) {
    public static final AvnsSettings PUBLISHED = new AvnsSettings(Map.of());

    public AvnsSettings {
        changed = Map.copyOf(changed);
        changed.forEach((parameter, value) -> {
            if (!parameter.allows(value)) {
                throw new IllegalArgumentException(parameter.key() + " is " + plain(value) + ", but must be a "
                        + (parameter.whole() ? "whole number" : "number") + " from " + plain(parameter.least()) + " to "
                        + plain(parameter.most()) + ".");
            }
        });
    }

    public double value(AvnsParameter parameter, boolean matheuristic) {
        return changed.getOrDefault(parameter, parameter.standard(matheuristic));
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
