package org.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.solver.schedule.Rescheduler;

class ReschedulerTest {
    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyWorkThatHasAScheduleGetsOneAndAScheduleThatHoldsIsKept(@ForAll long seed) {
        Instance instance = RandomSchedules.tiny(seed);
        Rescheduler rescheduler = Solvers.rescheduler(instance);
        Schedule neighbour = Schedule.EMPTY;
        for (Plan plan : ExhaustiveSchedules.front(instance).plans()) {
            Plan changed =
                    rescheduler.reschedule(plan.actionIndices(), neighbour).plan();

            assertThat(changed.actionIndices()).isEqualTo(plan.actionIndices());
            assertThat(new Evaluator(instance).violations(changed)).isEmpty();
            assertThat(rescheduler
                            .reschedule(plan.actionIndices(), plan.schedule())
                            .plan()
                            .schedule())
                    .isEqualTo(plan.schedule());
            assertThat(rescheduler
                            .polish(changed, Duration.ofMillis(20), () -> false)
                            .cost())
                    .isBetween(plan.cost(), changed.cost());
            neighbour = plan.schedule();
        }
    }
}
