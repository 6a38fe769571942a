package org.pitstop.ui;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.pitstop.ui.core.Background;

/** Runs nothing until a test says so, and then on the test's own thread. */
public final class ManualBackground implements Background {
    public final Queue<Runnable> work = new ConcurrentLinkedQueue<>();
    public final Queue<Runnable> updates = new ConcurrentLinkedQueue<>();
    private final Queue<Runnable> delayed = new ConcurrentLinkedQueue<>();

    @Override
    public void run(Runnable task) {
        work.add(task);
    }

    @Override
    public void onWindowThread(Runnable update) {
        updates.add(update);
    }

    @Override
    public void after(Duration delay, Runnable update) {
        delayed.add(update);
    }

    /** Runs all that is waiting, and all that it leads to, except what is delayed. */
    public void settle() {
        while (!work.isEmpty() || !updates.isEmpty()) {
            (work.isEmpty() ? updates : work).remove().run();
        }
    }

    /** Lets every delay run out, and settles. */
    public void passTime() {
        while (!delayed.isEmpty()) {
            updates.add(delayed.remove());
        }
        settle();
    }

    /** Runs so many of the things that are waiting, in a random order. */
    public void runSome(Random random, int count) {
        for (int done = 0; done < count && work.size() + updates.size() > 0; done++) {
            Queue<Runnable> from = random.nextInt(work.size() + updates.size()) < work.size() ? work : updates;
            Runnable next = List.copyOf(from).get(random.nextInt(from.size()));
            from.remove(next);
            next.run();
        }
    }
}
