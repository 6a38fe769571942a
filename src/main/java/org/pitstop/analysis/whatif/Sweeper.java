package org.pitstop.analysis.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.pitstop.model.Crew;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Limits;
import org.pitstop.model.Plan;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;

/** Runs the solves of {@link Sweeps}. A plan fits any longer break too, so every solve starts from the best so far. */
final class Sweeper {
    private static final int MOST_STEPS_DOWN = 7;
    private static final int STEPS_UP = 10;
    private static final int MOST_STEP_SOLVES = 12;
    private static final int MOST_PLATEAU_SOLVES = 24;

    /** Once a solve is not proved the search for the plateau ends, so it seldom needs more time than this many get. */
    private static final int USUAL_PLATEAU_SOLVES = 4;

    /** A feasible plan, and the shortest break that it fits. */
    private record Found(Plan plan, WorkTime needs) {}

    private final Instance instance;
    private final double budget;
    private final Front start;
    private final List<WorkTime> lengths;
    private final List<Crew> crews;
    private final Batch batch;
    private final List<Found> found = new CopyOnWriteArrayList<>();

    /** The breaks whose best is proved, which bounds that of any shorter one. */
    private final NavigableMap<WorkTime, Level> provedAt = new ConcurrentSkipListMap<>();

    /** One more person of each of {@code crews} is tried. */
    Sweeper(Instance instance, double budget, List<Crew> crews, Solver solver, SolveOptions options, Monitor monitor) {
        this.instance = instance;
        this.budget = budget;
        start = options.start();
        lengths = otherLengths(instance.breakLength());
        this.crews = crews;
        batch = new Batch(solver, options, monitor, 2 + lengths.size() + crews.size() + USUAL_PLATEAU_SOLVES);
    }

    Sweeps run() {
        start.bestWithin(budget).ifPresent(this::note);
        Level first = withBreak(instance.breakLength(), true);
        List<Sweeps.Point> solved = new ArrayList<>(
                batch.sideBySide(lengths, length -> new Sweeps.Point(length, withBreak(length, false))));
        solved.add(new Sweeps.Point(instance.breakLength(), first));
        List<Sweeps.Hire> hires = batch.sideBySide(crews, this::hire);
        findHiddenSteps(solved);
        Optional<Sweeps.Plateau> plateau = instance.timed() ? Optional.empty() : plateau(solved);

        Level present = first.atLeast(bestFitting(instance.breakLength()));
        return new Sweeps(
                instance,
                budget,
                present,
                solved.stream()
                        .map(point ->
                                new Sweeps.Point(point.length(), point.level().atLeast(bestFitting(point.length()))))
                        .sorted(Comparator.comparing(Sweeps.Point::length))
                        .toList(),
                plateau,
                hires.stream()
                        .map(hire -> new Sweeps.Hire(hire.crew(), hire.level().atLeast(present.best())))
                        .toList(),
                steps(present, solved));
    }

    /** Between two breaks that were tried, a shorter one than the better needs may gain something too. */
    private void findHiddenSteps(List<Sweeps.Point> solved) {
        boolean proved = solved.stream().allMatch(point -> point.level().proved());
        Set<WorkTime> tried = new HashSet<>();
        while (proved && tried.size() < MOST_STEP_SOLVES) {
            Optional<WorkTime> next = steps(new Level(bestFitting(instance.breakLength()), 0), solved).stream()
                    .map(Sweeps.Point::length)
                    .filter(length -> !tried.contains(length))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            tried.add(next.get());
            proved = withBreak(next.get().minus(new WorkTime(1)), true).proved();
        }
    }

    /** Up to the longest break that was tried. A step's level is bounded by that of the next break tried. */
    private List<Sweeps.Point> steps(Level present, List<Sweeps.Point> solved) {
        List<Sweeps.Point> steps = new ArrayList<>();
        Level last = present;
        for (WorkTime length :
                found.stream().map(Found::needs).sorted().distinct().toList()) {
            Level level = new Level(bestFitting(length), 0);
            Optional<Level> above = solved.stream()
                    .filter(point -> point.length().compareTo(length) >= 0)
                    .min(Comparator.comparing(Sweeps.Point::length))
                    .map(Sweeps.Point::level);
            if (length.compareTo(instance.breakLength()) > 0 && above.isPresent() && level.above(last) > 0) {
                Map.Entry<WorkTime, Level> bound = provedAt.ceilingEntry(length);
                double gap = Math.min(
                        above.get().gap() + above.get().above(level),
                        bound == null ? 1 : bound.getValue().above(level));
                steps.add(new Sweeps.Point(length, new Level(level.best(), Math.max(0, gap))));
                last = level;
            }
        }
        return steps;
    }

    /** In round steps of about a sixth of the break. */
    private static List<WorkTime> otherLengths(WorkTime present) {
        double rough = present.ticks() == 0 ? 1 : Math.max(0.001, present.units() / 6);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        long step = WorkTime.of(
                        power * (rough < 1.5 * power ? 1 : rough < 3.5 * power ? 2 : rough < 7.5 * power ? 5 : 10))
                .ticks();
        return IntStream.rangeClosed(-MOST_STEPS_DOWN, STEPS_UP)
                .filter(steps -> steps != 0)
                .mapToObj(steps -> new WorkTime(present.ticks() + steps * step))
                .filter(length -> length.ticks() > 0 && length.units() <= Limits.WORK_TIME)
                .toList();
    }

    private Sweeps.Hire hire(Crew crew) {
        return new Sweeps.Hire(crew, solve(Purchase.person(instance, crew).changed(), false));
    }

    /** Finds the best with time no object, then bisects for the shortest break that still reaches it. */
    private Optional<Sweeps.Plateau> plateau(List<Sweeps.Point> solved) {
        WorkTime ample = ampleBreak();
        Level top = withBreak(ample, true).atLeast(bestFitting(ample));
        if (top.best().isEmpty()) {
            return Optional.empty();
        }
        long tooShort = solved.stream()
                .filter(point -> point.level().gap() == 0 && top.above(point.level()) > 0)
                .mapToLong(point -> point.length().ticks())
                .max()
                .orElse(-1);
        long enough = shortestReaching(top);
        boolean proved = top.gap() == 0;
        for (int round = 0; proved && tooShort + 1 < enough && round < MOST_PLATEAU_SOLVES; round++) {
            // The plan in hand is often the shortest already, which one solve just below it shows.
            long trial = round % 2 == 0 ? enough - 1 : (tooShort + enough) / 2;
            Level level = withBreak(new WorkTime(trial), true);
            enough = shortestReaching(top);
            proved = level.gap() == 0;
            tooShort = proved && enough > trial ? trial : tooShort;
        }
        return Optional.of(new Sweeps.Plateau(new WorkTime(enough), top, top.gap() == 0 && tooShort + 1 >= enough));
    }

    /** Long enough for one person to do the longest job on every component. */
    private WorkTime ampleBreak() {
        long ticks = IntStream.range(0, instance.components().size())
                .mapToLong(c -> instance.actionsOf(c).stream()
                        .flatMap(action -> action.durations().values().stream())
                        .mapToLong(WorkTime::ticks)
                        .max()
                        .orElse(0))
                .sum();
        return new WorkTime(Math.min(ticks, Limits.WORK_TIME * WorkTime.TICKS_PER_UNIT));
    }

    private long shortestReaching(Level top) {
        return found.stream()
                .filter(one -> top.above(new Level(Optional.of(one.plan()), 0)) <= 0)
                .mapToLong(one -> one.needs().ticks())
                .min()
                .orElseThrow();
    }

    private Level withBreak(WorkTime length, boolean alone) {
        Level level = solve(instance.withBreakLength(length), alone);
        level.best().ifPresent(this::note);
        if (level.proved()) {
            provedAt.put(length, level);
        }
        return level;
    }

    private Level solve(Instance variant, boolean alone) {
        Front from = Front.of(new Transfer(variant)
                .ofAll(bestFitting(variant.breakLength()).stream().toList()));
        Goal goal = new Goal.Budget(budget);
        return Level.of(alone ? batch.alone(variant, goal, from) : batch.beside(variant, goal, from), budget);
    }

    private void note(Plan plan) {
        found.add(new Found(
                plan, Collections.min(List.of(plan.finish(), plan.instance().breakLength()))));
    }

    private Optional<Plan> bestFitting(WorkTime length) {
        return found.stream()
                .filter(one -> one.needs().compareTo(length) <= 0)
                .map(Found::plan)
                .max(Comparator.comparingDouble(Plan::logReliability));
    }
}
