package org.pitstop.io.orders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitstop.io.table.Unit;
import org.pitstop.lifedata.RepairFit;

/** A history with the fit of each of its groups, and the ages that follow from them. */
public final class HistoryFits {
    private final WorkOrderHistory history;
    private final String unit;
    private final List<RepairFit> fits;
    private final Map<String, Map<String, Double>> estimates = new HashMap<>();

    HistoryFits(WorkOrderHistory history, String unit, List<RepairFit> fits) {
        this.history = history;
        this.unit = unit;
        this.fits = fits;
        fits.forEach(fit -> estimates.put(fit.group().name(), fit.estimates()));
    }

    /** Whether dates can give ages in this unit. */
    public static boolean isOfTime(String unit) {
        return Unit.named(unit).filter(Unit.DAY::convertsTo).isPresent();
    }

    public static double unitsPerDay(String unit) {
        return Unit.DAY.size() / Unit.named(unit).orElseThrow().size();
    }

    public WorkOrderHistory history() {
        return history;
    }

    /** Of the scales and the ages. */
    public String unit() {
        return unit;
    }

    public List<RepairFit> fits() {
        return fits;
    }

    /** At the end of the records. */
    public double age(WorkOrderHistory.Equipment equipment) {
        return unitsPerDay(unit) * equipment.history().age(estimates.getOrDefault(equipment.group(), Map.of()));
    }
}
