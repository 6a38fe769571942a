package org.pitstop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.pitstop.io.Sample;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.solver.Monitor;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.auto.AutoSolver;

class WorkforceTest {
    @Test
    void aCraneIsNotCountedAsAPerson() {
        Front front = new AutoSolver()
                .solve(
                        Sample.TURNAROUND.instance(),
                        SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(3)),
                        Monitor.NONE)
                .front();
        Plan lifting = front.plans().stream()
                .filter(plan -> plan.loads().keySet().stream()
                        .anyMatch(person -> person.crew().name().equals("Crane")))
                .findFirst()
                .orElseThrow();
        assertThat(Workforce.people(lifting)).isEqualTo(lifting.headCount() - 1);
    }
}
