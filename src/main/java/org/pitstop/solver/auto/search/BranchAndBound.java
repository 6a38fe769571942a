package org.pitstop.solver.auto.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pitstop.model.Front;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.Run;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.primal.Incumbent;
import org.pitstop.solver.auto.primal.IncumbentArchive;
import org.pitstop.solver.auto.support.Effort;
import org.pitstop.solver.auto.support.Tuning;

/**
 * Hands nodes to the worker threads and takes in what they find. A fixed number of visits is under way at once, and
 * results are taken in the order that the visits were started, so the search is the same on any number of threads.
 */
public final class BranchAndBound {
    private static final int UNDER_WAY = 16;

    /** A node waits while one under way is this many times as urgent, as that one's parts will be more urgent too. */
    private static final double MUCH_MORE_URGENT = 20;

    private static final long POLL_MILLIS = 10;
    private static final long STACK_BYTES = 256L << 20;
    private static final long BYTES_PER_LABEL = 100;

    /** Bounds the size of an unproved answer, in plans times components. */
    private static final int MOST_SHOWN = 3_000_000;

    /** The progress cutoff is full at this gap. */
    private static final double SMALL_GAP = 1e-7;

    private record Pending(Node node, double urgency, Future<NodeProcessor.Result> result) {}

    public final IncumbentArchive archive;

    private final Decomposition decomposition;
    private final Tuning tuning;
    private final CutoffPolicy policy;
    private final NodeQueue queue;
    private final Deque<Pending> underWay = new ArrayDeque<>();

    /** Nodes that need more memory than there is. They stay open, and bound the ceiling. */
    private final List<Node> shelved = new ArrayList<>();

    private final int threads;
    private final long mostEffort;
    private final long mostNodes;

    /** Every cost from here up has been given a node. */
    private long covered;

    private boolean hasResults;

    public BranchAndBound(Decomposition decomposition, IncumbentArchive archive, SolveOptions options) {
        this.decomposition = decomposition;
        tuning = decomposition.tuning;
        this.archive = archive;
        policy = new CutoffPolicy(decomposition, archive, options.goal());
        queue = new NodeQueue(policy);
        threads = Math.max(1, Math.min(options.threads(), UNDER_WAY));
        mostEffort = Math.max(tuning.firstEffort(), Math.min(1 << 26, tuning.heap() / (threads * BYTES_PER_LABEL)));
        long wideComponents = 0;
        for (Block block : decomposition.blocks) {
            wideComponents += block.wide() ? block.size() + 16 : 0;
        }
        mostNodes = tuning.heap() / 8 / (400 + 40L * decomposition.problem.crews() + 100 * wideComponents);
        covered = policy.mostCost() + 1;
        queue.add(Node.root(decomposition, true, 0, policy.mostCost(), Effort.of(tuning.firstEffort())));
    }

    /** Searches until the run stops. It may be called again, with a later run. */
    public Outcome solve(Run run) {
        ExecutorService workers = Executors.newFixedThreadPool(threads, BranchAndBound::worker);
        try {
            for (startVisits(workers); !underWay.isEmpty() && !run.shouldStop(); startVisits(workers)) {
                takeInOldest();
                run.report(this::progress, () -> outcome(run));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            workers.shutdownNow();
        }
        // A visit works on a copy, so one that is abandoned leaves its node as it was.
        while (!underWay.isEmpty()) {
            queue.add(underWay.remove().node);
        }
        return outcome(run);
    }

    /** Not if it stopped before its first result, since then its patterns may not all have been listed. */
    public boolean isWorthResuming() {
        return hasResults && queue.size() > 0;
    }

    private static Thread worker(Runnable work) {
        Thread thread = new Thread(null, work, "auto solver", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    private void coverNewCosts() {
        long first = policy.firstCutoffCost();
        if (first < covered) {
            queue.add(Node.root(decomposition, false, first, covered - 1, Effort.of(tuning.firstEffort())));
            covered = first;
        }
    }

    private void startVisits(ExecutorService workers) {
        coverNewCosts();
        while (underWay.size() < UNDER_WAY) {
            double mostUrgent = 0;
            for (Pending pending : underWay) {
                mostUrgent = Math.max(mostUrgent, pending.urgency);
            }
            NodeQueue.Task task = queue.take(mostUrgent / MUCH_MORE_URGENT);
            if (task == null) {
                return;
            }
            NodeProcessor visit =
                    new NodeProcessor(decomposition, task.node(), task.cutoff(), policy.isOneBudget(), mostEffort);
            underWay.add(new Pending(task.node(), task.urgency(), workers.submit(visit)));
        }
    }

    /** Waits a moment for the oldest visit, and takes in its result if that comes. */
    private void takeInOldest() throws InterruptedException {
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
        hasResults = true;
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

    private List<Node> openNodes() {
        List<Node> open = queue.nodes();
        for (Pending pending : underWay) {
            open.add(pending.node);
        }
        for (Node node : shelved) {
            if (node.trim(policy.cutoffFor(node))) {
                open.add(node);
            }
        }
        return open;
    }

    /** Follows the gap on a logarithmic scale, since each digit takes about as long as the last. */
    private double progress() {
        Incumbent answer = policy.answer();
        if (policy.isWholeFront() ? archive.size() == 0 : answer == null) {
            return 0;
        }
        long from = answer != null ? answer.cost : archive.get(0).cost;
        long to = answer != null ? policy.mostCost() : archive.get(archive.size() - 1).cost;
        double gap = new CeilingBuilder(decomposition, policy, openNodes()).roughGap(from, to);
        return 0.95 * Math.log(Math.max(gap, SMALL_GAP)) / Math.log(SMALL_GAP);
    }

    private Outcome outcome(Run run) {
        List<Node> open = openNodes();
        Incumbent answer = policy.answer();
        boolean proved =
                open.isEmpty() && (policy.isWholeFront() ? archive.isWhole() : answer == null || answer.isWhole());
        int most = Math.min(Outcome.MOST_UNPROVED_PLANS, MOST_SHOWN / decomposition.problem.components());
        List<Incumbent> shown = answer != null && answer.isWhole()
                ? List.of(answer)
                : archive.spread(proved && policy.isWholeFront() ? Integer.MAX_VALUE : most);
        Front front = archive.front(shown);
        return proved
                ? run.proved(decomposition.problem, front)
                : run.partial(front, new CeilingBuilder(decomposition, policy, open).over(shown));
    }
}
