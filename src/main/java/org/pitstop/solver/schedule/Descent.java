package org.pitstop.solver.schedule;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.pitstop.model.Plan;

/** Local search on a schedule: keeps each change that lowers the cost, or else the finish, or else the handovers in jobs. */
public final class Descent {
    private Descent() {}

    /** Everything in the timetable must be placed. It is changed. */
    public static Plan from(Scheduling scheduling, Timetable timetable, long mostMoves, BooleanSupplier stop) {
        ScheduleMoves moves = new ScheduleMoves(scheduling, timetable, new SplittableRandom(mostMoves));
        long[] best = merits(timetable);
        for (long move = 0; move < mostMoves && !stop.getAsBoolean(); move++) {
            long[] tried = moves.shake() && timetable.cost() <= best[0] ? merits(timetable) : null;
            if (tried != null && Arrays.compare(tried, best) <= 0) {
                best = tried;
                timetable.commit();
            } else {
                timetable.rollBack();
            }
        }
        LeftShift.apply(timetable);
        return timetable.plan();
    }

    private static long[] merits(Timetable timetable) {
        long handovers = 0;
        for (int task = 0; task < timetable.graph.size(); task++) {
            Timetable.Placed placed = timetable.placed(task);
            for (int i = 1; placed != null && i < placed.steps().length; i++) {
                handovers += Collections.disjoint(placed.steps()[i - 1].team(), placed.steps()[i].team()) ? 1 : 0;
            }
        }
        return new long[] {timetable.cost(), timetable.finish(), handovers};
    }
}
