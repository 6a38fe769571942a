package org.pitstop.ui.core;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;

/** How solvers are run from the window, apart from the time limit. It is remembered between runs of Pitstop. */
public record SolverSettings(long seed, int threads, AvnsSettings avns) {
    public static final int MOST_THREADS = 1000;

    public static SolverSettings load(Settings settings) {
        SolveOptions standard = SolveOptions.defaults();
        Map<AvnsParameter, Double> changed = new EnumMap<>(AvnsParameter.class);
        for (AvnsParameter parameter : AvnsParameter.values()) {
            double value = settings.number("avns." + parameter.key(), Double.NaN);
            if (parameter.allows(value)) {
                changed.put(parameter, value);
            }
        }
        return new SolverSettings(
                (long) settings.number("solver.seed", (double) standard.seed()),
                (int) Math.max(1, Math.min(MOST_THREADS, settings.number("solver.threads", standard.threads()))),
                new AvnsSettings(changed));
    }

    public void save(Settings settings) {
        Map<String, String> values =
                new HashMap<>(Map.of("solver.seed", Long.toString(seed), "solver.threads", Integer.toString(threads)));
        for (AvnsParameter parameter : AvnsParameter.values()) {
            values.put(
                    "avns." + parameter.key(), Objects.toString(avns.changed().get(parameter), ""));
        }
        settings.putAll(values);
    }
}
