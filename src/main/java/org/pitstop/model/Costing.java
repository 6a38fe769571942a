package org.pitstop.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Adds up what a plan costs and uses. Actions are given by component, as places in their sets. */
final class Costing {
    private Costing() {}

    static Cost of(Instance instance, IntUnaryOperator actionOf, Loads loads, WorkTime finish) {
        Money hiring = Money.ZERO;
        Money labour = Money.ZERO;
        Money overtime = Money.ZERO;
        for (Map.Entry<Person, WorkTime> load : loads.byPerson().entrySet()) {
            Crew crew = load.getKey().crew();
            hiring = hiring.plus(Money.of(crew.fixedCost()));
            labour = labour.plus(crew.regularPay(load.getValue()));
            overtime = overtime.plus(crew.overtimePay(load.getValue()));
        }
        Money access = Money.ZERO;
        for (int s : opened(instance, actionOf)) {
            access = access.plus(
                    Money.of(Objects.requireNonNull(instance.subsystems().get(s).access())
                            .cost()));
        }
        Money supplies = Money.ZERO;
        for (Map.Entry<Supply, Amount> use : supplies(instance, actionOf).entrySet()) {
            supplies = supplies.plus(use.getKey().cost(use.getValue()));
        }
        WorkTime late =
                new WorkTime(Math.max(0, finish.ticks() - instance.breakLength().ticks()));
        return new Cost(
                hiring,
                labour,
                parts(instance, actionOf),
                overtime,
                access,
                supplies,
                Money.wage(instance.overrun().cost(), late));
    }

    private static Money parts(Instance instance, IntUnaryOperator actionOf) {
        Money parts = Money.ZERO;
        long pending = 0;
        ActionTable table = instance.actionTable();
        int components = instance.components().size();
        for (int c = 0; c < components; c++) {
            int action = actionOf.applyAsInt(c);
            // Summed in a long for speed, and moved to the exact total before it could overflow.
            pending += action == Plan.NOTHING ? 0 : table.parts(c, action);
            if (pending > Long.MAX_VALUE / 2) {
                parts = parts.plus(Money.of(new Price(pending)));
                pending = 0;
            }
        }
        return parts.plus(Money.of(new Price(pending)));
    }

    /** The subsystems with access that have a job inside, in order. */
    static List<Integer> opened(Instance instance, IntUnaryOperator actionOf) {
        if (!instance.features().contains(Feature.ACCESS)) {
            return List.of();
        }
        BitSet entered = new BitSet();
        for (int c = 0; c < instance.components().size(); c++) {
            if (actionOf.applyAsInt(c) != Plan.NOTHING) {
                for (int s = instance.subsystemOf(c);
                        s != Structure.SYSTEM && !entered.get(s);
                        s = instance.structure().parent(s)) {
                    entered.set(s);
                }
            }
        }
        return entered.stream()
                .filter(s -> instance.subsystems().get(s).access() != null)
                .boxed()
                .toList();
    }

    /** Every supply in order, with its use. */
    static Map<Supply, Amount> supplies(Instance instance, IntUnaryOperator actionOf) {
        Map<String, Amount> byName = new HashMap<>();
        for (int c = 0;
                !instance.supplies().isEmpty() && c < instance.components().size();
                c++) {
            int action = actionOf.applyAsInt(c);
            if (action != Plan.NOTHING) {
                instance.actionsOf(c)
                        .get(action)
                        .uses()
                        .forEach((name, amount) -> byName.merge(name, amount, Amount::plus));
            }
        }
        Map<Supply, Amount> used = new LinkedHashMap<>();
        for (Supply supply : instance.supplies()) {
            used.put(supply, byName.getOrDefault(supply.name(), Amount.ZERO));
        }
        return used;
    }
}
