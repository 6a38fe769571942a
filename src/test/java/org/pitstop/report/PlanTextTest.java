package org.pitstop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.Fronts;
import org.pitstop.analysis.KnownFront;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;

class PlanTextTest {
    private final PlanText text = new PlanText(new Figures(Locale.US, new Units("", "", "$")));
    private final Front front = Fronts.of(0, 0.1, 10, 0.5, 20, 0.8, 30, 0.87, 100, 0.9);

    @Test
    void claimsNoMoreThanIsKnown() {
        Plan plan = front.get(2);
        assertThat(text.standing(plan, known(true))).isEqualTo("Proved best at this cost.");
        assertThat(text.standing(plan, known(false))).contains("a better plan may exist");
        assertThat(text.standing(plan, known(false, new Ceiling.Step(25, 0.93401))))
                .isEqualTo("No plan at this cost exceeds 93.5%.");
        assertThat(text.standing(plan, known(false, new Ceiling.Step(15, 0.6)))).contains("a better plan may exist");
    }

    @Test
    void aPlanNeverReadsAsAboveItsCeiling() {
        Plan plan = Fronts.of(10, 0.92255).get(0);
        assertThat(text.standing(
                        plan,
                        new KnownFront(
                                Front.of(List.of(plan)),
                                false,
                                new Ceiling(List.of(new Ceiling.Step(10, 0.92271))),
                                List.of())))
                .startsWith("No plan at this cost exceeds 92.2")
                .contains("; this one has 92.2");
    }

    @Test
    void aDenseFrontGetsTheDecimalsThatTellItsPlansApart() {
        Figures figures = text.figures();
        Front dense = Fronts.of(1, 0.92101, 2, 0.92118, 3, 0.92139);
        assertThat(dense.plans().stream().map(figures.reliabilityOn(dense)))
                .containsExactly("92.10%", "92.12%", "92.14%");
        assertThat(figures.reliabilityOn(front).apply(front.get(2))).isEqualTo("80.0%");
    }

    @Test
    void placesAPlanThatIsOffTheFront() {
        assertThat(text.standing(Fronts.of(25, 0.45).get(0), known(true)))
                .isEqualTo("A better plan exists: the same money buys 80.0%, and this chance can be had for $10.");
    }

    @Test
    void saysWhatTheNextStepCostsAndBuys() {
        assertThat(text.nextStep(front.get(2), front))
                .contains("20% of the extra cost", "costs $10 more and buys 7 points");
        assertThat(text.nextStep(front.get(4), front)).isEqualTo("No plan found is more reliable.");
    }

    private KnownFront known(boolean exact, Ceiling.Step... steps) {
        return new KnownFront(front, exact, new Ceiling(List.of(steps)), List.of());
    }

    @Test
    void aCeilingThatReadsTheSameAsThePlanIsNotSpelledOutTwice() {
        Plan plan = Fronts.of(10, 0.982438).get(0);
        KnownFront known = new KnownFront(
                Front.of(List.of(plan)), false, new Ceiling(List.of(new Ceiling.Step(10, 0.982439))), List.of());
        assertThat(text.standing(plan, known)).isEqualTo("No plan at this cost is noticeably more reliable.");
    }
}
