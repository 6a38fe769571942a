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
        Optional<Sweeps.Point> shorter = sweeps.breaks().stream()
                .filter(point -> point.length().compareTo(present) < 0)
                .max(Comparator.comparing(Sweeps.Point::length));
        return Stream.concat(
                        Stream.concat(sweeps.bestSteps().stream(), shorter.stream())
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
                ? Words.claim("sweep.cheaper", effect.doubt() == 0, figures.money(saving))
                : Words.claim("sweep.sameCost", effect.doubt() == 0, figure);
    }

    public String baseline() {
        return Words.claim(
                sweeps.present().best().isPresent() ? "sweep.baseline" : "sweep.noBaseline",
                sweeps.present().proved(),
                figures.exactMoney(sweeps.budget()),
                new ScenarioText(figures).level(sweeps.present()),
                figures.duration(sweeps.instance().breakLength()));
    }

    public String plateau() {
        return sweeps.plateau()
                .map(plateau -> Words.get(
                        !plateau.exact()
                                ? "sweep.plateau.open"
                                : plateau.length().compareTo(sweeps.instance().breakLength()) < 0
                                        ? "sweep.plateau.passed"
                                        : "sweep.plateau",
                        figures.duration(plateau.length()),
                        new ScenarioText(figures).level(plateau.level()),
                        new PlanText(figures).points(plateau.level().gap())))
                .orElse(Words.get(sweeps.instance().timed() ? "sweep.timed" : "sweep.noPlateau"));
    }

    private Lever lever(Sweeps.Point point) {
        long more = point.length().minus(sweeps.instance().breakLength()).ticks();
        return new Lever(
                Words.get(more > 0 ? "sweep.longer" : "sweep.shorter", figures.duration(new WorkTime(Math.abs(more)))),
                sweeps.effect(point.level()));
    }
}
