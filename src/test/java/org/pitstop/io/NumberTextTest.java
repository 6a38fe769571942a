package org.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitstop.document.Cell;

class NumberTextTest {
    private static final NumberText GERMAN = NumberText.of(Locale.GERMANY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
de-DE | 7,5 | 7.5
de-DE | 1.30 | 1.3
de-DE | 0.125 | 0.125
de-DE | 1.250 | 1250
de-DE | 1,250 | 1.25
de-DE | 1.234.567,8 | 1234567.8
de-DE | 1,234.5 | 1234.5
de-DE | 12,50 € | 12.5
en-US | 7,5 | 7.5
en-US | 1,250 | 1250
en-US | 1234,567 | 1234.567
en-US | $1,200.50 | 1200.5
en-US | 30% | 0.3
en-US | 1.5E+3 | 1500
en-US | .5 | 0.5
en-US | −2 | -2
en-IN | 12,34,567 | 1234567
fr-FR | 1 234,5 | 1234.5
fr-FR | 1.250 | 1.25
de-CH | 1’234.5 | 1234.5
""")
    void readsWhatPeopleType(String locale, String text, BigDecimal value) {
        assertThat(NumberText.of(Locale.forLanguageTag(locale)).number(text)).isEqualTo(Cell.of(value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2.3",
                "1,2,3",
                "12abc",
                "1 2",
                "1.23,4",
                "1,234,56",
                ",",
                "-",
                "NaN",
                "0x10",
                "1d",
                "1:30",
                "1e99999"
            })
    void keepsAnythingElseAsText(String text) {
        assertThat(GERMAN.number(text)).isEqualTo(Cell.text(text));
    }

    @Test
    void hoursTakeAClockAndShowOneWhereDecimalsWouldNotEnd() {
        assertThat(GERMAN.formatHours(GERMAN.hours("1:30"))).isEqualTo("1,5");
        assertThat(GERMAN.formatHours(GERMAN.hours("0:40"))).isEqualTo("0:40");
        assertThat(GERMAN.formatHours(GERMAN.hours("2:00:01"))).isEqualTo("2:00:01");
        assertThat(GERMAN.hours("1:75")).isEqualTo(Cell.text("1:75"));
    }

    @Test
    void theOtherCellsOfABlockSettleAnAmbiguousOne() {
        assertThat(GERMAN.guidedBy(Stream.of("2.5", "1.250", "7")).number("1.250"))
                .isEqualTo(Cell.of(1.25));
        assertThat(GERMAN.guidedBy(Stream.of("2,5", "1.250")).number("1.250")).isEqualTo(Cell.of(1250));
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        Random random = new Random(2);
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("ar-EG"))) {
            NumberText numbers = NumberText.of(locale);
            for (int i = 0; i < 500; i++) {
                Cell cell = Cell.of(BigDecimal.valueOf(random.nextInt(2_000_000) - 1000, random.nextInt(40) - 8));
                assertThat(numbers.number(numbers.format(cell))).isEqualTo(cell);
            }
        }
    }
}
