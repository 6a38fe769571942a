package org.pitstop.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pitstop.document.Cell;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.FieldType;
import org.pitstop.document.Fits;
import org.pitstop.io.Sample;
import org.pitstop.model.FittedLifetime;
import org.pitstop.model.Units;
import org.pitstop.model.Weibull;
import org.pitstop.ui.ScriptedDialogs;

class UnitChangeTest {
    @Test
    void agesScalesTheMissionAndTheFitsConvertTogether() {
        Document starter = Sample.starter();
        Document days = Fits.apply(
                starter,
                new FittedLifetime("Pumps", "log", new Weibull(2, 730.5), 9, 12, 0.04, 0.01, 0),
                Set.of(starter.components().get(0).id()));
        Document months = converted(days, new Units("months", "h", "$"), FieldType.Dimension.AGE);
        assertThat(Fits.of(months).behind(months.components().get(0).lifetime().orElseThrow()))
                .map(FittedLifetime::lifetime)
                .hasValue(new Weibull(2, 24));
        assertThat(months.components()
                        .get(2)
                        .survival(months.missionLength())
                        .orElseThrow()
                        .survives())
                .isCloseTo(
                        days.components()
                                .get(2)
                                .survival(days.missionLength())
                                .orElseThrow()
                                .survives(),
                        org.assertj.core.data.Offset.offset(1e-9));
        assertThat(Difference.between(days, converted(months, days.units(), FieldType.Dimension.AGE)))
                .isEmpty();
    }

    @Test
    void timesGrowAsRatesShrink() {
        Document minutes =
                converted(Sample.TURNAROUND.document(), new Units("days", "min", "$"), FieldType.Dimension.WORK);
        assertThat(minutes.crew().get(3).variableCost()).isEqualTo(Cell.of(3));
        assertThat(minutes.crew().get(3).get(Field.SHIFTS).plain()).isEqualTo("120-600");
        assertThat(minutes.actions().get(1).steps().get(2).get(Field.WAIT)).isEqualTo(Cell.of(360));
    }

    private static Document converted(Document document, Units units, FieldType.Dimension dimension) {
        ScriptedDialogs dialogs = new ScriptedDialogs();
        dialogs.choices.add("Convert");
        return UnitChange.review(document, document.withUnits(units), dimension, dialogs)
                .orElseThrow();
    }
}
