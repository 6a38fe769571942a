package org.pitstop.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One level of maintenance. It multiplies the component's age by {@code ageFactor} and leaves it working. Its work is
 * either {@code steps}, or the one step that {@code durations}, {@code people}, {@code with} and {@code unbroken} give.
 *
 * @param durations by trade; a crew that has none of these trades is not qualified
 * @param uses by supply, how much the action uses up
 */
public record Action(
        String name,
        State when,
        double ageFactor,
        Map<String, WorkTime> durations,
        Price partsCost,
        Map<String, Amount> uses,
        int people,
        Map<String, Integer> with,
        boolean unbroken,
        List<Step> steps) {
    public Action {
        durations = Collections.unmodifiableMap(new LinkedHashMap<>(durations));
        uses = Collections.unmodifiableMap(new LinkedHashMap<>(uses));
        with = Collections.unmodifiableMap(new LinkedHashMap<>(with));
        steps = List.copyOf(steps);
    }

    /** A job that one person does whole, and that uses no supplies. */
    public Action(String name, State when, double ageFactor, Map<String, WorkTime> durations, Price partsCost) {
        this(name, when, ageFactor, durations, partsCost, Map.of(), 1, Map.of(), false, List.of());
    }

    /** How long one person of the crew takes by the quickest of their trades, or null if they are not qualified. */
    public @Nullable WorkTime duration(Crew crew) {
        String trade = quickestTrade(crew);
        return trade == null ? null : durations.get(trade);
    }

    /** Null if the crew is not qualified. */
    public @Nullable String quickestTrade(Crew crew) {
        String quickest = null;
        long least = Long.MAX_VALUE;
        for (String trade : crew.trades()) {
            WorkTime time = durations.get(trade);
            if (time != null && time.ticks() < least) {
                least = time.ticks();
                quickest = trade;
            }
        }
        return quickest;
    }

    /** Its steps in order. An action that lists none has one, of its own name. */
    public List<Step> work() {
        return steps.isEmpty() ? List.of(new Step(name, durations, people, with, unbroken, null)) : steps;
    }

    public Action withAgeFactor(double factor) {
        return withEffect(name, when, factor);
    }

    /** The same work, under another name and to another effect. */
    public Action withEffect(String newName, State state, double factor) {
        return new Action(newName, state, factor, durations, partsCost, uses, people, with, unbroken, steps);
    }

    public Action withDurations(Map<String, WorkTime> times) {
        return new Action(name, when, ageFactor, times, partsCost, uses, people, with, unbroken, steps);
    }

    public Action withPartsCost(Price cost) {
        return new Action(name, when, ageFactor, durations, cost, uses, people, with, unbroken, steps);
    }

    public Action withUses(Map<String, Amount> amounts) {
        return new Action(name, when, ageFactor, durations, partsCost, amounts, people, with, unbroken, steps);
    }

    /** With these steps in place of all its work. */
    public Action withSteps(List<Step> work) {
        return new Action(name, when, ageFactor, Map.of(), partsCost, uses, 1, Map.of(), false, work);
    }
}
