package org.pitstop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group that works while the capacities of its working members add up to {@code exactRequired}. Its members are its
 * components, then the subsystems that name it as their parent. With capacities of 1 that is k-out-of-n.
 *
 * @param parent the subsystem that this is a member of, or null if it is in the system's series
 * @param capacity what it gives its parent while it works
 * @param standby whether only the required members run, while the others wait without ageing
 * @param startChance with {@code standby}, the chance that a waiting member starts when called
 * @param access what it takes to get at the components inside, or null for nothing
 */
public record Subsystem(
        String name,
        Amount exactRequired,
        List<Component> components,
        @Nullable String parent,
        Amount capacity,
        boolean standby,
        double startChance,
        @Nullable Access access) {
    public Subsystem {
        components = List.copyOf(components);
    }

    /** A plain k-out-of-n group in the system's series. */
    public Subsystem(String name, int required, List<Component> components) {
        this(name, new Amount(required * Amount.PER_UNIT), components, null, Amount.ONE, false, 1, null);
    }

    /** {@link #exactRequired}, rounded up. */
    public int required() {
        return (int)
                Math.min(Integer.MAX_VALUE, (exactRequired.tenThousandths() + Amount.PER_UNIT - 1) / Amount.PER_UNIT);
    }

    public Subsystem withRequired(Amount required) {
        return new Subsystem(name, required, components, parent, capacity, standby, startChance, access);
    }

    public Subsystem withComponents(List<Component> members) {
        return new Subsystem(name, exactRequired, members, parent, capacity, standby, startChance, access);
    }

    public Subsystem withParent(@Nullable String holder, Amount given) {
        return new Subsystem(name, exactRequired, components, holder, given, standby, startChance, access);
    }

    public Subsystem withStandby(boolean waits, double chance) {
        return new Subsystem(name, exactRequired, components, parent, capacity, waits, chance, access);
    }

    public Subsystem withAccess(@Nullable Access way) {
        return new Subsystem(name, exactRequired, components, parent, capacity, standby, startChance, way);
    }
}
