package org.pitstop.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.pitstop.document.Document;
import org.pitstop.document.Validation;
import org.pitstop.io.DocumentFiles;
import org.pitstop.io.FileException;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;

/** The case lift.json, and a schedule of it that was worked out on paper. Shifts are 0 to 5 and 6 to 11, each day. */
public final class Lift {
    public static final Path FILE = Path.of("src/test/resources/cases/lift.json");

    private static final Seat FIRST = new Seat(0, "Fitter");
    private static final Seat SECOND = new Seat(1, "Fitter");
    private static final Seat CRANE = new Seat(2, "Crane");
    private static final Seat OPERATOR = new Seat(3, "Operator");

    public static final ScheduledStep DRAIN = step(Task.opening(0), 0, 0, 1, OPERATOR);
    public static final ScheduledStep LIFT_P1 = step(Task.job(0), 0, 1, 4, FIRST, CRANE);
    public static final ScheduledStep CURE_P1 = step(Task.job(0), 1, 4, 6);
    public static final ScheduledStep ALIGN_P1 = step(Task.job(0), 2, 6, 8.75, FIRST);
    public static final ScheduledStep SERVICE_M1 = step(Task.job(1), 0, 8.75, 10.25, FIRST);
    public static final ScheduledStep LIFT_P2 = step(Task.job(2), 0, 6, 9, SECOND, CRANE);
    public static final ScheduledStep CURE_P2 = step(Task.job(2), 1, 9, 11);
    public static final ScheduledStep ALIGN_P2 = step(Task.job(2), 2, 24, 26.75, SECOND);
    public static final ScheduledStep FILL = step(Task.closing(0), 0, 26.75, 27.75, OPERATOR);

    private Lift() {}

    public static Document document() {
        try {
            return DocumentFiles.read(FILE);
        } catch (FileException e) {
            throw new AssertionError(e);
        }
    }

    public static Instance instance() {
        return Validation.of(document()).instance().orElseThrow();
    }

    /** Both pumps are replaced, and M1 is serviced. */
    public static Plan plan() {
        return feasible(
                new int[] {0, 1, 0, Plan.NOTHING},
                DRAIN,
                LIFT_P1,
                CURE_P1,
                ALIGN_P1,
                SERVICE_M1,
                LIFT_P2,
                CURE_P2,
                ALIGN_P2,
                FILL);
    }

    /** Only P1 is replaced, so train B stays down. */
    public static Plan oneTrain() {
        return feasible(
                new int[] {0, Plan.NOTHING, Plan.NOTHING, Plan.NOTHING},
                DRAIN,
                LIFT_P1,
                CURE_P1,
                ALIGN_P1,
                step(Task.closing(0), 0, 8.75, 9.75, OPERATOR));
    }

    private static Plan feasible(int[] actions, ScheduledStep... steps) {
        Evaluator evaluator = new Evaluator(instance());
        Plan plan = evaluator.plan(actions, new Schedule(List.of(steps)));
        assertThat(evaluator.violations(plan)).isEmpty();
        return plan;
    }

    private static ScheduledStep step(Task task, int place, double start, double end, Seat... team) {
        return new ScheduledStep(
                task, place, WorkTime.of(start).ticks(), WorkTime.of(end).ticks(), List.of(team));
    }
}
