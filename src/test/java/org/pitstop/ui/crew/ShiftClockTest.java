package org.pitstop.ui.crew;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.io.Sample;

class ShiftClockTest {
    /** Its break starts on a Saturday at 06:00. */
    private static final Document TURNAROUND = Sample.TURNAROUND.document();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06:00-12:00; 12:30-18:00            | 0-6; 6.5-12          | 24
            22:00-08:00                         | 0-2; 16-24           | 24
            Mon-Tue 07:00-15:30; Sun 08:00-12:00 | 26-30; 49-57.5; 73-81.5 | 168
            from the start 0-2; 3-4 every 5     | 0-2; 3-4             | 5
            """)
    void clockTimesBecomeShiftsAndReadBack(String typed, String shifts, int cycle) {
        ShiftClock clock = new ShiftClock(TURNAROUND);
        CrewRow crew = clock.with(TURNAROUND.crew().get(0), typed);
        assertThat(crew.get(Field.SHIFTS).plain()).isEqualTo(shifts);
        assertThat(crew.get(Field.SHIFT_CYCLE)).isEqualTo(Cell.of(cycle));
        assertThat(clock.describe(crew)).isEqualTo(typed);
    }

    @Test
    void shiftsKeepTheirClockTimesWhenTheBreakStartsLater() {
        Document later =
                ShiftClock.keepingClockTimes(TURNAROUND, TURNAROUND.with(Field.START, Cell.text("2027-03-06T10:00")));
        assertThat(later.crew().get(1).get(Field.SHIFTS).plain()).isEqualTo("8-20");
    }
}
