package org.pitstop.lifedata;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The failures and the planned work of one unit. Each multiplies its age by a factor, as in Kijima's second model (1989).
 * Times are in days since 1970.
 *
 * @param start when its age was 0, or else when the records begin
 * @param newAtStart false if its age at the start is not known
 * @param from when the records begin
 * @param end when they end, or when it was removed
 * @param events by rising day, none before the start
 * @param working false if the last event is a failure that has not been mended
 */
public record EquipmentHistory(
        double start, boolean newAtStart, double from, double end, List<WorkEvent> events, boolean working) {
    /** A stretch of running between two events, as far as it is on record. It ends on {@code lastDay}. */
    public record Run(double entryAge, double endAge, double lastDay, boolean failed) {
        public double firstDay() {
            return lastDay - (endAge - entryAge);
        }
    }

    /** In days, at the end. Failed equipment has the age at which it failed. */
    public double age(Map<String, Double> estimates) {
        return follow(estimates, run -> {});
    }

    /** Whether it was never as new within the records. */
    public boolean ageIsLowerBound() {
        return !newAtStart
                && events.stream()
                        .limit(events.size() - (working ? 0L : 1L))
                        .noneMatch(event -> event.ageFactor() == 0);
    }

    public long failures() {
        return events.stream().filter(WorkEvent::failure).count();
    }

    /** Passes on each run whose ages are known, and returns the last age. */
    public double follow(Map<String, Double> estimates, Consumer<Run> runs) {
        boolean known = newAtStart;
        double age = 0;
        double day = start;
        for (int i = 0; i <= events.size(); i++) {
            WorkEvent event = i < events.size() ? events.get(i) : null;
            double next = event == null ? Math.max(day, end) : event.day();
            double entry = age + Math.max(0, from - day);
            age += next - day;
            if (known && age > entry && next > from) {
                runs.accept(new Run(entry, age, next, event != null && event.failure()));
            }
            if (event == null || (!working && i == events.size() - 1)) {
                break;
            }
            age *= event.ageFactor(estimates);
            known |= event.ageFactor() == 0;
            day = next;
        }
        return age;
    }
}
