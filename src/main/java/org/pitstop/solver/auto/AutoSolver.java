package org.pitstop.solver.auto;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Feature;
import org.pitstop.model.Plan;
import org.pitstop.solver.Checkpoint;
import org.pitstop.solver.CompiledSolver;
import org.pitstop.solver.Goal;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.Status;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.PatternListing;
import org.pitstop.solver.auto.primal.FewJobs;
import org.pitstop.solver.auto.primal.GreedyFront;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.IncumbentArchive;
import org.pitstop.solver.auto.search.BranchAndBound;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Tuning;
import org.pitstop.solver.auto.timed.TimedSearch;
import org.pitstop.solver.ortools.CpSatScheduler;
import org.pitstop.solver.schedule.ExactScheduler;

/** A good front at once, a ceiling that no plan can beat, and the proof of the exact front when time allows. */
public final class AutoSolver extends CompiledSolver {
    public static final String NAME = "auto";

    private static final long QUICK_PATTERNS = 20_000;
    private static final long MOST_PATTERNS = 400_000;
    private static final long BYTES_PER_PATTERN = 4_000;

    /** One part in this many of the patterns may go to the cheap ones of subsystems that stay wide. */
    private static final int CHEAP_SHARE = 5;

    /** How much more time counts in the second greedy front, drawn when the first ran out of it. */
    private static final double SCARCE_TIME = 6;

    private final Tuning tuning;
    private final ExactScheduler exact;

    public AutoSolver() {
        this(Tuning.STANDARD);
    }

    AutoSolver(Tuning tuning) {
        this(tuning, new CpSatScheduler());
    }

    AutoSolver(Tuning tuning, ExactScheduler exact) {
        this.tuning = tuning;
        this.exact = exact;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    protected Outcome search(Problem problem, Run run) {
        Optional<Checkpoint> checkpoint =
                run.options().goal() instanceof Goal.WholeFront ? run.options().checkpoint() : Optional.empty();
        return problem.instance().timed()
                ? searchTimed(problem, run, checkpoint)
                : searchUntimed(problem, run, checkpoint);
    }

    private Outcome searchTimed(Problem problem, Run run, Optional<Checkpoint> checkpoint) {
        TimedSearch search = checkpoint
                .flatMap(place -> place.take(problem.instance(), TimedSearch.class))
                .orElse(null);
        if (search == null) {
            IncumbentArchive proposals = new IncumbentArchive(problem, tuning.heap() / 8);
            Optional<Decomposition> decomposition = prepare(
                    problem, proposals, run, () -> run.partial(run.options().start(), Ceiling.NONE));
            if (decomposition.isEmpty()) {
                return run.partial(run.options().start(), Ceiling.NONE);
            }
            search = new TimedSearch(decomposition.get(), proposals, run.options(), exact);
        }
        Outcome outcome = search.solve(run);
        run.monitor().counted(search.counters().labelled());
        if (checkpoint.isPresent() && outcome.status() == Status.BOUNDED) {
            checkpoint.get().leave(problem.instance(), search);
        }
        return outcome;
    }

    private Outcome searchUntimed(Problem problem, Run run, Optional<Checkpoint> checkpoint) {
        BranchAndBound search = checkpoint.isEmpty()
                ? null
                : checkpoint
                        .get()
                        .take(problem.instance(), BranchAndBound.class)
                        .orElse(null);
        IncumbentArchive archive = search == null ? new IncumbentArchive(problem, tuning.heap() / 4) : search.archive;
        for (Plan plan : run.options().start().plans()) {
            archive.add(Incumbent.of(problem, plan));
        }
        if (search == null) {
            Optional<Decomposition> decomposition = prepare(problem, archive, run, () -> unproved(archive, run));
            if (decomposition.isEmpty()) {
                return unproved(archive, run);
            }
            if (new FewJobs(decomposition.get()).solveInto(archive, () -> pastHalfTime(run))) {
                run.monitor().counted(decomposition.get().counters.labelled());
                return run.proved(problem, archive.front(archive.spread(Integer.MAX_VALUE)));
            }
            search = new BranchAndBound(decomposition.get(), archive, run.options());
        }
        Outcome outcome = search.solve(run);
        run.monitor().counted(search.counters().labelled());
        if (checkpoint.isPresent() && search.isWorthResuming()) {
            checkpoint.get().leave(problem.instance(), search);
        }
        return outcome;
    }

    /** Lists the patterns, and draws a greedy front. Empty if the run stops first. */
    private Optional<Decomposition> prepare(
            Problem problem, IncumbentArchive archive, Run run, Supplier<Outcome> soFar) {
        // Listing the patterns of wide subsystems can take seconds, so a first front is drawn without them.
        Counters counters = new Counters();
        long started = System.nanoTime();
        long seconds = Math.min(run.options().timeLimit().toSeconds(), MOST_PATTERNS);
        long patterns = Math.min(
                (long) (tuning.patternsPerSecond() * Math.max(1, seconds)),
                Math.min(MOST_PATTERNS, tuning.heap() / BYTES_PER_PATTERN));
        Optional<Decomposition> decomposition =
                Decomposition.prepare(problem, tuning, counters, Math.min(patterns, QUICK_PATTERNS), run::shouldStop);
        BooleanSupplier halfTime = () -> pastHalfTime(run);
        if (decomposition.isPresent()) {
            started = counters.end(Counters.Phase.DECOMPOSITION, started);
            if (new GreedyFront(decomposition.get(), 1).drawInto(archive, run)) {
                new GreedyFront(decomposition.get(), SCARCE_TIME).drawInto(archive, run);
            }
            started = counters.end(Counters.Phase.GREEDY_FRONT, started);
            if (decomposition.get().hasWide()
                    && patterns > QUICK_PATTERNS
                    && new PatternListing(problem, patterns, halfTime).attemptsAll()) {
                run.reportNow(soFar);
                Optional<Decomposition> listed = Decomposition.prepare(problem, tuning, counters, patterns, halfTime);
                decomposition = listed.isPresent() ? listed : decomposition;
            }
        }
        if (decomposition.isPresent() && decomposition.get().hasWide()) {
            run.reportNow(soFar);
            decomposition.get().listCheapPatterns((int) (patterns / CHEAP_SHARE), halfTime);
        }
        counters.end(Counters.Phase.DECOMPOSITION, started);
        return decomposition;
    }

    /** However slow the machine, half the time is left to the search that gives a ceiling. */
    private static boolean pastHalfTime(Run run) {
        return run.shouldStop() || run.seconds() > run.secondsLeft();
    }

    private static Outcome unproved(IncumbentArchive archive, Run run) {
        return run.partial(archive.front(archive.spread(Outcome.MOST_UNPROVED_PLANS)), Ceiling.NONE);
    }
}
