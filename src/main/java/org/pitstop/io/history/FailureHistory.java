package org.pitstop.io.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.TableFile;
import org.pitstop.lifedata.Life;

/**
 * A table as it was read. Its lives are whole only if the findings are clean.
 *
 * @param groups in the order of the table; one with an empty name if it is not split
 * @param unit of the ages; empty if the table does not say
 * @param dated whether the ages come from dates
 */
public record FailureHistory(
        Layout layout,
        List<EventCodes.Code> codes,
        Map<String, List<Life>> groups,
        String unit,
        boolean dated,
        Findings findings) {
    /**
     * What the user has said, beyond what every table may need.
     *
     * @param failedCodes the codes of the event column that mean failed
     * @param asOf the day up to which units with no removal date have run
     * @param unit the unit of time in which ages are counted from dates
     */
    public record Options(Choices choices, Optional<Set<String>> failedCodes, Optional<LocalDate> asOf, String unit) {
        public static final Options NONE = new Options(Choices.NONE, Optional.empty(), Optional.empty(), "days");
    }

    public static FailureHistory read(TableFile file, Options options) throws FileException {
        return new HistoryReader(file, options).read();
    }
}
