package org.pitstop.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.analysis.whatif.Effect;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;

/** The sweeps in plain sentences. */
public record SweepText(Sweeps sweeps, Figures figures) {
    /** One thing that could be changed, and what it is worth. */
    public record Lever(String change, Effect effect) {}

    /** The most rewarding first: a longer break, one more of each crew, and a shorter break. */
    public List<Lever> levers() {
        WorkTime present = sweeps.instance().breakLength();
        List<Sweeps.Point> longer = sweeps.points().stream()
                .filter(point -> point.length().compareTo(present) > 0)
                .toList();
        // The least extension that buys something, and the one nearest to half as long again if that buys more.
        Optional<Sweeps.Point> least = longer.stream()
                .filter(point -> gains(sweeps.effect(point.level())))
                .findFirst()
                .or(() -> longer.stream().findFirst());
        Optional<Sweeps.Point> half = longer.stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.length().units() - 1.5 * present.units())))
                .filter(point -> gains(new Effect(least.orElseThrow().level(), point.level())));
        Optional<Sweeps.Point> shorter = sweeps.breaks().stream()
                .filter(point -> point.length().compareTo(present) < 0)
                .max(Comparator.comparing(Sweeps.Point::length));
        return Stream.concat(
                        Stream.of(least, half, shorter)
                                .flatMap(Optional::stream)
                                .map(this::lever),
                        sweeps.hires().stream()
                                .map(hire -> new Lever(
                                        Words.get("sweep.hire", hire.crew().name()), sweeps.effect(hire.level()))))
                .sorted(Comparator.comparingDouble(lever ->
                        lever.effect().undecided() ? 0 : -lever.effect().change()))
                .toList();
    }

    /** "2 h more of break: +3.1 points at the same cost." */
    public String sentence(Lever lever) {
        return lever.change() + ": " + worth(lever) + ".";
    }

    public String worth(Lever lever) {
        Effect effect = lever.effect();
        String figure = new ScenarioText(figures).effect(effect);
        if (effect.after().best().isEmpty() || effect.undecided()) {
            return figure;
        }
        double saving = effect.before().best().map(Plan::cost).orElse(0.0)
                - effect.after().best().get().cost();
        return effect.change() == 0 && saving > 0
                ? Words.get("sweep.cheaper", figures.money(saving))
                : Words.get("sweep.sameCost", figure);
    }

    public String baseline() {
        return Words.get(
                sweeps.present().best().isPresent() ? "sweep.baseline" : "sweep.noBaseline",
                figures.money(sweeps.budget()),
                new ScenarioText(figures).level(sweeps.present()),
                figures.time(sweeps.instance().breakLength()));
    }

    public String plateau() {
        return sweeps.plateau()
                .map(plateau -> Words.get(
                        !plateau.exact()
                                ? "sweep.plateau.open"
                                : plateau.length().compareTo(sweeps.instance().breakLength()) < 0
                                        ? "sweep.plateau.passed"
                                        : "sweep.plateau",
                        figures.time(plateau.length()),
                        new ScenarioText(figures).level(plateau.level()),
                        new PlanText(figures).points(plateau.level().gap())))
                .orElse(Words.get("sweep.noPlateau"));
    }

    private Lever lever(Sweeps.Point point) {
        long more = point.length().minus(sweeps.instance().breakLength()).ticks();
        return new Lever(
                Words.get(more > 0 ? "sweep.longer" : "sweep.shorter", figures.time(new WorkTime(Math.abs(more)))),
                sweeps.effect(point.level()));
    }

    private static boolean gains(Effect effect) {
        return effect.change() > 0 && !effect.undecided();
    }
}
