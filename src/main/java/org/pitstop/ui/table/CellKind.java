package org.pitstop.ui.table;

import java.util.List;
import java.util.Optional;
import org.pitstop.document.Cell;
import org.pitstop.io.FlagText;
import org.pitstop.io.NumberText;
import org.pitstop.model.Survival;
import org.pitstop.model.Units;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Messages;

/** How a column's cells are written and read. */
public enum CellKind implements Notation {
    TEXT,
    NUMBER,
    /** A number that may be given as 1:30. */
    HOURS,
    STATE,
    YES_NO,
    /** Computed, and held as a {@link Survival#log() logarithm} so that it keeps its nines. */
    CHANCE;

    private static final Messages WORDS = Messages.of("table");

    public static CellKind timeIn(Units units) {
        return NumberText.isHours(units.work()) ? HOURS : NUMBER;
    }

    public static Cell chance(Optional<Survival> survival) {
        return survival.map(chance -> Cell.of(chance.log() > -1e-100 ? 0 : chance.log()))
                .orElse(Cell.blank());
    }

    public boolean isNumeric() {
        return this == NUMBER || this == HOURS || this == CHANCE;
    }

    @Override
    public String format(Cell cell, NumberText numbers) {
        if (cell instanceof Cell.Flag flag && (this == STATE || this == YES_NO)) {
            return WORDS.get((this == STATE ? "state." : "flag.") + flag.value());
        }
        if (this == CHANCE && !cell.isBlank()) {
            return Figures.of(Units.NONE).percent(Survival.ofHazard(-cell.asDouble()));
        }
        return this == HOURS ? numbers.formatHours(cell) : numbers.format(cell);
    }

    @Override
    public Cell parse(String text, NumberText numbers) {
        return switch (this) {
            case TEXT -> Cell.text(NumberText.trim(text.replaceAll("\\p{Cntrl}+", " ")));
            case NUMBER, CHANCE -> numbers.number(text);
            case HOURS -> numbers.hours(text);
            case STATE -> FlagText.working(text);
            case YES_NO -> FlagText.yesOrNo(text);
        };
    }

    List<String> choices() {
        return this == STATE || this == YES_NO
                ? List.of(format(Cell.of(true), NumberText.ofUser()), format(Cell.of(false), NumberText.ofUser()))
                : List.of();
    }
}
