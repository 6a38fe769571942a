package org.pitstop.analysis.whatif;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/**
 * What a longer break and one more person buy, at one budget.
 *
 * @param present with the break and the crews as they are
 * @param breaks by rising length, the present one among them
 * @param plateau empty if no break of any length has a plan within the budget, and for timed work, where it is not sought
 * @param steps the longer breaks at which the best found rises, each as short as its plan allows
 */
public record Sweeps(
        Instance instance,
        double budget,
        Level present,
        List<Point> breaks,
        Optional<Plateau> plateau,
        List<Hire> hires,
        List<Point> steps) {
    public Sweeps(
            Instance instance,
            double budget,
            Level present,
            List<Point> breaks,
            Optional<Plateau> plateau,
            List<Hire> hires) {
        this(instance, budget, present, breaks, plateau, hires, List.of());
    }

    public record Point(WorkTime length, Level level) {}

    /**
     * The break beyond which a longer one buys nothing.
     *
     * @param level with a break of any length
     * @param exact whether both that level and the shortness of the break are proved
     */
    public record Plateau(WorkTime length, Level level, boolean exact) {}

    /** One more person of a crew, who can be hired on the same terms. */
    public record Hire(Crew crew, Level level) {}

    /** The time limit is for all the solves together. Those that Stop leaves out have no plan, and a gap of 1. */
    public static Sweeps run(Instance instance, double budget, Solver solver, SolveOptions options, Monitor monitor) {
        List<Crew> crews = instance.people().size() < Limits.PEOPLE ? instance.crew() : List.of();
        return new Sweeper(instance, budget, crews, solver, options, monitor).run();
    }

    /** The breaks that were tried and the plateau, by rising length. */
    public List<Point> points() {
        return Stream.concat(
                        plateau.stream()
                                .map(found -> new Point(found.length(), found.level()))
                                .filter(flat -> breaks.stream()
                                        .noneMatch(point -> point.length().equals(flat.length()))),
                        breaks.stream())
                .sorted(Comparator.comparing(Point::length))
                .toList();
    }

    public Effect effect(Level level) {
        return new Effect(present, level);
    }

    /** The step that gains the most for its time, and the best of those that gain twice as much. With no step, the next break tried. */
    public List<Point> bestSteps() {
        Comparator<Point> byRate =
                Comparator.comparingDouble(step -> effect(step.level()).change()
                        / step.length().minus(instance.breakLength()).units());
        return steps.stream()
                .max(byRate)
                .map(best -> Stream.concat(
                        Stream.of(best),
                        steps.stream()
                                .filter(step -> effect(step.level()).change()
                                        >= 2 * effect(best.level()).change())
                                .max(byRate)
                                .stream()))
                .orElseGet(() -> breaks.stream()
                        .filter(point -> point.length().compareTo(instance.breakLength()) > 0)
                        .limit(1))
                .toList();
    }
}
