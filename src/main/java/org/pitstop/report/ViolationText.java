package org.pitstop.report;

import java.util.Objects;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Supply;
import org.pitstop.model.Task;
import org.pitstop.model.Violation;

/** Says how a plan breaks a limit or a rule. */
record ViolationText(Instance instance, Figures figures) {
    String of(Violation violation) {
        if (violation instanceof Violation.Overtime over) {
            return Words.get(
                    "violation.overtime",
                    over.person().label(),
                    figures.duration(over.load()),
                    figures.duration(over.limit()));
        }
        if (violation instanceof Violation.CannotStart down) {
            KOutOfN rule = instance.structure().rule(down.subsystem());
            String name = instance.subsystems().get(down.subsystem()).name();
            return rule.countsMembers()
                    ? Words.get("violation.cannotStart", name, down.working(), rule.k())
                    : Words.get("violation.capacity", name);
        }
        if (violation instanceof Violation.SupplyExceeded over) {
            Supply supply = over.supply();
            return Words.get(
                    "violation.supply",
                    figures.quantity(over.used(), supply.unit()),
                    supply.name(),
                    figures.quantity(Objects.requireNonNullElse(supply.limit(), Amount.ZERO), supply.unit()));
        }
        if (violation instanceof Violation.BadStep bad) {
            return Words.get(
                    bad.fault() == Violation.Fault.TOO_EARLY && bad.other().equals(bad.task())
                            ? "violation.sequence"
                            : "violation." + bad.fault().name(),
                    work(bad.task()),
                    work(bad.other()));
        }
        return violation instanceof Violation.MandatoryLeftOut left
                ? Words.get("violation.leftOut", PlanText.address(instance, left.component()))
                : Words.get(
                        "violation.notAllowed",
                        PlanText.address(instance, ((Violation.ActionNotAllowed) violation).component()));
    }

    private String work(Task task) {
        return Words.get("violation.work." + task.kind().name(), task.place(instance));
    }
}
