package org.pitstop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pitstop.analysis.Fronts;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.Pick;
import org.pitstop.analysis.TimeReserve;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.model.Units;
import org.pitstop.solver.Goal;

class WordsTest {
    @Test
    void aClaimHasBothItsFormsAndNoPlainOne() {
        Set<String> keys = ResourceBundle.getBundle("org.pitstop.report.report").keySet();
        List<String> claims = keys.stream()
                .filter(key -> key.endsWith(".sure"))
                .map(key -> key.replace(".sure", ""))
                .toList();
        assertThat(claims).isNotEmpty().allMatch(claim -> keys.contains(claim + ".found") && !keys.contains(claim));
    }

    @Test
    void aTitleKeepsTheUsersFigureAndClaimsOnlyWhatIsProved() {
        PlanText text = new PlanText(new Figures(Locale.US, Units.NONE));
        Front front = Fronts.of(10, 0.5, 20, 0.96);
        Function<Boolean, KnownFront> known =
                exact -> new KnownFront(front, exact, Ceiling.NONE, List.of(front.get(1)));
        assertThat(Pick.of(known.apply(true), new Goal.Target(0.95049)).map(text::title))
                .contains("Cheapest plan for 95.049%");
        assertThat(Pick.of(known.apply(false), new Goal.Target(0.95)).map(text::title))
                .contains("Cheapest plan found for 95%");
        assertThat(Pick.of(known.apply(false), new Goal.Budget(1234.5678)).map(text::title))
                .contains("Best plan found within 1,234.5678");
    }

    @Test
    void theCostIsNamedWhereItIsTheLargerDoubt() {
        Plan plan = Fronts.of(9000, 0.9).get(0);
        PlanText text = new PlanText(new Figures(Locale.US, Units.NONE));
        BiFunction<Double, Double, String> standing = (ceiling, floor) -> text.standing(
                plan,
                new KnownFront(
                        Front.of(List.of(plan)),
                        false,
                        new Ceiling(List.of(new Ceiling.Step(9000, ceiling))),
                        List.of(),
                        Set.of(),
                        List.of(new KnownFront.Floor(plan.logReliability(), floor)),
                        TimeReserve.NONE));
        assertThat(standing.apply(0.9 + 1e-15, 5649.0)).endsWith("none costs less than 5,649.");
        assertThat(standing.apply(0.95, 8990.0)).startsWith("No plan at this cost exceeds 95");
    }

    @Test
    void anEnglishSentenceHasEnglishDigitsInAnyLocale() {
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        try {
            for (String tag : List.of("ar-EG", "bn-BD", "fa-IR", "he-IL")) {
                Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(tag));
                assertThat(Words.get("pdf.page", 1, 12) + " "
                                + Figures.of(Units.NONE).number(-1234.5))
                        .isEqualTo("Page 1 of 12 -1,234.5");
            }
            Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
            assertThat(Figures.of(Units.NONE).number(1234.5)).isEqualTo("1.234,5");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }
}
