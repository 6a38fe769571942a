package org.pitstop.ui.crew;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pitstop.document.Cell;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Validation;
import org.pitstop.io.Sample;
import org.pitstop.model.Limits;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;

/** One crew's shifts while they are being typed, and what they come to in the break. */
final class ShiftsViewModel {
    static final Messages TEXT = Messages.of("crew");

    /** A usual pattern, by its key in the bundle. */
    record Preset(String key, String times) {}

    static final List<Preset> PRESETS = List.of(
            new Preset("always", ""),
            new Preset("days", "06:00-18:00"),
            new Preset("daysWithLunch", "06:00-12:00; 12:30-18:00"),
            new Preset("nights", "18:00-06:00"),
            new Preset("twoShifts", "06:00-22:00"),
            new Preset("weekdays", "Mon-Fri 07:00-15:30"));

    /**
     * What the text comes to.
     *
     * @param calendar empty while the text cannot be used
     */
    record Outcome(Optional<WorkCalendar> calendar, String sentence) {}

    final StringProperty text;
    final ShiftClock clock;
    final double breakLength;
    private final Session session;
    private final CrewRow crew;

    ShiftsViewModel(Session session, CrewRow crew) {
        this.session = session;
        this.crew = crew;
        clock = new ShiftClock(session.document());
        text = new SimpleStringProperty(clock.describe(crew));
        double given = session.document().breakLength().asDouble();
        breakLength = given > 0 && given <= Limits.WORK_TIME ? given : 24;
    }

    Outcome outcome() {
        CrewRow changed = clock.with(crew, text.get().strip());
        if (changed.get(Field.SHIFTS) instanceof Cell.Text) {
            return new Outcome(
                    Optional.empty(), TEXT.get(clock.hasClock() ? "shifts.unread" : "shifts.unread.noClock"));
        }
        // The crew alone, in a document that is sure to be valid otherwise.
        Document starter = Sample.starter();
        Validation trial = Validation.of(starter.withBreakLength(Cell.of(breakLength))
                .withCrew(List.of(
                        starter.crew()
                                .get(0)
                                .with(Field.SHIFTS, changed.get(Field.SHIFTS))
                                .with(Field.SHIFT_CYCLE, changed.get(Field.SHIFT_CYCLE)),
                        starter.crew().get(1))));
        Figures figures = Figures.of(session.document().units());
        return trial.instance()
                .map(instance -> new Outcome(
                        Optional.of(instance.calendar(0)),
                        TEXT.get(
                                "shifts.total",
                                figures.time(new WorkTime(instance.calendar(0).total())),
                                figures.time(instance.breakLength()))))
                .orElseGet(() ->
                        new Outcome(Optional.empty(), trial.errors().get(0).what()));
    }

    void apply() {
        session.edit(
                TEXT.get("shifts.edit", crew.name()),
                document -> document.withCrew(document.crew().stream()
                        .map(row -> row.id().equals(crew.id())
                                ? clock.with(row, text.get().strip())
                                : row)
                        .toList()));
    }
}
