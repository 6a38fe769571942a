package org.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClipboardTextTest {
    @Test
    void blanksAreKeptAndTheLastLineEndIsNoRow() {
        assertThat(ClipboardText.parse("a\t\tc\r\n\t\t\r\n\tb\t\r\n", 9))
                .containsExactly(List.of("a", "", "c"), List.of("", "", ""), List.of("", "b", ""));
        assertThat(ClipboardText.parse("1\n\n3", 9)).containsExactly(List.of("1"), List.of(""), List.of("3"));
    }

    @Test
    void quotesAreReadAsExcelWritesThem() {
        assertThat(ClipboardText.parse("\"A\" pump\t6\" valve\t\"two\nlines \"\"x\"\"\"\n", 9))
                .containsExactly(List.of("\"A\" pump", "6\" valve", "two\nlines \"x\""));
    }

    @Test
    void aNameNeverBecomesAFormulaAndComesBackUnchanged() {
        List<List<String>> block = List.of(List.of("=A1+1", "-2,5", "'=x", "\"q\"", "", "-K1"));
        assertThat(ClipboardText.format(block)).startsWith("'=A1+1\t-2,5\t");
        assertThat(ClipboardText.parse(ClipboardText.format(block), 9)).isEqualTo(block);
    }
}
