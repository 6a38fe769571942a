package org.pitstop.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.Lift;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Plan;
import org.pitstop.report.Figures;

class TimelineKeyTest {
    @Test
    void itHoldsWhatIsDrawnAndNothingElse() {
        TimelineKey full = key(Lift.plan());
        assertThat(List.of(full.critical(), full.waits(), full.offShift(), full.access()))
                .containsOnly(true);
        assertThat(full.actions().values()).containsExactly("Service", "Replace");

        TimelineKey empty = key(new Evaluator(Lift.instance()).doNothing());
        assertThat(empty).isEqualTo(new TimelineKey(false, false, false, false, false, Map.of()));
    }

    private static TimelineKey key(Plan plan) {
        return new Timeline(plan, true, Figures.of(plan.instance().units())).key();
    }
}
