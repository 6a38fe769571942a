package org.pitstop.report;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.pitstop.document.Trades;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;

/** The model hires a crane as it does a person, and a reader does not count it as one. */
public final class Workforce {
    private final BitSet equipment = new BitSet();

    /** For many plans of this instance. */
    public Workforce(Instance instance) {
        for (int r = 0; instance.timed() && r < instance.crew().size(); r++) {
            equipment.set(r, Trades.namesEquipment(instance.crew().get(r).name()));
        }
    }

    public static int people(Plan plan) {
        return new Workforce(plan.instance()).count(plan);
    }

    /** How many people there are to hire. */
    public static int available(Instance instance) {
        Workforce workforce = new Workforce(instance);
        return (int) IntStream.range(0, instance.people().size())
                .filter(person -> !workforce.equipment.get(instance.crewOf(person)))
                .count();
    }

    /** {@link Plan#headCount}, less a schedule's equipment. */
    public int count(Plan plan) {
        Instance instance = plan.instance();
        if (equipment.isEmpty()) {
            return plan.headCount();
        }
        BitSet hired = new BitSet();
        for (ScheduledStep step : plan.schedule().steps()) {
            for (Seat seat : step.team()) {
                hired.set(seat.person(), !equipment.get(instance.crewOf(seat.person())));
            }
        }
        return hired.cardinality();
    }
}
