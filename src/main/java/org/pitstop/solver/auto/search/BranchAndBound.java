package org.pitstop.solver.auto.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pitstop.model.Front;
import org.pitstop.solver.CeilingSteps;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.IncumbentArchive;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Effort;
import org.pitstop.solver.auto.support.Tuning;
import org.pitstop.solver.auto.support.Workers;

/**
 * The main loop: takes the most urgent nodes, hands each to a {@link NodeProcessor} on a worker thread, and takes in the
 * plans and the nodes that come back. A fixed number of visits is under way at once, and results are taken in the order
 * that the visits were started, so the search is the same on any number of threads.
 */
public final class BranchAndBound {
    /** More keeps more threads busy, but each visit then works with an older cutoff. */
    private static final int UNDER_WAY = 16;

    /** A node waits while one under way is this many times as urgent, as that one's parts will be more urgent too. */
    private static final double MUCH_MORE_URGENT = 20;

    private static final long POLL_MILLIS = 10;

    private static final long BYTES_PER_LABEL = 100;

    /** Bounds the size of an unproved answer, in plans times components. */
    private static final int MOST_SHOWN = 3_000_000;

    /** The knee is first looked for after this many results, and then each time that their number has doubled. */
    private static final int FIRST_KNEE = 256;

    /**
     * A plant of this many components or fewer is soon proved, so its visits start with twice the effort. That makes fewer
     * nodes, but lowers the gap more slowly at first.
     */
    private static final int SMALL_PLANT = 20;

    private record Pending(Node node, double urgency, Future<NodeProcessor.Result> result) {}

    public final IncumbentArchive archive;

    private final Decomposition decomposition;

    private final CutoffPolicy policy;
    private final NodeQueue queue;
    private final Deque<Pending> underWay = new ArrayDeque<>();

    /** Nodes that need more memory than there is. They stay open, and bound the ceiling. */
    private final List<Node> shelved = new ArrayList<>();

    private final Progress progress = new Progress();
    private final int threads;
    private final Effort firstEffort;
    private final long mostEffort;
    private final long mostNodes;

    /** Every cost from here up has been given a node. */
    private long covered;

    private long results;
    private long knee;
    private List<Double> userFocus = List.of();

    public BranchAndBound(Decomposition decomposition, IncumbentArchive archive, SolveOptions options) {
        this.decomposition = decomposition;
        Tuning tuning = decomposition.tuning;
        this.archive = archive;
        policy = new CutoffPolicy(decomposition, archive, options.goal());
        queue = new NodeQueue(policy);
        threads = Math.max(1, Math.min(options.threads(), UNDER_WAY));
        firstEffort = Effort.of(tuning.firstEffort() * (decomposition.problem.components() <= SMALL_PLANT ? 2 : 1));
        mostEffort = Math.max(firstEffort.labels(), Math.min(1 << 26, tuning.heap() / (threads * BYTES_PER_LABEL)));
        long wideComponents = 0;
        for (Block block : decomposition.blocks) {
            wideComponents += block.wide() ? block.size() + 16 : 0;
        }
        mostNodes = tuning.heap() / 8 / (400 + 40L * decomposition.problem.crews() + 100 * wideComponents);
        covered = policy.mostCost() + 1;
        queue.add(Node.root(decomposition, true, 0, policy.mostCost(), firstEffort));
        // The bounds may be asked for before any visit, and a cost with no node counts as proved.
        coverNewCosts();
    }

    /** Searches until the run stops. It may be called again, with a later run. */
    public Outcome solve(Run run) {
        ExecutorService workers = Workers.start(threads);
        try {
            while (startVisits(workers, UNDER_WAY) && !run.shouldStop()) {
                takeInOldest();
                focusOn(run.monitor().focus());
                run.report(() -> progress(run), () -> outcome(run));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            workers.shutdownNow();
        }
        abandonVisits();
        return outcome(run);
    }

    /** A visit works on a copy, so one that is abandoned leaves its node as it was. */
    public void abandonVisits() {
        while (!underWay.isEmpty()) {
            queue.add(underWay.remove().node);
        }
    }

    /** Not if it stopped before its first result, since then its patterns may not all have been listed. */
    public boolean isWorthResuming() {
        return results > 0 && queue.size() > 0;
    }

    private void focusOn(List<Double> costs) {
        boolean looksForKnee = results >= FIRST_KNEE && Long.bitCount(results) == 1;
        if (policy.isWholeFront() && (looksForKnee || !costs.equals(userFocus))) {
            knee = looksForKnee ? archive.kneeCost() : knee;
            userFocus = List.copyOf(costs);
            List<Long> focus = new ArrayList<>(knee > 0 ? List.of(knee) : List.of());
            for (double cost : costs) {
                focus.add(decomposition.problem.costWithin(cost));
            }
            queue.focusOn(focus);
        }
    }

    private void coverNewCosts() {
        long first = policy.firstCutoffCost();
        if (first < covered) {
            queue.add(Node.root(decomposition, false, first, covered - 1, firstEffort));
            covered = first;
        }
    }

    /** Until so many are under way. Returns whether any is. */
    public boolean startVisits(ExecutorService workers, int most) {
        coverNewCosts();
        while (underWay.size() < most) {
            double mostUrgent = 0;
            for (Pending pending : underWay) {
                mostUrgent = Math.max(mostUrgent, pending.urgency);
            }
            NodeQueue.Task task = queue.take(mostUrgent / MUCH_MORE_URGENT);
            if (task == null) {
                break;
            }
            NodeProcessor visit = new NodeProcessor(decomposition, task, policy.isOneBudget(), mostEffort);
            underWay.add(new Pending(task.node(), task.urgency(), workers.submit(visit)));
        }
        return !underWay.isEmpty();
    }

    /** Waits a moment for the oldest visit, and takes in its result if that comes. */
    public void takeInOldest() throws InterruptedException {
        Pending oldest = underWay.element();
        try {
            takeIn(oldest.node, oldest.result.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            return;
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof OutOfMemoryError)) {
                throw new IllegalStateException(failure.getCause());
            }
            shelved.add(oldest.node);
        }
        underWay.remove();
        results++;
        coverNewCosts();
    }

    private void takeIn(Node visited, NodeProcessor.Result result) {
        for (Incumbent incumbent : result.incumbents()) {
            archive.add(incumbent);
        }
        archive.fitMemory(policy.answer());
        if (result.open().size() > 1 && queue.size() + shelved.size() > mostNodes) {
            shelved.add(visited);
            return;
        }
        for (Node node : result.open()) {
            if (result.exhausted()) {
                shelved.add(node);
            } else {
                queue.add(node);
            }
        }
    }

    public DualBounds bounds() {
        List<Node> open = queue.nodes();
        for (Pending pending : underWay) {
            open.add(pending.node);
        }
        for (Node node : shelved) {
            if (node.trim(policy.cutoffFor(node))) {
                open.add(node);
            }
        }
        return new DualBounds(decomposition, policy, open);
    }

    private double progress(Run run) {
        Incumbent answer = policy.answer();
        if (policy.isWholeFront() ? archive.size() == 0 : answer == null) {
            return 0;
        }
        long from = answer != null ? answer.cost : archive.get(0).cost;
        long to = answer != null ? policy.mostCost() : archive.get(archive.size() - 1).cost;
        return progress.measure(bounds(), from, to, run);
    }

    private Outcome outcome(Run run) {
        Problem problem = decomposition.problem;
        DualBounds bounds = bounds();
        Incumbent answer = policy.answer();
        boolean proved =
                bounds.isClosed() && (policy.isWholeFront() ? archive.isWhole() : answer == null || answer.isWhole());
        int most = Math.min(run.options().mostPlans(problem.instance()), MOST_SHOWN / problem.components());
        List<Incumbent> shown = answer != null && answer.isWhole()
                ? List.of(answer)
                : archive.spread(proved && policy.isWholeFront() ? Integer.MAX_VALUE : most);
        shown = proved ? shown : archive.readyInTime(shown, run);
        Front front = archive.front(shown);
        if (proved) {
            return run.proved(problem, front);
        }
        long[] costs = shown.stream().mapToLong(incumbent -> incumbent.cost).toArray();
        long floor = bounds.costFloor(answer != null ? answer.cost : costs.length > 0 ? costs[0] : 0);
        return run.partial(front, CeilingSteps.over(problem, costs, bounds), problem.amount(floor));
    }

    public Counters counters() {
        return decomposition.counters;
    }
}
