package org.pitstop.ui.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pitstop.ui.ManualBackground;

class LatestTaskTest {
    /** Work and updates run in a seeded random order, with new work started among them. */
    @Test
    void inAnyOrderOnlyTheLatestWorkIsHeardAndNothingFollowsItsEnd() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            ManualBackground background = new ManualBackground();
            LatestTask task = new LatestTask(background);
            List<String> heard = new ArrayList<>();
            for (int started = 0; started < 4; started++) {
                String name = "work " + started;
                heard.clear();
                task.start(handle -> {
                    handle.publish(() -> heard.add(name + " runs"));
                    return () -> heard.add(name + " ends");
                });
                background.runSome(random, random.nextInt(4));
                assertThat(heard).allMatch(line -> line.startsWith(name));
            }
            background.runSome(random, Integer.MAX_VALUE);
            assertThat(heard).isIn(List.of("work 3 ends"), List.of("work 3 runs", "work 3 ends"));
        }
    }
}
