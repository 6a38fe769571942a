package org.pitstop.ui.core;

import java.time.Duration;

/** The threads. View models reach them only through this, so that a test can run them in an order of its choice. */
public interface Background {
    /** Runs work off the window's thread. */
    void run(Runnable work);

    /** Runs an update on the window's thread, soon. Any thread may call this. */
    void onWindowThread(Runnable update);

    /** Runs an update on the window's thread after a delay. */
    void after(Duration delay, Runnable update);
}
